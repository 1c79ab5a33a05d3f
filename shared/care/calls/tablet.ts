/** What a tablet tells its relay. */
import { z } from 'zod';
import { hashSchema, timeSchema } from '../../crypto/schemas.ts';
import { indexSchema } from '../acts.ts';
import { ALARMS } from '../entries.ts';
import { itemIdSchema } from '../values.ts';
import { log } from './values.ts';

/** The person pressed "Done" at `at`, for the occurrence that was `due`. */
export const doneSchema = z.strictObject({ reminder: itemIdSchema, due: timeSchema, at: timeSchema });
export type Done = z.infer<typeof doneSchema>;

/** As `DoseMark` describes it. */
export const markSchema = doneSchema.extend({ at: timeSchema.nullable(), version: indexSchema.optional() });

/** In one report. A full one means that more follow. */
export const MAX_MARKS = 200;

export const health = {
  battery: z.strictObject({ percent: z.int().min(0).max(100), charging: z.boolean() }).nullable(),
  /** The settings' version that it shows. */
  applied: indexSchema,
  alarm: z.enum(ALARMS).nullable(),
};

export const TABLET_CALLS = {
  'enrol-tablet': { params: z.strictObject({ log, code: hashSchema }), result: z.null() },
  report: {
    params: z.strictObject({
      log,
      ...health,
      done: z.array(markSchema).max(MAX_MARKS),
      help: z.array(timeSchema).max(50),
    }),
    result: z.null(),
  },
} as const;
