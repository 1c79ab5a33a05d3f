/** An invitation that a phone sends straight to a former member, whose devices it still knows. */
import { z } from 'zod';
import { isLive } from '../circles/state.ts';
import { devicesOf, isMember, seatOf } from '../circles/weights.ts';
import { INPUT_LIMITS } from '../ipc/limits.ts';
import type { Client } from './client.ts';
import { memoParcel, type Memo } from './memo.ts';
import { outlineFor } from './outlines.ts';
import { statementParcels } from './parcels.ts';
import { historyFor, ownSeat } from './peers.ts';
import type { Replica } from './replica.ts';
import type { Parcel } from './store.ts';
import { invitationIn, type Invitation } from './tokens.ts';

const memoSchema = z.object({ kind: z.literal('invitation'), text: z.string().max(INPUT_LIMITS.pasted) });

/** With the key log and no names, so that they can tell that this phone is now the circle's. */
export function invitationParcels(client: Client, replica: Replica, member: string, text: string): Parcel[] {
  const { world, circle } = replica.truth;
  const seat = circle && seatOf(circle, member);
  if (!seat) return [];
  const memo: z.infer<typeof memoSchema> = { kind: 'invitation', text };
  return devicesOf(world, member).flatMap((address) => {
    const log = historyFor(replica, { address, seat: { ...seat, confirmed: null } }).filter(
      ({ body }) => body.kind !== 'name',
    );
    return [
      ...statementParcels(address, replica.id, log),
      // Someone who was put out cannot count that success without it.
      ...(seat.gone === 'put-out' ? outlineFor(client, replica, { address, seat }) : []),
      memoParcel(client.device.signing, address, memo),
    ];
  });
}

/** Returns whether the memo was an invitation. Call it inside `commit`. */
export function takeInvitation(client: Client, { signer, body }: Memo): boolean {
  const text = memoSchema.safeParse(body).data?.text;
  if (text === undefined) return false;
  const invitation = invitationIn(text);
  const replica = invitation && client.find(invitation.circle);
  if (
    replica?.notes.role === 'member' &&
    signer === invitation?.phone.key &&
    signer === replica.truth.circle?.phone.address.key
  ) {
    replica.note({ invitation: text });
    client.changed(replica);
  }
  return true;
}

/** The one that this former member has been sent, for as long as it can be accepted. */
export function openInvitation(client: Client, replica: Replica): (Invitation & { text: string }) | null {
  const { invitation: text } = replica.notes;
  const invitation = text ? invitationIn(text) : null;
  const { circle } = replica.shown;
  const seat = ownSeat(client, replica.shown);
  if (!text || !invitation || !circle || (seat && isMember(seat))) return null;
  const isOpen = invitation.expires > client.time.now() && invitation.phone.key === circle.phone.address.key;
  return isOpen && isLive(circle) ? { ...invitation, text } : null;
}
