/** Signing in as family, and what family can write. */
import { z } from 'zod';
import { hashSchema, timeSchema } from '../../crypto/schemas.ts';
import { LANGUAGES } from '../../messages/languages.ts';
import { indexSchema } from '../acts.ts';
import { answerFields, reviewFields } from '../entries.ts';
import { careNameSchema, emailSchema } from '../values.ts';
import { log, logs, nothing, written } from './values.ts';

/** As many as a reply to `reader` has ever been allowed. */
export const MAX_LISTED_LOGS = 1000;
export const MAX_REVIEWS = 200;

const language = z.enum(LANGUAGES);
const person = careNameSchema;

export const READER_CALLS = {
  // Anyone
  /** Answers alike for any address. */
  'send-link': {
    params: z.strictObject({ email: emailSchema, language: language.optional() }),
    result: z.null(),
  },
  'open-link': {
    params: z.union([
      z.strictObject({ token: hashSchema }),
      z.strictObject({ email: emailSchema, code: z.string().max(64) }),
    ]),
    result: z.object({ session: hashSchema, expires: timeSchema }),
  },
  /** These two take the secret from a link in a mail, and open no session. */
  'accept-by-link': { params: z.strictObject({ log, secret: hashSchema }), result: z.object({ person }) },
  'object-by-link': {
    params: z.strictObject({ log, notice: indexSchema, secret: hashSchema }),
    result: z.object({ person }),
  },

  // A reader
  /** The logs that they have accepted. */
  reader: { params: nothing, result: z.object({ email: z.string(), logs }) },
  /** The newest few, after that to the log `first`. The names are whatever a caregiver typed. */
  invitations: {
    params: z.strictObject({ first: log.optional() }),
    result: z.object({
      invitations: z.array(z.object({ log, person, by: person.nullable(), at: timeSchema })).max(100),
      more: indexSchema,
    }),
  },
  'answer-invitation': { params: z.strictObject({ log, accepts: z.boolean() }), result: z.null() },
  'close-link': { params: nothing, result: z.null() },
  review: { params: z.strictObject({ log, ...reviewFields }), result: written },
  /** Logs "looks fine" for each. */
  'review-many': {
    params: z.strictObject({ log, entries: z.array(indexSchema).min(1).max(MAX_REVIEWS) }),
    result: written,
  },
  answer: { params: z.strictObject({ log, ...answerFields }), result: written },

  // A reader, or a computer with a session
  /** For their mail. */
  'set-language': { params: z.strictObject({ language }), result: z.null() },
} as const;
