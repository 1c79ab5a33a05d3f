/** An organisation may read a person's messages only with their consent. It tells their phone until when it has that. */
import { z } from 'zod';
import { isLive, type Circle } from '../circles/state.ts';
import { isMember, members, speaksFor } from '../circles/weights.ts';
import { hashSchema, timeSchema } from '../crypto/schemas.ts';
import type { Client } from './client.ts';
import { memoParcel, type Memo } from './memo.ts';
import { ownSeat } from './peers.ts';
import type { CountedCircle, Replica } from './replica.ts';
import type { FollowUp } from './store.ts';

const MAX_STRANGERS = 20;
const memoSchema = z.object({
  kind: z.literal('reads'),
  circle: hashSchema,
  until: timeSchema,
  at: timeSchema,
});

export function mayRead(client: Client, { id }: Replica): boolean {
  return client.readsUntil === undefined || client.time.latest() < client.readsUntil(id);
}

export function tellWhetherItReads(
  client: Client,
  replica: Replica,
  count: CountedCircle,
  circle: Circle,
): FollowUp {
  const seat = ownSeat(client, count);
  const until = client.readsUntil?.(replica.id);
  const label = `${circle.phone.address.key} ${seat?.acceptance ?? ''} ${until ?? ''}`;
  if (
    until === undefined ||
    !seat ||
    !isMember(seat) ||
    !isLive(circle) ||
    label === replica.notes.toldReading
  )
    return { parcels: [], notes: {} };
  const memo: z.infer<typeof memoSchema> = {
    kind: 'reads',
    circle: circle.id,
    until,
    at: client.time.latest(),
  };
  return {
    parcels: [memoParcel(client.device.signing, circle.phone.address, memo)],
    notes: { toldReading: label },
  };
}

/** Returns whether the memo was of this kind. It may come ahead of the history that shows whose key signed it. */
export function takeReading(client: Client, { signer, body }: Memo): boolean {
  const memo = memoSchema.safeParse(body).data;
  const replica = memo && client.find(memo.circle);
  if (memo && replica?.notes.role === 'owner') {
    const others = (replica.notes.readers ?? []).filter((one) => one.signer !== signer);
    const { world, circle } = replica.truth;
    const isKnown = (key: string): boolean =>
      circle?.seats.some(({ member }) => speaksFor(world, member, key)) ?? false;
    const strangers = others.filter((one) => !isKnown(one.signer)).slice(-MAX_STRANGERS);
    replica.note({
      readers: [
        ...others.filter((one) => isKnown(one.signer)),
        ...strangers,
        { signer, until: memo.until, at: memo.at },
      ],
    });
  }
  return memo !== undefined;
}

/** The members who have said that they may not read the circle's messages now. */
export function nonReaders(client: Client, { notes, truth: { world, circle } }: Replica): string[] {
  const oldestFirst = [...(notes.readers ?? [])].sort((a, b) => a.at - b.at);
  return (circle ? members(circle) : [])
    .map(({ member }) => member)
    .filter(
      (member) =>
        (oldestFirst.findLast(({ signer }) => speaksFor(world, member, signer))?.until ?? Infinity) <=
        client.time.latest(),
    );
}
