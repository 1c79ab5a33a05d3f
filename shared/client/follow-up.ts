/** What a client owes others whenever its copy of a circle changes. */
import { evidence, peersOf, type Peer } from '../circles/audience.ts';
import { levelChangesBefore } from '../circles/outline.ts';
import { isLive, type Circle } from '../circles/state.ts';
import { deskAddress } from '../issuer/address.ts';
import type { ToDesk } from '../issuer/memos.ts';
import { isVote } from '../statement/kinds.ts';
import type { Statement } from '../statement/statement.ts';
import type { Client } from './client.ts';
import { heldList } from './exchange.ts';
import { reopen } from './keeping.ts';
import { memoParcel } from './memo.ts';
import { outlineFor } from './outlines.ts';
import { statementParcels } from './parcels.ts';
import { doubtsSuccess, historyFor, knowsItIsConfirmed, otherPeers, takesPart } from './peers.ts';
import { tellWhetherItReads } from './readers.ts';
import type { CountedCircle, Replica } from './replica.ts';
import { signpost } from './signposts.ts';
import type { CircleNotes, FollowUp } from './store.ts';

const NOTHING: FollowUp = { parcels: [], notes: {} };

/** What shows other circles which device speaks for this member: the key log, and any badges. */
export function credentials(client: Client): Statement[] {
  const own = client.find(client.identity ?? '');
  if (!own) return [];
  const { world, circle, statements } = own.truth;
  if (!circle) return statements.filter(({ body }) => body.kind !== 'serves');
  return circle.earlier.length > 0
    ? evidence(world, circle, statements)
    : statements.filter(({ id }) => id === own.id);
}

/** Changes whenever a peer is owed more than before. */
function labelOf({ address, seat }: Peer, circle: Circle, isOwner: boolean): string {
  if (!seat) return `${address.key} ${circle.restorations.at(-1)?.id ?? ''}`;
  if (seat.confirmed?.how === 'rules-1') return address.key;
  return `${address.key} ${seat.acceptance}${seat.confirmed && !isOwner ? ' confirmed' : ''}`;
}

/** Offers the history to whoever has just become a peer, or been confirmed: a new member, a new phone, a voter whom an undo brought back. */
function greet(client: Client, replica: Replica, count: CountedCircle, circle: Circle): FollowUp {
  const { greeted, role } = replica.notes;
  const label = (peer: Peer): string => labelOf(peer, circle, role === 'owner');
  const peers = otherPeers(client, replica, count);
  const fresh = greeted === null ? [] : peers.filter((peer) => !greeted.includes(label(peer)));
  const parcels = fresh.flatMap((peer) => {
    const history = historyFor(replica, peer);
    // Votes have minutes, and this device may be gone before it is asked for them.
    const sent = role === 'owner' ? history : history.filter(({ body }) => peer.seat && isVote(body.kind));
    return [
      ...statementParcels(peer.address, replica.id, sent),
      ...(role === 'owner' ? [] : [heldList(client, replica, peer)]),
      ...outlineFor(client, replica, peer, count),
    ];
  });
  return { parcels, notes: { greeted: peers.map(label) } };
}

/**
 * Whoever vouched sends the restored phone its circle. The success may have ended their own time as a voter, and everyone's.
 * They send it again if they learn of a flag that was kept from them, since that decides who was put out.
 */
function handOver(client: Client, replica: Replica, count: CountedCircle, circle: Circle): FollowUp {
  const request = circle.restorations.at(-1);
  if (!request?.vouches.has(client.identity ?? '') || !isLive(circle)) return NOTHING;
  const handedOver = `${request.id} ${levelChangesBefore(circle, request.restoredAt + 1).length}`;
  if (handedOver === replica.notes.handedOver || doubtsSuccess(client, replica, count)) return NOTHING;
  const phone = { address: circle.phone.address, seat: null };
  return {
    parcels: [
      ...statementParcels(phone.address, replica.id, historyFor(replica, phone)),
      ...outlineFor(client, replica, phone, count),
    ],
    notes: { handedOver },
  };
}

/** A success can end the vote of the only member who knows of a flag. Whoever was confirmed by vouching needs it. */
function briefVouchers(client: Client, replica: Replica, count: CountedCircle, circle: Circle): FollowUp {
  const request = circle.restorations.at(-1);
  if (!request || request.id === replica.notes.briefed) return NOTHING;
  const vouchers = peersOf(count.world, circle, client.time.now()).filter(
    ({ seat }) => seat?.confirmed?.how === 'vouch' && seat.confirmed.cause === request.id,
  );
  return {
    parcels: vouchers.flatMap((peer) =>
      statementParcels(peer.address, replica.id, historyFor(replica, peer)),
    ),
    notes: { briefed: request.id },
  };
}

/** Support hears nothing of a circle, so whoever voids its attestation tells it. */
function tellSupport(
  client: Client,
  replica: Replica,
  { statements }: CountedCircle,
  circle: Circle,
): FollowUp {
  const { objected = [] } = replica.notes;
  const fresh = circle.events
    .filter(
      ({ type, member, cause }) =>
        type === 'object' && member === client.identity && !objected.includes(cause),
    )
    .map(({ cause }) => cause);
  const parcels = statements.flatMap(({ id, body }) => {
    const attestation = body.kind === 'object' && fresh.includes(id) && replica.get(body.attestation);
    if (!attestation) return [];
    const memo: ToDesk = { kind: 'objected', attestation: attestation.id };
    return memoParcel(client.device.signing, deskAddress(attestation.body.signer), memo);
  });
  return { parcels, notes: fresh.length > 0 ? { objected: [...objected, ...fresh] } : {} };
}

/** Changes nothing itself, so that a signature under duress can send cover in place of each parcel. */
export function followUp(client: Client, replica: Replica, count: CountedCircle): FollowUp {
  const { circle } = count;
  if (!circle) return NOTHING;
  const steps = [handOver(client, replica, count, circle)];
  if (takesPart(client, count)) {
    steps.push(
      greet(client, replica, count, circle),
      // A request that is made with the phrase goes to whoever left a signpost.
      replica.notes.role === 'owner' || knowsItIsConfirmed(client, replica, count)
        ? signpost(client, replica, circle)
        : NOTHING,
      tellSupport(client, replica, count, circle),
      tellWhetherItReads(client, replica, count, circle),
      reopen(client, replica, count, circle),
    );
  } else steps.push(briefVouchers(client, replica, count, circle));
  return {
    parcels: steps.flatMap(({ parcels }) => parcels),
    notes: Object.assign({}, ...steps.map(({ notes }) => notes)) as Partial<CircleNotes>,
  };
}
