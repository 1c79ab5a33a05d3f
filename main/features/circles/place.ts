/** The organisation's place in one person's circle, which every view starts from. */
import type { CircleEvent } from '../../../shared/circles/events.ts';
import type { Seat } from '../../../shared/circles/state.ts';
import type { PersonRef } from '../../../shared/circles/views.ts';
import { visibleEvents } from '../../../shared/client/member-news.ts';
import { membershipIn, type Membership, type Sight } from '../../../shared/client/member-options.ts';
import { ownSeat } from '../../../shared/client/peers.ts';
import type { CountedCircle, Replica } from '../../../shared/client/replica.ts';
import { StewardError } from '../../../shared/errors.ts';
import type { Time } from '../../../shared/time.ts';
import type { CircleServices } from './services.ts';

export interface Place extends CountedCircle {
  services: CircleServices;
  replica: Replica;
  sight: Sight;
  person: PersonRef;
  now: Time;
  seat: Seat | undefined;
  membership: Membership;
  /** Only a voter is told what happens. For anyone else the circle's state is old news, and is not shown. */
  informed: boolean;
}

export function placeIn(
  services: CircleServices,
  replica: Replica,
  count: CountedCircle = replica.shown,
): Place {
  const { client } = services;
  const sight = { client, replica, count };
  const membership = membershipIn(sight);
  const name = count.world.names.get(replica.id) ?? replica.notes.joining?.name ?? '';
  return {
    ...count,
    services,
    replica,
    sight,
    person: { id: replica.id, name },
    now: client.time.now(),
    seat: ownSeat(client, count),
    membership,
    informed: membership === 'member' || membership === 'removed',
  };
}

/** A revoked console hears nothing more, so it shows no circle rather than an old one. */
export function memberReplicas({ client, siblings }: CircleServices): Replica[] {
  return siblings.isRevoked ? [] : client.replicas().filter(({ notes }) => notes.role === 'member');
}

export function places(services: CircleServices): Place[] {
  return memberReplicas(services).map((replica) => placeIn(services, replica));
}

export function findPlace(services: CircleServices, person: string): Place | null {
  const replica = services.client.find(person);
  return replica?.notes.role === 'member' && !services.siblings.isRevoked ? placeIn(services, replica) : null;
}

/** @throws `not-found`. */
export function placeOf(services: CircleServices, person: string): Place {
  const place = findPlace(services, person);
  if (!place) throw new StewardError('not-found');
  return place;
}

export function who({ world, services }: Place, member: string): { name: string | null; ours: boolean } {
  const ours = member === services.organisation.id;
  return { name: ours ? services.organisation.name : (world.names.get(member) ?? null), ours };
}

/** What happened while the organisation was a voter. Earlier history is shown, but is neither logged nor announced. */
export function witnessedEvents({ sight, services, informed, replica }: Place): CircleEvent[] {
  const events = visibleEvents(sight);
  const joined = events.findIndex(
    ({ type, member }) => type === 'joined' && member === services.organisation.id,
  );
  if (joined < 0) return [];
  // A former voter hears of no halt, so for them a deadline passing means nothing.
  return events.slice(joined).filter(({ cause, time }) => informed || replica.get(cause)?.time === time);
}

/** Our own signature brought it about there and then, so nobody needs telling. */
export function isOurDoing({ replica, services }: Place, { cause, time }: CircleEvent): boolean {
  const statement = replica.get(cause);
  return statement?.body.by === services.organisation.id && statement.time === time;
}
