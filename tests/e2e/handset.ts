// Someone with the phone page, in a browser of their own.
import { expect, type Page } from '@playwright/test';
import { StaffScreens } from './staff-screens.ts';
import { PHONE, type Household } from './household.ts';
import type { Town } from './town.ts';

export const [PHONE_PIN, DURESS_PIN, SPOKEN] = ['482719', '603955', 'green kettle tuesday harbour'];

type At = (step: string) => Promise<void>;

/** It presses and reads as a worker does. */
export class Handset extends StaffScreens {
  /** The words on its owner's card. */
  words: string[] = [];
  url = '';

  /** `old` is a browser whose Web Crypto has neither Ed25519 nor X25519. */
  static async open(
    home: Household,
    town: Town,
    name: string,
    { sensor = false, old = false, ...options } = {},
  ) {
    const page = await home.device({
      ...PHONE,
      locale: 'en-GB',
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    });
    await page.addInitScript((old) => {
      const { now } = Date;
      Date.now = () => now() + Number(sessionStorage.ahead ?? 0);
      for (const method of old && crypto.subtle ? ['importKey', 'generateKey'] : []) {
        const real = crypto.subtle[method].bind(crypto.subtle);
        crypto.subtle[method] = (...args) =>
          args.some((one) => /25519$/.test(typeof one === 'string' ? one : one?.name))
            ? Promise.reject(new DOMException('Unrecognized name', 'NotSupportedError'))
            : real(...args);
      }
    }, old);
    if (sensor) {
      const session = await page.context().newCDPSession(page);
      await session.send('WebAuthn.enable');
      const options = {
        protocol: 'ctap2',
        transport: 'internal',
        hasResidentKey: true,
        hasPrf: true,
        hasUserVerification: true,
        isUserVerified: true,
      };
      await session.send('WebAuthn.addVirtualAuthenticator', { options });
    }
    const handset = new Handset({ page }, name, PHONE_PIN);
    // WebAuthn takes a name, and no address.
    handset.url = `http://localhost:${town.relay.port}/phone/`;
    return handset;
  }

  /** As a camera does with a QR code. */
  async scan(link = ''): Promise<void> {
    await this.page.goto('about:blank');
    await this.page.goto(this.url + (link && new URL(link).hash));
  }

  async skipAhead(milliseconds: number): Promise<void> {
    await this.page.evaluate(
      (span) => void (sessionStorage.ahead = Number(sessionStorage.ahead ?? 0) + span),
      milliseconds,
    );
  }

  async onboard(how = {}) {
    await this.press(how.returning ? 'I had Circle on another phone' : 'Start my circle');
    await this.answerSetUp(how);
  }

  async answerSetUp({ returning = false, sensor = false, thorough = false, at = (async () => {}) as At }) {
    await this.answer({ Name: this.worker });
    await this.answer({ PIN: this.pin, 'PIN again': this.pin }, 'Continue', () => at('pin'));
    await this.heading('Add a second way in').waitFor();
    await at('second');
    if (sensor) await this.press('Use my fingerprint or face');
    else await this.answer({ 'Words to say': SPOKEN }, 'Use these words');
    await this.heading('Do you want a duress PIN?').waitFor();
    if (thorough) {
      for (const [pin, problem] of [
        ['482718', 'too close'],
        ['917284', 'backwards'],
      ]) {
        await this.answer({ 'Duress PIN': pin, 'Duress PIN again': pin });
        await expect(this.main).toContainText(problem);
      }
      await at('duress');
      await this.answer({ 'Duress PIN': DURESS_PIN, 'Duress PIN again': DURESS_PIN });
      await this.press('Add a hotline');
      await this.field('Name of hotline 1').fill('Night line');
      await this.field('Number of hotline 1').fill('0808 157 0192');
    } else await this.press('Skip this');
    await this.choose('15 minutes');
    await at('numbers');
    await this.press(returning ? 'Finish' : 'Continue');
    if (returning) return this.heading('Get your access back').waitFor();
    if (thorough) {
      await this.press('Make a card');
      await this.copyCard('Finish', at);
    } else await this.press('Skip this');
    await this.page.getByRole('navigation').or(this.dialog).first().waitFor();
  }

  async copyCard(button: string, at: At = async () => {}): Promise<void> {
    await expect(this.page.locator('.phrase-words li')).toHaveCount(12);
    this.words = await this.page.locator('.phrase-words li').allInnerTexts();
    await at('card');
    await this.press('I have them on paper');
    const place = /\d+/.exec(await this.page.getByText(/^Word \d+ on your paper/).innerText())[0];
    await this.answer({ [`Word ${place} on your paper`]: this.words[place - 1] }, button);
  }

  async tab(name: string): Promise<void> {
    await this.press(new RegExp(`^${name}`), this.page.getByRole('navigation'));
  }

  async person(name: string, tab: 'Messages' | 'Safety'): Promise<void> {
    await this.tab('Others');
    await this.main.getByRole('listitem').getByRole('button', { name }).click();
    await this.page.getByRole('tab', { name: tab }).click();
  }

  async copyLink(): Promise<string> {
    await this.press('Copy the link', this.dialog);
    await this.page.getByText('Copied').waitFor();
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async invitation(): Promise<string> {
    await this.tab('My circle');
    await this.press('Invite someone');
    return this.copyLink();
  }

  async admit(name: string, code: string, { duressContact = false, at = (async () => {}) as At } = {}) {
    await expect(this.card(`${name} wants to join`)).toContainText(code);
    await at('offer');
    await this.press('The code is the same');
    if (duressContact) await this.choose('Tell them if I use a duress PIN');
    await this.sign('Add them');
    await expect(this.card('Members')).toContainText(name);
    await expect(this.card(`${name} wants to join`)).toHaveCount(0);
  }

  async enter(pin = this.pin): Promise<void> {
    await this.answer({ 'Your PIN': pin }, 'Open');
  }

  async beacon(): Promise<void> {
    await this.press('Emergency');
    await this.press('Send a beacon', this.dialog);
    await expect(this.dialog).toContainText('Sent at');
    await this.press('Close');
  }

  look(guide, name: string, narration?: string): Promise<void> {
    return guide.look(name, narration, this.page as Page);
  }
}

/** The shelter accepts the phone's invitation. Gives back the code on the console. */
export async function shelterAccepts(desk: StaffScreens, link: string): Promise<string> {
  await desk.go('People');
  await desk.press('Accept an invitation');
  await desk.answer({ Invitation: link });
  await desk.agree();
  await desk.sign('Sign and join');
  return desk
    .card(/^Compare this code/)
    .locator('code')
    .innerText();
}
