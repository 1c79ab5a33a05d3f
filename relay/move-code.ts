import { decode, digest } from '../shared/crypto/bytes.ts';
import { StewardError } from '../shared/errors.ts';
import { readCode } from '../shared/identity/codes.ts';

export const ARCHIVE_ENDING = '.steward-relay';
export const MOVE_CODE_LENGTH = 28;

/** The key of a console's archive, from the 140-bit code that it showed. @throws `kit-format`. */
export function moveKey(typed: string): Uint8Array {
  const code = readCode(typed, MOVE_CODE_LENGTH);
  if (code === null) throw new StewardError('kit-format');
  return decode(digest('steward/relay-move/v1', code));
}
