/** The file that holds the vault's key. Version 1 wraps it under one passphrase, and version 2 seals it to slots. */
import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { decode, digest, randomText, utf8 } from '../../../shared/crypto/bytes.ts';
import { canonicalJson } from '../../../shared/crypto/canonical.ts';
import { hashSchema } from '../../../shared/crypto/schemas.ts';
import { StewardError } from '../../../shared/errors.ts';
import { sealedSlotSchema, sealKey, type Slot } from './slots.ts';
import { SCRYPT, stretch } from './stretch.ts';
import { unwrap, wrap, wrappedFields } from './wrap.ts';

export { KEY_LENGTH } from './wrap.ts';

const NEWEST = 2;
export const MAX_SLOTS = 128;

const fields = {
  /** Random, and new with each key. It ties the keyring to the database that was staged with it. */
  vault: z.string().regex(/^[0-9a-f]{32}$/),
  /** Outside the vault, since it decides what the sign-in screen asks for. */
  kind: z.enum(['organisation', 'caregiver']),
};

const passphraseSlotSchema = z.strictObject({
  id: hashSchema,
  kind: z.literal('passphrase'),
  scrypt: z.strictObject({ N: z.literal(SCRYPT.N), r: z.literal(SCRYPT.r), p: z.literal(SCRYPT.p) }),
  salt: hashSchema,
  ...wrappedFields,
});

const keyringSchema = z.discriminatedUnion('v', [
  z.strictObject({ v: z.literal(1), ...fields, slots: z.array(passphraseSlotSchema).min(1).max(64) }),
  z.strictObject({ v: z.literal(2), ...fields, slots: z.array(sealedSlotSchema).min(1).max(MAX_SLOTS) }),
]);
export type Keyring = z.infer<typeof keyringSchema>;

export const newVaultId = (): string => randomBytes(16).toString('hex');

const slotContext = (vault: string, slot: string): Uint8Array => utf8(`steward keyring 1\n${vault}\n${slot}`);

/** Not a defence. Without it, a flipped bit would tell a worker that their passphrase is wrong. */
const checksumOf = (keyring: Keyring): string => digest('steward keyring checksum', canonicalJson(keyring));

export async function newKeyring(
  key: Uint8Array,
  passphrase: string,
  kind: Keyring['kind'],
  vault = newVaultId(),
): Promise<Keyring> {
  const id = randomText();
  const salt = randomText();
  const wrappingKey = await stretch(passphrase, decode(salt));
  const wrapped = wrap(wrappingKey, key, slotContext(vault, id));
  wrappingKey.fill(0);
  return { v: 1, vault, kind, slots: [{ id, kind: 'passphrase', scrypt: SCRYPT, salt, ...wrapped }] };
}

export async function sealedKeyring(key: Buffer, slots: readonly Slot[], vault: string): Promise<Keyring> {
  if (slots.length === 0 || slots.length > MAX_SLOTS) throw new StewardError('internal');
  const sealed = await Promise.all(slots.map((slot) => sealKey(slot, key, vault)));
  return { v: 2, vault, kind: 'organisation', slots: sealed };
}

/** For a keyring of one passphrase. @throws `wrong-passphrase` */
export async function unwrapKey(keyring: Keyring, passphrase: string): Promise<Buffer> {
  for (const slot of keyring.v === 1 ? keyring.slots : []) {
    const wrappingKey = await stretch(passphrase, decode(slot.salt));
    const key = unwrap(wrappingKey, slot, slotContext(keyring.vault, slot.id));
    wrappingKey.fill(0);
    if (key) return key;
  }
  throw new StewardError('wrong-passphrase');
}

export function formatKeyring(keyring: Keyring): string {
  return `${JSON.stringify({ ...keyring, checksum: checksumOf(keyring) }, null, 2)}\n`;
}

/** @throws `newer-version` or `vault-damaged` */
export function parseKeyring(text: string): Keyring {
  let file;
  try {
    // Trimming also drops the byte-order mark that Notepad may add.
    file = z.looseObject({ v: z.int() }).parse(JSON.parse(text.trim()));
  } catch {
    throw new StewardError('vault-damaged');
  }
  if (file.v > NEWEST) throw new StewardError('newer-version');
  const { checksum, ...content } = file;
  const keyring = keyringSchema.safeParse(content).data;
  if (!keyring || checksum !== checksumOf(keyring)) throw new StewardError('vault-damaged');
  return keyring;
}
