import { createHash } from 'node:crypto';
import { ED25519_TORSION_SUBGROUP, ed25519 } from '@noble/curves/ed25519.js';
import { bytesToNumberLE, concatBytes, hexToBytes, numberToBytesLE } from '@noble/curves/utils.js';
import { describe, expect, it } from 'vitest';
import { utf8, type Bytes } from '../../shared/crypto/bytes.ts';
import { publicKeyOf, sign, verify, verifyPortable } from '../../shared/crypto/ed25519.ts';

const { Point } = ed25519;
const { BASE, Fn, Fp } = Point;
const TORSION = ED25519_TORSION_SUBGROUP.map((hex) => Point.fromHex(hex));
const MESSAGE = utf8('a vote');
const scalar = (value: bigint) => numberToBytesLE(value, 32);

/** Returns the verdict, once both paths have given the same one. */
async function verdict(key: Uint8Array, message: Uint8Array, signature: Uint8Array) {
  const platform = await verify(key as Bytes, message as Bytes, signature as Bytes);
  expect(verifyPortable(key, message, signature)).toBe(platform);
  return platform;
}

/** Signs as the holder of `a` and `r` would, whichever points are published for them. */
function craft(key: Uint8Array, a: bigint, commitment: Uint8Array, r: bigint) {
  const k = bytesToNumberLE(
    createHash('sha512')
      .update(concatBytes(commitment, key, MESSAGE))
      .digest(),
  );
  return concatBytes(commitment, scalar(Fn.create(r + k * a)));
}

describe('the portable and the platform Ed25519', () => {
  const seed = new Uint8Array(32).fill(7);
  const key = publicKeyOf(seed);
  const signature = sign(seed, MESSAGE);

  it('are two implementations here', async () => {
    const imported = await crypto.subtle.importKey('raw', key, 'Ed25519', false, ['verify']);
    expect(await crypto.subtle.verify('Ed25519', imported, signature, MESSAGE)).toBe(true);
  });

  it('accept honest signatures, and refuse altered ones', async () => {
    expect(await verdict(key, MESSAGE, signature)).toBe(true);
    expect(await verdict(key, utf8(''), sign(seed, utf8('')))).toBe(true);
    expect(await verdict(key, utf8('another'), signature)).toBe(false);
    for (let at = 0; at < 32; at += 3) {
      expect(await verdict(key.with(at, key[at] ^ 128), MESSAGE, signature)).toBe(false);
      expect(await verdict(key, MESSAGE, signature.with(2 * at + 1, signature[2 * at + 1] ^ 128))).toBe(
        false,
      );
    }
  });

  it('refuse wrong lengths, and an S of zero or past the order', async () => {
    const r = signature.subarray(0, 32);
    const s = bytesToNumberLE(signature.subarray(32));
    for (const tail of [scalar(s + Fn.ORDER), scalar(0n), scalar(s).subarray(1), concatBytes(scalar(s), r)]) {
      expect(await verdict(key, MESSAGE, concatBytes(r, tail))).toBe(false);
    }
    expect(await verdict(key.subarray(1), MESSAGE, signature)).toBe(false);
  });

  it('refuse points of small order in every spelling', async () => {
    const spellings = [...ED25519_TORSION_SUBGROUP.map(hexToBytes), scalar(Fp.ORDER), scalar(Fp.ORDER + 1n)];
    for (const point of spellings.flatMap((bytes) => [bytes, bytes.with(31, bytes[31] ^ 128)])) {
      expect(await verdict(point, MESSAGE, craft(point, 0n, BASE.multiply(5n).toBytes(), 5n))).toBe(false);
      const honest = BASE.multiply(9n).toBytes();
      expect(await verdict(honest, MESSAGE, craft(honest, 9n, point, 0n))).toBe(false);
    }
  });

  it('agree on points of mixed order, where the cofactored equation accepts more', async () => {
    let accepted = 0;
    for (const ofKey of TORSION) {
      for (const ofCommitment of TORSION) {
        const mixed = BASE.multiply(9n).add(ofKey).toBytes();
        const crafted = craft(mixed, 9n, BASE.multiply(5n).add(ofCommitment).toBytes(), 5n);
        expect(ed25519.verify(crafted, MESSAGE, mixed)).toBe(true);
        if (await verdict(mixed, MESSAGE, crafted)) accepted++;
      }
    }
    expect(accepted).toBeGreaterThan(1);
    expect(accepted).toBeLessThan(32);
  });
});
