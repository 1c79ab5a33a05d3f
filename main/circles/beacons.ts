import { beaconPhone } from '../../shared/circle/signals.ts';
import type { BeaconView } from '../../shared/ipc/views.ts';
import type { Place } from './place.ts';

/** Newest first. */
export function beaconsIn({ circle, signals, person }: Place): BeaconView[] {
  return signals
    .flatMap((signal): BeaconView[] => {
      const { id, body, time } = signal;
      const phone = body.kind === 'beacon' && circle && beaconPhone(circle, signal);
      return phone
        ? [
            {
              id,
              person,
              time,
              position: body.position,
              phone: phone === circle.phone ? circle.level : 'retired',
            },
          ]
        : [];
    })
    .sort((a, b) => b.time - a.time);
}
