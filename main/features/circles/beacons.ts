import { beaconsIn } from '../../../shared/circles/signals.ts';
import type { BeaconView } from '../../../shared/circles/views.ts';
import { allows } from './consent.ts';
import type { Place } from './place.ts';

/** The last to arrive comes first. */
export function beaconViews(place: Place): BeaconView[] {
  const { circle, signals, person } = place;
  return (circle ? beaconsIn(circle, signals) : []).map((beacon) => {
    const withheld = beacon.position !== null && !allows(place, 'location');
    return { ...beacon, person, position: withheld ? null : beacon.position, withheld };
  });
}
