// A worker at the console. Everything here goes through the screens, by the names that a person would read.
import { expect, type Locator } from '@playwright/test';
import { generateSync } from 'otplib';
import type { Resident } from '../../shared/drill/resident.ts';
import { SECOND } from '../../shared/time.ts';
import type { App } from './app.ts';
import { ISSUER, type Town } from './town.ts';

export const ORGANISATION = 'Harbour House (fictional)';
export const WORKER = 'Dana Mercer';
export const PASSPHRASE = 'lantern otter maple harbour';
export const PIN = '4827';

export class Desk {
  readonly #app: App;
  /** What the worker's authenticator app was given. */
  secret = '';

  constructor(app: App) {
    this.#app = app;
  }

  get page() {
    return this.#app.page;
  }

  get dialog(): Locator {
    return this.page.getByRole('dialog');
  }

  get main(): Locator {
    return this.page.getByRole('main');
  }

  heading(name: string | RegExp): Locator {
    return this.page.getByRole('heading', { name, exact: true });
  }

  field(label: string): Locator {
    return this.page.getByLabel(label, { exact: true });
  }

  card(name: string | RegExp): Locator {
    return this.page.getByRole('region', { name, exact: true });
  }

  /** One thing on Today. */
  item(name: string | RegExp): Locator {
    return this.page.getByRole('article', { name, exact: true });
  }

  /** In the open dialog, if there is one. */
  async press(name: string | RegExp, within?: Locator): Promise<void> {
    const scope = within ?? ((await this.dialog.count()) > 0 ? this.dialog : this.page);
    await scope.getByRole('button', { name, exact: true }).click();
  }

  /** Fails if the Tab key does not get there. */
  async tabTo(target: Locator): Promise<void> {
    await target.waitFor();
    for (let presses = 0; presses < 40; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) break;
      await this.page.keyboard.press('Tab');
    }
    await expect(target).toBeFocused();
  }

  async choose(label: string): Promise<void> {
    await this.page.locator('label').getByText(label).click();
  }

  async select(label: string, option: string): Promise<void> {
    await this.press(new RegExp(`${label}$`));
    await this.page.getByRole('option', { name: option }).click();
  }

  async go(section: 'Today' | 'People' | 'Audit log' | 'Organisation' | 'Account'): Promise<void> {
    await this.press(section, this.page.getByRole('navigation'));
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText(section);
  }

  async open(person: string, tab = 'Case'): Promise<void> {
    await this.go('People');
    await this.main.getByRole('button', { name: person }).click();
    await this.page.getByRole('tab', { name: tab }).click();
  }

  /** Enters the PIN in the open dialog, and waits for it to close. */
  async sign(button: string, pin = PIN): Promise<void> {
    await this.field('Your PIN').fill(pin);
    await this.press(button, this.dialog);
    await expect(this.dialog).toHaveCount(0);
  }

  /** As authenticator apps show it: "081 804". */
  code(ahead = 0): string {
    const digits = generateSync({
      secret: this.secret,
      epoch: Math.floor((this.#app.now() + ahead) / SECOND),
    });
    return `${digits.slice(0, 3)} ${digits.slice(3)}`;
  }

  async readSecret(): Promise<void> {
    this.secret = (await this.main.locator('code').innerText()).replace(/\s/g, '');
  }

  /** From the first screen to Today. `at` is called on each step, once it is filled in. */
  async setUp(relayUrl: string, at: (step: string) => Promise<void> = async () => {}): Promise<void> {
    const answer = async (step: string, fields: Record<string, string>, button = 'Continue') => {
      for (const [label, value] of Object.entries(fields)) await this.field(label).fill(value);
      await at(step);
      await this.press(button);
    };
    await this.press(/^Set up an organisation/);
    if (await this.isStandIn()) {
      await this.choose('I will not keep real people’s details');
      await answer('stand-in', {});
    }
    await answer('organisation', { 'Organisation name': ORGANISATION });
    await answer('worker', { 'Your name': WORKER });
    await this.choose('A relay on the internet');
    await answer('relay', { 'Relay address': relayUrl });
    await this.heading('Check your answers').waitFor();
    await answer('check', {});
    await answer('passphrase', { Passphrase: PASSPHRASE, 'Passphrase again': PASSPHRASE });
    await answer('pin', { PIN, 'PIN again': PIN });
    await this.readSecret();
    await at('authenticator');
    await this.field('Code from your authenticator app').fill(this.code());
    await this.press('Finish setting up');
    await this.heading('Today').waitFor();
  }

  async trySignIn(code: string, passphrase = PASSPHRASE): Promise<void> {
    await this.field('Passphrase').fill(passphrase);
    await this.field('Code from your authenticator app').fill(code);
    await this.press('Sign in');
  }

  /** Waits for the authenticator's next code, since each works once. */
  async signIn(): Promise<void> {
    await this.#app.passTime(30 * SECOND);
    await this.trySignIn(this.code());
    await this.heading('Today').waitFor();
  }

  /** Pins the relay's issuer and installs a badge from it. */
  async getBadge(town: Town, at: (step: string) => Promise<void> = async () => {}): Promise<void> {
    await this.go('Organisation');
    await this.press(`Review and pin ${ISSUER}`);
    await expect(this.dialog).toContainText(town.issuer.fingerprint);
    await at('pin');
    await this.sign('Pin this issuer');
    await this.press('Copy the ID');
    await expect.poll(() => this.#app.clipboard()).toMatch(/^[\w-]{43}$/);
    const badge = await town.badgeFor(await this.#app.clipboard(), ORGANISATION);
    await this.press('Install a badge');
    await this.dialog.getByRole('textbox').fill(badge);
    await at('install');
    await this.press('Install the badge');
    await expect(this.card('Badge')).toContainText('Verified');
  }

  /** Accepts the resident's invitation, and has them confirm by the code on the console. */
  async join(
    town: Town,
    resident: Resident,
    at: (step: string) => Promise<void> = async () => {},
  ): Promise<void> {
    await this.go('People');
    await this.press('Accept an invitation');
    await this.field('Invitation').fill(await resident.original.invite());
    await this.press('Continue');
    await this.heading(`Join ${resident.name}’s circle?`).waitFor();
    await at('review');
    await this.sign('Sign and join');
    const code = await this.card(`Compare this code with ${resident.name}`).locator('code').innerText();
    await at('code');
    await town.confirm(resident, code);
    await expect(this.card('Members')).toContainText(ORGANISATION);
  }

  /** For what no screen offers, and for checks that a screen could hide. */
  call(action: string, input: object = {}) {
    return this.page.evaluate(([action, input]) => window.steward.call(action, input), [action, input]);
  }

  async isStandIn(): Promise<boolean> {
    return (await this.call('session.status')).value.standIn;
  }

  /** The audit log's sentences that match, newest first. */
  async logged(search: string): Promise<Locator> {
    await this.go('Audit log');
    await this.field('Search').fill(search);
    await expect(this.main.getByText(/entries match$/).first()).toBeVisible();
    return this.card('Entries').getByRole('listitem');
  }
}
