/**
 * A slot is one person's way into an organisation's vault: an X25519 key pair whose secret half is wrapped under
 * their name and passphrase. A new vault key can be sealed to the public half while they are away.
 */
import { z } from 'zod';
import { decode, digest, encode, randomText, utf8 } from '../../../shared/crypto/bytes.ts';
import { open, seal } from '../../../shared/crypto/hpke.ts';
import { sealingKey, type SealingKey } from '../../../shared/crypto/keys.ts';
import { hashSchema } from '../../../shared/crypto/schemas.ts';
import { plainName } from '../../../shared/identity/plain-name.ts';
import { stretch } from './stretch.ts';
import { unwrap, wrap, wrappedFields } from './wrap.ts';

/** As files hold it: with a key sealed to it, and without its public half, by which anyone could seal another. */
export const sealedSlotSchema = z.strictObject({
  id: hashSchema,
  salt: hashSchema,
  ...wrappedFields,
  sealed: z.string().regex(/^[\w-]{107}$/),
});
export type SealedSlot = z.infer<typeof sealedSlotSchema>;

/** As the vault holds it. */
export interface Slot extends Omit<SealedSlot, 'sealed'> {
  seal: string;
}

/** What someone types. The recovery kit has no name. */
export interface Secret {
  name: string;
  passphrase: string;
}

export interface OpenSlot {
  slot: Slot;
  pair: SealingKey;
}

const contextOf = (id: string): Uint8Array => utf8(`steward slot 1\n${id}`);
const bindingOf = (id: string, purpose: string): Parameters<typeof seal>[1] => ({
  info: utf8('steward/slot/v1'),
  aad: utf8(`${id}\n${purpose}`),
});

/** The name is part of the salt, so slots can share the rest of it: one stretch finds a slot, and no file lists names. */
function wrappingKey(salt: string, { name, passphrase }: Secret): Promise<Buffer> {
  return stretch(passphrase, decode(digest('steward/slot-salt/v1', salt, plainName(name))));
}

/** `salt` is that of the vault's other slots. */
export async function newSlot(secret: Secret, salt: string = randomText()): Promise<Slot> {
  const id = randomText();
  const pair = sealingKey();
  const key = await wrappingKey(salt, secret);
  const wrapped = wrap(key, decode(pair.secret), contextOf(id));
  key.fill(0);
  return { id, salt, ...wrapped, seal: pair.key };
}

/** Null if the secret opens none of them. */
export async function openSlot(
  slots: readonly Omit<Slot, 'seal'>[],
  secret: Secret,
): Promise<OpenSlot | null> {
  for (const salt of new Set(slots.map((slot) => slot.salt))) {
    const key = await wrappingKey(salt, secret);
    const opened = slots.flatMap(({ id, nonce, wrapped }) => {
      const half = unwrap(key, { nonce, wrapped }, contextOf(id));
      const pair = half && sealingKey(encode(half));
      return pair ? [{ slot: { id, salt, nonce, wrapped, seal: pair.key }, pair }] : [];
    });
    key.fill(0);
    if (opened[0]) return opened[0];
  }
  return null;
}

/** `purpose` names what the key opens, and must be the same for `unsealKey`. */
export async function sealKey(
  { seal: to, ...slot }: Slot,
  key: Buffer,
  purpose: string,
): Promise<SealedSlot> {
  return { ...slot, sealed: encode(await seal(to, bindingOf(slot.id, purpose), new Uint8Array(key))) };
}

export async function unsealKey(
  slots: readonly SealedSlot[],
  { slot: { id }, pair }: OpenSlot,
  purpose: string,
): Promise<Buffer | null> {
  const sealed = slots.find((slot) => slot.id === id)?.sealed;
  const key = sealed === undefined ? null : await open(pair, bindingOf(id, purpose), decode(sealed));
  return key && Buffer.from(key);
}
