/** What a group is: its terms, whose hash is its id, and its organisers, each of whom signs for all. */
import { z } from 'zod';
import { decode, digest } from '../crypto/bytes.ts';
import { canonicalJson } from '../crypto/canonical.ts';
import { verifyText } from '../crypto/keys.ts';
import { hashSchema, keySchema, nameSchema, signatureSchema, timeSchema } from '../crypto/schemas.ts';
import { fingerprint } from '../identity/codes.ts';
import { tokenFormat } from '../identity/token.ts';
import { DAY } from '../time.ts';

export const MAX_GROUP_MEMBERS = 5000;
export const MAX_ADMINS = 20;
export const LONGEST_LIFE = 7 * DAY;
export const CHARTER_CONTEXT = 'steward/group-charter/v1';

/** One member's public keys, made for this group alone. */
export const cardSchema = z.strictObject({ key: keySchema, seal: hashSchema, ring: hashSchema });
export type MemberCard = z.infer<typeof cardSchema>;

export const termsSchema = z.strictObject({
  v: z.literal(1),
  name: nameSchema,
  expires: timeSchema,
  relay: keySchema,
  /** `confirms` is false where it has no SMS gateway, and takes any number. */
  registrar: z.strictObject({ key: keySchema, confirms: z.boolean() }),
  /** The public half of the group key. */
  sealTo: hashSchema,
  founder: cardSchema,
});
export type Terms = z.infer<typeof termsSchema>;

export const charterSchema = z.strictObject({
  terms: termsSchema,
  admins: z.array(cardSchema).max(MAX_ADMINS),
  sigs: z.record(keySchema, signatureSchema),
});
export type Charter = z.infer<typeof charterSchema>;

export const groupId = (terms: Terms): string => digest('steward/group/v1', canonicalJson(terms));
/** Every organiser's certificate in one text: their keys, and so their pseudonyms, for the life of the group. */
export const charterText = ({ terms, admins }: Charter): string =>
  canonicalJson({ group: groupId(terms), admins });
export const groupFingerprint = (charter: Charter): string => fingerprint(charterText(charter));
export const isOpen = ({ admins, sigs }: Charter): boolean =>
  admins.length > 0 && admins.every(({ key }) => key in sigs);

/** Whether it is this group's, with the founder first and no false signature. */
export async function isSound(charter: Charter, id: string): Promise<boolean> {
  const { terms, admins, sigs } = charter;
  const isLed = admins.length === 0 || canonicalJson(admins[0]) === canonicalJson(terms.founder);
  if (groupId(terms) !== id || !isLed || new Set(admins.map(({ key }) => key)).size < admins.length)
    return false;
  const text = charterText(charter);
  return (
    await Promise.all(Object.entries(sigs).map(([key, sig]) => verifyText(key, CHARTER_CONTEXT, text, sig)))
  ).every(Boolean);
}

/** The relay never sees the secret, so it cannot ask to be let in, and be sent the group key. */
export const groupToken = tokenFormat(
  'group',
  z.strictObject({ group: hashSchema, secret: hashSchema }),
  'group-link-unreadable',
);
export const joinSecret = (groupKey: string): string => digest('steward/group-link/v1', groupKey);
export const joinProof = (secret: string, card: MemberCard): string =>
  digest('steward/group-join/v1', secret, canonicalJson(card));

const COLOURS =
  'Amber Azure Bronze Coral Cedar Ember Fern Flint Hazel Indigo Ivory Jade Lilac Maple Moss Ochre Olive Opal Pearl Pine Plum Quartz Rose Ruby Rust Sage Sand Silver Slate Teal Umber Willow'.split(
    ' ',
  );
const ANIMALS =
  'Badger Bison Crane Dove Eagle Falcon Finch Fox Gecko Hare Heron Ibis Koala Lark Lemur Lynx Marten Moth Newt Orca Otter Owl Panda Puffin Raven Robin Seal Stork Swift Tapir Wren Zebra'.split(
    ' ',
  );

/** It follows from the key, so that nobody can choose one that says who they are. */
export function pseudonym(key: string): string {
  const bits = new DataView(decode(digest('steward/pseudonym/v1', key)).buffer);
  return `${COLOURS[bits.getUint8(0) % 32] ?? ''} ${ANIMALS[bits.getUint8(1) % 32] ?? ''} ${1000 + (bits.getUint32(2) % 9000)}`;
}
