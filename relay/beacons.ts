/** A phone that is locked or cut off does not know who has joined, or changed phones, since. The relay does. */
import { beaconPhone } from '../shared/circles/signals.ts';
import { devicesOf, members, voters } from '../shared/circles/weights.ts';
import { statementParcels } from '../shared/client/parcels.ts';
import { StewardError } from '../shared/errors.ts';
import type { Wire } from '../shared/statement/schema.ts';
import { verifyStatement } from '../shared/statement/statement.ts';
import { addressBook, countStored, post } from './circles.ts';
import type { Context } from './context.ts';

/**
 * Leaves a beacon, or the notice of an erased phone, with the members whom its phone missed. The phone is not told whether there were any.
 * @throws `bad-input`, also for a beacon with a position, which the relay must never see.
 */
export async function forwardBeacon(context: Context, wire: Wire, reached: readonly string[]): Promise<void> {
  const { body } = wire;
  const isBare = body.kind === 'erased' || (body.kind === 'beacon' && body.position === null);
  const beacon = isBare ? await verifyStatement(wire, context.key.key) : null;
  if (!beacon) throw new StewardError('bad-input');
  const counted = await countStored(context, beacon.circle);
  const { circle } = counted;
  if (!circle || !beaconPhone(circle, beacon)) return;
  const world = await addressBook(context, counted, circle);
  // Those whom a thief removed still have the case on their hands, and must know that the phone is gone.
  const seats = body.kind === 'erased' ? voters(circle, context.clock()) : members(circle);
  const missed = seats
    .flatMap(({ member }) => devicesOf(world, member))
    .filter(({ mailbox }) => !reached.includes(mailbox));
  await post(
    context,
    missed.flatMap((to) => statementParcels(to, circle.id, [beacon])),
    beacon.body.signer,
  );
}
