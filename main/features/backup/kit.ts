/** The recovery kit is a printed code. It holds a slot of the vault, and every backup is sealed to that slot. */
import { StewardError } from '../../../shared/errors.ts';
import { randomCodeOf, readCode } from '../../../shared/identity/codes.ts';
import type { Secret } from '../../core/vault/slots.ts';

/** 140 bits. */
const LENGTH = 28;

export const newKitCode = (): string => randomCodeOf(LENGTH);

/** @throws `kit-format`. */
export function kitSecret(typed: string): Secret {
  const passphrase = readCode(typed, LENGTH);
  if (passphrase === null) throw new StewardError('kit-format');
  return { name: '', passphrase };
}
