import { randomBytes } from 'node:crypto';
import { copyFileSync } from 'node:fs';
import { StewardError } from '../../../shared/errors.ts';
import { Turns } from '../../../shared/turns.ts';
import type { Report } from '../progress.ts';
import { applyKey, prepare, rekeyCopy, transact, type NativeBinding } from './database.ts';
import {
  readKeyring,
  rekeyedPath,
  removeDatabase,
  removeStaged,
  replaceKeyring,
  settleDatabase,
} from './folder.ts';
import { KEY_LENGTH, newKeyring, newVaultId, sealedKeyring, type Keyring } from './keyring.ts';
import { schemaVersion } from './migrate.ts';
import type { Slot } from './slots.ts';
import { openSqlite, type Database } from './sqlite.ts';
import { withStorage } from './storage-error.ts';

/** A vault in the data folder. It keeps its key, to seal it to new slots and to copy itself under another. */
export class FileVault {
  readonly files = this;
  readonly #folder: string;
  readonly #nativeBinding: NativeBinding;
  readonly #turns = new Turns();
  #keyring: Keyring;
  #key: Buffer;
  #db: Database;
  #closed = false;

  constructor(folder: string, keyring: Keyring, key: Buffer, nativeBinding: NativeBinding) {
    this.#folder = folder;
    this.#nativeBinding = nativeBinding;
    this.#keyring = keyring;
    this.#key = key;
    this.#db = withStorage(() => this.#connect());
  }

  /** Re-keying replaces it, so do not keep it across a wait. */
  get db(): Database {
    // A re-keying that could not reopen it, as on a full disk, is finished by the next use.
    if (!this.#db.open && !this.#closed) this.#db = withStorage(() => this.#connect());
    return this.#db;
  }

  transaction<T>(work: () => T): T {
    return transact(this.db, work);
  }

  close(): void {
    this.#closed = true;
    this.#db.close();
    this.#key.fill(0);
  }

  /** Has the keyring hold these slots and no others. They are asked for when its turn comes. */
  publish(slots: () => readonly Slot[]): Promise<void> {
    return this.#turns.take(async () => {
      const wanted = slots();
      const ids = (list: readonly { id: string }[]): string => String(list.map(({ id }) => id).sort());
      if (ids(wanted) === ids(this.#keyring.slots)) return;
      const keyring = await sealedKeyring(this.#key, wanted, this.#keyring.vault);
      this.#requireOpen();
      withStorage(() => replaceKeyring(this.#folder, keyring));
      this.#keyring = keyring;
    });
  }

  /** For a keyring of one passphrase. Wraps the same key under another. */
  rewrap(passphrase: string): Promise<void> {
    return this.#turns.take(async () => {
      const keyring = await newKeyring(this.#key, passphrase, this.#keyring.kind, this.#keyring.vault);
      this.#requireOpen();
      withStorage(() => replaceKeyring(this.#folder, keyring));
      this.#keyring = keyring;
    });
  }

  /**
   * Moves to a new key that only these slots hold. A copy is made under it, and replacing the keyring is the commit:
   * before that the old database stands, and after it the next opening can finish.
   * @throws `disk-full`, `file-unwritable` or `vault-damaged`, with the vault still usable.
   */
  rekey(slots: () => readonly Slot[], report?: Report): Promise<void> {
    return this.#turns.take(async () => {
      const key = randomBytes(KEY_LENGTH);
      const keyring = await sealedKeyring(key, slots(), newVaultId());
      this.#requireOpen();
      withStorage(() => {
        this.copyTo(rekeyedPath(this.#folder, keyring), key, report);
        this.#db.close();
        try {
          replaceKeyring(this.#folder, keyring);
        } finally {
          if (readKeyring(this.#folder).vault === keyring.vault) {
            this.#key.fill(0);
            this.#keyring = keyring;
            this.#key = key;
          }
          this.#db = this.#connect();
        }
      });
    });
  }

  /** Writes everything that has committed to a new file, under `key`. It leaves nothing there if it fails. */
  copyTo(path: string, key: Buffer, report?: Report): void {
    withStorage(() => {
      try {
        this.scrub();
        copyFileSync(this.db.name, path);
        rekeyCopy(path, this.#key, key, this.#nativeBinding, report);
      } catch (error) {
        removeDatabase(path);
        throw error;
      }
    });
  }

  /** Empties the write-ahead log, in which deleted rows would live on. */
  scrub(): void {
    const [{ busy }] = withStorage(() => this.db.pragma('wal_checkpoint(TRUNCATE)')) as [{ busy: number }];
    if (busy !== 0) throw new StewardError('file-unwritable');
  }

  /** Closing wipes the key, and a keyring sealed from zeros would lose the vault. */
  #requireOpen(): void {
    if (this.#closed) throw new StewardError('not-allowed');
  }

  #connect(): Database {
    const db = openSqlite(settleDatabase(this.#folder, this.#keyring), this.#nativeBinding);
    try {
      applyKey(db, this.#key);
      // To SQLite an emptied file is a new database. Starting afresh on it would hide the loss.
      if (schemaVersion(db) < 1) throw new StewardError('vault-damaged');
      prepare(db).pragma('journal_mode = WAL');
      removeStaged(this.#folder);
      return db;
    } catch (error) {
      db.close();
      throw error;
    }
  }
}
