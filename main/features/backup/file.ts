/** A backup is one line of JSON, then a copy of the vault under a key of its own. The line seals that key to the kit. */
import { createHash, randomBytes } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { timeSchema } from '../../../shared/crypto/schemas.ts';
import { StewardError } from '../../../shared/errors.ts';
import type { Time } from '../../../shared/time.ts';
import type { Report } from '../../core/progress.ts';
import { readHeader, whyUnread } from '../../core/vault/backup-header.ts';
import { writeExport } from '../../core/vault/export-file.ts';
import type { FileVault } from '../../core/vault/file-vault.ts';
import { removeDatabase } from '../../core/vault/folder.ts';
import { KEY_LENGTH, newVaultId } from '../../core/vault/keyring.ts';
import {
  openSlot,
  sealedSlotSchema,
  sealKey,
  unsealKey,
  type Secret,
  type Slot,
} from '../../core/vault/slots.ts';

const VERSION = 1;
const MAX_HEADER_BYTES = 4096;
export const BACKUP_ENDING = '.steward-backup';

const headerSchema = z.strictObject({
  steward: z.literal('backup'),
  v: z.literal(VERSION),
  madeAt: timeSchema,
  sha256: z.string().regex(/^[0-9a-f]{64}$/),
  kit: sealedSlotSchema,
  /** Not a defence. Without it, a flipped bit would say that the kit is the wrong one. */
  checksum: z.string(),
});
type Header = z.infer<typeof headerSchema>;

export interface OpenBackup {
  path: string;
  /** Where the database starts. */
  start: number;
  sha256: string;
  madeAt: Time;
  kit: Slot;
  key: Buffer;
}

/** The seal covers these, so nobody without the kit can alter the copy or its date. */
const purposeOf = ({ madeAt, sha256 }: Pick<Header, 'madeAt' | 'sha256'>): string =>
  `backup ${VERSION} ${madeAt} ${sha256}`;

const checksumOf = ({ kit, ...rest }: Pick<Header, 'madeAt' | 'sha256' | 'kit'>): string =>
  createHash('sha256')
    .update([purposeOf(rest), kit.id, kit.salt, kit.nonce, kit.wrapped, kit.sealed].join())
    .digest('hex');

export async function hashOf(path: string, start = 0): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path, { start })) hash.update(chunk as Buffer);
  return hash.digest('hex');
}

/** Replaces `path` with a whole backup or leaves it alone. @throws `disk-full`, `file-unwritable` or `vault-damaged`. */
export async function writeBackup(
  vault: FileVault,
  kit: Slot,
  madeAt: Time,
  path: string,
  report: Report,
): Promise<void> {
  const key = randomBytes(KEY_LENGTH);
  const copy = join(dirname(vault.db.name), `backup-${newVaultId()}.db`);
  try {
    vault.copyTo(copy, key, report);
    const facts = { madeAt, sha256: await hashOf(copy) };
    const sealed = { ...facts, kit: await sealKey(kit, key, purposeOf(facts)) };
    const header: Header = { steward: 'backup', v: VERSION, ...sealed, checksum: checksumOf(sealed) };
    async function* chunks(): AsyncGenerator<Buffer> {
      yield Buffer.from(`${JSON.stringify(header)}\n`);
      yield* createReadStream(copy);
    }
    await writeExport(path, chunks());
  } finally {
    key.fill(0);
    removeDatabase(copy);
  }
}

/**
 * Checks the whole file, and changes nothing.
 * @throws `backup-unreadable`, `backup-damaged`, `wrong-kit`, `newer-version` or `file-unreadable`.
 */
export async function openBackup(path: string, secret: Secret): Promise<OpenBackup> {
  try {
    const { header, start } = await readHeader(path, {
      kind: 'backup',
      version: VERSION,
      maxBytes: MAX_HEADER_BYTES,
      otherKind: 'backup-unreadable',
      schema: headerSchema,
      isIntact: (read) => read.checksum === checksumOf(read),
    });
    const { madeAt, sha256 } = header;
    const kit = await openSlot([header.kit], secret);
    if (!kit) throw new StewardError('wrong-kit');
    const key = await unsealKey([header.kit], kit, purposeOf(header));
    if (!key || (await hashOf(path, start)) !== sha256) throw new StewardError('backup-damaged');
    return { path, start, sha256, madeAt, kit: kit.slot, key };
  } catch (error) {
    throw whyUnread(error);
  }
}
