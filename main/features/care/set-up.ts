/** A caregiver's first computer, and any later one. */
import type { PublicKeyCredentialRequestOptionsJSON } from '@simplewebauthn/server';
import { nodeNetwork } from '../../../relay/index.ts';
import { IDLE_LIMIT, type Proof } from '../../../shared/care/account.ts';
import type { GivenFactor } from '../../../shared/care/confirming.ts';
import { careApi, type CareApi } from '../../../shared/care/api.ts';
import type { FactorsView } from '../../../shared/care/views.ts';
import { signingKey, type SigningKey } from '../../../shared/crypto/keys.ts';
import { errorCode, StewardError } from '../../../shared/errors.ts';
import type { Input } from '../../../shared/ipc/contract.ts';
import type { Relay } from '../../../shared/relay/network.ts';
import { passphraseProblem } from '../../../shared/staff/rules.ts';
import type { Time } from '../../../shared/time.ts';
import type { NewFactors } from '../../core/factors/new-factors.ts';
import type { Platform } from '../../core/platform.ts';
import { newBuiltIn } from '../../core/relay/built-in.ts';
import { chosenRelay, findRelay } from '../../core/relay/choice.ts';
import { createVault, type Vault } from '../../core/vault/vault.ts';
import { fillCareVault, type NewCaregiver } from './new-vault.ts';
import { passphraseKeys, unwrapKey, wrapKey, type PassphraseKeys } from './passphrase-keys.ts';
import { Prover, REFUSALS } from './prover.ts';
import { register } from './relay-session.ts';

export interface CreatedVault {
  vault: Vault;
  /** For the relay to spend too. */
  proof: Proof | null;
}

function writeVault(platform: Platform, passphrase: string, contents: NewCaregiver): Promise<Vault> {
  const fill = (staged: Vault): void => fillCareVault(staged, Math.floor(platform.clock()), contents);
  return createVault(platform.dataFolder, passphrase, platform.nativeBinding, fill, 'caregiver');
}

/** @throws `weak-passphrase`, `needs-second-factor`, `account-exists`, or as the relay refuses. */
export async function createCaregiver(
  platform: Platform,
  made: NewFactors,
  { name, email, passphrase, relay }: Input<'caregiver.setUp'>,
): Promise<CreatedVault> {
  if (passphraseProblem(passphrase)) throw new StewardError('weak-passphrase');
  const key = made.keys['hardware-key'];
  if (!made.totp && !key) throw new StewardError('needs-second-factor');
  const factors = {
    totp: made.totp?.secret ?? null,
    keys: key ? [key] : [],
    recoveryHashes: made.recoveryHashes,
  };
  const hosted = await chosenRelay(relay);
  const builtIn = await newBuiltIn();
  const derived = await passphraseKeys((hosted ?? builtIn.key).key, email, passphrase);
  const keys = { caregiver: signingKey(), computer: signingKey() };
  const registration = { access: derived.access, wrappedKey: wrapKey(derived, keys.caregiver) };
  const caregiver = { name, email, keys, registration, idle: IDLE_LIMIT };
  // Now, while a refusal can still be put right. The built-in relay is told once it runs.
  if (hosted)
    await register(
      careApi(nodeNetwork, hosted, { device: keys.computer, clock: platform.clock }),
      caregiver,
      factors,
    );
  const proof = made.totp?.proof ?? null;
  const contents = {
    caregiver: { ...caregiver, registration: hosted ? null : registration },
    biometric: made.keys.biometric ?? null,
    factors,
    proof,
    hosted,
    builtIn,
  };
  return { vault: await writeVault(platform, passphrase, contents), proof };
}

interface Found {
  relay: Relay;
  computer: SigningKey;
  api: CareApi;
  passphrase: string;
  derived: PassphraseKeys;
  totp: boolean;
  keys: string[];
  passphraseAt?: Time;
}

/** An account that a passphrase has found, and that a second factor has yet to open to this computer. */
export class FoundAccount {
  readonly #platform: Platform;
  readonly #found: Found;
  readonly #prover: Prover;

  private constructor(platform: Platform, found: Found) {
    this.#platform = platform;
    this.#found = found;
    this.#prover = new Prover(found.computer.key, platform.clock);
  }

  /** @throws `wrong-account`, or as `findRelay` does. */
  static async find(platform: Platform, input: Input<'caregiver.findAccount'>): Promise<FoundAccount> {
    return FoundAccount.at(platform, await findRelay(input.url), input);
  }

  /** @throws `wrong-account`. */
  static async at(
    platform: Platform,
    relay: Relay,
    { email, passphrase }: { email: string; passphrase: string },
  ): Promise<FoundAccount> {
    const computer = signingKey();
    const api = careApi(nodeNetwork, relay, { device: computer, clock: platform.clock });
    const derived = await passphraseKeys(relay.key, email, passphrase);
    const factors = await api.call('find-account', { access: derived.access }).catch((error: unknown) => {
      throw errorCode(error) === 'wrong-passphrase' ? new StewardError('wrong-account') : error;
    });
    return new FoundAccount(platform, { relay, computer, api, passphrase, derived, ...factors });
  }

  view(): FactorsView {
    return { totp: this.#found.totp, key: this.#found.keys.length > 0, biometric: false };
  }

  challenge(): PublicKeyCredentialRequestOptionsJSON | null {
    return this.#prover.challenge(this.#found.keys);
  }

  /** The relay writes the new computer into every log of the caregiver's, and mails family. */
  async enrol(factor: GivenFactor): Promise<Omit<NewCaregiver, 'hosted' | 'builtIn'>> {
    const { computer, api, derived, passphraseAt } = this.#found;
    const proof = this.#prover.proof(factor);
    const account = await api
      .call('enrol', { access: derived.access, proof, idle: IDLE_LIMIT })
      .catch((error: unknown) => {
        throw errorCode(error) === 'wrong-code' ? new StewardError(REFUSALS[factor.kind]) : error;
      });
    const { name, email, factors, wrappedKey } = account;
    const keys = { caregiver: unwrapKey(derived, wrappedKey), computer };
    const caregiver = { name, email, keys, registration: null, idle: IDLE_LIMIT };
    return { caregiver, passphraseAt, factors, proof, biometric: null };
  }

  async addComputer(factor: GivenFactor): Promise<CreatedVault> {
    const { relay, passphrase } = this.#found;
    const contents = { ...(await this.enrol(factor)), hosted: relay, builtIn: await newBuiltIn() };
    return { vault: await writeVault(this.#platform, passphrase, contents), proof: null };
  }
}
