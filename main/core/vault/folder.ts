/**
 * The vault's two files appear as one. Both are written under staged names, and the keyring's move to its
 * real name is the commit: before it the folder is still new, and after it the next opening can finish.
 */
import { existsSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { StewardError } from '../../../shared/errors.ts';
import { moveUnlessTaken, replaceFile, syncFolder, writeNewFile } from './durable.ts';
import { formatKeyring, parseKeyring, type Keyring } from './keyring.ts';
import { DATABASE, KEYRING, keyringText, vaultExists } from './presence.ts';

const JOURNALS = ['-wal', '-shm', '-journal'];
const STAGED = /^(?:setup|rekey|backup)-[0-9a-f]{32}\.(?:json|db(?:-wal|-shm|-journal)?)$/;

export function isVaultFileName(name: string): boolean {
  return [KEYRING, DATABASE, ...JOURNALS.map((suffix) => DATABASE + suffix)].includes(name.toLowerCase());
}

/** @throws `not-found` if there is no vault, `vault-damaged` or `newer-version`. */
export function readKeyring(folder: string): Keyring {
  if (!vaultExists(folder)) throw new StewardError('not-found');
  return parseKeyring(keyringText(folder) ?? '');
}

const stagedPath = (folder: string, keyring: Keyring, ending: string): string =>
  join(folder, `setup-${keyring.vault}${ending}`);

export const rekeyedPath = (folder: string, keyring: Keyring): string =>
  join(folder, `rekey-${keyring.vault}.db`);

export function removeDatabase(path: string): void {
  for (const suffix of ['', ...JOURNALS]) rmSync(path + suffix, { force: true });
}

export function replaceKeyring(folder: string, keyring: Keyring): void {
  // A staged database must have its name on the disk before a keyring leads to it.
  syncFolder(folder);
  replaceFile(join(folder, KEYRING), formatKeyring(keyring));
  syncFolder(folder);
}

/** Moves whatever vault and built-in relay are there into a new folder beside them. Nothing is overwritten. */
export function setAside(folder: string): void {
  const names = readdirSync(folder).filter(
    (name) => isVaultFileName(name) || /^(?:relay\.db|rekey-)/.test(name),
  );
  if (names.length === 0) return;
  const aside = mkdtempSync(join(folder, 'before-restore-'));
  for (const name of names) renameSync(join(folder, name), join(aside, name));
  syncFolder(aside);
}

/**
 * Has `build` write and close a database at the path that it is given, then commits the set-up.
 * @throws `vault-exists`, or what `build` throws. Either way the folder is left as it was.
 */
export function commitSetUp(folder: string, keyring: Keyring, build: (path: string) => void): void {
  const database = stagedPath(folder, keyring, '.db');
  const stagedKeyring = stagedPath(folder, keyring, '.json');
  try {
    // SQLite gives its journals the mode of the database, so this makes them owner-only too.
    writeNewFile(database, '');
    build(database);
    writeNewFile(stagedKeyring, formatKeyring(keyring));
    syncFolder(folder);
    if (vaultExists(folder) || !moveUnlessTaken(stagedKeyring, join(folder, KEYRING))) {
      throw new StewardError('vault-exists');
    }
  } catch (error) {
    // A move that failed half-way may have committed, and then the staged database is the vault.
    if (!holds(folder, keyring)) {
      removeDatabase(database);
      rmSync(stagedKeyring, { force: true });
    }
    throw error;
  }
  syncFolder(folder);
}

function holds(folder: string, keyring: Keyring): boolean {
  const path = join(folder, KEYRING);
  return existsSync(path) && readFileSync(path, 'utf8').includes(keyring.vault);
}

/**
 * The path of the keyring's database, after finishing its set-up or re-keying if that was cut short.
 * @throws `vault-damaged` if there is none.
 */
export function settleDatabase(folder: string, keyring: Keyring): string {
  const path = join(folder, DATABASE);
  if (existsSync(rekeyedPath(folder, keyring))) {
    // The copy has all that the old database's journals held, and SQLite must not replay them into it.
    for (const suffix of JOURNALS) rmSync(path + suffix, { force: true });
    syncFolder(folder);
    renameSync(rekeyedPath(folder, keyring), path);
    syncFolder(folder);
  }
  if (existsSync(path)) return path;
  const staged = stagedPath(folder, keyring, '.db');
  if (!existsSync(staged)) throw new StewardError('vault-damaged');
  // SQLite would replay the journal of an earlier, deleted vault into this one.
  for (const journal of JOURNALS.map((suffix) => path + suffix).filter(existsSync)) {
    renameSync(journal, `${journal}.before-${keyring.vault}`);
  }
  moveUnlessTaken(staged, path);
  syncFolder(folder);
  return path;
}

/** Clears what an interrupted set-up, re-keying or backup left behind. Call it only once the real vault has opened. */
export function removeStaged(folder: string): void {
  for (const name of readdirSync(folder)) {
    if (STAGED.test(name)) rmSync(join(folder, name), { force: true });
  }
}
