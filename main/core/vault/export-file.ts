import { randomBytes } from 'node:crypto';
import { open, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { StewardError } from '../../../shared/errors.ts';
import { OWNER_ONLY, syncFolder } from './durable.ts';
import { isVaultFileName } from './folder.ts';
import { storageError, systemCode } from './storage-error.ts';

/**
 * Replaces `path` with all of the text or leaves it alone. Half an export would look like a shortened log.
 * @throws `file-unwritable`, `disk-full`, or what reading `chunks` throws.
 */
export async function writeExport(
  path: string,
  chunks: Iterable<string> | AsyncIterable<Buffer | string>,
): Promise<void> {
  // One slip in the save dialog must not replace a vault.
  if (isVaultFileName(basename(path))) throw new StewardError('file-unwritable');
  const partial = join(dirname(path), `steward-export-${randomBytes(8).toString('hex')}.partial`);
  try {
    const file = await open(partial, 'wx', OWNER_ONLY);
    try {
      await writeFile(file, chunks);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(partial, path);
    syncFolder(dirname(path));
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    if (error instanceof StewardError || systemCode(error) === '') throw error;
    throw new StewardError(storageError(error)?.code === 'disk-full' ? 'disk-full' : 'file-unwritable');
  }
}
