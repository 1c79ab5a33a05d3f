/** What a member may do in a circle now, and what its meters read. The console and the phone both draw from this. */
import { expiresAt, objectionEndsAt } from '../circles/deadlines.ts';
import type { CircleEvent, Level, Standing } from '../circles/events.ts';
import { CONCERN_WINDOW, INVITATION_LIFE, ROTATE_WEIGHT, ROTATE_WINDOW } from '../circles/limits.ts';
import { weekEndsAt } from '../circles/newcomers.ts';
import { needsOwning, ownedBy, vouchCounts } from '../circles/recovery.ts';
import { openLockout } from '../circles/signals.ts';
import { isLive, type Circle, type Request, type Seat, type Vote, type World } from '../circles/state.ts';
import {
  isMember,
  isVoter,
  members,
  recentVotes,
  standingOf,
  standings,
  suspendWeight,
  totalWeight,
  weightOf,
} from '../circles/weights.ts';
import { readRequestCode, requestCode } from '../identity/codes.ts';
import type { Content } from '../statement/schema.ts';
import type { Statement } from '../statement/statement.ts';
import { lapse, within, type Time } from '../time.ts';
import type { Client } from './client.ts';
import { suppose, type MemberAct } from './member.ts';
import { knowsItIsConfirmed, ownSeat } from './peers.ts';
import type { CountedCircle, Replica } from './replica.ts';
import type { Signing } from './store.ts';

const SHOWN_REQUESTS = 20;

/** One member's sight of one circle: `count` is what their screens show. */
export interface Sight {
  client: Client;
  replica: Replica;
  count: CountedCircle;
}

export interface Meter {
  weight: number;
  needed: number;
  /** Whether all voters together could fill it. */
  reachable: boolean;
  /** Oldest first. */
  votes: { member: string; weight: number; until: Time }[];
}

function meter(
  everyone: readonly { standing: Standing }[],
  cast: Map<string, Vote>,
  rule: { window: number; needed: number; at: Time },
): Meter {
  const { window, needed, at } = rule;
  const votes = recentVotes(cast, window, at).sort((a, b) => a.time - b.time);
  return {
    weight: totalWeight(votes),
    needed,
    reachable: Math.max(totalWeight(everyone), totalWeight(votes)) >= needed,
    votes: votes.map(({ seat, standing, time }) => ({
      member: seat.member,
      weight: weightOf(standing),
      until: lapse(time, window),
    })),
  };
}

/** Once a level is reached, its meter stays as it was at that moment. */
export function metersOf(world: World, circle: Circle, now: Time): { suspend: Meter; rotate: Meter } {
  const reachedAt = (type: 'suspended' | 'rotating', isReached: boolean): Time =>
    (isReached ? circle.events.findLast((event) => event.type === type)?.time : undefined) ?? now;
  const suspendedAt = reachedAt('suspended', !isLive(circle));
  const everyone = standings(world, circle, now);
  return {
    suspend: meter(everyone, circle.concerns, {
      window: CONCERN_WINDOW,
      needed: suspendWeight(standings(world, circle, suspendedAt)),
      at: suspendedAt,
    }),
    rotate: meter(everyone, circle.rotations, {
      window: ROTATE_WINDOW,
      needed: ROTATE_WEIGHT,
      at: reachedAt('rotating', circle.level === 'rotating' || circle.level === 'rotated'),
    }),
  };
}

export interface ReachableLevels {
  suspend: boolean;
  retire: boolean;
}

/** What voters who stand so could do, if they all agreed. */
export function reachOf(everyone: readonly { standing: Standing }[]): ReachableLevels {
  const weight = totalWeight(everyone);
  return {
    suspend: weight >= suspendWeight(everyone),
    retire: weight >= ROTATE_WEIGHT,
  };
}

/** `removed`: still a voter for a while. */
export type Membership = 'waiting' | 'member' | 'removed' | 'ended';

/** This member's acceptance, while the owner has yet to confirm it. */
export function pendingAcceptance({ client, replica, count }: Sight): string | null {
  const { world, statements } = count;
  const acceptance = statements.find(({ id }) => id === replica.notes.joining?.acceptance);
  if (!acceptance || world.outcomes.get(acceptance.id) === 'not-allowed') return null;
  // An undo takes the seat away, and the admission stays spent.
  const isSpent = statements.some(
    ({ id, body }) =>
      body.kind === 'admit' && body.acceptance === acceptance.id && world.outcomes.get(id) === 'counted',
  );
  if (isSpent) return null;
  const isWithdrawn = statements.some(
    ({ body, time }) => body.kind === 'leave' && body.by === client.identity && time > acceptance.time,
  );
  return !isWithdrawn && within(acceptance.time, INVITATION_LIFE, client.time.now()) ? acceptance.id : null;
}

