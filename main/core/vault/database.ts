/** An encrypted SQLite file, set up as a vault needs it. */
import { StewardError } from '../../../shared/errors.ts';
import type { Report } from '../progress.ts';
import { syncFile } from './durable.ts';
import { migrate, schemaVersion } from './migrate.ts';
import { MIGRATIONS } from './migrations/index.ts';
import { openSqlite, type Database } from './sqlite.ts';
import { withStorage } from './storage-error.ts';

export type NativeBinding = string | undefined;

/** The x'' form is a raw key. It is random, so there is nothing to gain from stretching it. */
const rawKey = (key: Buffer): string => `x'${key.toString('hex')}'`;

export function applyKey(db: Database, key: Buffer): void {
  db.pragma("cipher = 'sqlcipher'");
  // SQLCipher 4's own format, so that its tools can rescue a vault.
  db.pragma('legacy = 4');
  db.pragma(`key = "${rawKey(key)}"`);
}

export function prepare(db: Database): Database {
  // Temporary files are not encrypted, so there must be none.
  db.pragma('temp_store = MEMORY');
  db.pragma('secure_delete = ON');
  db.pragma('foreign_keys = ON');
  db.pragma('trusted_schema = OFF');
  db.pragma('synchronous = FULL');
  // On macOS a plain fsync leaves the data in the drive's cache.
  db.pragma('fullfsync = ON');
  migrate(db, MIGRATIONS);
  return db;
}

const runners = new WeakMap<Database, (work: () => unknown) => unknown>();

export function transact<T>(db: Database, work: () => T): T {
  let run = runners.get(db);
  if (!run) {
    const wrapped = db.transaction((inner: () => unknown) => inner());
    runners.set(db, (run = (inner) => wrapped.immediate(inner)));
  }
  return withStorage(() => run(work) as T);
}

/** Opens a file, runs `work` and closes it. Without a write-ahead log, what has committed is in that one file. */
export function withDatabase<T>(
  path: string,
  key: Buffer,
  nativeBinding: NativeBinding,
  work: (db: Database) => T,
): T {
  const db = openSqlite(path, nativeBinding);
  try {
    applyKey(db, key);
    db.pragma('temp_store = MEMORY');
    return work(db);
  } finally {
    db.close();
  }
}

/** Puts a copy of a vault under another key, and reads all of it back. The copy is useless if this fails. */
export function rekeyCopy(
  path: string,
  from: Buffer,
  to: Buffer,
  nativeBinding: NativeBinding,
  report?: Report,
): void {
  // SQLite says nothing while it works, so progress moves only between the steps.
  report?.(0.1);
  withDatabase(path, from, nativeBinding, (db) => {
    db.pragma('journal_mode = DELETE');
    // The pragma of this name would report a failure as a row, and not throw.
    db.rekey(Buffer.from(rawKey(to)));
  });
  report?.(0.6);
  withDatabase(path, to, nativeBinding, (db) => {
    if (schemaVersion(db) < 1 || db.pragma('quick_check(1)', { simple: true }) !== 'ok')
      throw new StewardError('vault-damaged');
  });
  syncFile(path);
  report?.(0.9);
}
