/** What a client owes others whenever its copy of a circle changes. */
import { evidence, type Peer } from '../circle/audience.ts';
import type { Circle } from '../circle/state.ts';
import { deskAddress } from '../issuer/address.ts';
import type { ToDesk } from '../issuer/memos.ts';
import type { Statement } from '../statement/statement.ts';
import type { Client } from './client.ts';
import { heldList, historyFor, otherPeers, takesPart } from './exchange.ts';
import { reopen } from './keeping.ts';
import { memoParcel } from './memo.ts';
import { statementParcels } from './parcels.ts';
import type { Count, Replica } from './replica.ts';
import { signpost } from './signposts.ts';
import type { CircleNotes, FollowUp } from './store.ts';

/** What shows other circles which device speaks for this member: the key log, and any badges. */
export function credentials(client: Client): Statement[] {
  const own = client.find(client.identity ?? '');
  if (!own) return [];
  const { world, circle, statements } = own.truth;
  if (!circle) return statements;
  return circle.earlier.length > 0
    ? evidence(world, circle, statements)
    : statements.filter(({ id }) => id === own.id);
}

/** Offers the history to whoever has just become a peer: a new member, a new phone, a voter whom an undo brought back. */
function greet(client: Client, replica: Replica, count: Count, circle: Circle): FollowUp {
  const label = ({ address, isPhone }: Peer): string =>
    isPhone ? `${address.key} ${circle.restorations.at(-1)?.id ?? ''}` : address.key;
  const peers = otherPeers(client, count);
  const { greeted, role } = replica.notes;
  const fresh = greeted === null ? [] : peers.filter((peer) => !greeted.includes(label(peer)));
  const parcels = fresh.flatMap((peer) =>
    role === 'owner'
      ? statementParcels(peer.address, replica.id, historyFor(replica, peer))
      : [heldList(client, replica, peer)],
  );
  return { parcels, notes: { greeted: peers.map(label) } };
}

/** Support hears nothing of a circle, so whoever voids its attestation tells it. */
function tellSupport(client: Client, replica: Replica, { statements }: Count, circle: Circle): FollowUp {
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
export function followUp(client: Client, replica: Replica, count: Count): FollowUp {
  const { circle } = count;
  if (!circle || !takesPart(client, count)) return { parcels: [], notes: {} };
  const steps = [
    greet(client, replica, count, circle),
    signpost(client, replica, circle),
    tellSupport(client, replica, count, circle),
    reopen(client, replica, count, circle),
  ];
  return {
    parcels: steps.flatMap(({ parcels }) => parcels),
    notes: Object.assign({}, ...steps.map(({ notes }) => notes)) as Partial<CircleNotes>,
  };
}
