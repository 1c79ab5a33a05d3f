import { ED25519_TORSION_SUBGROUP, ed25519 } from '@noble/curves/ed25519.js';
import { bytesToNumberLE, concatBytes, equalBytes, hexToBytes } from '@noble/curves/utils.js';
import { sha512 } from '@noble/hashes/sha2.js';
import { encode, type Bytes } from './bytes.ts';

const { Point } = ed25519;

export function publicKeyOf(seed: Uint8Array): Bytes {
  return ed25519.getPublicKey(seed);
}

type Signer = (seed: Uint8Array, message: Uint8Array) => Bytes;

let signer: Signer = (seed, message) => ed25519.sign(message, seed);

/** For a host with a faster Ed25519. Signatures are deterministic, so nothing else changes. */
export function signWith(faster: Signer): void {
  signer = faster;
}

export function sign(seed: Uint8Array, message: Uint8Array): Bytes {
  return signer(seed, message);
}

const yOf = (point: Uint8Array): bigint => bytesToNumberLE(point) & (2n ** 255n - 1n);
const SMALL_ORDER = new Set(ED25519_TORSION_SUBGROUP.map((hex) => yOf(hexToBytes(hex))));

/**
 * Libraries disagree on non-canonical and small-order points. A signer could use that to make a vote
 * which counts on one phone and not on another, so both paths refuse them before they look further.
 */
function wellFormed(publicKey: Uint8Array, signature: Uint8Array): boolean {
  if (publicKey.length !== 32 || signature.length !== 64) return false;
  const points = [publicKey, signature.subarray(0, 32)].map(yOf);
  return (
    points.every((y) => y < Point.Fp.ORDER && !SMALL_ORDER.has(y)) &&
    bytesToNumberLE(signature.subarray(32)) < Point.Fn.ORDER
  );
}

/**
 * Verifies without the platform's help. noble's own `verify` multiplies by the cofactor even in its strict
 * mode, and so accepts signatures that OpenSSL and BoringSSL refuse. This is their equation: R = [S]B - [k]A.
 */
export function verifyPortable(publicKey: Uint8Array, message: Uint8Array, signature: Uint8Array): boolean {
  if (!wellFormed(publicKey, signature)) return false;
  const r = signature.subarray(0, 32);
  const s = bytesToNumberLE(signature.subarray(32));
  const k = Point.Fn.create(bytesToNumberLE(sha512(concatBytes(r, publicKey, message))));
  try {
    const a = Point.fromBytes(publicKey);
    return equalBytes(Point.BASE.multiplyUnsafe(s).subtract(a.multiplyUnsafe(k)).toBytes(), r);
  } catch {
    return false;
  }
}

const IMPORTED_KEYS = 4096;
const imported = new Map<string, Promise<CryptoKey | null>>();

function platformKey(publicKey: Bytes): Promise<CryptoKey | null> {
  const name = encode(publicKey);
  let key = imported.get(name);
  if (!key) {
    if (imported.size >= IMPORTED_KEYS) imported.clear();
    key = crypto.subtle.importKey('raw', publicKey, 'Ed25519', false, ['verify']).catch(() => null);
    imported.set(name, key);
  }
  return key;
}

/** Verifies with the platform's Ed25519 where it has one. Accepts exactly what `verifyPortable` does. */
export async function verify(publicKey: Bytes, message: Bytes, signature: Bytes): Promise<boolean> {
  if (!wellFormed(publicKey, signature)) return false;
  const key = await platformKey(publicKey);
  return key
    ? crypto.subtle.verify('Ed25519', key, signature, message)
    : verifyPortable(publicKey, message, signature);
}
