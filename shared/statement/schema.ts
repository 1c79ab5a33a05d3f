import { z } from 'zod';
import { hashSchema, keySchema, nameSchema, signatureSchema, timeSchema } from '../crypto/schemas.ts';
import { addressSchema } from '../identity/address.ts';

export const MAX_LINKS = 4;
const FACTORS = ['pin', 'biometric', 'passphrase', 'totp', 'hardware-key', 'phrase'] as const;
export type Factor = (typeof FACTORS)[number];

const header = {
  v: z.literal(1),
  /** The person or organisation whose history this belongs to. Null in a first record, whose own id names it. */
  circle: hashSchema.nullable(),
  signer: keySchema,
  /** The member for whom `signer` acts, where one does. */
  by: hashSchema.nullable(),
  /** The phone that it concerns, and the latest roster change, as far as the signer knows them. */
  device: keySchema.nullable(),
  roster: hashSchema.nullable(),
  after: z.array(hashSchema).max(MAX_LINKS),
  at: timeSchema,
  factors: z.array(z.enum(FACTORS)).max(FACTORS.length),
  /** Salts the id, and so the hash that the relay sees. */
  nonce: hashSchema,
};

type Shape<K extends string, F extends z.ZodRawShape> = typeof header & F & { kind: z.ZodLiteral<K> };

function kind<K extends string, F extends z.ZodRawShape>(
  name: K,
  fields: F,
): z.ZodObject<z.core.util.Writeable<Shape<K, F>>, z.core.$strict> {
  return z.strictObject<Shape<K, F>>({ ...header, ...fields, kind: z.literal(name) });
}

const phoneSchema = z.strictObject({ address: addressSchema, beacon: keySchema });
export type PhoneKeys = z.infer<typeof phoneSchema>;

/** The recovery key's signature over the rest of the statement. */
const proof = z.strictObject({ key: keySchema, sig: signatureSchema }).nullable();

/** The last halt or restoration that the voter knew of. A vote from before one never counts after it. */
const era = hashSchema;

const positionSchema = z.strictObject({
  latitude: z.number().min(-90).max(90),
  longitude: z.number().min(-180).max(180),
  accuracy: z.number().min(0).max(20_000_000),
});
export type Position = z.infer<typeof positionSchema>;

const PHONE_SCREENS = [
  'messages',
  'circle',
  'others',
  'person',
  'settings',
  'emergency',
  'recovery',
] as const;
export type PhoneScreen = (typeof PHONE_SCREENS)[number];

const bodySchema = z.discriminatedUnion('kind', [
  // Keys and badges
  kind('person', { phone: phoneSchema, recovery: addressSchema.nullable() }),
  kind('organisation', { console: addressSchema }),
  kind('certify-console', { console: addressSchema }),
  kind('revoke-console', { key: keySchema }),
  kind('replace-key', { key: keySchema }),
  kind('serves', {}),
  kind('badge', { nameHash: hashSchema, expires: timeSchema }),
  kind('withdraw', {}),
  kind('name', { name: nameSchema }),
  // The roster
  kind('rules', { version: z.literal(2) }),
  kind('kept', { change: hashSchema }),
  kind('invite', { secretHash: hashSchema }),
  kind('accept', { secret: hashSchema }),
  kind('admit', { acceptance: hashSchema }),
  kind('remove', { member: hashSchema }),
  kind('welcome', { member: hashSchema }),
  kind('leave', {}),
  // Levels
  kind('concern', { era }),
  kind('clear', { era }),
  kind('rotate', { era, confirmed: z.literal(true) }),
  kind('uphold', { era }),
  kind('reauth', {}),
  kind('halt', {}),
  // Recovery
  kind('request', { phone: phoneSchema, proof }),
  kind('vouch', {
    request: hashSchema,
    key: keySchema,
    how: z.enum(['in-person', 'separate-channel', 'same-channel']),
  }),
  kind('attest', { request: hashSchema, key: keySchema }),
  kind('object', { attestation: hashSchema }),
  kind('phrase-replace', { recovery: addressSchema, proof }),
  kind('phrase-ask', { recovery: addressSchema }),
  kind('phrase-cancel', {}),
  // Signals, which are delivered and never counted
  kind('beacon', { position: positionSchema.nullable() }),
  kind('erased', {}),
  kind('locked-out', {}),
  kind('confirmed-in-person', { lockout: hashSchema }),
  kind('duress', {}),
  kind('screen-viewed', { screen: z.enum(PHONE_SCREENS) }),
  kind('signpost', {
    address: addressSchema,
    rotatesAt: timeSchema.nullable(),
    undoUntil: timeSchema.nullable(),
  }),
  kind('card-replaced', { since: timeSchema }),
  kind('message', { text: z.string().max(4000) }),
  kind('help', { text: z.string().max(4000) }),
  kind('message-receipt', { message: hashSchema, state: z.enum(['delivered', 'read']) }),
]);

export type Body = z.infer<typeof bodySchema>;
export type Kind = Body['kind'];
export type BodyOf<K extends Kind> = Extract<Body, { kind: K }>;
export type Header = z.infer<z.ZodObject<typeof header>>;
/** What a statement says, without its header. */
export type Content<K extends Kind = Kind> = K extends Kind ? Omit<BodyOf<K>, keyof Header> : never;

export const receiptSchema = z.strictObject({
  v: z.literal(1),
  relay: keySchema,
  time: timeSchema,
  /** The key whose session asked for it. A phone that the relay refuses can get none with its key here. */
  session: keySchema.nullable(),
  sig: signatureSchema,
});
export type Receipt = z.infer<typeof receiptSchema>;

/** A statement as it travels. */
export const wireSchema = z.strictObject({
  body: bodySchema,
  sig: signatureSchema,
  receipt: receiptSchema.nullable(),
});
export type Wire = z.infer<typeof wireSchema>;

/** A statement of a kind that this version does not know is skipped, and takes no other with it. */
export const wiresSchema = (most: number): z.ZodType<Wire[]> =>
  z
    .array(z.unknown())
    .max(most)
    .transform((list) => list.flatMap((item) => wireSchema.safeParse(item).data ?? []));
