import { gcm } from '@noble/ciphers/aes.js';
import { concatBytes, randomBytes } from '@noble/hashes/utils.js';
import { decode, encode, fromUtf8, utf8 } from '../crypto/bytes.ts';

const NONCE_BYTES = 12;

/** AES-256-GCM, with the nonce in front. */
export function box(key: string, text: string): string {
  const nonce = randomBytes(NONCE_BYTES);
  return encode(concatBytes(nonce, gcm(decode(key), nonce).encrypt(utf8(text))));
}

export function unbox(key: string, boxed: string): string | null {
  try {
    const bytes = decode(boxed);
    return fromUtf8(gcm(decode(key), bytes.subarray(0, NONCE_BYTES)).decrypt(bytes.subarray(NONCE_BYTES)));
  } catch {
    return null;
  }
}
