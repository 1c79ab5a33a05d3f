/** The small values of version 1. Released, so frozen: see ../versions.ts. */
import { z } from 'zod';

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

/** As it is dialled, with the spacing that people read it by. */
export const phoneNumberSchema = z
  .string()
  .max(40)
  .regex(/^\+?[\d ().-]*\d[\d ().-]*$/);

export const itemIdSchema = z.string().regex(/^[0-9a-f]{16}$/);

/** On the wall clock and the calendar where the tablet is. */
export const clockTimeSchema = z.string().regex(/^(?:[01]\d|2[0-3]):[0-5]\d$/);
export const daySchema = z.iso.date().regex(/^(?:19|2\d)/);

/** From `from` up to `to`, which may be on the next day. */
export const hoursSchema = z
  .strictObject({ from: clockTimeSchema, to: clockTimeSchema })
  .refine(({ from, to }) => from !== to);

/** Zones come from the platform, so one that a newer browser knows may be unknown here. */
export const UNKNOWN_ZONE = 'unknown-zone';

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
  }, UNKNOWN_ZONE);

export const audienceSchema = z.enum(['everyone', 'caregivers', 'family']);

/** The place of an entry in its log. */
export const indexSchema = z.int().nonnegative();
