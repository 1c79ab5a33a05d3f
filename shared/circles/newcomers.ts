/** A newcomer starts unconfirmed, so that a thief gains nothing by planting members. */
import type { Statement } from '../statement/statement.ts';
import { lapse, within, type Time } from '../time.ts';
import { caseStart } from './levels.ts';
import { CONFIRMED_AFTER } from './limits.ts';
import {
  hasMoved,
  record,
  recordEach,
  type Cause,
  type Circle,
  type Confirmation,
  type Outcome,
  type Seat,
  type World,
} from './state.ts';
import { confirmedVoters, isMember, isVerified, seatOf } from './weights.ts';

function confirmation(circle: Circle, how: Confirmation['how'], { id, time }: Cause): Confirmation {
  return { time, how, cause: id, toldFrom: caseStart(circle, time) };
}

export function confirm(circle: Circle, seat: Seat, how: 'age' | 'vouch' | 'badge', cause: Cause): void {
  seat.confirmed = confirmation(circle, how, cause);
  recordEach(circle, 'confirmed', cause, [seat.member]);
}

export function confirmationOnAdmission(
  world: World,
  circle: Circle,
  member: string,
  cause: Cause,
): Confirmation | null {
  if (!hasMoved(circle)) return { time: cause.time, how: 'rules-1', cause: cause.id, toldFrom: 0 };
  if (isVerified(world, member, cause.time)) return confirmation(circle, 'badge', cause);
  const isAlone = confirmedVoters(circle, cause.time).every((seat) => seat.member === member);
  return isAlone ? confirmation(circle, 'alone', cause) : null;
}

export function welcome(circle: Circle, statement: Statement<'welcome'>, by: Seat): Outcome {
  const seat = seatOf(circle, statement.body.member);
  if (!isMember(by)) return 'not-allowed';
  if (!seat || !isMember(seat) || seat.confirmed) return 'no-effect';
  seat.confirmed = confirmation(circle, 'welcome', statement);
  record(circle, 'welcomed', statement, { member: seat.member, by: by.member });
  return 'counted';
}

/** The first instant at which more than seven days have passed since their admission. */
export const weekEndsAt = ({ joinedAt }: Seat): Time => lapse(joinedAt, CONFIRMED_AFTER);

/** Time confirms nobody while a case is open. */
export function confirmedByAgeAt({ level, levelSince }: Circle, seat: Seat): Time | null {
  return level === 'normal' ? Math.max(weekEndsAt(seat), levelSince ?? 0) : null;
}

/** The first badge that an organisation was given after its admission. */
export function laterBadge(world: World, { member, joinedAt }: Seat): Cause | undefined {
  const badges = world.organisations.get(member)?.badges ?? [];
  const badge = badges.find(({ from, expires }) => from >= joinedAt && within(expires, 0, from));
  return badge && { id: badge.id, time: badge.from };
}

/** Earlier seats go too, so that no undo brings one of them back as a removed voter. */
export function putOutUnconfirmed(circle: Circle, cause: Cause): void {
  const out = circle.seats.filter(
    (seat) => !seat.confirmed && !seat.gone && seatOf(circle, seat.member) === seat,
  );
  recordEach(
    circle,
    'put-out',
    cause,
    out.filter(isMember).map(({ member }) => member),
  );
  for (const seat of circle.seats) {
    if (out.some(({ member }) => member === seat.member)) seat.gone ??= 'put-out';
  }
}
