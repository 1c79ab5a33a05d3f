/** Who is told what. */
import type { Address } from '../identity/address.ts';
import { isVote, KINDS } from '../statement/kinds.ts';
import type { Statement } from '../statement/statement.ts';
import type { Time } from '../time.ts';
import { isBackdated } from './order.ts';
import { isLive, isPinned, type Circle, type Outcome, type Seat, type World } from './state.ts';
import { devicesOf, members, voters } from './weights.ts';

export interface Peer {
  address: Address;
  /** Null for the circle's own phone. */
  seat: Seat | null;
}

/** The devices that hold the circle's history. Nobody encrypts to a suspended phone. */
export function peersOf(world: World, circle: Circle, time: Time): Peer[] {
  const peers = voters(circle, time).flatMap((seat) =>
    devicesOf(world, seat.member).map((address): Peer => ({ address, seat })),
  );
  return isLive(circle) ? [...peers, { address: circle.phone.address, seat: null }] : peers;
}

export interface MemberDevice {
  member: string;
  address: Address;
}

/** Where messages, beacons and lockouts go. A removed member gets none, though they may still be a voter. */
export function devicesByMember(world: World, circle: Circle, which: 'all' | 'confirmed'): MemberDevice[] {
  return members(circle)
    .filter(({ confirmed }) => which === 'all' || confirmed)
    .flatMap(({ member }) => devicesOf(world, member).map((address) => ({ member, address })));
}

export function memberDevices(world: World, circle: Circle, which: 'all' | 'confirmed' = 'all'): Address[] {
  return devicesByMember(world, circle, which).map(({ address }) => address);
}

/** The circle and, in turn, everyone whose key log decides who speaks for its members. */
function relatedIdentities(world: World, circle: Circle): Set<string> {
  const related = new Set([circle.id]);
  for (const id of related) {
    for (const event of world.circles.get(id)?.events ?? []) {
      if (event.type === 'joined' && event.member) related.add(event.member);
    }
  }
  return related;
}

/** Whether a key ever had, or now has, a say in the circle that a statement is about. */
function isKnownSigner(world: World, { circle: about, body, time }: Statement): boolean {
  const { signer, by } = body;
  if (isPinned(world.pins, signer, time) || world.circles.get(about)?.recovery?.key === signer) return true;
  const identity = by ?? about;
  const person = world.circles.get(identity);
  if (person) return person.phone.address.key === signer || person.refused.has(signer);
  const organisation = world.organisations.get(identity);
  return organisation?.key === signer || (organisation?.consoles.has(signer) ?? false);
}

/**
 * The statements that show a member's statement to be backdated. Worthless in themselves, they must still
 * travel: whoever lacks one counts a vote that the others do not.
 */
function refutations(world: World, related: Set<string>, statements: readonly Statement[]): Set<string> {
  const refuted = statements.filter(
    (one) =>
      world.outcomes.get(one.id) === 'invalid' &&
      related.has(one.body.by ?? one.circle) &&
      isKnownSigner(world, one),
  );
  const parents = refuted.flatMap(
    (one) =>
      statements.find((parent) => one.body.after.includes(parent.id) && isBackdated(one, parent)) ?? [],
  );
  return new Set(parents.map(({ id }) => id));
}

const WORTHLESS: readonly (Outcome | undefined)[] = [undefined, 'stranger', 'invalid'];

/** The part of what a device holds that it passes on to the rest of the circle. */
export function history(world: World, circle: Circle, statements: readonly Statement[]): Statement[] {
  const related = relatedIdentities(world, circle);
  const refuting = refutations(world, related, statements);
  const admitted = new Set(statements.map(({ body }) => (body.kind === 'admit' ? body.acceptance : null)));
  const lastReauth = statements
    .filter(({ id, circle: about, body }) => {
      return body.kind === 'reauth' && about === circle.id && world.outcomes.get(id) === 'no-effect';
    })
    .reduce((latest, { time }) => Math.max(latest, time), 0);

  return statements.filter(({ id, circle: about, body, time }) => {
    const outcome = world.outcomes.get(id);
    if (refuting.has(id)) return true;
    if (!related.has(about)) return false;
    // Another client may pin its issuer.
    if (body.kind === 'badge') return true;
    // Whom the owner turned down is the owner's business.
    if (body.kind === 'accept') return admitted.has(id);
    if (WORTHLESS.includes(outcome)) return false;
    // Members on release 0.2 would count it.
    if (outcome === 'unkept' && body.by === null) return false;
    if (body.kind === 'name') return about === circle.id && (body.by === null || related.has(body.by));
    // One is sent at every unlock. The last is kept for a concern that is still on its way.
    return body.kind !== 'reauth' || outcome === 'counted' || time === lastReauth;
  });
}

/** When the last request succeeded. All that came before is settled. */
export const settledAt = ({ restorations }: Circle): Time => restorations.at(-1)?.restoredAt ?? -1;

