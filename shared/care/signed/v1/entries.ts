/** What a relay writes in version 1. Released, so frozen: see ../versions.ts. */
import { z } from 'zod';
import { hashSchema, keySchema, timeSchema } from '../../../crypto/schemas.ts';
import { signedActSchema } from './acts.ts';
import { reminderKindSchema } from './settings.ts';
import { CARE_LIMITS, indexSchema, itemIdSchema, words } from './values.ts';

export const ALARMS = ['shortened', 'rewritten', 'forged'] as const;

const ip = z.string().max(64);
export const reminder = {
  reminder: z.strictObject({ id: itemIdSchema, text: words(CARE_LIMITS.line), kind: reminderKindSchema }),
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

export const frameSchema = z.looseObject({
  v: z.literal(1),
  index: indexSchema,
  prev: z.string().nullable(),
  time: timeSchema,
  salt: z.string(),
});
