import type { PublicKeyCredentialRequestOptionsJSON } from '@simplewebauthn/server';
import { keyChallenge, type Proof } from '../../../shared/care/account.ts';
import type { GivenFactor } from '../../../shared/care/confirming.ts';
import { randomText } from '../../../shared/crypto/bytes.ts';
import { StewardError, type ErrorCode } from '../../../shared/errors.ts';
import { readRequestCode } from '../../../shared/identity/codes.ts';
import { typedDigits } from '../../../shared/staff/rules.ts';
import type { Clock, Time } from '../../../shared/time.ts';
import { requestOptions } from '../../core/factors/security-keys.ts';
import { stepAt } from '../../core/factors/totp.ts';

export const REFUSALS: Record<GivenFactor['kind'], ErrorCode> = {
  totp: 'wrong-code',
  'hardware-key': 'key-refused',
  'recovery-code': 'wrong-recovery-code',
};

/** Turns what a caregiver typed or touched into a proof that the relay can check. It checks nothing itself. */
export class Prover {
  readonly #computer: string;
  readonly #clock: Clock;
  #asked: { at: Time; nonce: string } | null = null;

  constructor(computer: string, clock: Clock) {
    this.#computer = computer;
    this.#clock = clock;
  }

  challenge(keys: string[]): PublicKeyCredentialRequestOptionsJSON | null {
    const asked = (this.#asked = { at: Math.floor(this.#clock()), nonce: randomText() });
    return requestOptions('hardware-key', keyChallenge(this.#computer, asked.at, asked.nonce), keys);
  }

  /** @throws the factor's refusal if it has not even the right form. */
  proof(factor: GivenFactor): Proof {
    const refusal = new StewardError(REFUSALS[factor.kind]);
    if (factor.kind === 'hardware-key') {
      const asked = this.#asked;
      this.#asked = null;
      if (!asked) throw refusal;
      return { ...factor, ...asked };
    }
    if (factor.kind === 'totp') {
      const code = typedDigits(factor.code);
      if (!/^\d{6}$/.test(code)) throw refusal;
      return { kind: 'totp', step: stepAt(this.#clock()), code };
    }
    try {
      return { kind: 'recovery-code', code: readRequestCode(factor.code) };
    } catch {
      throw refusal;
    }
  }
}
