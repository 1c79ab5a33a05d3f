import type { Circle } from '../../../shared/circles/state.ts';
import type { MeterView } from '../../../shared/circles/views.ts';
import { metersOf, type Meter as Reading } from '../../../shared/client/member-options.ts';
import { who, type Place } from './place.ts';

export const NO_METER: MeterView = { weight: 0, needed: 0, reachable: false, votes: [] };

export function meterViews(place: Place, circle: Circle): { suspend: MeterView; rotate: MeterView } {
  const { suspend, rotate } = metersOf(place.world, circle, place.now);
  const named = (meter: Reading): MeterView => ({
    ...meter,
    votes: meter.votes.map(({ member, weight, until }) => ({ ...who(place, member), weight, until })),
  });
  return { suspend: named(suspend), rotate: named(rotate) };
}
