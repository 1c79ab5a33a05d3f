/** What voters leave in the recovery key's mailbox, by which the phrase alone finds its circle. */
import { rotatesAt } from '../circle/levels.ts';
import { undoable } from '../circle/phrase-powers.ts';
import type { Circle } from '../circle/state.ts';
import { signStatement } from '../statement/statement.ts';
import type { Client } from './client.ts';
import { statementParcels } from './parcels.ts';
import type { Replica } from './replica.ts';
import type { FollowUp } from './store.ts';

/** Leaves in the recovery key's mailbox the way to this voter, and anything that the phrase could still stop. */
export function signpost(client: Client, replica: Replica, circle: Circle): FollowUp {
  if (replica.notes.role !== 'member' || !circle.recovery) return { parcels: [], notes: {} };
  const content = {
    kind: 'signpost',
    address: client.address,
    rotatesAt: rotatesAt(circle),
    undoUntil: undoable(circle, client.time.now())?.undoUntil ?? null,
  } as const;
  const label = JSON.stringify([circle.recovery.key, content]);
  if (label === replica.notes.signpost) return { parcels: [], notes: {} };
  const statement = signStatement(client.device.signing, { circle: circle.id, at: client.clock() }, content);
  return { parcels: statementParcels(circle.recovery, circle.id, [statement]), notes: { signpost: label } };
}
