import { base64 } from '@scure/base';
import { StewardError } from '../errors.ts';

/** Padded standard base64, which the C2SP formats use. The rest of Steward uses base64url. */
export function toBase64(bytes: Uint8Array): string {
  return base64.encode(bytes);
}

/** @throws `bad-input` unless the text is the one canonical encoding of some bytes. */
export function fromBase64(text: string): Uint8Array {
  try {
    return base64.decode(text);
  } catch {
    throw new StewardError('bad-input');
  }
}

/** A SHA-256 hash. The last character rules out a second spelling of the same bytes. */
export const BASE64_HASH = /^[A-Za-z0-9+/]{42}[AEIMQUYcgkosw048]=$/;