/** Whether that acceptance answers an invitation from the phone itself, which adds them with no code to compare. */
export function isInvitedBack(sight: Sight): boolean {
  return sight.replica.notes.cameBack === pendingAcceptance(sight);
}

/** The last recovery, if it came after this member's removal. The owner can then put that removal right. */
export function restorationSinceRemoval({ client, count }: Sight): CircleEvent | undefined {
  const removal = ownSeat(client, count)?.removal;
  const last = count.circle?.events.findLast(({ type }) => type.startsWith('restored-'));
  return removal && last && last.time >= removal.time && count.circle && isLive(count.circle)
    ? last
    : undefined;
}

export function membershipIn(sight: Sight): Membership {
  const seat = ownSeat(sight.client, sight.count);
  const votes = seat !== undefined && isVoter(seat, sight.client.time.now());
  if (votes && !isMember(seat)) return 'removed';
  // Someone who was put out was never told, and learns it only by being invited again.
  if (pendingAcceptance(sight) !== null) return 'waiting';
  return votes ? 'member' : 'ended';
}

/** Null once this member knows that they are confirmed. Otherwise the soonest that time alone can do it. */
export function unconfirmedUntil({ client, replica, count }: Sight): Time | null {
  const seat = ownSeat(client, count);
  return seat && !knowsItIsConfirmed(client, replica, count) ? weekEndsAt(seat) : null;
}

export function ownWeight(sight: Sight): number {
  const seat = ownSeat(sight.client, sight.count);
  if (!seat) return 0;
  return weightOf(
    unconfirmedUntil(sight) === null ? standingOf(sight.count.world, seat, sight.client.time.now()) : 'new',
  );
}

/** What is signed and has no receipt yet, so that the circle's own count knows nothing of it. */
function savedSignings({ client, replica }: Sight): Signing[] {
  return client.store
    .openSignings()
    .filter(({ state, statement }) => state === 'saved' && statement.circle === replica.id)
    .filter(({ duress }) => !duress || client.pretends());
}

/** The same act, signed here and still waiting for the relay. */
export function savedTwin(sight: Sight, act: Partial<MemberAct>): Statement | undefined {
  const isTwin = ({ statement }: Signing): boolean =>
    Object.entries(act).every(
      ([field, value]) => (statement.body as Record<string, unknown>)[field] === value,
    );
  return savedSignings(sight).find(isTwin)?.statement;
}

/** It reached the circle, but things had changed and the rules gave it no effect. */
export function isOvertaken({ count }: Sight, { statement: { id, body } }: Signing): boolean {
  const outcome = count.world.outcomes.get(id) ?? 'counted';
  return !['counted', 'held', 'unkept'].includes(outcome) && body.kind !== 'leave';
}

/** The lockout that this member could end by confirming the owner in person. */
export function lockoutIn(sight: Sight): Statement | undefined {
  const { circle, signals } = sight.count;
  const lockout = circle && openLockout(circle, signals);
  if (!lockout || membershipIn(sight) !== 'member') return undefined;
  return ownSeat(sight.client, sight.count)?.confirmed ? lockout : undefined;
}

function after({ client, replica, count }: Sight, act: MemberAct): Circle | null {
  const { outcome, circle } = suppose(client, replica, count, act);
  return outcome === 'counted' ? (circle ?? null) : null;
}

export function mayDo(sight: Sight, act: MemberAct): boolean {
  if (act.kind === 'leave') return membershipIn(sight) !== 'ended';
  if (act.kind === 'confirmed-in-person') return lockoutIn(sight)?.id === act.lockout;
  if (act.kind === 'welcome' && unconfirmedUntil(sight) !== null) return false;
  return after(sight, act) !== null;
}

/** For each vote, the level that it would lead to, or null if it is not on offer. Signing one again renews it. */
export type VoteOptions = Record<'concern' | 'clear' | 'rotate', Level | null>;

