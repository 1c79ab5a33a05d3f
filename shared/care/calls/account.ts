/** A caregiver's account and sessions. */
import { z } from 'zod';
import { hashSchema, signatureSchema, timeSchema } from '../../crypto/schemas.ts';
import { MINUTE } from '../../time.ts';
import { accountSchema, factorsSchema, IDLE_LIMIT, proofSchema } from '../account.ts';
import { signedActSchema } from '../signed/v2/acts.ts';
import { emailSchema } from '../values.ts';
import { logs, MAX_LOGS, nothing } from './values.ts';

/** Stretched from the caregiver's address and passphrase. It finds their account from a new computer. */
const access = hashSchema;
const idle = z.int().min(MINUTE).max(IDLE_LIMIT);
/** When the passphrase was last changed, or 0. A computer compares it with its own. */
const passphraseAt = timeSchema;
/** `former` is the account's present `access`, which the others replace. */
const newAccess = { former: access, access, wrappedKey: accountSchema.shape.wrappedKey, proof: proofSchema };

export const ACCOUNT_CALLS = {
  // A computer. `register` and `enrol` open its session too.
  register: {
    params: z.strictObject({ account: accountSchema, access, certificate: signatureSchema, idle }),
    result: z.null(),
  },
  'find-account': {
    params: z.strictObject({ access }),
    result: z.object({ totp: z.boolean(), keys: z.array(z.string()), passphraseAt: passphraseAt.optional() }),
  },
  enrol: { params: z.strictObject({ access, proof: proofSchema, idle }), result: accountSchema },
  'sign-in': { params: z.strictObject({ proof: proofSchema, idle }), result: z.null() },
  'sign-out': { params: nothing, result: z.null() },
  /** Needs no session, so that a locked console still hears of alerts. */
  account: {
    params: nothing,
    result: z.object({
      logs,
      signedIn: z.boolean(),
      recoveryHashes: z.array(hashSchema),
      /** A relay that leaves it out can change neither. */
      credentials: z.object({ email: emailSchema, passphraseAt }).optional(),
    }),
  },
  /** Whether this `access` is that of the computer's own account. */
  'check-access': { params: z.strictObject({ access }), result: z.object({ passphraseAt }) },
  'set-passphrase': { params: z.strictObject(newAccess), result: z.object({ passphraseAt }) },

  // A computer with a session. Each keeps it alive.
  active: { params: nothing, result: z.null() },
  factors: { params: nothing, result: factorsSchema },
  'set-factors': { params: z.strictObject({ factors: factorsSchema, proof: proofSchema }), result: z.null() },
  /** `acts` has a `change-address` for each of the caregiver's logs. The account and the logs change together or not at all. */
  'set-address': {
    params: z.strictObject({
      ...newAccess,
      email: emailSchema,
      acts: z.array(signedActSchema).max(MAX_LOGS),
    }),
    result: z.null(),
  },
} as const;
