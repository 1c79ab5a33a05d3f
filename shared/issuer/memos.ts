/** What is written to an issuer's desk, and what it writes back. */
import { z } from 'zod';
import { ticketSchema } from '../client/tokens.ts';
import { digest } from '../crypto/bytes.ts';
import { hashSchema, nameSchema } from '../crypto/schemas.ts';
import { addressSchema } from '../identity/address.ts';
import { requestCode } from '../identity/codes.ts';
import { INPUT_LIMITS } from '../ipc/limits.ts';
import { wireSchema } from '../statement/schema.ts';

const remark = z.string().max(INPUT_LIMITS.remark);

export const toDeskSchema = z.discriminatedUnion('kind', [
  /** From a console. `log` is the organisation's key log, which shows that the console speaks for it. */
  z.object({
    kind: z.literal('application'),
    organisation: hashSchema,
    name: nameSchema,
    contact: remark,
    about: remark,
    reply: addressSchema,
    log: z.array(wireSchema).max(200),
  }),
  /** From a phone, ahead of need: the way to its circle. No ticket takes the card back. */
  z.object({ kind: z.literal('card'), name: nameSchema, detail: remark, ticket: ticketSchema.nullable() }),
  /** From a new phone, whose owner has lost every other way. */
  z.object({ kind: z.literal('support'), name: nameSchema, contact: remark, reply: addressSchema }),
  /** From that phone, once it has used the ticket. */
  z.object({ kind: z.literal('asked'), request: wireSchema }),
  z.object({ kind: z.literal('restored') }),
  /** From a member. Only the circle knows an attestation's id. */
  z.object({ kind: z.literal('objected'), attestation: hashSchema }),
]);
export type ToDesk = z.infer<typeof toDeskSchema>;

export const fromDeskSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('badge'), text: z.string().max(INPUT_LIMITS.pasted) }),
  z.object({ kind: z.literal('declined'), reason: remark }),
  z.object({ kind: z.literal('ticket'), ticket: ticketSchema }),
]);
export type FromDesk = z.infer<typeof fromDeskSchema>;

/** What a phone shows while it waits for support, so that the phone which is checked is the one that is attested. */
export const supportCode = (phoneKey: string): string => requestCode(digest('steward/support/v1'), phoneKey);
