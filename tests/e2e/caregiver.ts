// A caregiver at the console.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, type Locator } from '@playwright/test';
import { SECOND } from '../../shared/time.ts';
import type { App } from './app.ts';
import { StaffScreens, PASSPHRASE } from './staff-screens.ts';

export const NELL = { name: 'Nell Ashworth', email: 'nell@example.org' };
export const TOM = { name: 'Tom Ashworth', email: 'tom@example.org' };
export const CODE = 'Code from your authenticator app';

type At = (step: string) => Promise<void>;

export class Caregiver extends StaffScreens {
  recoveryCodes: string[] = [];
  way: 'totp' | 'key' = 'totp';
  readonly #app: App;

  constructor(app: App) {
    super(app);
    this.#app = app;
  }

  /** Chromium's virtual authenticator. A key has no PIN and no sensor: it can only be touched. */
  async plugIn(kind: 'key' | 'sensor') {
    const session = (this.cdp ??= await this.page.context().newCDPSession(this.page));
    await session.send('WebAuthn.enable');
    const isSensor = kind === 'sensor';
    const { authenticatorId } = await session.send('WebAuthn.addVirtualAuthenticator', {
      options: {
        protocol: 'ctap2',
        transport: isSensor ? 'internal' : 'usb',
        hasUserVerification: isSensor,
        isUserVerified: isSensor,
      },
    });
    return {
      touches: (enabled: boolean) =>
        session.send('WebAuthn.setAutomaticPresenceSimulation', { authenticatorId, enabled }),
      recognises: (isUserVerified: boolean) =>
        session.send('WebAuthn.setUserVerified', { authenticatorId, isUserVerified }),
    };
  }

  async begin(choice: string): Promise<void> {
    await this.press(/^Set up as a caregiver/);
    if (await this.isStandIn()) {
      await this.choose('I will not keep real people’s details');
      await this.press('Continue');
    }
    await this.choose(choice);
    await this.press('Continue');
  }

  /** From the first screen to Today. With no address, on the built-in relay. */
  async setUpCare(relay: string | null, at: At = async () => {}, { sensor = false } = {}): Promise<void> {
    const answer = async (step: string, fields: Record<string, string>, button = 'Continue') => {
      for (const [label, value] of Object.entries(fields)) await this.field(label).fill(value);
      await at(step);
      await this.press(button);
    };
    await this.begin('Yes, I am new to Steward');
    await answer('you', { 'Your name': NELL.name, 'E-mail address': ' Nell@Example.org ' });
    await this.choose(relay ? 'A relay on the internet' : 'The relay built into Steward');
    await answer('relay', relay ? { 'Relay address': relay } : {});
    await answer('passphrase', { Passphrase: PASSPHRASE, 'Passphrase again': PASSPHRASE });
    await this.choose(this.way === 'totp' ? 'An authenticator app' : 'A security key');
    await answer('way', {});
    if (this.way === 'totp') {
      await this.readSecret();
      await answer('totp', { [CODE]: this.code() });
    } else {
      await answer('key', {}, 'Add the key');
    }
    if (sensor) {
      await this.heading('Use your fingerprint or face too?').waitFor();
      await answer('sensor', {}, 'Add my fingerprint or face');
    }
    await this.choose('I have put these codes somewhere safe');
    this.recoveryCodes = await this.main.locator('code').allInnerTexts();
    await answer('codes', {}, 'Finish setting up');
    await this.heading('Today').waitFor();
  }

  /** Waits for the authenticator's next code, since each works once. */
  async giveFactor(): Promise<void> {
    await this.#app.passTime(30 * SECOND);
    if (this.way === 'totp') await this.field(CODE).fill(this.code());
  }

  /** Fills in the reason and the second factor of the open dialog. */
  async explain(reason: string): Promise<void> {
    await this.field('Reason').fill(reason);
    await this.giveFactor();
  }

  async confirm(reason: string, button: string): Promise<void> {
    await this.explain(reason);
    await this.press(button, this.dialog);
    await expect(this.dialog).toHaveCount(0);
  }

  async givePassphrase(): Promise<void> {
    await this.field('Passphrase').fill(PASSPHRASE);
    await this.press('Continue');
    await this.heading('Confirm that it is you').waitFor();
  }

  async signInToCare(): Promise<void> {
    await this.givePassphrase();
    await this.giveFactor();
    await this.press('Sign in');
    await this.heading('Today').waitFor();
  }

  async addPerson(name: string, zone: string, at: At = async () => {}): Promise<void> {
    await this.press('Add a person');
    await this.field('What do they like to be called?').fill(name);
    await this.dialog.getByRole('combobox').fill(zone);
    await this.page.getByRole('option', { name: zone }).click();
    await this.field('Emergency number').fill('999');
    await at('person');
    await this.press('Add them');
    await this.heading(name).waitFor();
  }

  async openPersonInCare(name: string): Promise<void> {
    await this.go('Today');
    await this.main.getByRole('listitem').getByRole('button', { name }).click();
    await this.heading(name).waitFor();
  }

  async tab(name: string): Promise<void> {
    await this.page.getByRole('tab', { name, exact: true }).click();
  }

  async group(name: string): Promise<void> {
    await this.tab('Settings');
    const back = this.page.getByRole('button', { name: 'All settings' });
    if (await back.isVisible()) await back.click();
    await this.press(new RegExp(`^${name}`), this.main);
  }

  async typeTime(label: string, time: string): Promise<void> {
    await this.page.getByRole('group', { name: label }).getByRole('spinbutton').first().click();
    await this.page.keyboard.type(time.replace(':', ''));
  }

  /** `2027-03-28`, into the last field with this label. */
  async typeDay(label: string, day: string): Promise<void> {
    const field = this.page.getByRole('group', { name: label }).last();
    for (const [place, part] of ['year', 'month', 'day'].entries()) {
      await field.locator(`[data-type=${part}]`).click();
      await this.page.keyboard.type(day.split('-')[place]);
    }
  }

  async addMedicine(text: string, time: string): Promise<void> {
    await this.group('Reminders');
    await this.press('Add a reminder');
    await this.field('What should it say?').fill(text);
    await this.typeTime('Time (24-hour)', time);
  }

  get preview(): Locator {
    return this.page.locator('.preview .tablet');
  }

  /** The tag beside the person's name. */
  get progress(): Locator {
    return this.page.locator('.page-title .tag');
  }

  async invite({ name, email }: typeof TOM, at: At = async () => {}): Promise<void> {
    await this.tab('Family and caregivers');
    await this.press('Invite a relative');
    await this.field('Name').fill(name);
    await this.field('E-mail address').fill(email);
    await this.explain('He is her son.');
    await at('invite');
    await this.press('Add them and send a mail');
    await expect(this.card('Family')).toContainText(email);
    await expect(this.dialog).toHaveCount(0);
  }

  /** Makes a tablet's code, and reads it off the screen as a camera would. */
  async scanTabletCode(folder: string): Promise<string> {
    await this.tab('Tablet');
    await this.press('Set up a tablet');
    await this.explain('For the kitchen table.');
    await this.press('Make the code');
    const path = join(folder, 'qr.png');
    await this.dialog.getByRole('img', { name: 'QR code for the tablet' }).screenshot({ path });
    return execFileSync('zbarimg', ['--quiet', '--raw', '--nodbus', path], { encoding: 'utf8' }).trim();
  }
}
