import { timingSafeEqual } from 'node:crypto';
import { decode, encode, randomText } from '../../shared/crypto/bytes.ts';
import { StewardError } from '../../shared/errors.ts';
import { typedDigits } from '../../shared/staff/rules.ts';
import { stretch } from '../vault/stretch.ts';

export async function hashPin(pin: string): Promise<string> {
  const salt = randomText();
  return `v1.${salt}.${encode(await stretch(typedDigits(pin), decode(salt)))}`;
}

/** @throws `vault-damaged` if `stored` did not come from `hashPin`. */
export async function pinMatches(pin: string, stored: string): Promise<boolean> {
  const [, salt, hash] = /^v1\.([\w-]{43})\.([\w-]{43})$/.exec(stored) ?? [];
  if (!salt || !hash) throw new StewardError('vault-damaged');
  return timingSafeEqual(await stretch(typedDigits(pin), decode(salt)), decode(hash));
}
