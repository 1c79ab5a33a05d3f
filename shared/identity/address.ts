import { z } from 'zod';
import { digest, randomText } from '../crypto/bytes.ts';
import { sealingKey, signingKey, type SealingKey, type SigningKey } from '../crypto/keys.ts';
import { hashSchema, keySchema } from '../crypto/schemas.ts';

/** How to reach a device and to know its signature. */
export const addressSchema = z.strictObject({ key: keySchema, seal: hashSchema, mailbox: hashSchema });
export type Address = z.infer<typeof addressSchema>;

/** The secrets of one phone or console. */
export interface Device {
  signing: SigningKey;
  sealing: SealingKey;
  /** Makes the mailbox id unguessable from the public key. */
  mailboxSalt: string;
}

/** A mailbox id commits to its owner's key, so nobody else can claim it and it needs no registration. */
export function mailboxOf(key: string, salt: string): string {
  return digest('steward/mailbox/v1', key, salt);
}

export function newDevice(): Device {
  return { signing: signingKey(), sealing: sealingKey(), mailboxSalt: randomText() };
}

export function addressOf({ signing, sealing, mailboxSalt }: Device): Address {
  return { key: signing.key, seal: sealing.key, mailbox: mailboxOf(signing.key, mailboxSalt) };
}
