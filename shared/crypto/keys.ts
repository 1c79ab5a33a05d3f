import { x25519 } from '@noble/curves/ed25519.js';
import { concatBytes } from '@noble/hashes/utils.js';
import { base58 } from '@scure/base';
import { StewardError } from '../errors.ts';
import { decode, encode, randomText, utf8, type Bytes } from './bytes.ts';
import { publicKeyOf, sign, verify } from './ed25519.ts';

const DID_PREFIX = 'did:key:z';
const ED25519_CODEC = Uint8Array.of(0xed, 0x01);

export function didKey(publicKey: Uint8Array): string {
  return DID_PREFIX + base58.encode(concatBytes(ED25519_CODEC, publicKey));
}

/** @throws `bad-input` unless it is an Ed25519 `did:key`. */
export function publicKeyIn(did: string): Bytes {
  let bytes: Uint8Array;
  try {
    bytes = base58.decode(did.slice(DID_PREFIX.length));
  } catch {
    throw new StewardError('bad-input');
  }
  const isEd25519 = bytes.length === 34 && ED25519_CODEC.every((byte, index) => bytes[index] === byte);
  if (!did.startsWith(DID_PREFIX) || !isEd25519) throw new StewardError('bad-input');
  return bytes.slice(2);
}

/** An Ed25519 key pair: `key` is the public half as a `did:key`. */
export interface SigningKey {
  key: string;
  secret: string;
}

/** An X25519 key pair. */
export interface SealingKey {
  key: string;
  secret: string;
}

export function signingKey(secret: string = randomText()): SigningKey {
  return { key: didKey(publicKeyOf(decode(secret))), secret };
}

export function sealingKey(secret: string = randomText()): SealingKey {
  return { key: encode(x25519.getPublicKey(decode(secret))), secret };
}

/** Signs under a versioned context, so that a signature made for one purpose never serves another. */
export function signText(signer: SigningKey, context: string, text: string): string {
  return encode(sign(decode(signer.secret), utf8(`${context}\n${text}`)));
}

/** Never throws: a malformed key or signature is simply not valid. */
export async function verifyText(key: string, context: string, text: string, sig: string): Promise<boolean> {
  try {
    return await verify(publicKeyIn(key), utf8(`${context}\n${text}`), decode(sig));
  } catch {
    return false;
  }
}
