/** A body is encrypted and uploaded once. Its key goes to each member under the ratchet that the two share. */
import { z } from 'zod';
import { decode, digest, encode, randomText } from '../crypto/bytes.ts';
import { hashSchema } from '../crypto/schemas.ts';
import { box, unbox } from './box.ts';
import type { MemberCard } from './charter.ts';
import { GROUP_TEXT_LENGTH } from './deeds.ts';
import type { GroupMembership } from './membership.ts';
import { pacer } from './pace.ts';
import { ballotSchema, type GroupReply } from './protocol.ts';
import { agree, decrypt, encrypt, initiate, respond, type Ratchet } from './ratchet.ts';

export const textSchema = z.string().min(1).max(GROUP_TEXT_LENGTH);
/** Bodies are padded to a multiple of this, so that a vote is as long as most messages. */
const PADDED_TO = 2048;

const partialSchema = z.strictObject({ value: hashSchema, challenge: hashSchema, response: hashSchema });
const contentSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('text'), text: textSchema }),
  z.object({ kind: z.literal('vote'), ballot: ballotSchema, partials: z.array(partialSchema).max(2) }),
  z.object({ kind: z.literal('epoch-key'), key: hashSchema, covers: z.int() }),
]);
export type BroadcastContent = z.infer<typeof contentSchema>;

export function sealBody(key: string, value: unknown): string {
  const text = JSON.stringify(value);
  return box(key, text.padEnd(Math.ceil(text.length / PADDED_TO) * PADDED_TO));
}

export function openBody<T>(key: string, body: string, schema: z.ZodType<T>): T | null {
  try {
    return schema.parse(JSON.parse(unbox(key, body) ?? ''));
  } catch {
    return null;
  }
}

/** The group key is mixed into the first root key. Null for a member whose key is unusable. */
function channelWith(group: GroupMembership, { key, seal }: MemberCard): Ratchet | null {
  const known = group.channels.get(key);
  if (known) return known;
  const { keys, groupKey } = group.state;
  try {
    const secret = digest(
      'steward/group-channel/v1',
      group.id,
      groupKey ?? '',
      encode(agree(keys.sealing, seal)),
      ...[group.key, key].sort(),
    );
    return group.key < key ? initiate(secret, seal) : respond(secret, keys.sealing);
  } catch {
    return null;
  }
}

/** Every recipient learns the body's key, so the channel vouches for the body itself. */
const associated = ({ id }: GroupMembership, from: string, body: string): Uint8Array =>
  decode(digest('steward/group-body/v1', id, from, body));

export async function broadcast(
  group: GroupMembership,
  content: BroadcastContent,
  except?: string,
): Promise<GroupReply<'send'>> {
  const key = randomText();
  const body = sealBody(key, content);
  const plain = decode(key);
  const about = associated(group, group.key, body);
  const others = group.present.filter(({ card }) => card.key !== group.key && card.key !== except);
  const pause = pacer((done) => group.report(done / others.length));
  const keys: [string, string][] = [];
  try {
    for (const { card } of others) {
      const channel = channelWith(group, card);
      if (!channel) continue;
      const [next, message] = encrypt(channel, plain, about);
      group.channels.put(card.key, next);
      keys.push([card.key, encode(message)]);
      await pause();
    }
    // First, so that no crash has a message key used twice.
    await group.save();
    return await group.call('send', { body, keys });
  } finally {
    group.report(null);
  }
}

/** Null unless a present member sent this very body. */
export function receive(
  group: GroupMembership,
  from: string,
  body: string,
  key: string,
): BroadcastContent | null {
  const sender = group.members.get(from);
  const channel = sender && !sender.gone ? channelWith(group, sender.card) : null;
  let opened;
  try {
    opened = channel && decrypt(channel, decode(key), associated(group, from, body));
  } catch {
    return null;
  }
  if (!opened) return null;
  group.channels.put(from, opened[0]);
  return openBody(encode(opened[1]), body, contentSchema);
}
