/** One 32-byte key under another, with AES-256-GCM. */
import { createCipheriv, createDecipheriv } from 'node:crypto';
import { z } from 'zod';
import { decode, encode, randomText } from '../../../shared/crypto/bytes.ts';

const CIPHER = 'aes-256-gcm';
const TAG = { authTagLength: 16 };
export const KEY_LENGTH = 32;

export const wrappedFields = {
  nonce: z.string().regex(/^[\w-]{16}$/),
  /** The key, encrypted, then the tag. */
  wrapped: z.string().regex(/^[\w-]{64}$/),
};

interface Wrapped {
  nonce: string;
  wrapped: string;
}

export function wrap(under: Uint8Array, key: Uint8Array, context: Uint8Array): Wrapped {
  const nonce = randomText(12);
  const cipher = createCipheriv(CIPHER, under, decode(nonce), TAG).setAAD(context);
  return { nonce, wrapped: encode(Buffer.concat([cipher.update(key), cipher.final(), cipher.getAuthTag()])) };
}

export function unwrap(under: Uint8Array, { nonce, wrapped }: Wrapped, context: Uint8Array): Buffer | null {
  const bytes = decode(wrapped);
  const decipher = createDecipheriv(CIPHER, under, decode(nonce), TAG);
  decipher.setAAD(context).setAuthTag(bytes.subarray(KEY_LENGTH));
  const key = decipher.update(bytes.subarray(0, KEY_LENGTH));
  try {
    decipher.final();
    return key;
  } catch {
    return null;
  }
}
