/** What a care log holds. Only `signed` entries are a caregiver's word, and only they can change a setting. */
import { z } from 'zod';
import { hashSchema, keySchema, timeSchema } from '../crypto/schemas.ts';
import { indexSchema, signedActSchema } from './acts.ts';
import { REMINDER_KINDS } from './settings.ts';
import { CARE_LIMITS, itemIdSchema, words } from './values.ts';

export const ALARMS = ['shortened', 'rewritten', 'forged'] as const;
/** The history is shorter than it was, differs from what it was, or has an entry that nobody was entitled to make. */
export type Alarm = (typeof ALARMS)[number];

const ip = z.string().max(64);
const reminder = {
  reminder: z.strictObject({ id: itemIdSchema, text: words(CARE_LIMITS.line), kind: z.enum(REMINDER_KINDS) }),
  due: timeSchema,
};

export const reviewFields = {
  entry: indexSchema,
  verdict: z.enum(['fine', 'concern']),
  note: words(CARE_LIMITS.text),
};
export const answerFields = { notice: indexSchema, answer: z.enum(['consent', 'object']) };

// A reader's network address is never logged: the caregiver reads this log too.
export const factSchema = z.discriminatedUnion('action', [
  z.strictObject({ action: z.literal('signed'), signed: signedActSchema, ip }),
  z.strictObject({ action: z.literal('computer.enrolled'), caregiver: keySchema, computer: keySchema, ip }),
  z.strictObject({ action: z.literal('tablet.enrolled'), tablet: keySchema, codeHash: hashSchema }),
  z.strictObject({ action: z.literal('reader.reviewed'), reader: itemIdSchema, ...reviewFields }),
  z.strictObject({ action: z.literal('reader.answered'), reader: itemIdSchema, ...answerFields }),
  z.strictObject({ action: z.literal('notice.elapsed'), notice: indexSchema }),
  z.strictObject({ action: z.literal('operator.removed'), reader: itemIdSchema }),
  z.strictObject({ action: z.literal('alert.missed'), ...reminder }),
  z.strictObject({ action: z.literal('alert.done-late'), ...reminder, at: timeSchema }),
  z.strictObject({ action: z.literal('alert.help'), at: timeSchema }),
  z.strictObject({ action: z.literal('alert.silent'), since: timeSchema }),
  z.strictObject({ action: z.literal('alert.back') }),
  z.strictObject({ action: z.literal('alert.history'), alarm: z.enum(ALARMS) }),
]);
export type Fact = z.infer<typeof factSchema>;

const frameSchema = z.looseObject({
  v: z.literal(1),
  index: indexSchema,
  prev: z.string().nullable(),
  time: timeSchema,
  salt: z.string(),
});

/** `fact` is null for an entry that this version cannot read. Null altogether if it has not even an entry's frame. */
export function readEntry(text: string): { index: number; time: number; fact: Fact | null } | null {
  try {
    const { v: _v, prev: _prev, salt: _salt, index, time, ...rest } = frameSchema.parse(JSON.parse(text));
    return { index, time, fact: factSchema.safeParse(rest).data ?? null };
  } catch {
    return null;
  }
}
