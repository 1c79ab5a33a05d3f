/** What a member is shown of a circle's past, and what they are told of as it happens. */
import { settledAt } from '../circles/audience.ts';
import type { CircleEvent, EventType } from '../circles/events.ts';
import type { Time } from '../time.ts';
import { openInvitation } from './invitations.ts';
import {
  pendingAcceptance,
  restorationSinceRemoval,
  unconfirmedUntil,
  type Sight,
} from './member-options.ts';
import { ownSeat } from './peers.ts';

const ROSTER: readonly EventType[] = ['joined', 'welcomed', 'removed', 'left'];

/** A member counts finished cases from an outline, and is shown none from before their confirmation. */
export function visibleEvents(sight: Sight): CircleEvent[] {
  const { client, count } = sight;
  const seat = ownSeat(client, count);
  if (!count.circle || !seat) return [];
  const first = count.circle.seats.find(({ member, confirmed }) => member === seat.member && confirmed);
  const isUntold = first === undefined || (first === seat && unconfirmedUntil(sight) !== null);
  const from = isUntold ? Infinity : (first.confirmed?.toldFrom ?? 0);
  const isOwnVote = ({ type, member }: CircleEvent): boolean =>
    member === seat.member && (type === 'concern' || type === 'clear');
  return count.circle.events.filter(
    (event) => event.time >= from || ROSTER.includes(event.type) || isOwnVote(event),
  );
}

export interface News {
  id: string;
  about: 'joined' | 'removed' | 'removed-you' | 'restored' | 'reopened' | 'erased';
  time: Time;
  member: string | null;
}

/** Confirmed members hear of every admission, removal and reopening, and anyone of their own removal. Oldest first. */
export function newsIn(sight: Sight): News[] {
  const { client, count } = sight;
  const seat = ownSeat(client, count);
  const { circle, signals } = count;
  if (!circle || !seat || seat.gone) return [];
  const confirmedAt = unconfirmedUntil(sight) === null ? (seat.confirmed?.time ?? Infinity) : Infinity;
  // What release 0.2 let pass without a word is not announced now.
  const from = Math.max(confirmedAt, circle.movedAt ?? Infinity);
  // The owner checks the roster after a recovery.
  const changesFrom = Math.max(from, settledAt(circle));
  const isReturning = pendingAcceptance(sight) !== null || openInvitation(client, sight.replica) !== null;
  const restoration = unconfirmedUntil(sight) === null ? restorationSinceRemoval(sight) : undefined;
  const welcomed = circle.events.filter(({ type, by }) => type === 'welcomed' && by === seat.member);

  const changes = circle.events.flatMap(({ id, type, time, cause, member = null }): News[] => {
    if (id === restoration?.id) return isReturning ? [] : [{ id, about: 'restored', time, member: null }];
    if (member === seat.member)
      return type === 'removed' && cause === seat.removal?.id && !isReturning && !restoration
        ? [{ id, about: 'removed-you', time, member }]
        : [];
    if (time < changesFrom || (type !== 'joined' && type !== 'removed')) return [];
    const isAnswered = type === 'joined' && welcomed.some((one) => one.member === member && one.time >= time);
    return isAnswered ? [] : [{ id, about: type, time, member }];
  });
  const signalled = signals.flatMap(({ id, time, body }): News[] => {
    if (body.kind === 'erased') return [{ id, about: 'erased', time: Math.min(time, body.at), member: null }];
    const isAnothers = body.kind === 'confirmed-in-person' && body.by !== seat.member && time >= from;
    return isAnothers ? [{ id, about: 'reopened', time, member: body.by }] : [];
  });
  return [...changes, ...signalled].sort((a, b) => a.time - b.time);
}
