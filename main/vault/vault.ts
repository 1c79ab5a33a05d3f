import { randomBytes } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { StewardError } from '../../shared/errors.ts';
import { openSqlite, type Database } from '../sqlite.ts';
import { commitSetUp, readKeyring, removeStaged, settleDatabase, vaultExists } from './folder.ts';
import { KEY_LENGTH, newKeyring, unwrapKey, type Keyring } from './keyring.ts';
import { migrate, schemaVersion } from './migrate.ts';
import { MIGRATIONS } from './migrations/index.ts';
import { withStorage } from './storage-error.ts';

export { vaultExists } from './folder.ts';
export { storageError } from './storage-error.ts';

export interface Vault {
  db: Database;
  /**
   * Runs synchronous `work` wholly or not at all. A nested call is a savepoint. Never carry on past a
   * storage error from a nested call, as SQLite may have rolled back the outer transaction too.
   * @throws what `work` throws, with storage failures as `disk-full`, `vault-damaged` or `file-unwritable`.
   */
  transaction<T>(work: () => T): T;
  close(): void;
}

type NativeBinding = string | undefined;

export function applyKey(db: Database, key: Buffer): void {
  db.pragma("cipher = 'sqlcipher'");
  // SQLCipher 4's own format, so that its tools can rescue a vault.
  db.pragma('legacy = 4');
  // The x'' form is a raw key. It is random, so there is nothing to gain from stretching it.
  db.pragma(`key = "x'${key.toString('hex')}'"`);
}

function start(db: Database): Vault {
  // Temporary files are not encrypted, so there must be none.
  db.pragma('temp_store = MEMORY');
  db.pragma('secure_delete = ON');
  db.pragma('foreign_keys = ON');
  db.pragma('trusted_schema = OFF');
  db.pragma('synchronous = FULL');
  // On macOS a plain fsync leaves the data in the drive's cache.
  db.pragma('fullfsync = ON');
  migrate(db, MIGRATIONS);
  const run = db.transaction((work: () => unknown) => work());
  return {
    db,
    transaction: <T>(work: () => T): T => withStorage(() => run.immediate(work) as T),
    close: () => void db.close(),
  };
}

function connect(folder: string, keyring: Keyring, key: Buffer, nativeBinding: NativeBinding): Vault {
  const db = openSqlite(settleDatabase(folder, keyring), nativeBinding);
  try {
    applyKey(db, key);
    // To SQLite an emptied file is a new database. Starting afresh on it would hide the loss.
    if (schemaVersion(db) < 1) throw new StewardError('vault-damaged');
    const vault = start(db);
    db.pragma('journal_mode = WAL');
    removeStaged(folder);
    return vault;
  } catch (error) {
    db.close();
    throw error;
  }
}

/**
 * `fill` writes the first rows, in one transaction, before the vault counts as existing. The vault that it
 * is given is closed afterwards, so keep nothing that was made from it: use the one that is returned.
 * @throws `vault-exists`, `disk-full`, `file-unwritable`, or what `fill` throws.
 */
export async function createVault(
  folder: string,
  passphrase: string,
  nativeBinding: NativeBinding,
  fill: (vault: Vault) => void,
  kind: Keyring['kind'] = 'organisation',
): Promise<Vault> {
  if (vaultExists(folder)) throw new StewardError('vault-exists');
  const key = randomBytes(KEY_LENGTH);
  try {
    const keyring = await newKeyring(key, passphrase, kind);
    return withStorage(() => {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      commitSetUp(folder, keyring, (path) => {
        // No write-ahead log yet: with a rollback journal, what has committed is in the one file that moves.
        const db = openSqlite(path, nativeBinding);
        try {
          applyKey(db, key);
          const staged = start(db);
          staged.transaction(() => fill(staged));
        } finally {
          db.close();
        }
      });
      return connect(folder, keyring, key, nativeBinding);
    });
  } finally {
    key.fill(0);
  }
}

/** @throws `wrong-passphrase`, `not-found`, `vault-damaged`, `newer-version`, `disk-full` or `file-unwritable`. */
export async function openVault(
  folder: string,
  passphrase: string,
  nativeBinding: NativeBinding,
): Promise<Vault> {
  const keyring = withStorage(() => readKeyring(folder));
  const key = await unwrapKey(keyring, passphrase);
  try {
    return withStorage(() => connect(folder, keyring, key, nativeBinding));
  } finally {
    key.fill(0);
  }
}

/**
 * For signing in again while the vault is open.
 * @throws `wrong-passphrase`, `not-found`, `vault-damaged` or `newer-version`.
 */
export async function checkPassphrase(folder: string, passphrase: string): Promise<void> {
  const keyring = withStorage(() => readKeyring(folder));
  (await unwrapKey(keyring, passphrase)).fill(0);
}

/** A vault that never touches the disk, for practice. */
export function memoryVault(nativeBinding: NativeBinding): Vault {
  return start(openSqlite(':memory:', nativeBinding));
}
