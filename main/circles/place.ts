/** The organisation's place in one person's circle, which every view starts from. */
import type { CircleEvent } from '../../shared/circles/events.ts';
import type { Seat } from '../../shared/circles/state.ts';
import { visibleEvents } from '../../shared/client/member-news.ts';
import { membershipIn, type Membership, type Sight } from '../../shared/client/member-options.ts';
import { ownSeat } from '../../shared/client/peers.ts';
import type { CountedCircle, Replica } from '../../shared/client/replica.ts';
import { StewardError } from '../../shared/errors.ts';
import type { PersonRef } from '../../shared/ipc/views.ts';
import type { Time } from '../../shared/time.ts';
import type { Workspace } from '../workspace/workspace.ts';

export interface Place extends CountedCircle {
  workspace: Workspace;
  replica: Replica;
  sight: Sight;
  person: PersonRef;
  now: Time;
  seat: Seat | undefined;
  membership: Membership;
  /** Only a voter is told what happens. For anyone else the circle's state is old news, and is not shown. */
  informed: boolean;
}

export function placeIn(workspace: Workspace, replica: Replica, count: CountedCircle = replica.shown): Place {
  const { client } = workspace;
  const sight = { client, replica, count };
  const membership = membershipIn(sight);
  const name = count.world.names.get(replica.id) ?? replica.notes.joining?.name ?? '';
  return {
    ...count,
    workspace,
    replica,
    sight,
    person: { id: replica.id, name },
    now: client.time.now(),
    seat: ownSeat(client, count),
    membership,
    informed: membership === 'member' || membership === 'removed',
  };
}

/** @throws `not-found`. */
export function placeOf(workspace: Workspace, person: string): Place {
  const replica = workspace.client.replica(person);
  if (replica.notes.role !== 'member' || workspace.siblings.isRevoked) throw new StewardError('not-found');
  return placeIn(workspace, replica);
}

/** A revoked console hears nothing more, so it shows no circle rather than an old one. */
export function places(workspace: Workspace): Place[] {
  if (workspace.siblings.isRevoked) return [];
  const circles = workspace.client.replicas().filter(({ notes }) => notes.role === 'member');
  return circles.map((replica) => placeIn(workspace, replica));
}

export function who({ world, workspace }: Place, member: string): { name: string | null; ours: boolean } {
  const ours = member === workspace.organisation.id;
  return { name: ours ? workspace.organisation.name : (world.names.get(member) ?? null), ours };
}

/** What happened while the organisation was a voter. Earlier history is shown, but is neither logged nor announced. */
export function witnessedEvents({ sight, workspace, informed, replica }: Place): CircleEvent[] {
  const events = visibleEvents(sight);
  const joined = events.findIndex(
    ({ type, member }) => type === 'joined' && member === workspace.organisation.id,
  );
  if (joined < 0) return [];
  // A former voter hears of no halt, so for them a deadline passing means nothing.
  return events.slice(joined).filter(({ cause, time }) => informed || replica.get(cause)?.time === time);
}

/** Our own signature brought it about there and then, so nobody needs telling. */
export function isOurDoing({ replica, workspace }: Place, { cause, time }: CircleEvent): boolean {
  const statement = replica.get(cause);
  return statement?.body.by === workspace.organisation.id && statement.time === time;
}
