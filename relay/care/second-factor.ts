import { generateSync } from 'otplib';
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
 * Checks a security key's answer. Unless `verifyUser` is set a touch is enough: there is no PIN dialog for keys on Linux or macOS.
 * @returns its new counter, or null if it does not hold.
 */
export async function checkAssertion(
  key: SecurityKey,
  challenge: string,
  { id, ...response }: Assertion,
  {
    party = RELYING_PARTY,
    verifyUser = false,
  }: { party?: { id: string; origin: string }; verifyUser?: boolean } = {},
): Promise<number | null> {
  const { verifyAuthenticationResponse } = await import('@simplewebauthn/server');
  try {
    const { verified, authenticationInfo } = await verifyAuthenticationResponse({
      response: { id, rawId: id, type: 'public-key', response, clientExtensionResults: {} },
      credential: { ...key, publicKey: decode(key.publicKey) },
      expectedChallenge: challenge,
      expectedOrigin: party.origin,
      expectedRPID: party.id,
      requireUserVerification: verifyUser,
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
    const { totp: secret } = factors;
    if (secret === null) return null;
    // A new computer has no secret by which to tell the step of a code that was typed as it changed.
    const step = [proof.step, proof.step - 1, proof.step + 1].find(
      (one) =>
        one > spent.totpStep &&
        timingSafeEqual(
          Buffer.from(generateSync({ secret, epoch: (one * STEP) / SECOND })),
          Buffer.from(proof.code),
        ),
    );
    if (step === undefined) return null;
    spent.totpStep = step;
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
