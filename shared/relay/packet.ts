/** What envelopes carry. */
import { z } from 'zod';
import { fromUtf8, utf8, type Bytes } from '../crypto/bytes.ts';
import { hashSchema, keySchema, signatureSchema } from '../crypto/schemas.ts';
import { addressSchema } from '../identity/address.ts';
import { wiresSchema } from '../statement/schema.ts';

export const MAX_PACKET_STATEMENTS = 200;
export const MAX_LISTED_IDS = 20_000;

/** 132 bits of a statement's id. */
export const shortId = (id: string): string => id.slice(0, 22);
export const shortIdsSchema = z.array(z.string().length(22)).max(MAX_LISTED_IDS);

const statements = wiresSchema(MAX_PACKET_STATEMENTS);

const packetSchema = z.discriminatedUnion('type', [
  /** `pass`: from someone who cannot reach every voter, so the recipient passes it on. */
  z.strictObject({ type: z.literal('statements'), circle: hashSchema, statements, pass: z.boolean() }),
  z.strictObject({ type: z.literal('held'), circle: hashSchema, ids: shortIdsSchema, reply: addressSchema }),
  z.strictObject({ type: z.literal('want'), circle: hashSchema, ids: shortIdsSchema }),
  /** From the relay: the keys that it now refuses, so that a voter who disagrees can correct it. */
  z.strictObject({ type: z.literal('recount'), circle: hashSchema, refused: z.array(keySchema).max(1000) }),
  z.strictObject({ type: z.literal('memo'), signer: keySchema, text: z.string(), sig: signatureSchema }),
]);
export type Packet = z.output<typeof packetSchema>;

const versioned = z.strictObject({ v: z.literal(1), packet: packetSchema });

export function writePacket(packet: Packet): Bytes {
  return utf8(JSON.stringify({ v: 1, packet }));
}

/** Null for cover traffic, which is all zeros, and for anything malformed. */
export function readPacket(content: Uint8Array): Packet | null {
  try {
    return versioned.parse(JSON.parse(fromUtf8(content))).packet;
  } catch {
    return null;
  }
}
