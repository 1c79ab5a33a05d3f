import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { z } from 'zod';
import { decode, digest, encode, randomText, utf8 } from '../../shared/crypto/bytes.ts';
import { canonicalJson } from '../../shared/crypto/canonical.ts';
import { hashSchema } from '../../shared/crypto/schemas.ts';
import { StewardError } from '../../shared/errors.ts';
import { SCRYPT, stretch } from './stretch.ts';

const VERSION = 1;
const CIPHER = 'aes-256-gcm';
const TAG = { authTagLength: 16 };
export const KEY_LENGTH = 32;

const slotSchema = z.strictObject({
  id: hashSchema,
  kind: z.literal('passphrase'),
  scrypt: z.strictObject({ N: z.literal(SCRYPT.N), r: z.literal(SCRYPT.r), p: z.literal(SCRYPT.p) }),
  salt: hashSchema,
  nonce: z.string().regex(/^[\w-]{16}$/),
  /** The vault's key, encrypted, then the tag. */
  wrapped: z.string().regex(/^[\w-]{64}$/),
});

const keyringSchema = z.strictObject({
  v: z.literal(VERSION),
  /** Random. It ties the keyring to the database that was staged with it. */
  vault: z.string().regex(/^[0-9a-f]{32}$/),
  /** Outside the vault, since it decides what the sign-in screen asks for. */
  kind: z.enum(['organisation', 'caregiver']),
  slots: z.array(slotSchema).min(1).max(64),
});

type Slot = z.infer<typeof slotSchema>;
export type Keyring = z.infer<typeof keyringSchema>;

const slotContext = (vault: string, slot: string): Uint8Array =>
  utf8(`steward keyring ${VERSION}\n${vault}\n${slot}`);

/** Not a defence. Without it, a flipped bit would tell a worker that their passphrase is wrong. */
const checksumOf = (keyring: Keyring): string => digest('steward keyring checksum', canonicalJson(keyring));

export async function newKeyring(
  key: Uint8Array,
  passphrase: string,
  kind: Keyring['kind'],
): Promise<Keyring> {
  const vault = randomBytes(16).toString('hex');
  const [id, salt, nonce] = [randomText(), randomText(), randomText(12)];
  const wrappingKey = await stretch(passphrase, decode(salt));
  const cipher = createCipheriv(CIPHER, wrappingKey, decode(nonce), TAG).setAAD(slotContext(vault, id));
  wrappingKey.fill(0);
  const wrapped = encode(Buffer.concat([cipher.update(key), cipher.final(), cipher.getAuthTag()]));
  return {
    v: VERSION,
    vault,
    kind,
    slots: [{ id, kind: 'passphrase', scrypt: SCRYPT, salt, nonce, wrapped }],
  };
}

async function openSlot(vault: string, slot: Slot, passphrase: string): Promise<Buffer | null> {
  const wrapped = decode(slot.wrapped);
  const wrappingKey = await stretch(passphrase, decode(slot.salt));
  const decipher = createDecipheriv(CIPHER, wrappingKey, decode(slot.nonce), TAG);
  wrappingKey.fill(0);
  decipher.setAAD(slotContext(vault, slot.id)).setAuthTag(wrapped.subarray(KEY_LENGTH));
  const key = decipher.update(wrapped.subarray(0, KEY_LENGTH));
  try {
    decipher.final();
    return key;
  } catch {
    return null;
  }
}

/** @throws `wrong-passphrase` */
export async function unwrapKey(keyring: Keyring, passphrase: string): Promise<Buffer> {
  for (const slot of keyring.slots) {
    const key = await openSlot(keyring.vault, slot, passphrase);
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
  if (file.v > VERSION) throw new StewardError('newer-version');
  const { checksum, ...content } = file;
  const keyring = keyringSchema.safeParse(content).data;
  if (!keyring || checksum !== checksumOf(keyring)) throw new StewardError('vault-damaged');
  return keyring;
}
