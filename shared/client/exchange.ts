/** Members exchange the ids that they hold, so that a withheld statement is noticed and sent again. */
import type { Peer } from '../circles/audience.ts';
import type { Address } from '../identity/address.ts';
import { MAX_LISTED_IDS, shortId, type Packet } from '../relay/packet.ts';
import { DAY, HOUR, MINUTE, type Time } from '../time.ts';
import type { Client } from './client.ts';
import { outlineFor } from './outlines.ts';
import { parcel, statementParcels } from './parcels.ts';
import { historyFor, otherPeers, peerWithKey, takesPart } from './peers.ts';
import type { Replica } from './replica.ts';
import type { Parcel } from './store.ts';

/** A relay keeps nothing for ever, so a signpost is left again this often. */
const SEASON = 90 * DAY;
const COMPARE_WHILE_BUSY = 5 * MINUTE;

export function heldList(client: Client, replica: Replica, peer: Peer): Parcel {
  const ids = historyFor(replica, peer).map(({ id }) => shortId(id));
  return parcel(peer.address, {
    type: 'held',
    circle: replica.id,
    ids: ids.slice(-MAX_LISTED_IDS),
    reply: client.address,
  });
}

const isNewDay = (now: Time, last: Time): boolean => Math.floor(now / DAY) !== Math.floor(last / DAY);

/** Daily, and among voters every few minutes for an hour after news. */
export function isComparisonDue(client: Client, replica: Replica): boolean {
  const now = client.time.now();
  const { comparedAt, role } = replica.notes;
  if (role === 'self') return false;
  if (comparedAt === null || isNewDay(now, comparedAt)) return true;
  const news = replica.truth.circle?.events.at(-1)?.time ?? 0;
  return role === 'member' && now - news <= HOUR && now - comparedAt >= COMPARE_WHILE_BUSY;
}

/** The phone and unconfirmed members take part only in the daily round, so that their traffic never follows a case. */
export function compare(client: Client, replica: Replica): Parcel[] {
  const now = client.time.now();
  const { comparedAt } = replica.notes;
  replica.note({ comparedAt: now });
  if (comparedAt === null || !takesPart(client, replica.truth)) return [];
  if (isNewDay(now, comparedAt)) {
    replica.note({ readRoster: true, unkeepable: [], askedIfConfirmed: false });
    client.changed(replica);
  }
  if (Math.floor(now / SEASON) !== Math.floor(comparedAt / SEASON)) {
    replica.note({ signpost: null });
  }
  return otherPeers(client, replica)
    .filter(({ seat }) => seat?.confirmed ?? isNewDay(now, comparedAt))
    .map((peer) => heldList(client, replica, peer));
}

function send(client: Client, replica: Replica, key: string, wanted: (id: string) => boolean): Parcel[] {
  const peer = peerWithKey(client, replica, key);
  if (!peer) return [];
  const statements = historyFor(replica, peer).filter(({ id }) => wanted(shortId(id)));
  if (statements.length === 0) return [];
  return [...statementParcels(peer.address, replica.id, statements), ...outlineFor(client, replica, peer)];
}

export function askFor(replica: Replica, to: Address, ids: readonly string[]): Parcel[] {
  const held = new Set(replica.ids().map(shortId));
  const missing = [...new Set(ids)].filter((id) => !held.has(id)).slice(0, MAX_LISTED_IDS);
  return missing.length > 0 ? [parcel(to, { type: 'want', circle: replica.id, ids: missing })] : [];
}

/** Anyone is asked for what they list, since a new phone knows no member yet. Only a peer is given anything. */
export function answer(
  client: Client,
  replica: Replica,
  from: string,
  packet: Extract<Packet, { type: 'held' | 'want' }>,
): Parcel[] {
  const listed = new Set(packet.ids);
  if (packet.type === 'want') return send(client, replica, from, (id) => listed.has(id));
  if (packet.reply.key !== from || replica.truth.circle?.refused.has(from)) return [];
  return [
    ...send(client, replica, from, (id) => !listed.has(id)),
    ...askFor(replica, packet.reply, packet.ids),
  ];
}
