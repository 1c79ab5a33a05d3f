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

export class StaffScreens {
  readonly #app: App;
  readonly worker: string;
  readonly pin: string;
  /** What the worker's authenticator app was given. */
  secret = '';

  constructor(app: App, worker = WORKER, pin = PIN) {
    this.#app = app;
    this.worker = worker;
    this.pin = pin;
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
    // Chosen anew at each try, since the dialog of the step before may be about to close.
    const scope = within ?? this.dialog.or(this.page.locator('body', { hasNot: this.dialog }));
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

  async go(section: string, tab?: string): Promise<void> {
    await this.press(section, this.page.getByRole('navigation'));
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText(section);
    if (tab) await this.page.getByRole('tab', { name: tab }).click();
  }

  async open(person: string, tab = 'Case'): Promise<void> {
    await this.go('People');
    await this.main.getByRole('button', { name: person }).click();
    await this.page.getByRole('tab', { name: tab }).click();
  }

  /** Enters the PIN in the open dialog, and waits for it to close. */
  async sign(button: string, pin = this.pin): Promise<void> {
    await this.confirm(button, pin);
    await expect(this.dialog).toHaveCount(0);
  }

  /** For a dialog that goes on to another step. */
  async confirm(button: string, pin = this.pin): Promise<void> {
    await this.field('Your PIN').fill(pin);
    await this.press(button, this.dialog);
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

  async answer(fields: Record<string, string>, button = 'Continue', ready = async () => {}): Promise<void> {
    for (const [label, value] of Object.entries(fields)) await this.field(label).fill(value);
    await ready();
    await this.press(button);
  }

  async acceptStandIn(): Promise<void> {
    if (!(await this.isStandIn())) return;
    await this.choose('I will not keep real people’s details');
    await this.press('Continue');
  }

  /** From the first screen to Today. `at` is called on each step, once it is filled in. */
  async setUp(
    relayUrl: string,
    at: (step: string) => Promise<void> = async () => {},
    organisation = ORGANISATION,
  ): Promise<void> {
    await this.press(/^Set up an organisation/);
    await this.acceptStandIn();
    await this.answer({ 'Organisation name': organisation });
    await this.answer({ 'Your name': this.worker });
    await this.choose('A relay on the internet');
    await this.answer({ 'Relay address': relayUrl }, 'Continue', () => at('relay'));
    await this.heading('Check your answers').waitFor();
    await this.press('Continue');
    await this.chooseWaysIn('Finish setting up', at);
  }

  async chooseSecrets(): Promise<void> {
    await this.answer({ Passphrase: PASSPHRASE, 'Passphrase again': PASSPHRASE });
    await this.answer({ PIN: this.pin, 'PIN again': this.pin });
  }

  /** The last three steps of every set-up. */
  async chooseWaysIn(finish: string, at: (step: string) => Promise<void> = async () => {}): Promise<void> {
    await this.chooseSecrets();
    await this.readSecret();
    await at('authenticator');
    await this.answer({ 'Code from your authenticator app': this.code() }, finish);
    await this.heading('Today').waitFor();
  }

  /** Gives back the code that the newcomer needs. */
  async invite(
    name: string,
    role: string,
    at: (step: string) => Promise<void> = async () => {},
  ): Promise<string> {
    await this.go('Staff');
    await this.press('Invite someone');
    await this.field('Their name').fill(name);
    await this.dialog
      .locator('label')
      .getByText(new RegExp(`^${role}`))
      .click();
    await at('invite');
    await this.confirm('Make an invitation code');
    const code = await this.dialog.locator('code').innerText();
    await at('code');
    await this.press('Done');
    return code;
  }

  /** From a colleague's open screens to the question of a passphrase. */
  async useInvitation(code: string): Promise<void> {
    await this.press('Switch user', this.page.getByRole('navigation'));
    await this.press('Sign in with a passphrase');
    await this.press('New here, or cannot sign in?');
    await this.press('Use an invitation code');
    await this.answer({ 'Invitation code': code });
  }

  /** Takes the desk over from a colleague. */
  async takeOver(pin = this.pin, ready = async () => {}): Promise<void> {
    await this.press('Switch user', this.page.getByRole('navigation'));
    await this.choose(this.worker.replace(/(\S)\S* ?/g, '$1'));
    await this.answer({ 'Your PIN': pin }, 'Unlock', ready);
    await this.heading('Today').waitFor();
  }

  /** After the screen has locked itself. */
  async unlock(): Promise<void> {
    await this.heading('Steward is locked').waitFor();
    await this.answer({ 'Your PIN': this.pin }, 'Unlock');
    await this.heading('Today').waitFor();
  }

  async trySignIn(code: string, passphrase = PASSPHRASE): Promise<void> {
    await this.answer(
      { 'Your name': this.worker, Passphrase: passphrase, 'Code from your authenticator app': code },
      'Sign in',
    );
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
    await this.dialog.getByRole('textbox').first().fill(badge);
    await at('install');
    await this.sign('Install the badge');
    await expect(this.card('Badge')).toContainText('Verified');
  }

  /** The consent step of joining, with every box ticked. */
  async agree(at: (step: string) => Promise<void> = async () => {}): Promise<void> {
    for (const box of ['agrees that we act', 'Seeing where', 'Reading and sending', 'Being counted'])
      await this.choose(box);
    await this.dialog.getByLabel('be reached safely?').fill('Ask at the day centre. Never ring her flat.');
    await at('consent');
    await this.press('Continue');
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
    await this.agree(at);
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
