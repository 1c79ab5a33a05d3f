/** Signing a caregiver's acts, and checking their signatures. */
import type { z } from 'zod';
import { digest, randomText } from '../crypto/bytes.ts';
import { canonicalJson } from '../crypto/canonical.ts';
import { signText, verifyText, type SigningKey } from '../crypto/keys.ts';
import type { Patch } from './patch.ts';
import { actToSign } from './signed/convert.ts';
import type { ActV2, signedActSchema } from './signed/v2/acts.ts';

export { indexSchema } from './signed/v1/values.ts';

const ACT_CONTEXT = 'steward/care-act/v1';
const COMPUTER_CONTEXT = 'steward/care-computer/v1';
const JOIN_CONTEXT = 'steward/care-join/v1';

/** What a caregiver does, as the console and the rules work with it. signed/convert.ts leads to and from what is signed. */
export type CareAct =
  | Exclude<ActV2, { kind: 'begin' | 'change' }>
  | { kind: 'begin'; name: string; email: string; patch: Patch }
  | { kind: 'change'; base: number; patch: Patch };

/** Exactly as it was signed, in any version. Read its act with `actOf`. */
export type SignedAct = z.infer<typeof signedActSchema>;
export type ActBody = SignedAct['body'];
export type SecondFactor = NonNullable<ActBody['confirmed']>;

export interface CaregiverKeys {
  /** The same on all of a caregiver's computers. */
  caregiver: SigningKey;
  computer: SigningKey;
}

export const actId = (body: ActBody): string => digest(ACT_CONTEXT, canonicalJson(body));

export function certify({ caregiver, computer }: CaregiverKeys): string {
  return signText(caregiver, COMPUTER_CONTEXT, computer.key);
}

export function isCertified(caregiver: string, computer: string, certificate: string): Promise<boolean> {
  return verifyText(caregiver, COMPUTER_CONTEXT, computer, certificate);
}

export function signAct(
  keys: CaregiverKeys,
  fields: Pick<ActBody, 'log' | 'at' | 'confirmed' | 'reason'> & { act: CareAct },
): SignedAct {
  const body = {
    ...fields,
    ...actToSign(fields.act),
    caregiver: keys.caregiver.key,
    computer: keys.computer.key,
    nonce: randomText(),
  };
  return { body, sig: signText(keys.computer, ACT_CONTEXT, canonicalJson(body)), certificate: certify(keys) };
}

/** Ties an invitation to whoever uses it, so that the relay cannot put a caregiver of its own in their place. */
export function joinProof(invitation: SigningKey, caregiver: string): string {
  return signText(invitation, JOIN_CONTEXT, caregiver);
}

/** Whether the signatures hold. Whether the signer may do this is for the rules to say. */
export async function isAuthentic({ body, sig, certificate }: SignedAct): Promise<boolean> {
  const { act, caregiver, computer } = body;
  const checks = await Promise.all([
    verifyText(computer, ACT_CONTEXT, canonicalJson(body), sig),
    isCertified(caregiver, computer, certificate),
    act.kind !== 'join' || verifyText(act.invitation, JOIN_CONTEXT, caregiver, act.proof),
  ]);
  return checks.every(Boolean);
}
