import { closeSync, openSync } from 'node:fs';
import { applyKey, type NativeBinding } from '../vault/database.ts';
import { OWNER_ONLY } from '../vault/durable.ts';
import { openSqlite, type Database } from '../vault/sqlite.ts';

/** The built-in relay's database, in the data folder. */
export const RELAY_FILE = 'relay.db';

export function openRelayFile(path: string, key: Buffer, nativeBinding: NativeBinding): Database {
  closeSync(openSync(path, 'a', OWNER_ONLY));
  const database = openSqlite(path, nativeBinding);
  applyKey(database, key);
  return database;
}
