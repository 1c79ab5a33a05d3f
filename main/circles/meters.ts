import type { Circle } from '../../shared/circle/state.ts';
import { metersOf, type Meter as Reading } from '../../shared/client/member-options.ts';
import type { Meter } from '../../shared/ipc/views.ts';
import { who, type Place } from './place.ts';

export const NO_METER: Meter = { weight: 0, needed: 0, reachable: false, votes: [] };

export function meterViews(place: Place, circle: Circle): { suspend: Meter; rotate: Meter } {
  const { suspend, rotate } = metersOf(place.world, circle, place.now);
  const named = (meter: Reading): Meter => ({
    ...meter,
    votes: meter.votes.map(({ member, weight, until }) => ({ ...who(place, member), weight, until })),
  });
  return { suspend: named(suspend), rotate: named(rotate) };
}
