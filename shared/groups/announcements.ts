/** Official messages: signed by the ring of organisers, and sent under a key of the epoch with no sender. */
import { digest, randomText } from '../crypto/bytes.ts';
import { StewardError } from '../errors.ts';
import type { Time } from '../time.ts';
import { broadcast, openBody, sealBody, textSchema } from './broadcast.ts';
import type { GroupMembership, State } from './membership.ts';
import { groupCall, within, type GroupEvent } from './protocol.ts';
import { isRingSigned, ringSign } from './ring.ts';

const KEPT_KEYS = 4;

const nameOf = (key: string): string => digest('steward/epoch-key/v1', key);
const ringOf = (group: GroupMembership): string[] =>
  group.state.charter.admins.filter(({ key }) => !group.members.get(key)?.gone).map(({ ring }) => ring);

export function takeEpochKey(group: GroupMembership, key: State['epochKeys'][number]): void {
  group.change({
    epochKeys: [...group.state.epochKeys, key].sort((a, b) => a.covers - b.covers).slice(-KEPT_KEYS),
  });
}

export function needsEpochKey({ state }: GroupMembership): boolean {
  return (
    state.escrowed && (state.epochKeys.at(-1)?.covers ?? -1) < Math.max(state.epochAt, state.departureAt)
  );
}

/** An organiser's device does this by itself, and never for one announcement, whose sender that would show. */
export async function giveEpochKey(group: GroupMembership): Promise<void> {
  const key = { key: randomText(), covers: group.state.cursor };
  await broadcast(group, { kind: 'epoch-key', ...key });
  takeEpochKey(group, key);
}

/** @throws `group-not-ready` while someone who has gone still has the newest key. */
export async function announce(group: GroupMembership, text: string): Promise<void> {
  const { epochKeys, departureAt, keys } = group.state;
  const newest = epochKeys.at(-1);
  if (!newest || newest.covers < departureAt) throw new StewardError('group-not-ready');
  const sealed = { under: nameOf(newest.key), body: sealBody(newest.key, text) };
  const signature = ringSign(ringOf(group), keys.ring, within(group.id, sealed));
  await groupCall(group.host.network, group.host.relay.url, 'announce', {
    group: group.id,
    ...sealed,
    signature,
  });
}

export function takeAnnouncement(
  group: GroupMembership,
  { under, body, signature }: GroupEvent & { type: 'announcement' },
  time: Time,
): void {
  const { key } = group.state.epochKeys.find((one) => nameOf(one.key) === under) ?? {};
  const text = key === undefined ? null : openBody(key, body, textSchema);
  // Named after its body, so that one which is sent again shows once.
  const id = digest('steward/announcement/v1', body);
  if (
    text === null ||
    group.lines.has(id) ||
    !isRingSigned(ringOf(group), within(group.id, { under, body }), signature)
  )
    return;
  group.say({ type: 'announcement', id, time, text });
}
