import type { PublicKeyCredentialRequestOptionsJSON } from '@simplewebauthn/server';
import { checkAssertion, spendProof } from '../../../relay/index.ts';
import { recoveryHash, type Assertion, type Factors, type Proof } from '../../../shared/care/account.ts';
import type { GivenFactor } from '../../../shared/care/confirming.ts';
import type { FactorsView } from '../../../shared/care/views.ts';
import { randomText } from '../../../shared/crypto/bytes.ts';
import { StewardError } from '../../../shared/errors.ts';
import { delayAfter } from '../../../shared/staff/rules.ts';
import { SECOND, type Clock } from '../../../shared/time.ts';
import { Turns } from '../../../shared/turns.ts';
import { CEREMONY_LIFE, requestOptions, type Authenticator } from '../../core/factors/security-keys.ts';
import { currentStep } from '../../core/factors/totp.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import type { Vault } from '../../core/vault/vault.ts';
import { Prover, REFUSALS } from './prover.ts';
import { FACTORS_RECORD, type FactorsRecord } from './settings.ts';

/** Checks a caregiver's second factors on this computer, so that signing in needs no relay. */
export class SecondFactors {
  readonly #vault: Vault;
  readonly #clock: Clock;
  readonly #computer: string;
  readonly #prover: Prover;
  readonly #turns = new Turns();
  #biometricChallenge: string | null = null;

  constructor(vault: Vault, clock: Clock, computer: string) {
    this.#vault = vault;
    this.#clock = clock;
    this.#computer = computer;
    this.#prover = new Prover(computer, clock);
  }

  get record(): FactorsRecord {
    return setting(this.#vault.db, FACTORS_RECORD);
  }

  view(): FactorsView {
    const { factors, biometric } = this.record;
    return { totp: factors.totp !== null, key: factors.keys.length > 0, biometric: biometric !== null };
  }

  update(changes: Partial<FactorsRecord>): void {
    this.#vault.transaction(() => putSetting(this.#vault.db, FACTORS_RECORD, { ...this.record, ...changes }));
  }

  /** Takes the relay's list, which another computer may have changed. A code that was used here stays used. */
  adopt(factors: Factors): Promise<void> {
    return this.#turns.take(() => {
      const { spentCodes } = this.record;
      const recoveryHashes = factors.recoveryHashes.filter((hash) => !spentCodes.includes(hash));
      this.update({ factors: { ...factors, recoveryHashes } });
    });
  }

  challenge(authenticator: Authenticator): PublicKeyCredentialRequestOptionsJSON | null {
    const { factors, biometric } = this.record;
    if (authenticator === 'hardware-key') return this.#prover.challenge(factors.keys.map(({ id }) => id));
    this.#biometricChallenge = randomText();
    return requestOptions(authenticator, this.#biometricChallenge, biometric ? [biometric.id] : []);
  }

  /** @throws `biometric-refused`. */
  async checkBiometric(assertion: Assertion): Promise<void> {
    const challenge = this.#biometricChallenge;
    const { biometric } = this.record;
    this.#biometricChallenge = null;
    const counter =
      challenge !== null && biometric?.id === assertion.id
        ? await checkAssertion(biometric, challenge, assertion, { verifyUser: true })
        : null;
    if (!biometric || counter === null) throw new StewardError('biometric-refused');
    this.update({ biometric: { ...biometric, counter } });
  }

  /**
   * Uses a factor up, and returns the proof of it for the relay.
   * @throws the factor's refusal, `used-code`, `code-clock-off` or `too-many-tries`.
   */
  spend(factor: GivenFactor): Promise<Proof> {
    return this.#turns.take(async () => {
      let proof = this.#prover.proof(factor);
      const now = Math.floor(this.#clock());
      const { factors, spent, spentCodes, failures, ...record } = this.record;
      // If the clock went back, the delay starts over rather than lasting until the clock catches up.
      const failedAt = Math.min(record.failedAt, now);
      const wait = failedAt + delayAfter(failures) - now;
      // Counted as wrong before it is checked, so that killing the process gains nothing.
      this.update(wait > 0 ? { failedAt } : { failures: failures + 1, failedAt: now });
      if (wait > 0) throw new StewardError('too-many-tries', { seconds: Math.ceil(wait / SECOND) });

      if (proof.kind === 'totp' && factors.totp !== null) {
        proof = { ...proof, step: await currentStep(factors.totp, proof.code, now) };
        if (proof.step <= spent.totpStep) throw new StewardError('used-code');
      }
      const terms = { computer: this.#computer, now, maxAge: CEREMONY_LIFE };
      if ((await spendProof({ factors, spent }, proof, terms)) === null)
        throw new StewardError(REFUSALS[factor.kind]);
      if (proof.kind === 'recovery-code') spentCodes.push(recoveryHash(proof.code));
      this.update({ factors, spent, spentCodes, failures: 0 });
      return proof;
    });
  }
}
