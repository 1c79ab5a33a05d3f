/** The owner's seats in other people's circles, and how a new phone gets them back. */
import { memberDevices } from '../circles/audience.ts';
import { isVoterIn, otherPeers, takesPart } from '../client/peers.ts';
import { credentials } from '../client/follow-up.ts';
import { MAX_KEPT_CIRCLES, KEPT_ADDRESSES, type KeptCircle } from '../client/keeping.ts';
import { statementParcels } from '../client/parcels.ts';
import { HOUR } from '../time.ts';
import type { DeviceClient } from './device-client.ts';

export function circlesToKeep({ client, state }: DeviceClient): KeptCircle[] {
  const held = client.replicas().flatMap(({ notes, truth }) => {
    const { world, circle } = truth;
    if (notes.role !== 'member' || !circle || !isVoterIn(client, truth)) return [];
    const to = [circle.phone.address, ...memberDevices(world, circle)].filter(
      ({ key }) => key !== client.address.key,
    );
    return [{ circle: circle.id, to: to.slice(0, KEPT_ADDRESSES) }];
  });
  return [...held, ...state.rejoining].slice(0, MAX_KEPT_CIRCLES);
}

export function takeKeptCircles(device: DeviceClient, returned: readonly KeptCircle[]): void {
  const { client, state } = device;
  const all = new Map([...state.rejoining, ...returned].map((kept) => [kept.circle, kept]));
  device.change({
    rejoining: [...all.values()]
      .filter(({ circle }) => !client.find(circle)?.truth.circle)
      .slice(0, MAX_KEPT_CIRCLES),
  });
}

/** Shows each circle the key log that makes this phone its owner's. They answer with their history. */
export async function rejoin(device: DeviceClient): Promise<void> {
  const { client, state } = device;
  if (state.rejoining.length === 0) return;
  const introduce = ({ circle, to }: KeptCircle): void =>
    client.post(to.flatMap((address) => statementParcels(address, circle, credentials(client))));

  await device.whenChanged('rejoin', [state.rejoining, Math.floor(client.clock() / HOUR)], () => {
    client.commit(() => {
      for (const kept of state.rejoining) {
        client.track(kept.circle, 'member');
        introduce(kept);
      }
    });
    return undefined;
  });
  for (const { circle } of state.rejoining) {
    const replica = client.replica(circle);
    if (!takesPart(client, replica.truth)) continue;
    client.commit(() => {
      // Those who have joined since, or were not among the few addresses that were kept.
      introduce({ circle, to: otherPeers(client, replica).map(({ address }) => address) });
      device.change({ rejoining: device.state.rejoining.filter((kept) => kept.circle !== circle) });
    });
  }
}
