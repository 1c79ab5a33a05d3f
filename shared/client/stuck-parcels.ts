/** Which of the parcels that wait on a full mailbox are no longer worth keeping. */
import { devicesOf, isMember, isVoter, seatOf } from '../circles/weights.ts';
import { KINDS } from '../statement/kinds.ts';
import { DAY, within, type Time } from '../time.ts';
import type { Client } from './client.ts';
import { keptCircle } from './keeping.ts';
import type { Parcel } from './store.ts';

/** A voter who comes back later still gets the history, when members compare what they hold. */
const LONGEST_WAIT = 7 * DAY;

export const isOverdue = ({ at }: Parcel, now: Time): boolean =>
  at !== undefined && !within(at, LONGEST_WAIT, now);

/** Messages, other signals and what a phone leaves with its members. The rest is for every voter. */
function isForMembersOnly({ packet }: Parcel): boolean {
  if (packet.type !== 'statements') return packet.type === 'memo';
  return packet.statements.every(({ body }) => KINDS[body.kind].class === 'signal');
}

/** Whether it is for a former member, or is a message for one who was removed and votes for a while yet. */
export function isUnwanted(client: Client, parcel: Parcel): boolean {
  const { packet, to } = parcel;
  const id = packet.type === 'memo' ? keptCircle(packet) : packet.circle;
  const { world, circle } = client.find(id ?? '')?.truth ?? {};
  if (!world || !circle) return false;
  // By the events, since an undo leaves no seat of those whom it puts out.
  const member = circle.events.find(
    (event) =>
      event.type === 'joined' && devicesOf(world, event.member ?? '').some(({ key }) => key === to.key),
  )?.member;
  if (member === undefined) return false;
  const seat = seatOf(circle, member);
  if (!seat || !isVoter(seat, client.time.now())) return true;
  return !isMember(seat) && isForMembersOnly(parcel);
}
