import type { PublicKeyCredentialCreationOptionsJSON } from '@simplewebauthn/server';
import {
  recoveryHash,
  type Proof,
  type Registration,
  type SecurityKey,
} from '../../../shared/care/account.ts';
import { StewardError } from '../../../shared/errors.ts';
import { inFours, randomCode } from '../../../shared/identity/codes.ts';
import { qrCode } from '../../../shared/qr.ts';
import type { TotpSetupView } from '../../../shared/session/views.ts';
import { typedDigits } from '../../../shared/staff/rules.ts';
import type { Time } from '../../../shared/time.ts';
import { checkRegistration, creationOptions, type Authenticator } from './security-keys.ts';
import { currentStep, newTotpSecret, totpUri } from './totp.ts';

const RECOVERY_CODES = 10;

/** Second factors that have been made and shown to work, and that no account has taken yet. */
export class NewFactors {
  totp: { secret: string; proof: Extract<Proof, { kind: 'totp' }> } | null = null;
  keys: Partial<Record<Authenticator, SecurityKey>> = {};
  /** A recovery kit's code, until it has been typed back. */
  kitCode: string | null = null;
  #secret: string | null = null;
  #codes: string[] | null = null;
  #registering: { authenticator: Authenticator; challenge: string } | null = null;

  /** The same secret every time, so that going back a step does not spoil a code that was scanned. */
  async beginTotp(): Promise<TotpSetupView> {
    const secret = (this.#secret ??= newTotpSecret());
    return { secret, qr: await qrCode(totpUri(secret)) };
  }

  /** @throws `not-allowed` before `beginTotp`. */
  get totpSecret(): string {
    if (this.#secret === null) throw new StewardError('not-allowed');
    return this.#secret;
  }

  /** @throws `wrong-code` or `code-clock-off`. */
  async finishTotp(code: string, now: Time): Promise<void> {
    const secret = this.totpSecret;
    const step = await currentStep(secret, code, now);
    this.totp = { secret, proof: { kind: 'totp', step, code: typedDigits(code) } };
  }

  async beginKey(
    authenticator: Authenticator,
    known: string[],
  ): Promise<PublicKeyCredentialCreationOptionsJSON> {
    const options = await creationOptions(authenticator, known);
    this.#registering = { authenticator, challenge: options.challenge };
    return options;
  }

  /** @throws `key-refused`. */
  async finishKey(response: Registration): Promise<void> {
    const registering = this.#registering;
    this.#registering = null;
    if (!registering) throw new StewardError('key-refused');
    const { authenticator, challenge } = registering;
    this.keys[authenticator] = await checkRegistration(authenticator, challenge, response);
  }

  /** Once an account has taken them. */
  clear(): void {
    this.keys = {};
    this.totp = this.kitCode = this.#secret = this.#codes = this.#registering = null;
  }

  makeCodes(): string[] {
    return (this.#codes ??= Array.from({ length: RECOVERY_CODES }, randomCode)).map(inFours);
  }

  /** @throws `not-allowed` unless the codes have been shown. */
  get recoveryHashes(): string[] {
    if (!this.#codes) throw new StewardError('not-allowed');
    return this.#codes.map(recoveryHash);
  }
}
