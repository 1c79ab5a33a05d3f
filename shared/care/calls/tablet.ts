/** What a tablet tells its relay. */
import { z } from 'zod';
import { hashSchema, keySchema, timeSchema } from '../../crypto/schemas.ts';
import { MINUTE } from '../../time.ts';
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

/** `needs-tap`: the browser holds it back until the screen is touched. */
const abilitySchema = z.enum(['working', 'needs-tap', 'unavailable']).optional();
/** Each is left out while the tablet does not know. Release 0.2 sends neither. */
const abilitiesSchema = z.object({ sound: abilitySchema, wakeLock: abilitySchema });
export type Abilities = z.infer<typeof abilitiesSchema>;

/** The person pressed for this contact to call them. */
export const callRequestSchema = z.strictObject({ contact: itemIdSchema, at: timeSchema });
export type CallRequest = z.infer<typeof callRequestSchema>;

export const TYPED_CODE_LIFE = 30 * MINUTE;

export const health = {
  ...abilitiesSchema.shape,
  battery: z.strictObject({ percent: z.int().min(0).max(100), charging: z.boolean() }).nullable(),
  /** The settings' version that it shows. */
  applied: indexSchema,
  alarm: z.enum(ALARMS).nullable(),
};

export const TABLET_CALLS = {
  'enrol-tablet': { params: z.strictObject({ log, code: hashSchema }), result: z.null() },
  /** A caregiver gets a short code that stands for the secret of the log's present start URL. */
  'make-typed-code': {
    params: z.strictObject({ log, secret: hashSchema }),
    result: z.object({ code: z.string().max(40) }),
  },
  /** `key` is the relay's. */
  'open-typed-code': {
    params: z.strictObject({ code: z.string().max(40) }),
    result: z.object({ key: keySchema, log, secret: hashSchema }),
  },
  /** `told-before`: a mail about this contact went out within a day, and it is too soon for another. */
  'ask-to-call': {
    params: callRequestSchema.extend({ log }),
    result: z.enum(['told', 'told-before', 'untold']),
  },
  report: {
    params: z.strictObject({
      log,
      ...health,
      /** The newest version of an act that it can read. Release 0.2 reads the first, and does not say. */
      reads: z.int().min(1).optional(),
      done: z.array(markSchema).max(MAX_MARKS),
      help: z.array(timeSchema).max(50),
    }),
    result: z.null(),
  },
} as const;
