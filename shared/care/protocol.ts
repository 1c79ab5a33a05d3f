/** The relay's care routes, for both ends. docs/care-log.md describes them. */
import { z } from 'zod';
import { canonicalJson } from '../crypto/canonical.ts';
import { hashSchema, keySchema, signatureSchema, timeSchema } from '../crypto/schemas.ts';
import { MAX_ENTRY_LENGTH } from '../log/entry.ts';
import { LANGUAGES } from '../messages/languages.ts';
import { MINUTE, type Time } from '../time.ts';
import { accountSchema, factorsSchema, IDLE_LIMIT, proofSchema } from './account.ts';
import { indexSchema } from './acts.ts';
import { ALARMS, answerFields, reviewFields } from './entries.ts';
import { MAX_PICTURE_BYTES } from './pictures.ts';
import { offeredActSchema } from './signed/versions.ts';
import { emailSchema, itemIdSchema } from './values.ts';

export const REQUEST_CONTEXT = 'steward/care-request/v1';
export const MAX_LOGS = 50;

export function requestText(relay: string, method: string, at: Time, params: unknown): string {
  return canonicalJson({ relay, method, at, params });
}

/** A computer or a tablet signs each request. A reader shows the session that their link gave them. */
export const requestSchema = z.strictObject({
  device: z.strictObject({ key: keySchema, at: timeSchema, sig: signatureSchema }).optional(),
  session: hashSchema.optional(),
  params: z.unknown(),
});
export type CareRequest = z.infer<typeof requestSchema>;

/** The person pressed "Done" at `at`, for the occurrence that was `due`. */
export const doneSchema = z.strictObject({ reminder: itemIdSchema, due: timeSchema, at: timeSchema });
export type Done = z.infer<typeof doneSchema>;

const health = {
  battery: z.strictObject({ percent: z.int().min(0).max(100), charging: z.boolean() }).nullable(),
  /** The settings' version that it shows. */
  applied: indexSchema,
  alarm: z.enum(ALARMS).nullable(),
};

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
});
export type CareStatus = z.infer<typeof statusSchema>;

const nothing = z.strictObject({});
const language = z.enum(LANGUAGES);
const log = hashSchema;
/** Stretched from the caregiver's address and passphrase. It finds their account from a new computer. */
const access = hashSchema;
const idle = z.int().min(MINUTE).max(IDLE_LIMIT);
const picture = z.string().max(Math.ceil(MAX_PICTURE_BYTES / 3) * 4);
const logs = z.array(hashSchema).max(1000);
const written = z.object({ index: indexSchema });

export const CARE_CALLS = {
  // Anyone
  reach: { params: nothing, result: reachSchema },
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

  // A computer. `register` and `enrol` open its session too.
  register: {
    params: z.strictObject({ account: accountSchema, access, certificate: signatureSchema, idle }),
    result: z.null(),
  },
  'find-account': {
    params: z.strictObject({ access }),
    result: z.object({ totp: z.boolean(), keys: z.array(z.string()) }),
  },
  enrol: { params: z.strictObject({ access, proof: proofSchema, idle }), result: accountSchema },
  'sign-in': { params: z.strictObject({ proof: proofSchema, idle }), result: z.null() },
  'sign-out': { params: nothing, result: z.null() },
  /** Needs no session, so that a locked console still hears of alerts. */
  account: {
    params: nothing,
    result: z.object({ logs, signedIn: z.boolean(), recoveryHashes: z.array(hashSchema) }),
  },

  // A computer with a session. Each keeps it alive.
  active: { params: nothing, result: z.null() },
  factors: { params: nothing, result: factorsSchema },
  'set-factors': { params: z.strictObject({ factors: factorsSchema, proof: proofSchema }), result: z.null() },
  /** The same act again gives the same answer, and no second entry. */
  submit: { params: z.strictObject({ signed: offeredActSchema }), result: written },
  'put-picture': { params: z.strictObject({ log, picture }), result: z.null() },

  // A tablet
  'enrol-tablet': { params: z.strictObject({ log, code: hashSchema }), result: z.null() },
  report: {
    params: z.strictObject({
      log,
      ...health,
      done: z.array(doneSchema).max(200),
      help: z.array(timeSchema).max(50),
    }),
    result: z.null(),
  },

  // A reader
  reader: { params: nothing, result: z.object({ email: z.string(), logs }) },
  'close-link': { params: nothing, result: z.null() },
  review: { params: z.strictObject({ log, ...reviewFields }), result: written },
  answer: { params: z.strictObject({ log, ...answerFields }), result: written },

  // A reader, or a computer with a session
  /** For their mail. */
  'set-language': { params: z.strictObject({ language }), result: z.null() },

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
  picture: { params: z.strictObject({ log, hash: hashSchema }), result: z.object({ picture }) },
} as const;

export type CareMethod = keyof typeof CARE_CALLS;
export type CareParams<M extends CareMethod> = z.infer<(typeof CARE_CALLS)[M]['params']>;
export type CareReply<M extends CareMethod> = z.infer<(typeof CARE_CALLS)[M]['result']>;
