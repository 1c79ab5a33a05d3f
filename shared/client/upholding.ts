/** A confirmed voter's device puts each suspension that it counts on record, so that nothing held back can unmake it. */
import { hasMoved, isLive } from '../circle/state.ts';
import { signStatement } from '../statement/statement.ts';
import type { Client } from './client.ts';
import { knowsItIsConfirmed, takesPart } from './peers.ts';
import { headerFor, publish, stampNow } from './publish.ts';
import type { Replica } from './replica.ts';

export function owesUphold(client: Client, replica: Replica): boolean {
  const { truth } = replica;
  const { circle, statements } = truth;
  // With no concerns it was the phrase that suspended it.
  if (!circle || !hasMoved(circle) || isLive(circle) || circle.concerns.size === 0) return false;
  const isDone = statements.some(
    ({ body }) => body.kind === 'uphold' && body.by === client.identity && body.era === circle.era,
  );
  return !isDone && takesPart(client, truth) && knowsItIsConfirmed(client, replica);
}

export async function uphold(client: Client, id: string): Promise<void> {
  const replica = client.replica(id);
  const { truth } = replica;
  // It follows nothing, so that no statement which comes to light later can refute it.
  const header = { ...headerFor(client, replica, truth, 'uphold', []), after: [] };
  const content = { kind: 'uphold', era: truth.circle?.era ?? id } as const;
  const statement = await stampNow(client, signStatement(client.device.signing, header, content));
  client.commit(() => {
    client.post(publish(client, client.replica(id), statement));
    client.changed(client.replica(id));
  });
}
