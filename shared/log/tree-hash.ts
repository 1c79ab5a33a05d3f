import { sha256 } from '@noble/hashes/sha2.js';

/** SHA-256. It is a parameter wherever a whole log is hashed, so that Node can pass its faster one. */
export type Sha256 = (bytes: Uint8Array) => Uint8Array;

export const HASH_LENGTH = 32;

export function emptyRoot(): Uint8Array {
  return sha256(new Uint8Array());
}

// RFC 6962 gives leaves and nodes different first bytes, so that neither can pass for the other.
export function leafHash(entry: Uint8Array, hash: Sha256 = sha256): Uint8Array {
  const input = new Uint8Array(1 + entry.length);
  input.set(entry, 1);
  return hash(input);
}

export function nodeHash(left: Uint8Array, right: Uint8Array, hash: Sha256 = sha256): Uint8Array {
  const input = new Uint8Array(1 + left.length + right.length);
  input[0] = 1;
  input.set(left, 1);
  input.set(right, 1 + left.length);
  return hash(input);
}
