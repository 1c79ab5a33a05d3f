import { CONCERN_WINDOW, ROTATE_WEIGHT, ROTATE_WINDOW } from '../../shared/circle/limits.ts';
import type { Circle, Vote } from '../../shared/circle/state.ts';
import {
  recentVotes,
  standingOf,
  suspendWeight,
  totalWeight,
  voters,
  weightOf,
} from '../../shared/circle/weights.ts';
import type { Meter } from '../../shared/ipc/views.ts';
import { lapse, type Time } from '../../shared/time.ts';
import { who, type Place } from './place.ts';

export const NO_METER: Meter = { weight: 0, needed: 0, reachable: false, votes: [] };

function meter(
  place: Place,
  circle: Circle,
  cast: Map<string, Vote>,
  rule: { window: number; needed: number; at: Time },
): Meter {
  const { window, needed, at } = rule;
  const votes = recentVotes(cast, window, at).sort((a, b) => a.time - b.time);
  const everyone = voters(circle, place.now).map((seat) => ({
    standing: standingOf(place.world, seat, place.now),
  }));
  return {
    weight: totalWeight(votes),
    needed,
    reachable: Math.max(totalWeight(everyone), totalWeight(votes)) >= needed,
    votes: votes.map(({ seat, standing, time }) => ({
      ...who(place, seat.member),
      weight: weightOf(standing),
      until: lapse(time, window),
    })),
  };
}

/** Once a level is reached, its meter stays as it was at that moment. */
function reachedAt(
  { now }: Place,
  { events }: Circle,
  type: 'suspended' | 'rotating',
  reached: boolean,
): Time {
  return (reached ? events.findLast((event) => event.type === type)?.time : undefined) ?? now;
}

export function suspendMeter(place: Place, circle: Circle): Meter {
  const at = reachedAt(place, circle, 'suspended', circle.level !== 'normal' && circle.level !== 'flagged');
  return meter(place, circle, circle.concerns, {
    window: CONCERN_WINDOW,
    needed: suspendWeight(place.world, circle, at),
    at,
  });
}

export function rotateMeter(place: Place, circle: Circle): Meter {
  const at = reachedAt(place, circle, 'rotating', circle.level === 'rotating' || circle.level === 'rotated');
  return meter(place, circle, circle.rotations, { window: ROTATE_WINDOW, needed: ROTATE_WEIGHT, at });
}
