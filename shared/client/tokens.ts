/** What passes between people, by paste or QR code, before their devices know each other. */
import { z } from 'zod';
import { hashSchema, nameSchema, timeSchema } from '../crypto/schemas.ts';
import { addressSchema } from '../identity/address.ts';
import { tokenFormat } from '../identity/token.ts';
import { relaySchema } from '../relay/network.ts';

const invitationSchema = z.strictObject({
  relay: relaySchema,
  circle: hashSchema,
  name: nameSchema,
  phone: addressSchema,
  secret: hashSchema,
  expires: timeSchema,
});
export type Invitation = z.infer<typeof invitationSchema>;
export const invitationToken = tokenFormat('invitation', invitationSchema, 'invitation-unreadable');

/** Null where `invitationToken.read` would throw. */
export function invitationIn(text: string): Invitation | null {
  try {
    return invitationToken.read(text);
  } catch {
    return null;
  }
}

export const MAX_TICKET_ADDRESSES = 64;

/** The way to a circle for someone outside it. It holds no name, and opens nothing. */
export const ticketSchema = z.strictObject({
  relay: relaySchema,
  circle: hashSchema,
  to: z.array(addressSchema).min(1).max(MAX_TICKET_ADDRESSES),
});
export type Ticket = z.infer<typeof ticketSchema>;
export const ticketToken = tokenFormat('recovery', ticketSchema, 'ticket-unreadable');
