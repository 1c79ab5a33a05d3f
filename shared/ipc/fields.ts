/** What several payloads have in common. */
import { z } from 'zod';
import { hashSchema } from '../crypto/schemas.ts';
import { INPUT_LIMITS } from './limits.ts';

export const nothing = z.strictObject({});
export const passphrase = z.string().max(INPUT_LIMITS.passphrase);
export const short = z.string().max(INPUT_LIMITS.code);
export const pin = z.string().max(INPUT_LIMITS.code);
export const id = hashSchema;
export const person = hashSchema;
export const typedName = z.string().max(INPUT_LIMITS.name * 2);
export const remark = z.string().max(INPUT_LIMITS.remark);
export const authenticator = z.enum(['hardware-key', 'biometric']);
export const pasted = z.string().max(INPUT_LIMITS.pasted);
export const url = z.string().max(INPUT_LIMITS.url);
export const relay = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('built-in') }),
  z.strictObject({ kind: z.literal('hosted'), url }),
]);
