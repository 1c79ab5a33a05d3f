/** The owner's seats in other people's circles, and how a new phone gets them back. */
import { memberDevices } from '../circles/audience.ts';
import { isVoterIn, otherPeers, takesPart } from '../client/peers.ts';
import { credentials } from '../client/follow-up.ts';
import { MAX_PLACES, PLACE_ADDRESSES, type KeptCircle } from '../client/keeping.ts';
import { statementParcels } from '../client/parcels.ts';
import { HOUR } from '../time.ts';
import type { Life } from './life.ts';

export function placesOf({ client, state }: Life): KeptCircle[] {
  const held = client.replicas().flatMap(({ notes, truth }) => {
    const { world, circle } = truth;
    if (notes.role !== 'member' || !circle || !isVoterIn(client, truth)) return [];
    const to = [circle.phone.address, ...memberDevices(world, circle)].filter(
      ({ key }) => key !== client.address.key,
    );
    return [{ circle: circle.id, to: to.slice(0, PLACE_ADDRESSES) }];
  });
  return [...held, ...state.rejoining].slice(0, MAX_PLACES);
}

export function takePlaces(life: Life, returned: readonly KeptCircle[]): void {
  const { client, state } = life;
  const all = new Map([...state.rejoining, ...returned].map((place) => [place.circle, place]));
  life.change({
    rejoining: [...all.values()]
      .filter(({ circle }) => !client.find(circle)?.truth.circle)
      .slice(0, MAX_PLACES),
  });
}

/** Shows each circle the key log that makes this phone its owner's. They answer with their history. */
export async function rejoin(life: Life): Promise<void> {
  const { client, state } = life;
  if (state.rejoining.length === 0) return;
  const introduce = ({ circle, to }: KeptCircle): void =>
    client.post(to.flatMap((address) => statementParcels(address, circle, credentials(client))));

  await life.whenChanged('rejoin', [state.rejoining, Math.floor(client.clock() / HOUR)], () => {
    client.commit(() => {
      for (const place of state.rejoining) {
        client.track(place.circle, 'member');
        introduce(place);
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
      life.change({ rejoining: life.state.rejoining.filter((place) => place.circle !== circle) });
    });
  }
}
