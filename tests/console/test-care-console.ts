// A caregiver's main process, on a household's relay.
import { expect } from 'vitest';
import { diff } from '../../shared/care/patch.ts';
import { DEFAULTS } from '../../shared/care/settings.ts';
import { MINUTE } from '../../shared/time.ts';
import { eventually, PASSPHRASE, TestConsole } from './test-console.ts';

export const EMAIL = 'wren@example.org';

export class TestCareConsole extends TestConsole {
  /** The next code. */
  async factor() {
    this.time.time += MINUTE;
    return { kind: 'totp', code: await this.code() };
  }

  async setUp(email = EMAIL, relay = { kind: 'hosted', url: this.time.relay.url }) {
    this.secret = (await this.call('factor.beginTotp')).secret;
    await this.call('factor.finishTotp', { code: await this.code() });
    this.recoveryCodes = await this.call('factor.makeCodes');
    await this.call('caregiver.setUp', {
      name: 'Wren Castellan',
      email,
      passphrase: PASSPHRASE,
      relay,
      acceptStandIn: false,
    });
    await this.connected();
    return this;
  }

  /** Enrols this computer in the account of `first`. */
  async addTo(first) {
    Object.assign(this, { secret: first.secret, log: first.log });
    await this.call('caregiver.findAccount', {
      url: this.time.relay.url,
      email: EMAIL,
      passphrase: PASSPHRASE,
    });
    await this.call('caregiver.addComputer', { factor: await this.factor(), acceptStandIn: false });
    await this.connected();
    return this;
  }

  async signIn() {
    await this.call('caregiver.givePassphrase', { passphrase: PASSPHRASE });
    await this.call('caregiver.giveFactor', { factor: await this.factor() });
  }

  async addPerson(settings = {}) {
    ({ log: this.log } = await this.call('care.add', {
      patch: diff(DEFAULTS, { ...DEFAULTS, 'person.name': 'Ottoline', ...settings }),
    }));
    return this.shows({ progress: 'sent', version: 1 });
  }

  person() {
    return this.call('care.person.get', { log: this.log });
  }

  shows(expected) {
    return eventually(async () => {
      const view = await this.person();
      expect(view).toMatchObject(expected);
      return view;
    });
  }

  /** Returns the result, refusal or not. `settings` are laid over the present ones. */
  async change(settings, confirmation = { reason: '', factor: null }) {
    const now = (await this.person()).settings;
    return this.send('care.act', {
      log: this.log,
      act: { kind: 'change', patch: diff(now, { ...now, ...settings }) },
      ...confirmation,
    });
  }

  async confirmed() {
    return { reason: 'The doctor asked for it', factor: await this.factor() };
  }

  async status() {
    return (await this.call('status.get')).care;
  }
}
