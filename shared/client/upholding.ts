/** A confirmed voter's device puts each suspension that it counts on record, so that nothing held back can unmake it. */
import { hasMoved, isLive } from '../circles/state.ts';
import { randomText } from '../crypto/bytes.ts';
import { receiptSubject } from '../statement/receipt.ts';
import { signStatement, stamped } from '../statement/statement.ts';
import type { Client } from './client.ts';
import { knowsItIsConfirmed, takesPart } from './peers.ts';
import { fetchReceipt, headerFor, pretendToPublish, publish, stampNow } from './publish.ts';
import type { CountedCircle, Replica } from './replica.ts';

/** A suspension that a concern under duress only seems to have brought about is upheld with as many envelopes. */
function suspendedCount({ truth, pretended }: Replica): CountedCircle | undefined {
  // With no concerns it was the phrase that suspended it.
  return [truth, pretended].find(
    ({ circle }) => circle && hasMoved(circle) && !isLive(circle) && circle.concerns.size > 0,
  );
}

export function owesUphold(client: Client, replica: Replica): boolean {
  const count = suspendedCount(replica);
  if (!count) return false;
  const isDone = count.statements.some(
    ({ body }) => body.kind === 'uphold' && body.by === client.identity && body.era === count.circle?.era,
  );
  return !isDone && takesPart(client, count) && knowsItIsConfirmed(client, replica);
}

export async function uphold(client: Client, id: string): Promise<void> {
  const replica = client.replica(id);
  const count = suspendedCount(replica);
  if (!count) return;
  const isPretence = count !== replica.truth;
  // It follows nothing, so that no statement which comes to light later can refute it.
  const header = { ...headerFor(client, replica, count, 'uphold', []), after: [] };
  const signed = signStatement(client.device.signing, header, {
    kind: 'uphold',
    era: count.circle?.era ?? id,
  });
  // The receipt of a pretended one is for something else, so that it cannot count even if it is extracted.
  const statement = isPretence
    ? stamped(signed, await fetchReceipt(client, receiptSubject(randomText())))
    : await stampNow(client, signed);
  client.commit(() => {
    const present = client.replica(id);
    client.post(
      isPretence ? pretendToPublish(client, present, statement) : publish(client, present, statement),
    );
    client.changed(present);
  });
}
