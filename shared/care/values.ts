/** The small values that care settings are made of. */
import { bytesToHex, randomBytes } from '@noble/hashes/utils.js';
import { z } from 'zod';
import { StewardError } from '../errors.ts';

export const CARE_LIMITS = { name: 80, line: 200, text: 500, email: 254 } as const;

/** People's own words. Line breaks are kept; what could hide or reverse text is refused. */
export function words(max: number): z.ZodString {
  return z
    .string()
    .max(max)
    .regex(/^(?:[\n\t]|[^\p{Cc}\p{Cs}\u202A-\u202E\u2066-\u2069])*$/u);
}

export const careNameSchema = words(CARE_LIMITS.name).regex(/\S/);

/** One plain address in lower case, so that it can name nobody else in a mail header. */
export const emailSchema = z.email().max(CARE_LIMITS.email).lowercase();

export const readEmail = (typed: string): string => typed.normalize('NFKC').trim().toLowerCase();

/** @throws `email-unreadable`. */
export function requireEmail(typed: string): string {
  const email = emailSchema.safeParse(readEmail(typed)).data;
  if (email === undefined) throw new StewardError('email-unreadable');
  return email;
}

/** As it is dialled, with the spacing that people read it by. */
export const phoneNumberSchema = z
  .string()
  .max(40)
  .regex(/^\+?[\d ().-]*\d[\d ().-]*$/);

export const dialled = (number: string): string => number.replace(/[^+\d]/g, '');

export const itemIdSchema = z.string().regex(/^[0-9a-f]{16}$/);
export const newItemId = (): string => bytesToHex(randomBytes(8));

/** On the wall clock and the calendar where the tablet is. */
export const clockTimeSchema = z.string().regex(/^(?:[01]\d|2[0-3]):[0-5]\d$/);
export const daySchema = z.iso.date().regex(/^(?:19|2\d)/);

/** From `from` up to `to`, which may be on the next day. */
export const hoursSchema = z
  .strictObject({ from: clockTimeSchema, to: clockTimeSchema })
  .refine(({ from, to }) => from !== to);
export type Hours = z.infer<typeof hoursSchema>;

export function isWithinHours({ from, to }: Hours, time: string): boolean {
  return from < to ? time >= from && time < to : time >= from || time < to;
}

export function coversHours(outer: Hours, inner: Hours): boolean {
  return isWithinHours(outer, inner.from) && (outer.to === inner.to || !isWithinHours(inner, outer.to));
}

/** A named zone. A bare offset would not follow daylight saving. */
export const zoneSchema = z
  .string()
  .max(64)
  .regex(/^[A-Za-z][\w+/-]*$/)
  .refine((timeZone) => {
    try {
      return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
    } catch {
      return false;
    }
  });

export const audienceSchema = z.enum(['everyone', 'caregivers', 'family']);
export type Audience = z.infer<typeof audienceSchema>;
