/** The settings as version 1 signs them. Released, so frozen: see ../versions.ts. */
import { z } from 'zod';
import { hashSchema, timeSchema } from '../../../crypto/schemas.ts';
import {
  audienceSchema,
  CARE_LIMITS,
  careNameSchema,
  clockTimeSchema,
  daySchema,
  hoursSchema,
  phoneNumberSchema,
  words,
  zoneSchema,
} from './values.ts';

export const reminderKindSchema = z.enum(['medication', 'meal', 'appointment', 'activity', 'other']);

const line = words(CARE_LIMITS.line);
const filledLine = line.regex(/\S/);
const percent = z.int().min(0).max(100);
const every = z.int().min(1).max(366);
const weekday = z.int().min(1).max(7);

export const repeatSchema = z.discriminatedUnion('unit', [
  z.strictObject({ unit: z.literal('never') }),
  z.strictObject({ unit: z.enum(['day', 'month', 'year']), every }),
  z.strictObject({ unit: z.literal('week'), every, days: z.array(weekday).min(1).max(7) }),
  z.strictObject({
    unit: z.literal('weekday-of-month'),
    every,
    nth: z.literal([1, 2, 3, 4, -1]),
    day: weekday,
  }),
]);

export const scheduleSchema = z.discriminatedUnion('by', [
  z.strictObject({
    by: z.literal('clock'),
    time: clockTimeSchema.nullable(),
    start: daySchema,
    repeat: repeatSchema,
  }),
  z.strictObject({ by: z.literal('interval'), hours: z.int().min(1).max(168), first: timeSchema }),
  z.strictObject({
    by: z.literal('list'),
    times: z
      .array(z.strictObject({ day: daySchema, time: clockTimeSchema.nullable() }))
      .min(1)
      .max(400),
  }),
]);

export const COLLECTIONS = {
  reminders: z
    .strictObject({
      text: filledLine,
      picture: hashSchema.nullable(),
      kind: reminderKindSchema,
      schedule: scheduleSchema,
      end: daySchema.nullable(),
      paused: z.boolean(),
      skips: z.array(z.string().regex(/^[\d:T-]{1,16}$/)).max(400),
      confirm: z.boolean(),
      tell: z.strictObject({ who: audienceSchema, afterMinutes: z.int().min(5).max(720) }).nullable(),
    })
    .refine(({ confirm, tell }) => confirm || tell === null),
  contacts: z.strictObject({
    name: careNameSchema,
    relation: words(CARE_LIMITS.name),
    picture: hashSchema.nullable(),
    numbers: z.array(phoneNumberSchema).min(1).max(10),
    order: z.int().min(0).max(1_000_000),
    hours: hoursSchema.nullable(),
    blocked: z.boolean(),
  }),
  photos: z.strictObject({ picture: hashSchema, caption: line, until: daySchema.nullable() }),
  messages: z.strictObject({
    text: words(CARE_LIMITS.text).regex(/\S/),
    from: words(CARE_LIMITS.name),
    until: daySchema.nullable(),
  }),
  consents: z.strictObject({
    who: careNameSchema,
    what: words(CARE_LIMITS.text).regex(/\S/),
    capacity: z.enum(['self', 'attorney', 'guardian', 'best-interests']),
    day: daySchema,
  }),
} as const;

export const SINGLES = {
  'person.name': careNameSchema,
  'person.language': z.enum(['en', 'es']),
  'person.zone': zoneSchema,
  'person.place': line,
  'person.carers': z.array(words(CARE_LIMITS.name)).length(7),
  'display.textSize': z.enum(['large', 'larger', 'largest']),
  'display.contrast': z.enum(['normal', 'high']),
  'display.clock': z.enum(['12-hour', '24-hour', 'hands']),
  'display.partOfDay': z.boolean(),
  'display.night': hoursSchema.nullable(),
  'sound.volume': percent,
  'sound.floor': percent,
  'sound.readAloud': z.boolean(),
  'help.alerts': audienceSchema,
  'help.number': phoneNumberSchema,
  'photos.seconds': z.int().min(10).max(3600),
  'features.agenda': z.boolean(),
  'features.contacts': z.boolean(),
  'features.photos': z.boolean(),
  'features.messages': z.boolean(),
  'tablet.silentMinutes': z.int().min(15).max(2880),
} as const;
