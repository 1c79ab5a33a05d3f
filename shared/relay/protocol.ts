/** The relay's wire format, for both ends. docs/relay.md describes it. */
import { sha256 } from '@noble/hashes/sha2.js';
import { z } from 'zod';
import { encode } from '../crypto/bytes.ts';
import { canonicalJson } from '../crypto/canonical.ts';
import { hashSchema, keySchema, signatureSchema, timeSchema } from '../crypto/schemas.ts';
import { ERROR_CODES } from '../errors.ts';
import { issuerSchema } from '../identity/badge.ts';
import { addressSchema } from '../identity/address.ts';
import { receiptSchema, wireSchema, wiresSchema } from '../statement/schema.ts';
import { MAX_PARTS } from './envelope.ts';
import { shortIdsSchema } from './packet.ts';

export const SIGN_IN_CONTEXT = 'steward/sign-in/v1';
export const SUCCESSOR_CONTEXT = 'steward/successor/v1';
export const DROP_CONTEXT = 'steward/drop/v1';

/** What this relay offers. One that names none offers 1, and drops a session that calls a later method. */
export const REVISION = 2;

export const MAX_DEPOSIT_ENVELOPES = 512;
export const MAX_DROP_ENVELOPES = 64;
export const MAIL_BATCH = 64;
export const MAX_EVIDENCE = 4000;

const sequence = z.int().nonnegative();
const statements = wiresSchema(MAX_EVIDENCE);
const note = z.string().max(2000);
const verifierKey = z.string().max(300);

/** Naming the relay keeps one relay from passing another's challenge on. */
export function signInText(relay: string, challenge: string): string {
  return `${relay}\n${challenge}`;
}

/** How the envelopes of a frame divide among mailboxes. */
const depositsSchema = z
  .array(z.strictObject({ mailbox: hashSchema, count: z.int().min(1).max(MAX_PARTS) }))
  .min(1)
  .max(MAX_DEPOSIT_ENVELOPES);
export type Deposits = z.infer<typeof depositsSchema>;

/** For each deposit, the number of its last envelope, or null if the sender's quota in that mailbox is full. */
export const depositedSchema = z.strictObject({ sequences: z.array(sequence.nullable()) });

export const dropSchema = z.strictObject({ from: keySchema, deposits: depositsSchema, sig: signatureSchema });

/** A beacon with no position, and the mailboxes that its phone has reached by itself. */
export const forwardSchema = z.strictObject({ beacon: wireSchema, reached: z.array(hashSchema).max(100) });

export function dropText(deposits: Deposits, envelopes: readonly Uint8Array[]): string {
  const hash = sha256.create();
  for (const envelope of envelopes) hash.update(envelope);
  return canonicalJson({ deposits, envelopes: encode(hash.digest()) });
}

/** Public. What the relay sends is not read strictly, so that a newer relay can add to it. */
export const directorySchema = z.object({
  issuers: z.array(issuerSchema).max(100),
  withdrawals: z.array(wireSchema).max(MAX_EVIDENCE),
});
export type Directory = z.infer<typeof directorySchema>;

export const infoSchema = z.object({
  v: z.literal(1),
  key: keySchema,
  time: timeSchema,
  directory: directorySchema,
});
export type RelayInfo = z.infer<typeof infoSchema>;

/** What a session can ask. */
export const CALLS = {
  ping: {
    params: z.strictObject({}),
    result: z.object({
      time: timeSchema,
      /** Nothing is on its way to this session. */
      quiet: z.boolean(),
      /** For each mailbox that has yet to collect something from this sender, the oldest such envelope. */
      uncollected: z.record(hashSchema, sequence),
    }),
  },
  receipt: { params: z.strictObject({ subject: hashSchema }), result: receiptSchema },
  deposit: { params: z.strictObject({ deposits: depositsSchema }), result: depositedSchema },
  /** Deletes these envelopes, and asks for the next batch. */
  ack: { params: z.strictObject({ sequences: z.array(sequence).max(1024) }), result: z.null() },
  'register-roster': { params: z.strictObject({ ids: z.array(hashSchema).max(1000) }), result: z.null() },
  'give-evidence': {
    params: z.strictObject({ circle: hashSchema, statements: z.array(wireSchema).max(MAX_EVIDENCE) }),
    result: z.object({ refused: z.array(keySchema) }),
  },
  'read-evidence': {
    params: z.strictObject({ circle: hashSchema }),
    result: z.object({ statements: z.array(wireSchema).max(MAX_EVIDENCE) }),
  },
  // Revision 2
  /** Adds to what the relay keeps of a circle. `change` names the one of `statements` for which its word is wanted. */
  'keep-roster': {
    params: z.strictObject({ circle: hashSchema, change: hashSchema.nullable(), statements }),
    result: z.object({ kept: wireSchema.nullable() }),
  },
  'read-roster': {
    params: z.strictObject({ circle: hashSchema, held: shortIdsSchema }),
    result: z.object({ statements, confirmed: z.boolean() }),
  },
  'find-voters': {
    params: z.strictObject({ circle: hashSchema }),
    result: z.object({ voters: z.array(addressSchema).max(MAX_EVIDENCE).nullable() }),
  },
  'give-key-log': {
    params: z.strictObject({ organisation: hashSchema, statements }),
    result: z.object({ refused: z.array(keySchema) }),
  },
  /** Adds one to the caller's mark, which a restored store has lost. */
  mark: { params: z.strictObject({}), result: z.object({ mark: sequence }) },
  // Logs
  witness: {
    params: z.strictObject({ key: verifierKey, note, proof: z.array(hashSchema).max(128) }),
    result: z.null(),
  },
  witnessed: { params: z.strictObject({ key: verifierKey }), result: z.object({ note: note.nullable() }) },
} as const;

export type Method = keyof typeof CALLS;
export type Params<M extends Method> = z.infer<(typeof CALLS)[M]['params']>;
export type Reply<M extends Method> = z.infer<(typeof CALLS)[M]['result']>;

export const clientFrameSchema = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('sign-in'),
    key: keySchema,
    salt: hashSchema,
    sig: signatureSchema,
    /** A present console, which collects the mail of a key that its organisation has revoked. */
    successor: z.strictObject({ key: keySchema, sig: signatureSchema }).optional(),
  }),
  z.strictObject({
    type: z.literal('call'),
    id: sequence,
    method: z.enum(Object.keys(CALLS) as Method[]),
    params: z.unknown(),
  }),
]);
export type ClientFrame = z.infer<typeof clientFrameSchema>;

export const refusalSchema = z.object({ error: z.enum(ERROR_CODES).catch('internal') });

export const relayFrameSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('challenge'),
    v: z.literal(1),
    relay: keySchema,
    challenge: hashSchema,
    revision: z.int().optional(),
  }),
  z.object({
    type: z.literal('welcome'),
    time: timeSchema,
    directory: directorySchema,
    mark: sequence.optional(),
  }),
  /** In place of a welcome: the key log that shows a console to be revoked. */
  z.object({ type: z.literal('revoked'), statements }),
  z.object({ type: z.literal('directory'), directory: directorySchema }),
  /** One item for each envelope of the frame. The next batch follows an `ack`. */
  z.object({ type: z.literal('mail'), items: z.array(z.object({ sequence, from: keySchema })) }),
  z.object({ type: z.literal('reply'), id: sequence, result: z.unknown() }),
  z.object({ type: z.literal('refusal'), id: sequence, ...refusalSchema.shape }),
]);
export type RelayFrame = z.infer<typeof relayFrameSchema>;
