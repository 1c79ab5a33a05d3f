/** Whom a client tells, and how much. It takes nobody for confirmed, itself included, on a count that may lack a flag. */
import { heldBy, peersOf, type Peer } from '../circles/audience.ts';
import type { Seat } from '../circles/state.ts';
import { isVoter, seatOf } from '../circles/weights.ts';
import { isKind, type Statement } from '../statement/statement.ts';
import type { Client } from './client.ts';
import type { CountedCircle, Replica } from './replica.ts';

export function ownSeat(client: Client, { circle }: CountedCircle): Seat | undefined {
  return circle && seatOf(circle, client.identity ?? '');
}

/**
 * An unconfirmed member is told of no flag, so a week's passing proves nothing until someone who would know says so.
 * Their own vouch confirms them, but does not bring them the case.
 */
export function knowsItIsConfirmed(
  client: Client,
  replica: Replica,
  count: CountedCircle = replica.truth,
): boolean {
  const seat = ownSeat(client, count);
  if (!seat?.confirmed) return false;
  return !['age', 'vouch'].includes(seat.confirmed.how) || replica.notes.confirmed === seat.acceptance;
}

export function lastVouch(
  client: Client,
  { world, circle, statements }: CountedCircle,
): Statement<'vouch'> | undefined {
  return statements
    .filter((one) => isKind(one, 'vouch'))
    .filter(({ id, circle: about, body }) => {
      return about === circle?.id && body.by === client.identity && world.outcomes.get(id) === 'counted';
    })
    .sort((a, b) => a.time - b.time)
    .at(-1);
}

/** Whether the last success rests on this member's own vouch, and may be none by a case that was kept from them. */
export function doubtsSuccess(client: Client, replica: Replica, count: CountedCircle): boolean {
  const { givenVouch } = replica.notes;
  const isOwnWork = count.circle?.restorations.at(-1)?.vouches.has(client.identity ?? '') ?? false;
  if (!isOwnWork || knowsItIsConfirmed(client, replica, count)) return false;
  return !givenVouch?.counts || givenVouch.id !== lastVouch(client, count)?.id;
}

export function otherPeers(client: Client, replica: Replica, count: CountedCircle = replica.truth): Peer[] {
  const { world, circle } = count;
  if (!circle) return [];
  const others = peersOf(world, circle, client.time.now()).filter(
    ({ address, seat }) =>
      address.key !== client.address.key && (seat !== null || !doubtsSuccess(client, replica, count)),
  );
  const own = ownSeat(client, count);
  if (!own) return others;
  const isInformed = knowsItIsConfirmed(client, replica, count);
  const isSure = (seat: Seat): boolean => {
    if (seat.confirmed?.how !== 'age') return true;
    return seat.confirmed.time <= (isInformed ? (replica.notes.heardUntil ?? 0) : own.joinedAt);
  };
  return others.map(({ address, seat }) => ({
    address,
    seat: seat && !isSure(seat) ? { ...seat, confirmed: null } : seat,
  }));
}

/** Whether someone's week has ended, and the mail that could have held a flag is now in. */
export function hasHeardOut(client: Client, { notes, truth }: Replica): boolean {
  const before = notes.heardUntil ?? 0;
  const now = client.link.quietAt ?? 0;
  const isNews = ({ confirmed }: Seat): boolean =>
    confirmed?.how === 'age' && confirmed.time > before && confirmed.time <= now;
  // A former voter is told of no flag either.
  return (truth.circle?.seats.some(isNews) ?? false) && isVoterIn(client, truth);
}

/** A voter or the circle's current phone. Nobody else is told anything, or tells. */
export function takesPart(client: Client, { world, circle }: CountedCircle): boolean {
  return (
    circle !== undefined &&
    peersOf(world, circle, client.time.now()).some(({ address }) => address.key === client.address.key)
  );
}

/** Whether this device's owner votes there, even if the circle has yet to hear that this device speaks for them. */
export function isVoterIn(client: Client, count: CountedCircle): boolean {
  const seat = ownSeat(client, count);
  return seat !== undefined && isVoter(seat, client.time.now());
}

export function peerWithKey(client: Client, replica: Replica, key: string): Peer | undefined {
  return otherPeers(client, replica).find(({ address }) => address.key === key);
}

export function mayHold(
  peer: Peer,
  { world, circle }: CountedCircle,
  statements: readonly Statement[],
): Statement[] {
  return circle ? heldBy(peer, world, circle, statements) : [];
}

export const historyFor = (replica: Replica, peer: Peer): Statement[] =>
  mayHold(peer, replica.truth, replica.history);
