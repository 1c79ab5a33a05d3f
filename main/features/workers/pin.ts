import { timingSafeEqual } from 'node:crypto';
import { decode, encode, randomText } from '../../../shared/crypto/bytes.ts';
import { StewardError } from '../../../shared/errors.ts';
import { duressPinProblem } from '../../../shared/staff/pins.ts';
import { pinProblem, typedDigits } from '../../../shared/staff/rules.ts';
import { stretch } from '../../core/vault/stretch.ts';

export interface PinHashes {
  pinHash: string;
  duressHash?: string;
}

const hashUnder = async (salt: string, pin: string): Promise<string> =>
  encode(await stretch(typedDigits(pin), decode(salt)));

export async function hashPin(pin: string, salt: string = randomText()): Promise<string> {
  return `v1.${salt}.${await hashUnder(salt, pin)}`;
}

/**
 * With no duress PIN a random value takes its place, so the vault does not show who has one.
 * @throws `weak-pin`, `duress-pin-close` or `duress-pin-reversed`.
 */
export async function hashPins(pin: string, duressPin: string | null): Promise<Required<PinHashes>> {
  const problem = pinProblem(pin) ?? (duressPin === null ? null : duressPinProblem(duressPin, pin));
  if (problem === 'close' || problem === 'reversed') throw new StewardError(`duress-pin-${problem}`);
  if (problem) throw new StewardError('weak-pin');
  const salt = randomText();
  const [pinHash, duressHash] = await Promise.all([
    hashPin(pin, salt),
    duressPin === null ? randomText() : hashUnder(salt, duressPin),
  ]);
  return { pinHash, duressHash };
}

/** Does the same work whichever it is. @throws `vault-damaged` if the hashes did not come from here. */
export async function whichPin(
  typed: string,
  { pinHash, duressHash = randomText() }: PinHashes,
): Promise<'own' | 'duress' | null> {
  const [, salt, hash] = /^v1\.([\w-]{43})\.([\w-]{43})$/.exec(pinHash) ?? [];
  if (!salt || !hash) throw new StewardError('vault-damaged');
  const stretched = await stretch(typedDigits(typed), decode(salt));
  const [own, duress] = [hash, duressHash].map((one) => timingSafeEqual(stretched, decode(one)));
  if (own) return 'own';
  return duress ? 'duress' : null;
}
