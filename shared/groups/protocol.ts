/** The routes under /v1/groups, for both ends. docs/groups.md describes them. */
import { z } from 'zod';
import { utf8 } from '../crypto/bytes.ts';
import { canonicalJson } from '../crypto/canonical.ts';
import type { Binding } from '../crypto/hpke.ts';
import { signText, type SigningKey } from '../crypto/keys.ts';
import { hashSchema, keySchema, signatureSchema, timeSchema } from '../crypto/schemas.ts';
import { INPUT_LIMITS } from '../ipc/limits.ts';
import { writeFrame } from '../relay/frame.ts';
import type { Network } from '../relay/network.ts';
import { ask } from '../relay/sessionless.ts';
import { cardSchema, charterSchema, MAX_ADMINS, MAX_GROUP_MEMBERS, termsSchema } from './charter.ts';
import { ROUTES } from './routes.ts';

export const CONTEXTS = {
  request: 'steward/group-request/v1',
  ticket: 'steward/group-ticket/v1',
  admission: 'steward/group-admission/v1',
  ballot: 'steward/group-ballot/v1',
} as const;
export const ADMISSIONS_AT_ONCE = 200;

export const sealedAs = (what: 'number' | 'key' | 'share', group: string): Binding => ({
  info: utf8(`steward/group-${what}/v1`),
  aad: utf8(group),
});
/** What a signature under one of the contexts covers. */
export const within = (group: string, value: object): string => canonicalJson({ group, ...value });

const bytes = (most: number): z.ZodString =>
  z
    .string()
    .max(most)
    .regex(/^[\w-]+$/);
const count = z.int().min(1).max(MAX_GROUP_MEMBERS);
const body = bytes(16_000);

/** The registrar's word for a number, which it has sealed to the group key. */
const ticketSchema = z.strictObject({ sealed: bytes(100), sig: signatureSchema });
export type NumberTicket = z.infer<typeof ticketSchema>;

/** An organiser's word for a member, with the group key sealed to them. */
const admissionSchema = z.strictObject({
  card: cardSchema,
  sealed: bytes(110),
  by: keySchema,
  sig: signatureSchema,
});
export type Admission = z.infer<typeof admissionSchema>;

/** The relay's word for what one voter's partial decryptions must be checked against. */
export const ballotSchema = z.strictObject({
  accused: keySchema,
  voter: keySchema,
  epoch: z.int().min(1),
  sig: signatureSchema,
  escrow: z.strictObject({ point: hashSchema, box: bytes(200) }),
  among: z.strictObject({ admins: count, members: count }),
  holds: z.array(z.strictObject({ route: z.enum(ROUTES), index: count, verifier: hashSchema })).max(2),
});
export type Ballot = z.infer<typeof ballotSchema>;

const announcement = { under: hashSchema, body, signature: z.array(hashSchema).max(MAX_ADMINS + 1) };
export const DEPARTURES = ['left', 'removed', 'unmasked'] as const;
export type Departure = (typeof DEPARTURES)[number];

const eventSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('joined'), admission: admissionSchema }),
  z.object({ type: z.literal('left'), key: keySchema, why: z.enum(DEPARTURES) }),
  z.object({ type: z.literal('epoch') }),
  z.object({ type: z.literal('message'), from: keySchema, body }),
  z.object({ type: z.literal('announcement'), ...announcement }),
]);
export type GroupEvent = z.infer<typeof eventSchema>;

/** `key` is the body's key, under the ratchet between its sender and the caller. */
const entrySchema = z.object({
  position: z.int(),
  time: timeSchema,
  event: eventSchema,
  key: bytes(200).nullable(),
});
export type FeedEntry = z.infer<typeof entrySchema>;

const about = <F extends z.ZodRawShape>(
  fields: F,
): z.ZodObject<{ group: typeof hashSchema } & F, z.core.$strict> =>
  z.strictObject<{ group: typeof hashSchema } & F>({ group: hashSchema, ...fields });
