/** The phone's storage, and the encryption of everything that is put in it. */
import { concatBytes, randomBytes } from '@noble/hashes/utils.js';
import { fromUtf8, utf8, type Bytes } from '../crypto/bytes.ts';

export type StoredValue = Bytes | CryptoKey;

export interface PhoneStorage {
  load(): Promise<Map<string, StoredValue>>;
  /** All or nothing. Null deletes. */
  write(changes: Map<string, StoredValue | null>): Promise<void>;
}

const NONCE_BYTES = 12;

export const aesKey = (raw: Bytes): Promise<CryptoKey> =>
  crypto.subtle.importKey('raw', raw, 'AES-GCM', false, ['encrypt', 'decrypt']);

const parameters = (iv: Bytes, place: string): AesGcmParams => ({
  name: 'AES-GCM',
  iv,
  additionalData: utf8(`steward/phone/v1\n${place}`),
});

/** `place` names where it is kept, so that it cannot be moved to another. */
export async function sealValue(key: CryptoKey, place: string, value: unknown): Promise<Bytes> {
  const nonce = randomBytes(NONCE_BYTES);
  const sealed = await crypto.subtle.encrypt(parameters(nonce, place), key, utf8(JSON.stringify(value)));
  return concatBytes(nonce, new Uint8Array(sealed));
}

/** Null unless this key sealed it for this place. What opens is therefore our own, and needs no schema. */
export async function openValue<T>(key: CryptoKey, place: string, sealed: Bytes): Promise<T | null> {
  try {
    const plain = await crypto.subtle.decrypt(
      parameters(sealed.slice(0, NONCE_BYTES), place),
      key,
      sealed.slice(NONCE_BYTES),
    );
    return JSON.parse(fromUtf8(new Uint8Array(plain))) as T;
  } catch {
    return null;
  }
}
