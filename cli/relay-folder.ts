/** A hosted relay's folder: its database, and the key under which care data is stored. */
import { randomBytes } from 'node:crypto';
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3-multiple-ciphers';
import { UsageError } from './read-text.ts';
import { openStore } from '../relay/database.ts';
import type { RelaySettings } from './relay-settings.ts';

const KEY_PREFIX = 'steward-storage-key:1:';

export function openDatabase(folder: string): Sqlite.Database {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const file = join(folder, 'relay.db');
  // It holds the relay's key. SQLite gives its journals the same mode.
  closeSync(openSync(file, 'a', 0o600));
  const database = new Sqlite(file, { timeout: 0 });
  // A second relay on the same file would not hear of this one's mail or suspensions.
  database.pragma('locking_mode = EXCLUSIVE');
  return database;
}

export const databaseFor = ({ postgres, data }: RelaySettings): Sqlite.Database | string =>
  postgres ?? openDatabase(data);

export async function isNew(database: Sqlite.Database | string): Promise<boolean> {
  if (typeof database !== 'string') return database.pragma('page_count', { simple: true }) === 0;
  const store = await openStore(database);
  const keyed = store.selectFrom('settings').select('name').where('name', '=', 'care-key').execute();
  return (await keyed.finally(() => store.destroy())).length === 0;
}

export function writeStorageKey(file: string, hex = randomBytes(32).toString('hex')): void {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  writeFileSync(file, `${KEY_PREFIX}${hex}\n`, { flag: 'wx', mode: 0o600, flush: true });
}

/** Makes the key only for a new relay: beside an old database, a missing key is a mistake. @throws `UsageError`. */
export function storageKey(file: string, isNew: boolean): Buffer {
  if (!existsSync(file)) {
    if (!isNew)
      throw new UsageError(`${file} is missing, and care logs cannot be read without it. Put it back.`);
    writeStorageKey(file);
  }
  const hex = new RegExp(`^${KEY_PREFIX}([0-9a-f]{64})$`).exec(readFileSync(file, 'utf8').trim())?.[1];
  if (!hex) throw new UsageError(`${file} is not a relay's storage key.`);
  return Buffer.from(hex, 'hex');
}
