import { timingSafeEqual } from 'node:crypto';
import {
  keyChallenge,
  recoveryHash,
  RELYING_PARTY,
  type Assertion,
  type Factors,
  type Proof,
  type SecurityKey,
} from '../../shared/care/account.ts';
import { decode } from '../../shared/crypto/bytes.ts';
import { MINUTE, SECOND, type Time } from '../../shared/time.ts';

const STEP = 30 * SECOND;

/** What makes each proof good only once. */
export interface Spent {
  totpStep: number;
  keyAt: Time;
}

/**
 * Checks a security key's answer. A touch is enough: there is no PIN dialog for keys on Linux or macOS.
 * @returns its new counter, or null if it does not hold.
 */
export async function checkAssertion(
  key: SecurityKey,
  challenge: string,
  { id, ...response }: Assertion,
  party: { id: string; origin: string } = RELYING_PARTY,
): Promise<number | null> {
  const { verifyAuthenticationResponse } = await import('@simplewebauthn/server');
  try {
    const { verified, authenticationInfo } = await verifyAuthenticationResponse({
      response: { id, rawId: id, type: 'public-key', response, clientExtensionResults: {} },
      credential: { ...key, publicKey: decode(key.publicKey) },
      expectedChallenge: challenge,
      expectedOrigin: party.origin,
      expectedRPID: party.id,
      requireUserVerification: false,
    });
    return verified ? authenticationInfo.newCounter : null;
  } catch {
    return null;
  }
}

/**
 * Uses a proof up, changing `factors` and `spent` to say so.
 * @returns when the factor was shown, or null if it is wrong, used, or older than `maxAge`.
 */
export async function spendProof(
  { factors, spent }: { factors: Factors; spent: Spent },
  proof: Proof,
  { computer, now, maxAge }: { computer: string; now: Time; maxAge: number },
): Promise<Time | null> {
  if (proof.kind === 'recovery-code') {
    const index = factors.recoveryHashes.indexOf(recoveryHash(proof.code));
    return index >= 0 && factors.recoveryHashes.splice(index, 1).length > 0 ? now : null;
  }
  const at = proof.kind === 'totp' ? proof.step * STEP : proof.at;
  if (at > now + 2 * MINUTE || now - at >= maxAge) return null;

  if (proof.kind === 'totp') {
    if (factors.totp === null || proof.step <= spent.totpStep) return null;
    const { generate } = await import('otplib');
    const expected = await generate({ secret: factors.totp, epoch: at / SECOND });
    if (!timingSafeEqual(Buffer.from(expected), Buffer.from(proof.code))) return null;
    spent.totpStep = proof.step;
  } else {
    const key = factors.keys.find(({ id }) => id === proof.assertion.id);
    const counter =
      key && at > spent.keyAt
        ? await checkAssertion(key, keyChallenge(computer, at, proof.nonce), proof.assertion)
        : null;
    if (!key || counter === null) return null;
    key.counter = counter;
    spent.keyAt = at;
  }
  return Math.min(at, now);
}
