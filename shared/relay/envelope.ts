/** Everything in a mailbox is an envelope of one size, so the relay cannot tell a vote from a chat message. */
import { concatBytes, randomBytes } from '@noble/hashes/utils.js';
import { encode, utf8, type Bytes } from '../crypto/bytes.ts';
import { open, seal, SEAL_OVERHEAD, type Binding } from '../crypto/hpke.ts';
import type { SealingKey } from '../crypto/keys.ts';
import { StewardError } from '../errors.ts';
import type { Address } from '../identity/address.ts';

export const ENVELOPE_BYTES = 4096;
export const MAX_PARTS = 160;

const VERSION = 1;
const GROUP_BYTES = 16;
/** The group, then the index, the count and the length as 16-bit numbers. */
const HEADER_BYTES = GROUP_BYTES + 6;
const PLAIN_BYTES = ENVELOPE_BYTES - 1 - SEAL_OVERHEAD;
const PART_BYTES = PLAIN_BYTES - HEADER_BYTES;

const INFO = utf8('steward/envelope/v1');
const binding = (mailbox: string): Binding => ({ info: INFO, aad: utf8(mailbox) });

export interface Part {
  group: string;
  index: number;
  count: number;
  content: Bytes;
}

/** @throws `too-large`, or whatever HPKE throws for an unusable key. */
export async function sealEnvelopes(to: Address, content: Bytes): Promise<Bytes[]> {
  const count = Math.max(1, Math.ceil(content.length / PART_BYTES));
  if (count > MAX_PARTS) throw new StewardError('too-large');
  const group = randomBytes(GROUP_BYTES);
  return Promise.all(
    Array.from({ length: count }, async (_, index) => {
      const part = content.subarray(index * PART_BYTES, (index + 1) * PART_BYTES);
      const plain = new Uint8Array(PLAIN_BYTES);
      const numbers = new DataView(plain.buffer, GROUP_BYTES);
      plain.set(group);
      numbers.setUint16(0, index);
      numbers.setUint16(2, count);
      numbers.setUint16(4, part.length);
      plain.set(part, HEADER_BYTES);
      return concatBytes(Uint8Array.of(VERSION), await seal(to.seal, binding(to.mailbox), plain));
    }),
  );
}

/** Null for anything that is not a whole, unaltered envelope for this mailbox. */
export async function openEnvelope(key: SealingKey, mailbox: string, envelope: Bytes): Promise<Part | null> {
  if (envelope.length !== ENVELOPE_BYTES || envelope[0] !== VERSION) return null;
  const plain = await open(key, binding(mailbox), envelope.subarray(1));
  if (!plain) return null;
  const numbers = new DataView(plain.buffer, GROUP_BYTES);
  const index = numbers.getUint16(0);
  const count = numbers.getUint16(2);
  const length = numbers.getUint16(4);
  if (index >= count || count > MAX_PARTS || length > PART_BYTES) return null;
  const content = plain.subarray(HEADER_BYTES, HEADER_BYTES + length);
  return { group: encode(plain.subarray(0, GROUP_BYTES)), index, count, content };
}
