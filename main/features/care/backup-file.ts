/**
 * A caregiver's backup is one line of JSON, then the relay's archive under a random key. The line wraps that key once
 * for each recovery code, under the passphrase and that code together. The file holds the authenticator's secret, so
 * a second factor that was only checked, and was no part of the key, would keep nobody out.
 */
import { randomBytes } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { z } from 'zod';
import { Sealer } from '../../../relay/index.ts';
import { decode, digest, encode, randomText, utf8 } from '../../../shared/crypto/bytes.ts';
import { canonicalJson } from '../../../shared/crypto/canonical.ts';
import { hashSchema, timeSchema } from '../../../shared/crypto/schemas.ts';
import { StewardError } from '../../../shared/errors.ts';
import type { Time } from '../../../shared/time.ts';
import type { Report } from '../../core/progress.ts';
import { readHeader, whyUnread } from '../../core/vault/backup-header.ts';
import { writeExport } from '../../core/vault/export-file.ts';
import { stretch } from '../../core/vault/stretch.ts';
import { KEY_LENGTH, unwrap, wrap, wrappedFields } from '../../core/vault/wrap.ts';
import type { ReachRecord } from './settings.ts';

const VERSION = 1;
const MAX_HEADER_BYTES = 65_536;
/** Above the longest that an archive can have: 200 entries of the largest size. */
const MAX_LINE_LENGTH = 256 * 2 ** 20;
/** How much of the work is wrapping the key. */
const WRAPPING = 0.4;
export const BACKUP_ENDING = '.steward-care';

const headerSchema = z.strictObject({
  steward: z.literal('care-backup'),
  v: z.literal(VERSION),
  madeAt: timeSchema,
  salt: hashSchema,
  keys: z.array(z.strictObject(wrappedFields)).min(1).max(20),
  settings: z.string().regex(/^[\w-]+$/),
  /** Not a defence. Without it, a flipped bit would say that the passphrase is wrong. */
  checksum: z.string(),
});
type Header = z.infer<typeof headerSchema>;

/** What the console holds for its relay, beyond what the archive has. */
export interface BackupSettings extends Omit<ReachRecord, 'storageKey'> {
  email: string;
  port: number;
  idle: number;
  sizes: Record<string, number>;
}

export interface BackupFile {
  path: string;
  header: Header;
  /** Where the archive starts. */
  start: number;
}

/** Every seal covers this, so the date cannot be altered. */
const purposeOf = (madeAt: Time): string => `steward care-backup ${VERSION} ${madeAt}`;

const checksumOf = (content: Omit<Header, 'checksum'>): string =>
  digest('steward care-backup checksum', canonicalJson(content));

/** The code is stretched too, since its 60 bits could otherwise be searched by someone who has the passphrase. */
const wrappingKey = (salt: string, passphrase: string, recoveryHash: string): Promise<Buffer> =>
  stretch(passphrase, decode(digest('steward/care-backup-salt/v1', salt, recoveryHash)));

interface NewBackup {
  madeAt: Time;
  passphrase: string;
  recoveryHashes: string[];
  settings: BackupSettings;
  archive: (key: Uint8Array, report: Report) => AsyncIterable<string>;
}

/** Replaces `path` with a whole backup or leaves it alone. @throws `disk-full` or `file-unwritable`. */
export async function writeBackup(path: string, backup: NewBackup, report: Report): Promise<void> {
  const { madeAt, passphrase, recoveryHashes } = backup;
  const key = randomBytes(KEY_LENGTH);
  const salt = randomText();
  const keys: Header['keys'] = [];
  for (const hash of recoveryHashes) {
    keys.push(wrap(await wrappingKey(salt, passphrase, hash), key, utf8(purposeOf(madeAt))));
    report((WRAPPING * keys.length) / recoveryHashes.length);
  }
  const settings = encode(new Sealer(key).seal(purposeOf(madeAt), backup.settings));
  const content = { steward: 'care-backup', v: VERSION, madeAt, salt, keys, settings } as const;
  async function* lines(): AsyncGenerator<string> {
    yield `${JSON.stringify({ ...content, checksum: checksumOf(content) })}\n`;
    yield* backup.archive(key, (share) => report(WRAPPING + (1 - WRAPPING) * share));
  }
  await writeExport(path, lines());
}

/** Reads only the first line. @throws `not-care-backup`, `newer-version`, `backup-damaged` or `file-unreadable`. */
export async function readBackup(path: string): Promise<BackupFile> {
  const { header, start } = await readHeader(path, {
    kind: 'care-backup',
    version: VERSION,
    maxBytes: MAX_HEADER_BYTES,
    otherKind: 'not-care-backup',
    schema: headerSchema,
    isIntact: ({ checksum, ...content }) => checksum === checksumOf(content),
  });
  return { path, header, start };
}

/** @throws `wrong-backup-secret`, whichever of the two is wrong, or `backup-damaged`. */
export async function unlockBackup(
  { header: { madeAt, salt, keys, settings } }: BackupFile,
  passphrase: string,
  recoveryHash: string,
): Promise<{ key: Buffer; settings: BackupSettings }> {
  const under = await wrappingKey(salt, passphrase, recoveryHash);
  const key = keys.map((one) => unwrap(under, one, utf8(purposeOf(madeAt)))).find(Boolean);
  if (!key) throw new StewardError('wrong-backup-secret');
  try {
    return { key, settings: new Sealer(key).open(purposeOf(madeAt), decode(settings)) as BackupSettings };
  } catch {
    throw new StewardError('backup-damaged');
  }
}

/** @throws `backup-damaged` or `file-unreadable`. */
export async function* archiveLines({ path, start }: BackupFile, report: Report): AsyncGenerator<string> {
  try {
    const { size } = await stat(path);
    let read = start;
    let line = '';
    for await (const chunk of createReadStream(path, {
      start,
      encoding: 'latin1',
    }) as AsyncIterable<string>) {
      const [first = '', ...rest] = chunk.split('\n');
      line += first;
      if (line.length > MAX_LINE_LENGTH) throw new StewardError('backup-damaged');
      for (const next of rest) {
        yield line;
        line = next;
      }
      report((read += chunk.length) / size);
    }
    yield line;
  } catch (error) {
    throw whyUnread(error);
  }
}
