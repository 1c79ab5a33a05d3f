/** What a caregiver signs. */
import { z } from 'zod';
import { digest, randomText } from '../crypto/bytes.ts';
import { canonicalJson } from '../crypto/canonical.ts';
import { signText, verifyText, type SigningKey } from '../crypto/keys.ts';
import { hashSchema, keySchema, signatureSchema, timeSchema } from '../crypto/schemas.ts';
import { patchSchema } from './patch.ts';
import { CARE_LIMITS, careNameSchema, emailSchema, itemIdSchema, words } from './values.ts';

const ACT_CONTEXT = 'steward/care-act/v1';
const COMPUTER_CONTEXT = 'steward/care-computer/v1';
const JOIN_CONTEXT = 'steward/care-join/v1';

export const SECOND_FACTORS = ['totp', 'hardware-key', 'recovery-code'] as const;
export type SecondFactor = (typeof SECOND_FACTORS)[number];

/** The place of an entry in its log. */
export const indexSchema = z.int().nonnegative();
const person = { name: careNameSchema, email: emailSchema };

export const actSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('begin'), ...person, patch: patchSchema }),
  /** `base`: the version that the caregiver was looking at. */
  z.strictObject({ kind: z.literal('change'), base: indexSchema, patch: patchSchema.min(1) }),
  z.strictObject({ kind: z.literal('invite-caregiver'), name: careNameSchema, invitation: keySchema }),
  z.strictObject({ kind: z.literal('join'), ...person, invitation: keySchema, proof: signatureSchema }),
  z.strictObject({ kind: z.literal('remove-caregiver'), caregiver: keySchema }),
  z.strictObject({ kind: z.literal('remove-computer'), computer: keySchema }),
  z.strictObject({ kind: z.literal('add-reader'), reader: itemIdSchema, ...person }),
  /** These two only give notice. */
  z.strictObject({ kind: z.literal('remove-reader'), reader: itemIdSchema }),
  z.strictObject({ kind: z.literal('redirect-reader'), reader: itemIdSchema, email: emailSchema }),
  z.strictObject({ kind: z.literal('withdraw-notice'), notice: indexSchema }),
  /** The tablet that uses the code takes the place of any other. */
  z.strictObject({ kind: z.literal('enrol-tablet'), codeHash: hashSchema }),
  z.strictObject({ kind: z.literal('revoke-tablet') }),
]);
export type CareAct = z.infer<typeof actSchema>;

const bodySchema = z.strictObject({
  v: z.literal(1),
  /** Null in `begin`, whose own id names the log. */
  log: hashSchema.nullable(),
  caregiver: keySchema,
  computer: keySchema,
  at: timeSchema,
  nonce: hashSchema,
  /** The second factor that was shown for this very act. */
  confirmed: z.enum(SECOND_FACTORS).nullable(),
  reason: words(CARE_LIMITS.text),
  act: actSchema,
});
export type ActBody = z.infer<typeof bodySchema>;

/** `sig` is the computer's. `certificate` is the caregiver's own key vouching for that computer. */
export const signedActSchema = z.strictObject({
  body: bodySchema,
  sig: signatureSchema,
  certificate: signatureSchema,
});
export type SignedAct = z.infer<typeof signedActSchema>;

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
  fields: Pick<ActBody, 'log' | 'at' | 'confirmed' | 'reason' | 'act'>,
): SignedAct {
  const body = {
    ...fields,
    v: 1,
    caregiver: keys.caregiver.key,
    computer: keys.computer.key,
    nonce: randomText(),
  } as const;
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
