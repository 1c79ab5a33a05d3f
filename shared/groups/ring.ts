/** Abe, Ohkubo and Suzuki's ring signature: one of these keys signed, and nothing says which, or links two signatures. */
import { StewardError } from '../errors.ts';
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
} from './curve.ts';

export const ringKeyOf = (secret: string): string => writePoint(Point.BASE.multiply(readScalar(secret)));

const link = (ring: readonly string[], text: string, commitment: string): bigint =>
  hashToScalar('steward/ring/v1', ring.join(), commitment, text);

/** The first key's challenge, then a response for each key. */
export function ringSign(ring: readonly string[], secret: string, text: string): string[] {
  const own = ring.indexOf(ringKeyOf(secret));
  if (own < 0) throw new StewardError('not-allowed');
  const nonce = randomScalar();
  const responses = ring.map(randomScalar);
  let challenge = link(ring, text, writePoint(Point.BASE.multiply(nonce)));
  let first = challenge;
  for (let at = (own + 1) % ring.length; ; at = (at + 1) % ring.length) {
    if (at === 0) first = challenge;
    if (at === own) break;
    challenge = link(
      ring,
      text,
      recommit(Point.BASE, responses[at] ?? 0n, readPoint(ring[at] ?? ''), challenge),
    );
  }
  responses[own] = Fn.sub(nonce, Fn.mul(challenge, readScalar(secret)));
  return [first, ...responses].map(writeScalar);
}

export function isRingSigned(ring: readonly string[], text: string, signature: readonly string[]): boolean {
  try {
    const [first = 0n, ...responses] = signature.map(readScalar);
    if (ring.length === 0 || responses.length !== ring.length) return false;
    return (
      first ===
      ring.reduce(
        (challenge, key, at) =>
          link(ring, text, recommit(Point.BASE, responses[at] ?? 0n, readPoint(key), challenge)),
        first,
      )
    );
  } catch {
    return false;
  }
}
