/**
 * One key for each epoch, shared twice by Shamir's scheme: among the organisers, and among everyone. A vote is a
 * partial decryption of one member's escrow, with a Chaum-Pedersen proof. The key itself is never rebuilt.
 */
import { pippenger } from '@noble/curves/abstract/curve.js';
import { digest } from '../crypto/bytes.ts';
import { box, unbox } from './box.ts';
import {
  Fn,
  hashToScalar,
  Point,
  randomScalar,
  readPoint,
  readScalar,
  recommit,
  writePoint,
  writeScalar,
  type Element,
} from './curve.ts';
import { pacer } from './pace.ts';
import { votesNeeded, type VoteRoute } from './routes.ts';

/** Indexes are small, so this many multiplications by one fit between reductions. */
const LAZY = 16;

/** The share of index 1 comes first. */
export async function split(secret: bigint, route: VoteRoute, among: number): Promise<bigint[]> {
  const pause = pacer();
  const highestFirst = [...Array.from({ length: votesNeeded(route, among) - 1 }, randomScalar), secret];
  const shares: bigint[] = [];
  for (let x = 1n; x <= among; x++) {
    let value = 0n;
    let terms = 0;
    for (const coefficient of highestFirst) {
      value = value * x + coefficient;
      if (++terms % LAZY === 0) value %= Fn.ORDER;
    }
    shares.push(value % Fn.ORDER);
    await pause();
  }
  return shares;
}

export const verifierOf = (share: bigint): string => writePoint(Point.BASE.multiply(share));

/** Hashed ElGamal. Each member's has a point of its own, so decrypting one says nothing of another. */
export interface Escrow {
  point: string;
  box: string;
}

const keyFrom = (point: string, shared: Element): string =>
  digest('steward/escrow/v1', point, writePoint(shared));

export function escrow(secret: bigint, text: string): Escrow {
  const random = randomScalar();
  const point = verifierOf(random);
  return { point, box: box(keyFrom(point, Point.BASE.multiply(Fn.mul(random, secret))), text) };
}

export interface Decryption {
  value: string;
  challenge: string;
  response: string;
}

const challengeOf = (...transcript: string[]): bigint => hashToScalar('steward/vote-proof/v1', ...transcript);

export function partialFor(share: bigint, { point }: Escrow): Decryption {
  const base = readPoint(point);
  const nonce = randomScalar();
  const value = writePoint(base.multiply(share));
  const challenge = challengeOf(
    verifierOf(share),
    point,
    value,
    verifierOf(nonce),
    writePoint(base.multiply(nonce)),
  );
  return {
    value,
    challenge: writeScalar(challenge),
    response: writeScalar(Fn.sub(nonce, Fn.mul(challenge, share))),
  };
}

export function isTruePartial(partial: Decryption, verifier: string, { point }: Escrow): boolean {
  try {
    const challenge = readScalar(partial.challenge);
    const response = readScalar(partial.response);
    const first = recommit(Point.BASE, response, readPoint(verifier), challenge);
    const second = recommit(readPoint(point), response, readPoint(partial.value), challenge);
    return challenge === challengeOf(verifier, point, partial.value, first, second);
  } catch {
    return false;
  }
}

function product(factors: readonly number[]): bigint {
  let value = 1n;
  let terms = 0;
  for (const factor of factors) {
    value *= BigInt(factor);
    if (++terms % LAZY === 0) value %= Fn.ORDER;
  }
  return Fn.create(value);
}

const AT_ONCE = 48;

/** Interpolates whatever it is given, and counts nothing: with too few, the key is wrong and the box stays shut. */
export async function combine(
  partials: readonly { index: number; value: string }[],
  escrowed: Escrow,
  progress?: (share: number) => void,
): Promise<string | null> {
  const indexes = partials.map(({ index }) => index);
  if (new Set(indexes).size < indexes.length) return null;
  const all = product(indexes);
  const pause = pacer();
  let sum = Point.ZERO;
  for (let start = 0; start < partials.length; start += AT_ONCE) {
    const some = partials.slice(start, start + AT_ONCE);
    const below = some.map(({ index }) =>
      product(indexes.map((other) => (other === index ? index : other - index))),
    );
    await pause();
    sum = sum.add(
      pippenger(
        Point,
        some.map(({ value }) => readPoint(value)),
        Fn.invertBatch(below).map((inverse) => Fn.mul(all, inverse)),
      ),
    );
    progress?.(start / partials.length);
    await pause();
  }
  return unbox(keyFrom(escrowed.point, sum), escrowed.box);
}
