/** Signing in as family, and what family can write. */
import { z } from 'zod';
import { hashSchema, timeSchema } from '../../crypto/schemas.ts';
import { LANGUAGES } from '../../messages/languages.ts';
import { answerFields, reviewFields } from '../entries.ts';
import { emailSchema } from '../values.ts';
import { log, logs, nothing, written } from './values.ts';

const language = z.enum(LANGUAGES);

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

  // A reader
  reader: { params: nothing, result: z.object({ email: z.string(), logs }) },
  'close-link': { params: nothing, result: z.null() },
  review: { params: z.strictObject({ log, ...reviewFields }), result: written },
  answer: { params: z.strictObject({ log, ...answerFields }), result: written },

  // A reader, or a computer with a session
  /** For their mail. */
  'set-language': { params: z.strictObject({ language }), result: z.null() },
} as const;
