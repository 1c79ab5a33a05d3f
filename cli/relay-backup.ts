/** A relay's archives: by hand, each day, and back again. */
import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { mkdir, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { readArchive } from '../relay/archive.ts';
import { ARCHIVE_ENDING, moveKey } from '../relay/index.ts';
import { openStore } from '../relay/database.ts';
import { randomText } from '../shared/crypto/bytes.ts';
import { UsageError } from './read-text.ts';
import { databaseFor, storageKey, writeStorageKey } from './relay-folder.ts';
import type { RelaySettings } from './relay-settings.ts';

const KEPT = 7;

/** The file appears whole or not at all. */
export async function saveArchive(lines: AsyncIterable<string>, path: string): Promise<void> {
  const partial = `${path}.${randomText(6)}.part`;
  try {
    await pipeline(lines, createWriteStream(partial, { flags: 'wx', mode: 0o600, flush: true }));
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}

/** Makes today's unless it is there, and keeps the last seven. Returns whether it made one. */
export async function backUpDaily(archive: () => AsyncIterable<string>, folder: string): Promise<boolean> {
  const path = join(folder, `relay-${new Date().toISOString().slice(0, 10)}${ARCHIVE_ENDING}`);
  if (existsSync(path)) return false;
  await mkdir(folder, { recursive: true, mode: 0o700 });
  await saveArchive(archive(), path);
  const dated = (await readdir(folder)).filter(
    (name) => /^relay-\d{4}-\d\d-\d\d\./.test(name) && name.endsWith(ARCHIVE_ENDING),
  );
  for (const name of dated.sort().slice(0, -KEPT)) await rm(join(folder, name));
  return true;
}

/** A backup opens with the storage key, and a console's file with its code. */
export async function restore(settings: RelaySettings, path: string): Promise<void> {
  const {
    storageKeyFile: file,
    values: { code },
  } = settings;
  if (!existsSync(path)) throw new UsageError(`There is no file called ${path}.`);
  if (code === undefined && !existsSync(file))
    throw new UsageError(`Give --code for a console's file. For a backup, put its storage key at ${file}.`);
  const key = code === undefined ? storageKey(file, false) : moveKey(code);
  const store = await openStore(databaseFor(settings));
  async function* lines(): AsyncGenerator<string> {
    yield* createInterface(createReadStream(path));
  }
  try {
    await readArchive(store, lines(), key, ({ storageKey: hex }) => {
      if (!existsSync(file)) writeStorageKey(file, hex ?? undefined);
      else if (hex !== null && storageKey(file, false).toString('hex') !== hex)
        throw new UsageError(`${file} is another relay's storage key. Move it away first.`);
    });
  } finally {
    await store.destroy();
  }
}