/** The statements of settled cases that decide whose phone this is and who is confirmed. No vote is among them. */
function keyLog(world: World, circle: Circle, statements: readonly Statement[]): Set<string> {
  const requests = new Set([
    ...circle.restorations.map(({ id }) => id),
    ...circle.seats.flatMap(({ confirmed }) => (confirmed?.how === 'vouch' ? [confirmed.cause] : [])),
  ]);
  const settled = statements.filter(
    ({ id, circle: about, time }) =>
      about === circle.id && time <= settledAt(circle) && world.outcomes.get(id) === 'counted',
  );
  const answers = settled
    .filter(({ body }) => 'request' in body && requests.has(body.request))
    .map(({ id }) => id);
  const others = settled.filter(
    ({ id, body }) =>
      requests.has(id) ||
      body.kind === 'halt' ||
      body.kind === 'phrase-cancel' ||
      (body.kind === 'object' && answers.includes(body.attestation)),
  );
  return new Set([...answers, ...others.map(({ id }) => id)]);
}

/** What anyone may hold who is given the roster: the key logs, and nothing of a case. */
export function rosterRecord(world: World, circle: Circle, statements: readonly Statement[]): Statement[] {
  const log = keyLog(world, circle, statements);
  return statements.filter(
    ({ id, circle: about, body }) =>
      body.kind !== 'name' && (KINDS[body.kind].class === 'log' || about !== circle.id || log.has(id)),
  );
}

/** An unconfirmed member does not know who is confirmed, so those who were admitted before them pass their votes on. */
function passesOnFor(circle: Circle, seat: Seat, voter: string | null, time: Time): boolean {
  const signer = circle.seats.findLast(({ member, joinedAt }) => member === voter && joinedAt <= time);
  return (
    signer !== undefined && time < (signer.confirmed?.time ?? Infinity) && seat.joinedAt <= signer.joinedAt
  );
}

/** The clears that withdrew concerns which a member passes on. No outline can lift the flag of a real vote. */
function clearsOfPassedOn(circle: Circle, seat: Seat): Set<string> {
  const clears = new Set<string>();
  const concerned = new Set<string | null>();
  for (const { type, member = null, time, cause } of circle.events) {
    if (type === 'concern' && passesOnFor(circle, seat, member, time)) concerned.add(member);
    if (type === 'clear' && concerned.delete(member)) clears.add(cause);
  }
  return clears;
}

/** Someone who was removed learns no name of anyone who was admitted later. */
function mayKnowName(circle: Circle, seat: Seat | null, member: string | null): boolean {
  const removedAt = seat?.removal?.time;
  if (removedAt === undefined || member === null) return true;
  return circle.seats.some((one) => one.member === member && one.joinedAt <= removedAt);
}

/** Those of `statements` that a peer may be sent. Case traffic never goes to the phone that it concerns, nor to an unconfirmed member. */
export function heldBy(
  { address, seat }: Peer,
  world: World,
  circle: Circle,
  statements: readonly Statement[],
): Statement[] {
  const log = keyLog(world, circle, statements);
  const clears = seat?.confirmed ? clearsOfPassedOn(circle, seat) : new Set<string>();
  return statements.filter(({ id, circle: about, body, time }) => {
    if (body.kind === 'name') return mayKnowName(circle, seat, body.by);
    if (KINDS[body.kind].class === 'log') return true;
    // A member's own case can be here as part of their key log, and must not reach them by this circle.
    if (about !== circle.id) return body.device !== address.key;
    if (log.has(id)) return true;
    // A new phone shows its predecessor's case to other circles, as proof of its own enrolment.
    if (!seat) return time <= (circle.phone.enrolledAt ?? -1);
    if ((body.kind === 'concern' || body.kind === 'clear') && passesOnFor(circle, seat, body.by, time))
      return true;
    if (!seat.confirmed) return false;
    if (clears.has(id)) return true;
    const { toldFrom } = seat.confirmed;
    if (isVote(body.kind)) return body.kind === 'clear' ? time > toldFrom : time >= toldFrom;
    // Requests that still wait, and objections that are spent, outlast the case in which they were made.
    return (
      time >= toldFrom ||
      !circle.restorations.some((one) => time <= one.restoredAt && one.restoredAt <= toldFrom)
    );
  });
}

/** What the relay needs to reach the same result: keys and times, and no names. */
export function evidence(world: World, circle: Circle, statements: readonly Statement[]): Statement[] {
  const answered = new Set(statements.map(({ body }) => ('request' in body ? body.request : null)));
  const refuting = refutations(world, relatedIdentities(world, circle), statements);
  return history(world, circle, statements).filter(({ id, body }) => {
    if (body.kind === 'name') return false;
    if (refuting.has(id)) return true;
    // The phone registered these with the relay, whether or not they came to count.
    if (KINDS[body.kind].class === 'log') return true;
    return world.outcomes.get(id) === 'counted' && (body.kind !== 'request' || answered.has(id));
  });
}
