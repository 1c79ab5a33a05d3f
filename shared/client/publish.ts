/** Making a statement, and handing it to those who should have it. */
import { mayHold, memberDevices } from '../circle/audience.ts';
import { outgoingMessage } from '../circle/signals.ts';
import { isLive } from '../circle/state.ts';
import { StewardError } from '../errors.ts';
import type { Address } from '../identity/address.ts';
import { KINDS } from '../statement/kinds.ts';
import { isReceiptFor, isTimely, receiptSubject } from '../statement/receipt.ts';
import { MAX_LINKS, type Factor, type Kind, type Receipt } from '../statement/schema.ts';
import { stamped, type HeaderFields, type Statement } from '../statement/statement.ts';
import type { Client } from './client.ts';
import { otherPeers } from './exchange.ts';
import { statementParcels } from './parcels.ts';
import type { Count, Replica } from './replica.ts';
import type { Parcel } from './store.ts';

const VOTES: readonly Kind[] = ['concern', 'clear', 'rotate'];

/** Only votes link to the case. In anything that the phone may see, such a link would give a flag away. */
export function headerFor(
  client: Client,
  replica: Replica,
  count: Count,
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
  const known = VOTES.includes(kind) ? circle.events.map(({ cause }) => cause) : [];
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

/** Who gets a statement, going by the circle as it was before it. */
export function recipients(client: Client, replica: Replica, statement: Statement): Address[] {
  const { world, circle } = replica.truth;
  const { kind } = statement.body;
  const waitingOn = replica.notes.joining?.phone;
  if (!circle) return waitingOn ? [waitingOn] : [];
  if (KINDS[kind].class !== 'signal') {
    const peers = otherPeers(client, replica.truth).filter((peer) => mayHold(peer, circle, statement));
    return peers.map(({ address }) => address);
  }
  const toPhone = kind === 'message' ? outgoingMessage(circle.level) === 'send' : isLive(circle);
  const others = kind === 'message-receipt' ? [] : memberDevices(world, circle);
  return [...others, ...(toPhone ? [circle.phone.address] : [])].filter(
    ({ key }) => key !== client.address.key,
  );
}

/** Adds this device's statement to its copy. The parcels also carry whatever it brings into the history. */
export function publish(client: Client, replica: Replica, statement: Statement): Parcel[] {
  const to = recipients(client, replica, statement);
  const before = new Set(replica.history.map(({ id }) => id)).add(statement.id);
  replica.add([statement]);
  const brought = statement.body.kind === 'admit' ? replica.history.filter(({ id }) => !before.has(id)) : [];
  return to.flatMap((address) => statementParcels(address, replica.id, [...brought, statement]));
}
