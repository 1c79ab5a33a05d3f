import { randomBytes } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { StewardError } from '../../../shared/errors.ts';
import { prepare, transact, withDatabase, type NativeBinding } from './database.ts';
import { FileVault } from './file-vault.ts';
import { commitSetUp, readKeyring } from './folder.ts';
import { KEY_LENGTH, newKeyring, newVaultId, sealedKeyring, unwrapKey, type Keyring } from './keyring.ts';
import { vaultExists } from './presence.ts';
import { openSlot, unsealKey, type OpenSlot, type Secret, type Slot } from './slots.ts';
import { openSqlite, type Database } from './sqlite.ts';
import { withStorage } from './storage-error.ts';

export interface Vault {
  readonly db: Database;
  /** Null for a vault in memory. */
  readonly files: FileVault | null;
  /**
   * Runs synchronous `work` wholly or not at all. A nested call is a savepoint. Never carry on past a
   * storage error from a nested call, as SQLite may have rolled back the outer transaction too.
   * @throws what `work` throws, with storage failures as `disk-full`, `vault-damaged` or `file-unwritable`.
   */
  transaction<T>(work: () => T): T;
  close(): void;
}

/** A vault on a database that no keyring leads to. */
export function looseVault(db: Database): Vault {
  prepare(db);
  return { db, files: null, transaction: (work) => transact(db, work), close: () => void db.close() };
}

/** Has `build` write a database under a new key at the path that it is given, and makes it the folder's vault. */
export async function buildVault(
  folder: string,
  nativeBinding: NativeBinding,
  keyringFor: (key: Buffer) => Promise<Keyring>,
  build: (path: string, key: Buffer) => void,
): Promise<Vault> {
  const key = randomBytes(KEY_LENGTH);
  const keyring = await keyringFor(key);
  withStorage(() => {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    commitSetUp(folder, keyring, (path) => build(path, key));
  });
  return new FileVault(folder, keyring, key, nativeBinding);
}

/**
 * `lock` is one passphrase, or an organisation's first slot. `fill` writes the first rows, in one transaction, before
 * the vault counts as existing. The vault that it is given is closed afterwards, so keep nothing that was made from
 * it: use the one that is returned.
 * @throws `vault-exists`, `disk-full`, `file-unwritable`, or what `fill` throws.
 */
export async function createVault(
  folder: string,
  lock: string | Slot,
  nativeBinding: NativeBinding,
  fill: (vault: Vault) => void,
  kind: Keyring['kind'] = 'organisation',
): Promise<Vault> {
  if (vaultExists(folder)) throw new StewardError('vault-exists');
  return buildVault(
    folder,
    nativeBinding,
    (key) =>
      typeof lock === 'string' ? newKeyring(key, lock, kind) : sealedKeyring(key, [lock], newVaultId()),
    (path, key) =>
      withDatabase(path, key, nativeBinding, (db) => {
        const staged = looseVault(db);
        staged.transaction(() => fill(staged));
      }),
  );
}

/** @throws `wrong-passphrase`, `not-found`, `vault-damaged`, `newer-version`, `disk-full` or `file-unwritable`. */
export async function openVault(
  folder: string,
  passphrase: string,
  nativeBinding: NativeBinding,
): Promise<Vault> {
  const keyring = withStorage(() => readKeyring(folder));
  return new FileVault(folder, keyring, await unwrapKey(keyring, passphrase), nativeBinding);
}

/** The slot that a secret opens. A keyring of one passphrase has none: `openVault` opens that. */
export async function findSlot(folder: string, secret: Secret): Promise<OpenSlot | 'one-passphrase' | null> {
  const keyring = withStorage(() => readKeyring(folder));
  return keyring.v === 1 ? 'one-passphrase' : openSlot(keyring.slots, secret);
}

/** @throws as `openVault` does, and `wrong-passphrase` for a slot that the keyring does not have. */
export async function openVaultBy(
  folder: string,
  slot: OpenSlot,
  nativeBinding: NativeBinding,
): Promise<Vault> {
  const keyring = withStorage(() => readKeyring(folder));
  const key = keyring.v === 1 ? null : await unsealKey(keyring.slots, slot, keyring.vault);
  if (!key) throw new StewardError('wrong-passphrase');
  return new FileVault(folder, keyring, key, nativeBinding);
}

/**
 * For signing in again while the vault is open.
 * @throws `wrong-passphrase`, `not-found`, `vault-damaged` or `newer-version`.
 */
export async function checkPassphrase(folder: string, passphrase: string): Promise<void> {
  const keyring = withStorage(() => readKeyring(folder));
  (await unwrapKey(keyring, passphrase)).fill(0);
}

/** A vault that never touches the disk. */
export function memoryVault(nativeBinding: NativeBinding): Vault {
  return looseVault(openSqlite(':memory:', nativeBinding));
}
