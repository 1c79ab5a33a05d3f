import { z } from 'zod';
import { INPUT_LIMITS } from '../ipc/limits.ts';

// The last character of each pattern rules out a second spelling of the same bytes.
/** 32 bytes: a hash, a random id or an X25519 key. */
export const hashSchema = z.string().regex(/^[\w-]{42}[AEIMQUYcgkosw048]$/);
export const signatureSchema = z.string().regex(/^[\w-]{85}[AQgw]$/);
/** An Ed25519 `did:key`. */
export const keySchema = z.string().regex(/^did:key:z6Mk[1-9A-HJ-NP-Za-km-z]{44}$/);
/** Up to the year 9999. */
export const timeSchema = z.int().min(0).max(253_402_300_799_999);

/** A name as people read it. Control characters and direction overrides could make one name pass for another. */
export const nameSchema = z
  .string()
  .max(INPUT_LIMITS.name)
  .regex(/[^\s\p{M}\p{Default_Ignorable_Code_Point}]/u)
  .regex(/^[^\p{Cc}\p{Cs}\u2028\u2029\u202A-\u202E\u2066-\u2069]+$/u);
