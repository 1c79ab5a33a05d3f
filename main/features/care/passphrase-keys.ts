/** What a caregiver's passphrase opens at the relay, so that a second computer needs nothing from the first. */
import { createCipheriv, createDecipheriv } from 'node:crypto';
import { decode, digest, encode, randomText } from '../../../shared/crypto/bytes.ts';
import { signingKey, type SigningKey } from '../../../shared/crypto/keys.ts';
import { StewardError } from '../../../shared/errors.ts';
import { stretch } from '../../core/vault/stretch.ts';

const CIPHER = 'aes-256-gcm';
const TAG = { authTagLength: 16 };

export interface PassphraseKeys {
  /** Finds the account. The relay is given this, and never `wrapping`. */
  access: string;
  wrapping: string;
}

/** Salted with the relay's key, so that what one relay is shown opens nothing at another. */
export async function passphraseKeys(
  relay: string,
  email: string,
  passphrase: string,
): Promise<PassphraseKeys> {
  const master = encode(await stretch(passphrase, decode(digest('steward/care-salt/v1', relay, email))));
  return {
    access: digest('steward/care-access/v1', master),
    wrapping: digest('steward/care-wrap/v1', master),
  };
}

export function wrapKey({ wrapping }: PassphraseKeys, key: SigningKey): string {
  const nonce = randomText(12);
  const cipher = createCipheriv(CIPHER, decode(wrapping), decode(nonce), TAG);
  const sealed = Buffer.concat([cipher.update(decode(key.secret)), cipher.final(), cipher.getAuthTag()]);
  return `v1.${nonce}.${encode(sealed)}`;
}

/** @throws `wrong-account`. */
export function unwrapKey({ wrapping }: PassphraseKeys, wrapped: string): SigningKey {
  try {
    const [, nonce = '', text = ''] = /^v1\.([\w-]{16})\.([\w-]{64})$/.exec(wrapped) ?? [];
    const sealed = decode(text);
    const decipher = createDecipheriv(CIPHER, decode(wrapping), decode(nonce), TAG);
    decipher.setAuthTag(sealed.subarray(32));
    return signingKey(encode(Buffer.concat([decipher.update(sealed.subarray(0, 32)), decipher.final()])));
  } catch {
    throw new StewardError('wrong-account');
  }
}
