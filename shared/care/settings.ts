/**
 * Everything that a caregiver can set, as forms, importers, the rules and the tablet work with it. What is signed is
 * defined in signed/. The tablet's settings are these defaults with the log's patches applied.
 */
import { z } from 'zod';
import { hashSchema, timeSchema } from '../crypto/schemas.ts';
import { LANGUAGES, type Language } from '../messages/languages.ts';
import { isAscending } from './signed/v2/settings.ts';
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

/** @public */
export type { Language };
export { LANGUAGES };
export const REMINDER_KINDS = ['medication', 'meal', 'appointment', 'activity', 'other'] as const;
export const CAPACITIES = ['self', 'attorney', 'guardian', 'best-interests'] as const;
export const MAX_NUMBERS = 10;
/** The most dates that one reminder lists, or skips. */
export const MAX_LISTED = 400;
export const MAX_TIMES = 12;
export const MAX_STEPS = 40;

const line = words(CARE_LIMITS.line);
const filledLine = line.regex(/\S/);
const percent = z.int().min(0).max(100);
const every = z.int().min(1).max(366);
/** Monday is 1. */
const weekday = z.int().min(1).max(7);

/** Counted from the schedule's `start`. A month or a year that lacks its day is passed over. */
const repeatSchema = z.discriminatedUnion('unit', [
  z.strictObject({ unit: z.literal('never') }),
  z.strictObject({ unit: z.enum(['day', 'month', 'year']), every }),
  z.strictObject({ unit: z.literal('week'), every, days: z.array(weekday).min(1).max(7) }),
  /** Such as the second Tuesday. The last one is -1. */
  z.strictObject({
    unit: z.literal('weekday-of-month'),
    every,
    nth: z.literal([1, 2, 3, 4, -1]),
    day: weekday,
  }),
]);
export type Repeat = z.infer<typeof repeatSchema>;

/** A null `time` lasts all day: it is listed, and never prompts. */
const scheduleSchema = z.discriminatedUnion('by', [
  z.strictObject({
    by: z.literal('clock'),
    time: clockTimeSchema.nullable(),
    start: daySchema,
    repeat: repeatSchema,
  }),
  z.strictObject({
    by: z.literal('times'),
    times: z.array(clockTimeSchema).min(2).max(MAX_TIMES).refine(isAscending),
    start: daySchema,
    repeat: repeatSchema,
  }),
  /** It never prompts. The tablet offers it whenever the last one is at least this long ago. */
  z.strictObject({ by: z.literal('as-needed'), gapMinutes: z.int().min(15).max(10_080) }),
  /** Elapsed time, whatever the clocks do. */
  z.strictObject({ by: z.literal('interval'), hours: z.int().min(1).max(168), first: timeSchema }),
  z.strictObject({
    by: z.literal('list'),
    times: z
      .array(z.strictObject({ day: daySchema, time: clockTimeSchema.nullable() }))
      .min(1)
      .max(MAX_LISTED),
  }),
]);
export type Schedule = z.infer<typeof scheduleSchema>;

export const COLLECTIONS = {
  reminders: z
    .strictObject({
      text: filledLine,
      picture: hashSchema.nullable(),
      kind: z.enum(REMINDER_KINDS),
      schedule: scheduleSchema,
      /** From its day on, each takes the place of the text and the schedule before it. */
      steps: z
        .array(z.strictObject({ from: daySchema, text: filledLine, schedule: scheduleSchema }))
        .min(1)
        .max(MAX_STEPS)
        .refine((steps) => isAscending(steps.map(({ from }) => from)))
        .optional(),
      /** What a caregiver answered, and when, on moving its times: is a dose at the old time the same as one at the new? */
      sameDose: z.strictObject({ at: timeSchema, same: z.boolean() }).optional(),
      /** The last day. */
      end: daySchema.nullable(),
      paused: z.boolean(),
      /** The `slot` of each occurrence that is skipped. */
      skips: z.array(z.string().regex(/^[\d:T-]{1,16}$/)).max(MAX_LISTED),
      /** The person is asked to press "Done". */
      confirm: z.boolean(),
      tell: z.strictObject({ who: audienceSchema, afterMinutes: z.int().min(5).max(720) }).nullable(),
    })
    .refine(({ confirm, tell }) => confirm || tell === null),
  contacts: z.strictObject({
    name: careNameSchema,
    relation: words(CARE_LIMITS.name),
    picture: hashSchema.nullable(),
    numbers: z.array(phoneNumberSchema).min(1).max(MAX_NUMBERS),
    order: z.int().min(0).max(1_000_000),
    /** When the tablet offers to call them. Null for always. */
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
    capacity: z.enum(CAPACITIES),
    day: daySchema,
  }),
} as const;

