import { Aes128Gcm, CipherSuite, DhkemX25519HkdfSha256, HkdfSha256, type KemInterface } from '@hpke/core';
import { extract, hkdf } from '@noble/hashes/hkdf.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { concatBytes } from '@noble/hashes/utils.js';
import { decode, type Bytes } from './bytes.ts';
import type { SealingKey } from './keys.ts';
import { StewardError } from '../errors.ts';

type Data = ArrayBufferLike | ArrayBufferView;

const bytesOf = (data: Data): Uint8Array =>
  ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);
const asResult = (bytes: Uint8Array): Promise<ArrayBuffer> => Promise.resolve(new Uint8Array(bytes).buffer);

/** The key schedule hashes a few dozen bytes, which takes less time than handing them to Web Crypto's threads. */
class DirectHkdf extends HkdfSha256 {
  override extract(salt: Data, ikm: Data): Promise<ArrayBuffer> {
    return asResult(extract(sha256, bytesOf(ikm), bytesOf(salt)));
  }

  override extractAndExpand(salt: Data, ikm: Data, info: Data, length: number): Promise<ArrayBuffer> {
    return asResult(hkdf(sha256, bytesOf(ikm), bytesOf(salt), bytesOf(info), length));
  }
}

/** Older phones' browsers have no X25519, and fetch one that is written in script. */
async function chooseKem(): Promise<KemInterface> {
  const native = new DhkemX25519HkdfSha256();
  try {
    await native.generateKeyPair();
    return native;
  } catch {
    return new (await import('@hpke/dhkem-x25519')).DhkemX25519HkdfSha256();
  }
}

let chosen: Promise<CipherSuite> | null = null;

/** RFC 9180 base mode. AES-GCM, because Electron has no ChaCha20-Poly1305. */
function cipherSuite(): Promise<CipherSuite> {
  return (chosen ??= chooseKem().then(
    (kem) => new CipherSuite({ kem, kdf: new DirectHkdf(), aead: new Aes128Gcm() }),
    () => {
      chosen = null;
      throw new StewardError('relay-unreachable');
    },
  ));
}

const ENCAPSULATED_BYTES = 32;
export const SEAL_OVERHEAD = ENCAPSULATED_BYTES + 16;

/** Binds a sealed message to its purpose (`info`) and its place (`aad`). */
export interface Binding {
  info: Bytes;
  aad: Bytes;
}

/** @throws if the key is not a usable X25519 key. */
export async function seal(key: string, { info, aad }: Binding, plaintext: Bytes): Promise<Bytes> {
  const suite = await cipherSuite();
  const recipientPublicKey = await suite.kem.deserializePublicKey(decode(key));
  const { enc, ct } = await suite.seal({ recipientPublicKey, info }, plaintext, aad);
  return concatBytes(new Uint8Array(enc), new Uint8Array(ct));
}

const importedPairs = new WeakMap<SealingKey, Promise<CryptoKeyPair>>();

async function importPair({ key, secret }: SealingKey): Promise<CryptoKeyPair> {
  const suite = await cipherSuite();
  return {
    privateKey: await suite.kem.deserializePrivateKey(decode(secret)),
    publicKey: await suite.kem.deserializePublicKey(decode(key)),
  };
}

/** Null if the message was not sealed to this key with this binding, or was altered. */
export async function open(pair: SealingKey, { info, aad }: Binding, sealed: Bytes): Promise<Bytes | null> {
  const suite = await cipherSuite();
  const imported = importedPairs.get(pair) ?? importPair(pair);
  importedPairs.set(pair, imported);
  // A failure to import our own key is a fault, and must not pass for a bad message.
  const recipientKey = await imported;
  try {
    const enc = sealed.slice(0, ENCAPSULATED_BYTES);
    return new Uint8Array(
      await suite.open({ recipientKey, enc, info }, sealed.slice(ENCAPSULATED_BYTES), aad),
    );
  } catch {
    return null;
  }
}
