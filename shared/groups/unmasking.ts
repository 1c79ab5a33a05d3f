/** Releasing a share, checking others', and opening a number once there are enough. */
import { decode, digest, encode, fromUtf8 } from '../crypto/bytes.ts';
import { open } from '../crypto/hpke.ts';
import { sealingKey, verifyText } from '../crypto/keys.ts';
import { StewardError } from '../errors.ts';
import type { Time } from '../time.ts';
import { broadcast, type BroadcastContent } from './broadcast.ts';
import { readScalar } from './curve.ts';
import type { GroupMembership, GroupVote } from './membership.ts';
import { CONTEXTS, sealedAs, within } from './protocol.ts';
import { ROUTES, votesNeeded, type VoteRoute } from './routes.ts';
import { combine, isTruePartial, partialFor } from './threshold.ts';

export const expulsionProof = (sealedNumber: string): string =>
  digest('steward/group-expel/v1', sealedNumber);

/** Those of the first vote's epoch. No other's would combine with them. A vote on oneself pins no epoch, so it chooses none. */
export function votesOn(group: GroupMembership, accused: string): GroupVote[] {
  const all = [...group.votes.values()].filter((vote) => vote.accused === accused);
  const others = all.filter(({ voter }) => voter !== accused);
  const first = (others.length > 0 ? others : all).reduce<GroupVote | undefined>(
    (earliest, vote) => (earliest && earliest.epoch <= vote.epoch ? earliest : vote),
    undefined,
  );
  return all.filter(({ escrow }) => escrow.point === first?.escrow.point);
}

export const partsOn = (votes: readonly GroupVote[], route: VoteRoute): GroupVote['parts'] =>
  votes.flatMap(({ parts }) => parts.filter((part) => part.route === route));

async function reveal(group: GroupMembership, accused: string, sealed: string, time: Time): Promise<void> {
  const member = group.members.get(accused);
  const padded = await open(
    sealingKey(group.state.groupKey ?? ''),
    sealedAs('number', group.id),
    decode(sealed),
  );
  if (!member || !padded) return;
  // Cut off here and now, whatever the relay does.
  const gone = member.gone ?? { why: 'unmasked', at: group.state.cursor };
  group.members.put(accused, { ...member, gone, number: fromUtf8(padded).trim() });
  group.channels.drop(accused);
  group.change({
    departureAt: Math.max(group.state.departureAt, gone.at),
    expelling: [...group.state.expelling, { member: accused, proof: expulsionProof(sealed) }],
  });
  group.say({ type: 'unmasked', id: `unmasked ${accused}`, time, about: accused });
}

async function tryToUnmask(group: GroupMembership, accused: string, time: Time): Promise<void> {
  const votes = votesOn(group, accused);
  const [first] = votes;
  if (!first || group.members.get(accused)?.number !== null) return;
  for (const route of ROUTES) {
    const parts = partsOn(votes, route);
    const needed = votesNeeded(route, first.among[route]);
    // Counting only saves the work of trying.
    if (parts.length < needed) continue;
    const sealed = await combine(parts.slice(0, needed), first.escrow, (share) =>
      group.report(share),
    ).finally(() => group.report(null));
    if (sealed !== null) return reveal(group, accused, sealed, time);
  }
}

/** A false share is named and left out, and the others count as before. */
export async function takeVote(
  group: GroupMembership,
  from: string,
  { ballot, partials }: BroadcastContent & { kind: 'vote' },
  time: Time,
): Promise<void> {
  const { sig, ...signed } = ballot;
  const { accused, voter, epoch, escrow, among, holds } = signed;
  const parts = holds.flatMap(({ route, index, verifier }, at) => {
    const partial = partials[at];
    return partial && isTruePartial(partial, verifier, escrow)
      ? [{ route, index, value: partial.value }]
      : [];
  });
  const isTrue =
    voter === from &&
    parts.length === holds.length &&
    (await verifyText(group.host.relay.key, CONTEXTS.ballot, within(group.id, signed), sig));
  if (!isTrue) {
    group.say({ type: 'false-vote', id: `false ${from}`, time, about: from });
    return;
  }
  group.votes.put(`${accused} ${voter}`, { accused, voter, epoch, escrow, among, parts });
  await tryToUnmask(group, accused, time);
}

/** @throws `group-no-share`. */
export async function makeVote(
  group: GroupMembership,
  accused: string,
): Promise<BroadcastContent & { kind: 'vote' }> {
  const { ballot, shares } = await group.call('ballot', { accused });
  const opened = await open(group.state.keys.sealing, sealedAs('share', group.id), decode(shares));
  if (!opened || ballot.accused !== accused) throw new StewardError('group-no-share');
  const partials = ballot.holds.map((_, at) =>
    partialFor(readScalar(encode(opened.subarray(32 * at, 32 * at + 32))), ballot.escrow),
  );
  return { kind: 'vote', ballot, partials };
}

/** The accused is not sent the vote, and so does not learn who cast it. */
export async function vote(group: GroupMembership, accused: string): Promise<void> {
  if (group.members.get(accused)?.number !== null) throw new StewardError('no-longer-possible');
  const content = await makeVote(group, accused);
  const { time } = await broadcast(group, content, accused);
  await takeVote(group, group.key, content, time);
}
