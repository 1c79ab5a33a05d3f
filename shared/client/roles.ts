/**
 * A member's part in the owner's choices of who is told what. Each member keeps only their own, under the phone's
 * signature, and gives it back to a new phone.
 */
import { z } from 'zod';
import { canonicalJson } from '../crypto/canonical.ts';
import { signText, verifyText, type SigningKey } from '../crypto/keys.ts';
import { hashSchema, keySchema, signatureSchema, timeSchema } from '../crypto/schemas.ts';

const CONTEXT = 'steward/role/v1';
export const MAX_ROLES = 12;

const roleSchema = z.object({
  circle: hashSchema,
  member: hashSchema,
  /** When the owner last changed any choice, so it is the same for every member. Zero if that is not known. */
  at: timeSchema,
  duressContact: z.boolean(),
  responder: z.enum(['everyone', 'chosen', 'no']),
  supportCard: z.boolean(),
});
export type RoleChoice = z.infer<typeof roleSchema>;

export const signedRoleSchema = z.object({ role: roleSchema, signer: keySchema, sig: signatureSchema });
export type SignedRole = z.infer<typeof signedRoleSchema>;

export function signRole(phone: SigningKey, role: RoleChoice): SignedRole {
  return { role, signer: phone.key, sig: signText(phone, CONTEXT, canonicalJson(role)) };
}

export function isRoleSigned({ role, signer, sig }: SignedRole): Promise<boolean> {
  return verifyText(signer, CONTEXT, canonicalJson(role), sig);
}

const meaning = ({ role, signer }: SignedRole): string => canonicalJson({ ...role, at: 0, signer });

/**
 * What a member keeps once `latest` has come. Earlier roles show the owner what a thief changed. Of a run that says
 * the same, the first says since when, and the last that it still held.
 */
export function withRole(kept: readonly SignedRole[], latest: SignedRole): SignedRole[] {
  if (kept.some(({ sig }) => sig === latest.sig)) return [...kept];
  const run = kept.slice(-2).filter((one) => meaning(one) === meaning(latest));
  return [...(run.length === 2 ? kept.slice(0, -1) : kept), latest].slice(-MAX_ROLES);
}