export function voteOptions(sight: Sight): VoteOptions {
  const leadsTo = (act: MemberAct): Level | null =>
    savedTwin(sight, act) ? null : (after(sight, act)?.level ?? null);
  return {
    concern: leadsTo({ kind: 'concern' }),
    clear: leadsTo({ kind: 'clear' }),
    rotate: leadsTo({ kind: 'rotate', confirmed: true }),
  };
}

/** The unconfirmed members whom this one could welcome. */
export function welcomable(sight: Sight): Seat[] {
  const { circle } = sight.count;
  const acts = (circle ? members(circle) : [])
    .filter(({ confirmed }) => !confirmed)
    .map((seat) => ({ seat, act: { kind: 'welcome', member: seat.member } as const }));
  return acts.filter(({ act }) => !savedTwin(sight, act) && mayDo(sight, act)).map(({ seat }) => seat);
}

export function vouchFor(
  { id, phone }: Request,
  how: 'in-person' | 'separate-channel',
): Content<'vouch'> & { how: typeof how } {
  return { kind: 'vouch', request: id, key: phone.address.key, how };
}

/** The screens never show a request's code: it has to come from the person. @throws `request-code-format`. */
export function requestWithCode(requests: Iterable<Request>, typed: string): Request | undefined {
  const code = readRequestCode(typed);
  return [...requests].find(({ id, phone }) => requestCode(id, phone.address.key) === code);
}

/** Anyone with a ticket can ask, so those that somebody has answered are never crowded out. */
export function shownRequests({ requests }: Circle): Request[] {
  return [...requests.values()].filter(
    ({ attestation, vouches }, index, all) =>
      attestation !== null || vouches.size > 0 || all.length - index <= SHOWN_REQUESTS,
  );
}

export interface RequestOptions {
  expires: Time;
  owned: 'phrase' | 'support' | null;
  attestation: { id: string; since: Time; until: Time; canObject: boolean } | null;
  vouches: { member: string; weight: number; remote: boolean; counts: boolean }[];
  /** What this member's approval would do. Someone who may not have been told of a case cannot know. */
  effect:
    | 'restores'
    | 'needs-more-vouches'
    | 'needs-phrase-or-support'
    | 'after-support'
    | 'does-not-count'
    | 'unknown';
  /** They have approved, and doing so again would add nothing. It would after a badge, or their first week. */
  approved: boolean;
}

function effectOf(sight: Sight, circle: Circle, request: Request): RequestOptions['effect'] {
  const then = after(sight, vouchFor(request, 'in-person'));
  if (!then) return 'does-not-count';
  if (unconfirmedUntil(sight) !== null) return 'unknown';
  if (then.restorations.some(({ id }) => id === request.id)) return 'restores';
  const waiting = then.requests.get(request.id);
  const own = waiting?.vouches.get(sight.client.identity ?? '');
  if (!waiting || !own) return 'does-not-count';
  const isOwningNeeded = needsOwning(circle) || !vouchCounts(then, waiting, own, own.time);
  if (!isOwningNeeded || ownedBy(circle, request) !== null) return 'needs-more-vouches';
  return request.attestation ? 'after-support' : 'needs-phrase-or-support';
}

export function requestOptions(sight: Sight, circle: Circle, request: Request): RequestOptions {
  const { client, count } = sight;
  const { attestation, vouches } = request;
  const now = client.time.now();
  const until = objectionEndsAt(request);
  const seat = ownSeat(client, count);
  const own = vouches.get(client.identity ?? '');
  const stands =
    seat !== undefined && own?.seat === seat && own.standing === standingOf(count.world, seat, now);
  const mayObject = (id: string): boolean =>
    !savedTwin(sight, { kind: 'object' }) && mayDo(sight, { kind: 'object', attestation: id });
  const effect = effectOf(sight, circle, request);
  return {
    expires: expiresAt(request),
    owned: ownedBy(circle, request),
    attestation:
      attestation && until !== null
        ? { id: attestation.id, since: attestation.time, until, canObject: mayObject(attestation.id) }
        : null,
    vouches: [...vouches].map(([member, vouch]) => ({
      member,
      weight: weightOf(vouch.standing),
      remote: vouch.remote,
      counts: vouchCounts(circle, request, vouch, now),
    })),
    effect,
    approved:
      (stands && effect !== 'restores') ||
      savedTwin(sight, { kind: 'vouch', request: request.id }) !== undefined,
  };
}
