/** Making a statement, and handing it to those who should have it. */
import type { Peer } from '../circles/audience.ts';
import { outgoingMessage } from '../circles/signals.ts';
import type { Circle } from '../circles/state.ts';
import { isMember } from '../circles/weights.ts';
import { StewardError } from '../errors.ts';
import type { Address } from '../identity/address.ts';
import { isVote } from '../statement/kinds.ts';
import { isReceiptFor, isTimely, receiptSubject } from '../statement/receipt.ts';
import { MAX_LINKS, type Factor, type Kind, type Receipt } from '../statement/schema.ts';
import { stamped, type HeaderFields, type Statement } from '../statement/statement.ts';
import type { Client } from './client.ts';
import { asCover, statementParcels } from './parcels.ts';
import { knowsItIsConfirmed, mayHold, otherPeers, ownSeat } from './peers.ts';
import { isSignal, type CountedCircle, type Replica } from './replica.ts';
import type { Parcel } from './store.ts';

/** Only votes link to the case. In anything that the phone may see, such a link would give a flag away. */
export function headerFor(
  client: Client,
  replica: Replica,
  count: CountedCircle,
  kind: Kind,
  factors: Factor[],
): HeaderFields {
  const { circle } = count;
  const fields = {
    circle: replica.id,
    by: replica.notes.role === 'member' ? client.identity : null,
    at: client.clock(),
    factors,
  };
  if (!circle) return fields;
  const known = isVote(kind) ? circle.events.map(({ cause }) => cause) : [];
  const after = [...new Set([circle.roster, ...known])]
    .filter((id) => replica.get(id)?.receipt)
    .slice(-MAX_LINKS);
  return { ...fields, device: circle.phone.address.key, roster: circle.roster, after };
}

/** @throws `relay-unreachable`, also if the receipt is not the relay's. */
export async function fetchReceipt(client: Client, subject: string): Promise<Receipt> {
  const receipt = await client.link.session.call('receipt', { subject });
  const genuine =
    receipt.session === client.address.key && (await isReceiptFor(receipt, subject, client.relay.key));
  if (!genuine) throw new StewardError('relay-unreachable');
  return receipt;
}

/**
 * Dates a statement now or not at all.
 * @throws `relay-unreachable` or `clock-differs`.
 */
export async function stampNow(client: Client, statement: Statement): Promise<Statement> {
  const receipt = await fetchReceipt(client, receiptSubject(statement.id));
  if (!isTimely(statement.body.at, receipt.time)) throw new StewardError('clock-differs');
  return stamped(statement, receipt);
}

/** Who gets a signal. What is kept from the phone is kept from unconfirmed members too. */
function listeners(client: Client, replica: Replica, circle: Circle, kind: Kind): Peer[] {
  const isHeldBack = kind === 'message' && outgoingMessage(circle.level) === 'hold';
  return otherPeers(client, replica).filter(({ seat }) => {
    if (!seat) return !isHeldBack;
    if (kind === 'message-receipt' || !isMember(seat)) return false;
    return seat.confirmed !== null || !(isHeldBack || kind === 'confirmed-in-person');
  });
}

/** Who gets a statement, going by the circle as it was before it. */
export function recipients(client: Client, replica: Replica, statement: Statement): Address[] {
  const { truth } = replica;
  const { kind } = statement.body;
  const waitingOn = replica.notes.joining?.phone;
  if (!truth.circle) return waitingOn ? [waitingOn] : [];
  const own = ownSeat(client, truth);
  const isNewcomersWord = (kind === 'concern' || kind === 'clear') && !knowsItIsConfirmed(client, replica);
  const mayHave = (peer: Peer): boolean =>
    // The phone cannot know who is confirmed, and its `reauth` comes whether or not there is a flag.
    kind === 'reauth' ||
    (isNewcomersWord && peer.seat !== null && own !== undefined && peer.seat.joinedAt <= own.joinedAt) ||
    mayHold(peer, truth, [statement]).length > 0;
  const peers = isSignal(statement)
    ? listeners(client, replica, truth.circle, kind)
    : otherPeers(client, replica).filter(mayHave);
  return peers.map(({ address }) => address);
}

/** Adds this device's statement to its copy, with the relay's word where it is kept, and returns its parcels. */
export function publish(client: Client, replica: Replica, statement: Statement, word?: Statement): Parcel[] {
  const to = recipients(client, replica, statement);
  const pass = isVote(statement.body.kind) && !knowsItIsConfirmed(client, replica);
  const statements = word ? [statement, word] : [statement];
  replica.add(statements);
  return to.flatMap((address) => statementParcels(address, replica.id, statements, pass));
}

/** Under duress: the statement shows on this device alone, and the circle gets as much cover in its place. */
export function pretendToPublish(client: Client, replica: Replica, statement: Statement): Parcel[] {
  const to = recipients(client, replica, statement);
  replica.add([statement], true);
  return to.flatMap((address) => statementParcels(address, replica.id, [statement])).map(asCover);
}
