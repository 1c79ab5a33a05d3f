/** The three levels. Each function is reached only once its signer has been checked. */
import { lapse, type Time } from '../time.ts';
import type { EventType, Level } from './events.ts';
import { CONCERN_WINDOW, HALT_WINDOW, ROTATE_WEIGHT, ROTATE_WINDOW } from './limits.ts';
import {
  hasMoved,
  isLive,
  record,
  type Cause,
  type Circle,
  type Outcome,
  type Vote,
  type World,
} from './state.ts';
import {
  isVoter,
  recentVotes,
  seatOf,
  standingByAge,
  standings,
  suspendWeight,
  totalWeight,
} from './weights.ts';

export function setLevel(circle: Circle, level: Level, event: EventType, cause: Cause): void {
  circle.level = level;
  circle.levelSince = cause.time;
  circle.levelCause = cause.id;
  record(circle, event, cause);
}

export function suspend(circle: Circle, event: EventType, cause: Cause): void {
  for (const { removal } of circle.seats) {
    if (removal && cause.time < removal.until) removal.held = true;
  }
  const { key } = circle.phone.address;
  if (!circle.refused.has(key)) circle.refused.set(key, { time: cause.time, by: 'suspension' });
  setLevel(circle, 'suspended', event, cause);
}

/** Where the open case began, or `time` if none is open. Concerns keep one open after a `reauth`. */
export function caseStart(circle: Circle, time: Time): Time {
  const isOpen = circle.level !== 'normal' || recentVotes(circle.concerns, CONCERN_WINDOW, time).length > 0;
  return isOpen ? circle.caseSince : time;
}

export function dropFlag(circle: Circle, member: string, cause: Cause): void {
  circle.flags.delete(member);
  if (circle.level === 'flagged' && circle.flags.size === 0) setLevel(circle, 'normal', 'unflagged', cause);
}

/** A flag lasts for as long as its signer is a voter, so a removed member cannot leave the phone in shadow mode. */
export function dropFormerVotersFlags(circle: Circle, cause: Cause): void {
  if (!hasMoved(circle)) return;
  for (const member of [...circle.flags]) {
    const seat = seatOf(circle, member);
    if (seat && !isVoter(seat, cause.time)) dropFlag(circle, member, cause);
  }
}

export function beginRotating(circle: Circle, cause: Cause): void {
  circle.requests.clear();
  setLevel(circle, 'rotating', 'rotating', cause);
}

/** Voids every vote and request, and begins an era in which only new votes count. */
export function beginEra(circle: Circle, era: string): void {
  circle.era = era;
  circle.concerns.clear();
  circle.flags.clear();
  circle.upholders.clear();
  circle.rotations.clear();
  circle.requests.clear();
}

const causeOf = ({ statement, time }: Vote): Cause => ({ id: statement, time });

export function recordVote(circle: Circle, event: EventType, vote: Vote): void {
  record(circle, event, causeOf(vote), { member: vote.seat.member, standing: vote.standing });
}

export function concern(world: World, circle: Circle, vote: Vote): Outcome {
  if (!isLive(circle)) return 'no-effect';
  circle.caseSince = caseStart(circle, vote.time);
  circle.concerns.set(vote.seat.member, vote);
  circle.flags.add(vote.seat.member);
  recordVote(circle, 'concern', vote);

  const weight = totalWeight(recentVotes(circle.concerns, CONCERN_WINDOW, vote.time));
  if (weight >= suspendWeight(standings(world, circle, vote.time)))
    suspend(circle, 'suspended', causeOf(vote));
  else if (circle.level === 'normal') setLevel(circle, 'flagged', 'flagged', causeOf(vote));
  return 'counted';
}

/**
 * A voter's device says that it has counted a suspension. That changes nothing unless a thief later brings out what he
 * held back, such as a plant's `clear`, and the suspension vanishes. Then enough of these suspend the phone again.
 * They weigh by age and badge alone, since the same trick can take a confirmation away.
 */
export function uphold(world: World, circle: Circle, vote: Vote): Outcome {
  if (!isLive(circle)) return 'no-effect';
  circle.upholders.set(vote.seat.member, vote);
  const concerns = recentVotes(circle.concerns, CONCERN_WINDOW, vote.time).filter(
    ({ seat }) => !circle.upholders.has(seat.member),
  );
  const full = [...circle.upholders.values(), ...concerns].filter(
    ({ seat, time }) => standingByAge(world, seat, time) !== 'new',
  );
  if (full.length >= suspendWeight(standings(world, circle, vote.time))) {
    circle.caseSince = caseStart(circle, vote.time);
    suspend(circle, 'suspended', causeOf(vote));
  }
  return 'counted';
}

export function clear(circle: Circle, vote: Vote): Outcome {
  if (!isLive(circle) || !circle.concerns.delete(vote.seat.member)) return 'no-effect';
  circle.upholders.delete(vote.seat.member);
  recordVote(circle, 'clear', vote);
  dropFlag(circle, vote.seat.member, causeOf(vote));
  return 'counted';
}

/** Lifts the flags. The concerns keep counting, since a finger can be forced. */
export function reauth(circle: Circle, cause: Cause): Outcome {
  if (circle.level !== 'flagged') return 'no-effect';
  circle.flags.clear();
  record(circle, 'reauth', cause);
  setLevel(circle, 'normal', 'unflagged', cause);
  return 'counted';
}

export function rotate(circle: Circle, vote: Vote): Outcome {
  if (circle.level !== 'suspended') return 'no-effect';
  circle.rotations.set(vote.seat.member, vote);
  recordVote(circle, 'rotate', vote);
  if (totalWeight(recentVotes(circle.rotations, ROTATE_WINDOW, vote.time)) >= ROTATE_WEIGHT) {
    beginRotating(circle, causeOf(vote));
  }
  return 'counted';
}

export function rotatesAt({ level, levelSince }: Circle): Time | null {
  return level === 'rotating' && levelSince !== null ? lapse(levelSince, HALT_WINDOW) : null;
}
