import type { Factors, Proof } from '../../../shared/care/account.ts';
import { certify } from '../../../shared/care/acts.ts';
import type { CareApi } from '../../../shared/care/api.ts';
import type { CareReply } from '../../../shared/care/protocol.ts';
import { errorCode } from '../../../shared/errors.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import type { Vault } from '../../core/vault/vault.ts';
import type { SecondFactors } from './second-factors.ts';
import { CAREGIVER_RECORD, type CaregiverRecord } from './settings.ts';

export async function register(api: CareApi, caregiver: CaregiverRecord, factors: Factors): Promise<void> {
  const { name, email, keys, registration, idle } = caregiver;
  if (!registration) return;
  const { access, wrappedKey } = registration;
  const account = { caregiver: keys.caregiver.key, name, email, factors, wrappedKey };
  await api.call('register', { account, access, certificate: certify(keys), idle });
}

/** Keeps the relay's session in step with this computer's. The relay checks each second factor for itself. */
export class RelaySession {
  /** Null until the relay has said. */
  isOpen: boolean | null = null;
  /** The account's, which another computer may have changed. Undefined until the relay has said. */
  credentials: CareReply<'account'>['credentials'];
  readonly #vault: Vault;
  readonly #factors: SecondFactors;
  #proofs: Proof[] = [];
  #owed: 'activity' | 'sign-out' | null = 'activity';

  constructor(vault: Vault, factors: SecondFactors) {
    this.#vault = vault;
    this.#factors = factors;
  }

  /** Every factor is shown to the relay, so that one seen over a shoulder cannot then enrol another computer. */
  show(proof: Proof): void {
    this.#proofs = [...this.#proofs.filter(({ kind }) => kind === 'recovery-code'), proof];
    this.#owed = 'activity';
    this.isOpen ||= null;
  }

  active(): void {
    this.#owed ??= 'activity';
  }

  end(): void {
    this.#owed = 'sign-out';
  }

  /** Returns the caregiver's logs. */
  async exchange(api: CareApi): Promise<string[]> {
    const { db } = this.#vault;
    const caregiver = setting(db, CAREGIVER_RECORD);
    if (caregiver.registration) {
      await register(api, caregiver, this.#factors.record.factors);
      this.#update({ registration: null });
    }
    for (const proof of [...this.#proofs]) {
      await api.call('sign-in', { proof, idle: caregiver.idle }).catch((error: unknown) => {
        // It is too old, or another computer used it first. The screen then asks for another.
        if (!['wrong-code', 'too-many-tries'].includes(errorCode(error))) throw error;
      });
      this.#proofs = this.#proofs.filter((other) => other !== proof);
    }
    const owed = this.#owed;
    if (owed === 'sign-out') await api.call('sign-out', {});
    const { logs, signedIn, credentials } = await api.call('account', {});
    this.credentials = credentials;
    if (credentials && credentials.email !== caregiver.email) this.#update({ email: credentials.email });
    if (this.#proofs.length === 0) this.isOpen = signedIn;
    // Asking for the factors counts as activity.
    if (owed === 'activity' && signedIn) await this.#factors.adopt(await api.call('factors', {}));
    if (this.#owed === owed) this.#owed = null;
    return logs;
  }

  #update(changes: Partial<CaregiverRecord>): void {
    const { db } = this.#vault;
    this.#vault.transaction(() =>
      putSetting(db, CAREGIVER_RECORD, { ...setting(db, CAREGIVER_RECORD), ...changes }),
    );
  }
}
