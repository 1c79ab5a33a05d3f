/** How a caregiver confirms something sensitive at the console. */
import { z } from 'zod';
import { short } from '../ipc/fields.ts';
import { assertionSchema } from './account.ts';
import { CARE_LIMITS, words } from './values.ts';

export const factor = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(['totp', 'recovery-code']), code: short }),
  z.strictObject({ kind: z.literal('hardware-key'), assertion: assertionSchema }),
]);
export type GivenFactor = z.infer<typeof factor>;

/** The rules refuse a sensitive act that lacks either. */
export const confirmation = { reason: words(CARE_LIMITS.text), factor: factor.nullable() };
