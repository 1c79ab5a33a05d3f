/** A caregiver's account at the relay: what lets it check a second factor, and enrol another computer. */
import { z } from 'zod';
import { digest } from '../crypto/bytes.ts';
import { hashSchema, keySchema, timeSchema } from '../crypto/schemas.ts';
import { DAY, HOUR, type Time } from '../time.ts';
import { careNameSchema, emailSchema } from './values.ts';

export const IDLE_LIMIT = 2 * HOUR;
export const SESSION_LIMIT = DAY;

/** Security keys are bound to this for good. */
export const RELYING_PARTY = { id: 'console.localhost', origin: 'https://console.localhost' } as const;

const base64url = (max: number): z.ZodString =>
  z
    .string()
    .max(max)
    .regex(/^[\w-]*$/);

export const securityKeySchema = z.strictObject({
  id: base64url(1400),
  publicKey: base64url(1400),
  counter: z.int().nonnegative(),
});
export type SecurityKey = z.infer<typeof securityKeySchema>;

export const factorsSchema = z
  .strictObject({
    /** Base 32. */
    totp: z
      .string()
      .regex(/^[A-Z2-7]{32}$/)
      .nullable(),
    keys: z.array(securityKeySchema).max(10),
    /** Of the codes that are not yet spent. */
    recoveryHashes: z.array(hashSchema).max(20),
  })
  .refine(({ totp, keys }) => totp !== null || keys.length > 0);
export type Factors = z.infer<typeof factorsSchema>;

export const assertionSchema = z.strictObject({
  id: base64url(1400),
  clientDataJSON: base64url(4000),
  authenticatorData: base64url(4000),
  signature: base64url(1400),
});
export type Assertion = z.infer<typeof assertionSchema>;

export const registrationSchema = z.strictObject({
  id: base64url(1400),
  clientDataJSON: base64url(4000),
  attestationObject: base64url(16_000),
});
export type Registration = z.infer<typeof registrationSchema>;

/**
 * A second factor, as the console saw it. It says when, so that one shown during an outage still opens the relay's
 * session afterwards, for what is left of the idle limit.
 */
export const proofSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('totp'), step: z.int().nonnegative(), code: z.string().regex(/^\d{6}$/) }),
  z.strictObject({
    kind: z.literal('hardware-key'),
    at: timeSchema,
    nonce: hashSchema,
    assertion: assertionSchema,
  }),
  z.strictObject({ kind: z.literal('recovery-code'), code: z.string().max(64) }),
]);
export type Proof = z.infer<typeof proofSchema>;

/** What the security key signs, in base64url. */
export function keyChallenge(computer: string, at: Time, nonce: string): string {
  return digest('steward/care-factor/v1', computer, String(at), nonce);
}

/** `code` is in its one canonical spelling. */
export const recoveryHash = (code: string): string => digest('steward/recovery-code/v1', code);

export const accountSchema = z.strictObject({
  caregiver: keySchema,
  name: careNameSchema,
  email: emailSchema,
  factors: factorsSchema,
  /** The caregiver's own key, encrypted under their passphrase. The relay cannot read it. */
  wrappedKey: z.string().max(1000),
});
export type Account = z.infer<typeof accountSchema>;
