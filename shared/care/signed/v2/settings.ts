/** The settings as version 2 signs them: those of version 1, with more ways to take a medicine, and "Away". */
import { z } from 'zod';
import { timeSchema } from '../../../crypto/schemas.ts';
import * as v1 from '../v1/settings.ts';
import { clockTimeSchema, daySchema } from '../v1/values.ts';

/** Each once, in order. */
export const isAscending = (texts: readonly string[]): boolean =>
  texts.every((text, place) => place === 0 || (texts[place - 1] ?? '') < text);

const scheduleSchema = z.discriminatedUnion('by', [
  ...v1.scheduleSchema.options,
  z.strictObject({
    by: z.literal('times'),
    times: z.array(clockTimeSchema).min(2).max(12).refine(isAscending),
    start: daySchema,
    repeat: v1.repeatSchema,
  }),
  z.strictObject({ by: z.literal('as-needed'), gapMinutes: z.int().min(15).max(10_080) }),
]);

const { shape } = v1.COLLECTIONS.reminders;

export const COLLECTIONS = {
  ...v1.COLLECTIONS,
  reminders: z
    .strictObject({
      ...shape,
      schedule: scheduleSchema,
      steps: z
        .array(z.strictObject({ from: daySchema, text: shape.text, schedule: scheduleSchema }))
        .min(1)
        .max(40)
        .refine((steps) => isAscending(steps.map(({ from }) => from)))
        .optional(),
      sameDose: z.strictObject({ at: timeSchema, same: z.boolean() }).optional(),
    })
    .refine(({ confirm, tell }) => confirm || tell === null),
} as const;

export const SINGLES = {
  ...v1.SINGLES,
  'tablet.calls': z.boolean(),
  'person.away': z
    .strictObject({ from: timeSchema, until: timeSchema })
    .refine(({ from, until }) => from < until)
    .nullable(),
} as const;
