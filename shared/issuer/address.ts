/**
 * An issuer's desk is reached by its key alone, so every pinned card leads to it. Its sealing key is the X25519
 * form of its signing key (RFC 7748, section 4.1).
 */
import { ed25519 } from '@noble/curves/ed25519.js';
import { decode, digest, encode } from '../crypto/bytes.ts';
import { publicKeyIn, sealingKey, type SigningKey } from '../crypto/keys.ts';
import { mailboxOf, type Address, type Device } from '../identity/address.ts';

const SALT = digest('steward/issuer-desk/v1');

export function deskAddress(key: string): Address {
  return { key, seal: encode(ed25519.utils.toMontgomery(publicKeyIn(key))), mailbox: mailboxOf(key, SALT) };
}

export function deskDevice(signing: SigningKey): Device {
  const secret = encode(ed25519.utils.toMontgomerySecret(decode(signing.secret)));
  return { signing, sealing: sealingKey(secret), mailboxSalt: SALT };
}
