/** What a caregiver signs in version 1. Released, so frozen: see ../versions.ts. */
import { z } from 'zod';
import { hashSchema, keySchema, signatureSchema, timeSchema } from '../../../crypto/schemas.ts';
import { patchSchemaOf } from '../../patch-schema.ts';
import { COLLECTIONS, SINGLES } from './settings.ts';
import { CARE_LIMITS, careNameSchema, emailSchema, indexSchema, itemIdSchema, words } from './values.ts';

const patchSchema = patchSchemaOf(SINGLES, COLLECTIONS);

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

export const bodySchema = z.strictObject({
  v: z.literal(1),
  /** Null in `begin`, whose own id names the log. */
  log: hashSchema.nullable(),
  caregiver: keySchema,
  computer: keySchema,
  at: timeSchema,
  nonce: hashSchema,
  /** The second factor that was shown for this very act. */
  confirmed: z.enum(['totp', 'hardware-key', 'recovery-code']).nullable(),
  reason: words(CARE_LIMITS.text),
  act: actSchema,
});

/** `sig` is the computer's. `certificate` is the caregiver's own key vouching for that computer. */
export const signedActSchema = z.strictObject({
  body: bodySchema,
  sig: signatureSchema,
  certificate: signatureSchema,
});
