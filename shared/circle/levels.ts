/** The three levels. Each function is reached only once its signer has been checked. */
import { lapse, within, type Time } from '../time.ts';
import type { EventType, Level } from './events.ts';
import { CONCERN_WINDOW, HALT_WINDOW, REMOVAL_GRACE, ROTATE_WEIGHT, ROTATE_WINDOW } from './limits.ts';
import { isLive, record, type Cause, type Circle, type Outcome, type Vote, type World } from './state.ts';
import { recentVotes, suspendWeight, totalWeight } from './weights.ts';

export function setLevel(circle: Circle, level: Level, event: EventType, cause: Cause): void {
  circle.level = level;
  circle.levelSince = cause.time;
  circle.levelCause = cause.id;
  record(circle, event, cause);
}

export function suspend(circle: Circle, event: EventType, cause: Cause): void {
  for (const { removal } of circle.seats) {
    if (removal && within(removal.time, REMOVAL_GRACE, cause.time)) removal.held = true;
  }
  const { key } = circle.phone.address;
  if (!circle.refused.has(key)) circle.refused.set(key, { time: cause.time, by: 'suspension' });
  setLevel(circle, 'suspended', event, cause);
}

/** Voids every vote and request, and begins an era in which only new votes count. */
export function beginEra(circle: Circle, era: string): void {
  circle.era = era;
  circle.concerns.clear();
  circle.flags.clear();
  circle.rotations.clear();
  circle.requests.clear();
}

const causeOf = ({ statement, time }: Vote): Cause => ({ id: statement, time });

export function recordVote(circle: Circle, event: EventType, vote: Vote): void {
  record(circle, event, causeOf(vote), { member: vote.seat.member, standing: vote.standing });
}

export function concern(world: World, circle: Circle, vote: Vote): Outcome {
  if (!isLive(circle)) return 'no-effect';
  circle.concerns.set(vote.seat.member, vote);
  circle.flags.add(vote.seat.member);
  recordVote(circle, 'concern', vote);

  const weight = totalWeight(recentVotes(circle.concerns, CONCERN_WINDOW, vote.time));
  if (weight >= suspendWeight(world, circle, vote.time)) suspend(circle, 'suspended', causeOf(vote));
  else if (circle.level === 'normal') setLevel(circle, 'flagged', 'flagged', causeOf(vote));
  return 'counted';
}

export function clear(circle: Circle, vote: Vote): Outcome {
  if (!isLive(circle) || !circle.concerns.delete(vote.seat.member)) return 'no-effect';
  circle.flags.delete(vote.seat.member);
  recordVote(circle, 'clear', vote);
  if (circle.level === 'flagged' && circle.flags.size === 0) {
    setLevel(circle, 'normal', 'unflagged', causeOf(vote));
  }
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
    circle.requests.clear();
    setLevel(circle, 'rotating', 'rotating', causeOf(vote));
  }
  return 'counted';
}

export function rotatesAt({ level, levelSince }: Circle): Time | null {
  return level === 'rotating' && levelSince !== null ? lapse(levelSince, HALT_WINDOW) : null;
}
