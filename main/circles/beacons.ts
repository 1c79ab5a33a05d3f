import { beaconSource } from '../../shared/circle/signals.ts';
import type { BeaconView } from '../../shared/ipc/views.ts';
import { allows } from './consent.ts';
import type { Place } from './place.ts';

/** Newest first. */
export function beaconsIn(place: Place): BeaconView[] {
  const { circle, signals, person } = place;
  return signals
    .flatMap((signal): BeaconView[] => {
      const { id, body, time } = signal;
      const phone = body.kind === 'beacon' && circle && beaconSource(circle, signal);
      return phone
        ? [
            {
              id,
              person,
              time,
              ...(body.position && !allows(place, 'location')
                ? { position: null, withheld: true }
                : { position: body.position, withheld: false }),
              phone,
            },
          ]
        : [];
    })
    .sort((a, b) => b.time - a.time);
}
