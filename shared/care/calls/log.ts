/** Writing to a log, and reading it. */
import { z } from 'zod';
import { hashSchema, timeSchema } from '../../crypto/schemas.ts';
import { MAX_ENTRY_LENGTH } from '../../log/entry.ts';
import { DAY } from '../../time.ts';
import { indexSchema } from '../acts.ts';
import { MAX_PICTURE_BYTES } from '../pictures.ts';
import { INVITATION_STATES } from '../readers.ts';
import { offeredActSchema } from '../signed/versions.ts';
import { doneSchema, health, markSchema } from './tablet.ts';
import { log, logs, MAX_LOGS, nothing, written } from './values.ts';

/** How this relay reaches family. */
const reachSchema = z.object({
  /** `none`: it has no mail server, so nobody is being told. `failing`: mail waits to be tried again. */
  mail: z.enum(['working', 'failing', 'none']),
  /** It runs inside a caregiver's console, so the family's copy is on the caregiver's own computer. */
  builtIn: z.boolean(),
  /** Where tablets and relatives reach it. Null if it has not been told. */
  publicUrl: z.string().max(200).nullable(),
});
export type Reach = z.infer<typeof reachSchema>;

const statusSchema = reachSchema.extend({
  time: timeSchema,
  /** Changes whenever the log or this status does. */
  stamp: z.string().max(100),
  tablet: z.object({ ...health, seenAt: timeSchema, silent: z.boolean() }).nullable(),
  /** Of the last two weeks. */
  done: z.array(doneSchema),
  /** For each notice, when silence will carry it out. Null while it cannot: the reader is the last, or was not told. */
  notices: z.array(z.object({ notice: indexSchema, elapsesAt: timeSchema.nullable() })),
  /** The readers who have not accepted. An older relay has none. */
  invited: z.array(z.object({ reader: z.string(), state: z.enum(INVITATION_STATES) })).optional(),
});
export type CareStatus = z.infer<typeof statusSchema>;

const picture = z.string().max(Math.ceil(MAX_PICTURE_BYTES / 3) * 4);

/** The most that one `doses` call covers. */
export const LONGEST_DOSE_SPAN = 100 * DAY;

export const LOG_CALLS = {
  // Anyone
  reach: { params: nothing, result: reachSchema },

  // A computer with a session
  /** The same act again gives the same answer, and no second entry. */
  submit: { params: z.strictObject({ signed: offeredActSchema }), result: written },
  'put-picture': { params: z.strictObject({ log, picture }), result: z.null() },

  // Whoever may read the log
  sync: {
    params: z.strictObject({ log, from: indexSchema }),
    /** The checkpoint covers the entries so far. `size` says whether there are more. */
    result: z.object({
      checkpoint: z.string().max(2000),
      entries: z.array(z.string().max(MAX_ENTRY_LENGTH)),
      size: indexSchema,
      status: statusSchema,
    }),
  },
  /** Answers as soon as one of the stamps is out of date, and otherwise within ten seconds. */
  wait: {
    params: z.strictObject({
      logs: z.array(z.strictObject({ log, stamp: z.string().max(100) })).max(MAX_LOGS),
    }),
    result: z.object({ changed: logs }),
  },
  /** What tablets have said of the doses that were due from `from` up to `to`. It is the relay's word, and unsigned. */
  doses: {
    params: z
      .strictObject({ log, from: timeSchema, to: timeSchema })
      .refine(({ from, to }) => to - from <= LONGEST_DOSE_SPAN),
    result: z.object({ marks: z.array(markSchema) }),
  },
  picture: { params: z.strictObject({ log, hash: hashSchema }), result: z.object({ picture }) },
} as const;
