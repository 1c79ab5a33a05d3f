/** Who is told what. */
import type { Address } from '../identity/address.ts';
import { KINDS } from '../statement/kinds.ts';
import type { Statement } from '../statement/statement.ts';
import type { Time } from '../time.ts';
import { isBackdated } from './order.ts';
import { isLive, isPinned, type Circle, type Outcome, type World } from './state.ts';
import { devicesOf, members, voters } from './weights.ts';

export interface Peer {
  address: Address;
  isPhone: boolean;
}

/** The devices that hold the circle's history. Nobody encrypts to a suspended phone. */
export function peersOf(world: World, circle: Circle, time: Time): Peer[] {
  const peers = voters(circle, time)
    .flatMap((seat) => devicesOf(world, seat.member))
    .map((address) => ({ address, isPhone: false }));
  return isLive(circle) ? [...peers, { address: circle.phone.address, isPhone: true }] : peers;
}

/** Where messages, beacons and lockouts go. A removed member gets none, though they may still be a voter. */
export function memberDevices(world: World, circle: Circle): Address[] {
  return members(circle).flatMap((seat) => devicesOf(world, seat.member));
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
    if (body.kind === 'name') return about === circle.id && (body.by === null || related.has(body.by));
    // One is sent at every unlock. The last is kept for a concern that is still on its way.
    return body.kind !== 'reauth' || outcome === 'counted' || time === lastReauth;
  });
}

/** Case traffic never goes to the phone that it concerns. */
export function mayHold(
  { address, isPhone }: Peer,
  circle: Circle,
  { id, circle: about, body, time }: Statement,
): boolean {
  if (KINDS[body.kind].class === 'log') return true;
  // A member's own case can be here as part of their key log, and must not reach them by this circle.
  if (about !== circle.id) return body.device !== address.key;
  if (!isPhone) return true;
  // A new phone needs the case of the old one to check its own enrolment.
  if (time <= (circle.phone.enrolledAt ?? -1)) return true;
  // A restored phone learns who vouched for it, and nothing of why that was needed.
  return circle.restorations.some(
    (request) =>
      request.phone.address.key === circle.phone.address.key &&
      (request.id === id ||
        request.attestation?.id === id ||
        [...request.vouches.values()].some((vouch) => vouch.statement === id)),
  );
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