const none = z.strictObject({});
const nothing = z.null();
const number = { terms: termsSchema, number: z.string().max(INPUT_LIMITS.code) };

export const GROUP_CALLS = {
  /** Where the registrar is, if not here. */
  info: {
    params: none,
    result: z.object({ registrar: z.string().max(INPUT_LIMITS.url).nullable(), time: timeSchema }),
  },
  registrar: { params: none, result: z.object({ key: keySchema, confirms: z.boolean() }) },
  'send-code': { params: z.strictObject(number), result: nothing },
  confirm: {
    params: z.strictObject({
      ...number,
      code: z.string().max(INPUT_LIMITS.code),
      attempt: hashSchema.optional(),
    }),
    result: ticketSchema,
  },

  create: { params: z.strictObject({ terms: termsSchema }), result: nothing },
  read: { params: about({}), result: charterSchema },
  ask: { params: about({ card: cardSchema, proof: hashSchema, ticket: ticketSchema }), result: nothing },
  propose: { params: about({ admins: z.array(cardSchema).min(1).max(MAX_ADMINS) }), result: nothing },
  endorse: { params: about({ sig: signatureSchema }), result: nothing },
  admit: {
    params: about({
      admissions: z.array(admissionSchema).max(ADMISSIONS_AT_ONCE),
      refused: z.array(keySchema).max(ADMISSIONS_AT_ONCE),
    }),
    result: nothing,
  },
  sync: {
    params: about({ after: z.int().nonnegative() }),
    result: z.object({
      stamp: z.int(),
      state: z.enum(['asking', 'member', ...DEPARTURES]),
      entries: z.array(entrySchema),
      more: z.boolean(),
      /** Whether an epoch has the caller's number in escrow. Until then they cannot write. */
      escrowed: z.boolean(),
      charter: charterSchema,
      askers: z.array(z.object({ card: cardSchema, proof: hashSchema })),
    }),
  },
  wait: { params: about({ stamp: z.int() }), result: nothing },
  send: {
    params: about({ body, keys: z.array(z.tuple([z.string().max(64), bytes(200)])).max(MAX_GROUP_MEMBERS) }),
    result: z.object({ position: z.int(), time: timeSchema }),
  },
  announce: { params: about(announcement), result: nothing },
  ballot: {
    params: about({ accused: keySchema }),
    result: z.object({ ballot: ballotSchema, shares: bytes(200) }),
  },
  leave: { params: about({}), result: nothing },
  remove: { params: about({ member: keySchema }), result: nothing },
  /** `proof` is a hash of the sealed number, which takes an unmasking to know. */
  expel: { params: about({ member: keySchema, proof: hashSchema }), result: nothing },
} as const;

export type GroupMethod = keyof typeof GROUP_CALLS;
export type GroupParams<M extends GroupMethod> = z.infer<(typeof GROUP_CALLS)[M]['params']>;
export type GroupReply<M extends GroupMethod> = z.infer<(typeof GROUP_CALLS)[M]['result']>;

/** The parameters travel as the text that is signed. */
export const groupRequestSchema = z.strictObject({
  text: z.string(),
  signed: z.strictObject({ key: keySchema, sig: signatureSchema }).nullable(),
});

/** @throws `relay-unreachable`, or the code with which the relay refused. */
export function groupCall<M extends GroupMethod>(
  network: Pick<Network, 'request'>,
  url: string,
  method: M,
  params: GroupParams<M>,
  signer?: SigningKey,
): Promise<GroupReply<M>> {
  const text = JSON.stringify(params);
  const signed = signer
    ? { key: signer.key, sig: signText(signer, CONTEXTS.request, `${method}\n${text}`) }
    : null;
  return ask(
    network,
    `${url}/v1/groups/${method}`,
    GROUP_CALLS[method].result as unknown as z.ZodType<GroupReply<M>>,
    writeFrame({ text, signed }),
  );
}
