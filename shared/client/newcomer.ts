/**
 * A member whose week is over, and whom nobody has told that they are confirmed, may be missing a whole case. The
 * relay knows of every suspension, so they go by its word where no other member's can be waited for.
 */
import { evidence, peersOf, rosterRecord } from '../circles/audience.ts';
import type { Seat } from '../circles/state.ts';
import { confirmedVoters } from '../circles/weights.ts';
import { unlessRefused } from '../errors.ts';
import { toWire, type Statement } from '../statement/statement.ts';
import type { Time } from '../time.ts';
import type { Client } from './client.ts';
import { MAX_GIVEN, readFromRelay } from './kept-roster.ts';
import { statementParcels } from './parcels.ts';
import { knowsItIsConfirmed, lastVouch, mayHold, otherPeers, ownSeat } from './peers.ts';
import type { Replica } from './replica.ts';

function doubtfulSeat(client: Client, replica: Replica): Seat | undefined {
  const seat = ownSeat(client, replica.truth);
  return seat?.confirmed && !knowsItIsConfirmed(client, replica) ? seat : undefined;
}

/** With no earlier member left to vote, no flag can be hidden from this one. A suspension can. */
function isLeftAlone(client: Client, replica: Replica): boolean {
  const own = doubtfulSeat(client, replica);
  const { circle } = replica.truth;
  if (!own || !circle) return false;
  return confirmedVoters(circle, client.time.now()).every(
    (one) => one === own || (one.confirmed?.how === 'age' && one.joinedAt >= own.joinedAt),
  );
}

export function owesQuestion(client: Client, replica: Replica): boolean {
  return !replica.notes.askedIfConfirmed && isLeftAlone(client, replica);
}

/** If the relay says no, it is asked again the next day. */
export async function askIfConfirmed(client: Client, id: string): Promise<void> {
  const { confirmed } = await readFromRelay(client, id, client.replica(id).ids());
  client.commit(() => {
    const replica = client.replica(id);
    const seat = confirmed && isLeftAlone(client, replica) && doubtfulSeat(client, replica);
    replica.note(seat ? { confirmed: seat.acceptance } : { askedIfConfirmed: true });
    client.changed(replica);
  });
}

export function owesVouch(client: Client, replica: Replica): boolean {
  const vouch = doubtfulSeat(client, replica) && lastVouch(client, replica.truth);
  return vouch !== undefined && vouch.id !== replica.notes.givenVouch?.id;
}

/** Sends a request and its answers to whoever voted until the vouch, such as removed members whom a suspension kept. */
function tellEarlierVoters(client: Client, replica: Replica, at: Time, answers: Statement[]): void {
  const before = replica.count(replica.truth.statements.filter(({ time }) => time < at));
  const kept = (before.circle ? peersOf(before.world, before.circle, at) : []).filter(
    ({ seat }) => seat?.removal,
  );
  client.post(
    kept.flatMap((peer) => statementParcels(peer.address, replica.id, mayHold(peer, before, answers))),
  );
}

/** With nobody else left, only an earlier newcomer can know of a flag: their own. Told of the success, they send it. */
function tellEarlierNewcomers(client: Client, replica: Replica, answers: Statement[]): void {
  const own = doubtfulSeat(client, replica);
  const { truth } = replica;
  const peers = otherPeers(client, replica);
  if (!own || peers.some(({ seat }) => seat?.confirmed)) return;
  const earlier = peers.filter(({ seat }) => seat && seat.joinedAt < own.joinedAt);
  client.post(
    earlier.flatMap((peer) => statementParcels(peer.address, replica.id, mayHold(peer, truth, answers))),
  );
}

/** A vouch that confirms this member has the relay hand over the case. */
export async function giveVouch(client: Client, id: string): Promise<void> {
  const { truth } = client.replica(id);
  const { world, circle, statements } = truth;
  const vouch = lastVouch(client, truth);
  if (!vouch || !circle) return;
  const { request } = vouch.body;
  const answers = statements.filter(
    ({ id: own, body }) => own === request || ('request' in body && body.request === request),
  );
  const roster = rosterRecord(world, circle, evidence(world, circle, statements));
  const wires = [...new Set([...answers, ...roster])].slice(0, MAX_GIVEN).map(toWire);
  const answer = await unlessRefused(
    client.link.session.call('give-evidence', { circle: id, statements: wires }),
  );
  const counts = answer !== null;
  await readFromRelay(client, id, client.replica(id).ids(), (replica) => {
    replica.note({ givenVouch: { id: vouch.id, counts } });
    const seat = ownSeat(client, replica.truth);
    if (counts && seat?.confirmed?.how === 'vouch') replica.note({ confirmed: seat.acceptance });
    if (counts) tellEarlierVoters(client, replica, vouch.time, answers);
    if (counts) tellEarlierNewcomers(client, replica, answers);
    client.changed(replica);
  });
}
