/** The small values that care settings are made of. */
import { bytesToHex, randomBytes } from '@noble/hashes/utils.js';
import type { z } from 'zod';
import { StewardError } from '../errors.ts';
import { emailSchema, type audienceSchema, type hoursSchema } from './signed/v1/values.ts';

// Forms take exactly what can be signed. To take more, define the value here, and sign it in a new version.
export {
  audienceSchema,
  CARE_LIMITS,
  careNameSchema,
  clockTimeSchema,
  daySchema,
  emailSchema,
  hoursSchema,
  itemIdSchema,
  phoneNumberSchema,
  words,
  zoneSchema,
} from './signed/v1/values.ts';

export const readEmail = (typed: string): string => typed.normalize('NFKC').trim().toLowerCase();

/** @throws `email-unreadable`. */
export function requireEmail(typed: string): string {
  const email = emailSchema.safeParse(readEmail(typed)).data;
  if (email === undefined) throw new StewardError('email-unreadable');
  return email;
}

export const dialled = (number: string): string => number.replace(/[^+\d]/g, '');

export const newItemId = (): string => bytesToHex(randomBytes(8));

export type Hours = z.infer<typeof hoursSchema>;

export function isWithinHours({ from, to }: Hours, time: string): boolean {
  return from < to ? time >= from && time < to : time >= from || time < to;
}

export function coversHours(outer: Hours, inner: Hours): boolean {
  return isWithinHours(outer, inner.from) && (outer.to === inner.to || !isWithinHours(inner, outer.to));
}

export type Audience = z.infer<typeof audienceSchema>;