export const SINGLES = {
  'person.name': careNameSchema,
  'person.language': z.enum(LANGUAGES),
  'person.zone': zoneSchema,
  'person.place': line,
  /** Who is caring, from Monday to Sunday, so that "today" never shows yesterday's name. */
  'person.carers': z.array(words(CARE_LIMITS.name)).length(7),
  /** Nothing prompts meanwhile, and nobody is told of a dose or of the tablet's silence. */
  'person.away': z
    .strictObject({ from: timeSchema, until: timeSchema })
    .refine(({ from, until }) => from < until)
    .nullable(),
  'display.textSize': z.enum(['large', 'larger', 'largest']),
  'display.contrast': z.enum(['normal', 'high']),
  'display.clock': z.enum(['12-hour', '24-hour', 'hands']),
  'display.partOfDay': z.boolean(),
  'display.night': hoursSchema.nullable(),
  /** The tablet never plays below the floor, whatever the volume. */
  'sound.volume': percent,
  'sound.floor': percent,
  'sound.readAloud': z.boolean(),
  'help.alerts': audienceSchema,
  'help.number': phoneNumberSchema,
  'photos.seconds': z.int().min(10).max(3600),
  // Prompts and the help button have no switch.
  'features.agenda': z.boolean(),
  'features.contacts': z.boolean(),
  'features.photos': z.boolean(),
  'features.messages': z.boolean(),
  /** A page cannot tell. Without a phone app, a link to a number opens a dialog that blocks the screen. */
  'tablet.calls': z.boolean(),
  'tablet.silentMinutes': z.int().min(15).max(2880),
} as const;

export type Single = keyof typeof SINGLES;
export type Collection = keyof typeof COLLECTIONS;
export type Item<C extends Collection> = z.infer<(typeof COLLECTIONS)[C]>;
export type Reminder = Item<'reminders'>;
export type Step = NonNullable<Reminder['steps']>[number];
export type Contact = Item<'contacts'>;

/** Each collection is by item id. */
export type Settings = { [S in Single]: z.infer<(typeof SINGLES)[S]> } & {
  [C in Collection]: Record<string, Item<C>>;
};

export const MAX_ITEMS: Record<Collection, number> = {
  reminders: 500,
  contacts: 500,
  photos: 200,
  messages: 50,
  consents: 100,
};

/** Part of the format: every log starts from these, so one that has been released can never change. */
export const DEFAULTS: Settings = {
  'person.name': '?',
  'person.language': 'en',
  'person.zone': 'UTC',
  'person.place': '',
  'person.carers': ['', '', '', '', '', '', ''],
  'person.away': null,
  'display.textSize': 'large',
  'display.contrast': 'normal',
  'display.clock': '12-hour',
  'display.partOfDay': true,
  'display.night': { from: '22:00', to: '06:00' },
  'sound.volume': 70,
  'sound.floor': 40,
  'sound.readAloud': false,
  'help.alerts': 'everyone',
  'help.number': '112',
  'photos.seconds': 60,
  'features.agenda': true,
  'features.contacts': true,
  'features.photos': true,
  'features.messages': true,
  'tablet.calls': false,
  'tablet.silentMinutes': 120,
  reminders: {},
  contacts: {},
  photos: {},
  messages: {},
  consents: {},
};
