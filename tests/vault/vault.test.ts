import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { readKeyring } from '../../main/core/vault/folder.ts';
import { parseKeyring, unwrapKey } from '../../main/core/vault/keyring.ts';
import { migrate, schemaVersion } from '../../main/core/vault/migrate.ts';
import { vaultExists } from '../../main/core/vault/presence.ts';
import { openSqlite } from '../../main/core/vault/sqlite.ts';
import { storageError } from '../../main/core/vault/storage-error.ts';
import {
  checkPassphrase,
  createVault,
  memoryVault,
  openVault,
  type Vault,
} from '../../main/core/vault/vault.ts';
import { fact, practiceLog } from '../audit/sample-facts.ts';
import { scratchFolder } from './scratch.ts';

const PASSPHRASE = 'café lantern river 42';
const fill = ({ db }: Vault) =>
  void db.exec("CREATE TABLE notes (text TEXT); INSERT INTO notes VALUES ('Maya Quill')");
const create = (folder: string) => createVault(folder, PASSPHRASE, undefined, fill);
const open = (folder: string, passphrase = PASSPHRASE) => openVault(folder, passphrase, undefined);
const notes = ({ db }: Vault) => db.prepare('SELECT text FROM notes').pluck().all();
const contents = (folder: string) =>
  Object.fromEntries(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), 'latin1')]),
  );

let original: string;
beforeAll(async () => {
  original = fs.mkdtempSync(join(tmpdir(), 'steward-test-'));
  (await create(original)).close();
});
afterAll(() => fs.rmSync(original, { recursive: true }));

function existing(): string {
  const folder = scratchFolder();
  fs.cpSync(original, folder, { recursive: true });
  return folder;
}

describe('opening', () => {
  it('takes the passphrase in any Unicode spelling, and no other', async () => {
    const folder = existing();
    await expect(open(folder, 'cafe lantern river 42')).rejects.toThrow('wrong-passphrase');
    const vault = await open(folder, 'cafe\u0301 lantern river ４２');
    expect(notes(vault)).toEqual(['Maya Quill']);
    await checkPassphrase(folder, PASSPHRASE);
    await expect(checkPassphrase(folder, '')).rejects.toThrow('wrong-passphrase');
    const settings = ['journal_mode', 'synchronous', 'secure_delete', 'temp_store', 'foreign_keys', 'cipher'];
    expect(settings.map((name) => vault.db.pragma(name, { simple: true }))).toEqual([
      'wal',
      2,
      1,
      2,
      1,
      'sqlcipher',
    ]);
    vault.close();
  });

  it('leaves no name or key readable, in files that only the owner can open', async () => {
    const folder = join(scratchFolder(), 'data');
    const vault = await create(folder);
    practiceLog(vault).log.append(fact('alert.beacon', 'Maya Quill'));
    const keys = [
      await unwrapKey(readKeyring(folder), PASSPHRASE),
      vault.db.prepare('SELECT seed FROM audit_key').pluck().get() as Buffer,
    ];
    const spellings = keys.flatMap((key) =>
      (['latin1', 'hex', 'base64url'] as const).map((form) => key.toString(form)),
    );
    const files = contents(folder);
    expect(Object.keys(files)).toEqual(['keyring.json', 'vault.db', 'vault.db-shm', 'vault.db-wal']);
    for (const [name, content] of Object.entries(files)) {
      expect(
        ['Quill', 'quill', 'lantern', 'SQLite format', ...spellings].filter((secret) =>
          content.includes(secret),
        ),
      ).toEqual([]);
      if (process.platform !== 'win32') expect(fs.statSync(join(folder, name)).mode & 0o777).toBe(0o600);
    }
    vault.close();
  });

  it('refuses a newer database or keyring, and changes nothing', async () => {
    const folder = existing();
    const vault = await open(folder);
    vault.db.pragma('user_version = 999');
    vault.close();
    const before = contents(folder);
    await expect(open(folder)).rejects.toThrow('newer-version');
    expect(contents(folder)).toEqual(before);
    expect(() => parseKeyring('{"v":3}')).toThrow('newer-version');
  });

  it.each<[string, string, (bytes: Buffer) => Buffer | null]>([
    ['missing', 'vault.db', () => null],
    ['emptied', 'vault.db', () => Buffer.alloc(0)],
    ['cut', 'vault.db', (bytes) => bytes.subarray(0, 8192)],
    ['overwritten', 'vault.db', (bytes) => bytes.fill(7, 200, 210)],
    ['missing', 'keyring.json', () => null],
    ['cut', 'keyring.json', (bytes) => bytes.subarray(0, 100)],
    ['weakened', 'keyring.json', (bytes) => Buffer.from(bytes.toString().replace('131072', '2'))],
    [
      'altered',
      'keyring.json',
      (bytes) => Buffer.from(bytes.toString().replace(/(?<="wrapped": ").{8}/, 'AAAAAAAA')),
    ],
  ])('calls the %s %s damaged, and sets nothing up over what is left', async (_, name, damage) => {
    const folder = existing();
    const bytes = damage(fs.readFileSync(join(folder, name)));
    if (bytes) fs.writeFileSync(join(folder, name), bytes);
    else fs.rmSync(join(folder, name));
    const before = contents(folder);
    await expect(open(folder)).rejects.toThrow('vault-damaged');
    await expect(create(folder)).rejects.toThrow('vault-exists');
    expect(contents(folder)).toEqual(before);
  });

  it('notices a damaged page when it is read', async () => {
    const folder = existing();
    const intact = await open(folder);
    const { rootpage } = intact.db.prepare("SELECT rootpage FROM sqlite_schema WHERE name = 'notes'").get();
    const end = rootpage * 4096;
    intact.close();
    const bytes = fs.readFileSync(join(folder, 'vault.db'));
    fs.writeFileSync(join(folder, 'vault.db'), bytes.fill(7, end - 200, end - 190));
    const vault = await open(folder);
    expect(() => vault.transaction(() => notes(vault))).toThrow('vault-damaged');
    vault.close();
  });
});

describe('setting up', () => {
  it('leaves the folder new when the first rows fail', async () => {
    const folder = scratchFolder();
    await expect(
      createVault(folder, PASSPHRASE, undefined, ({ db }) => void db.exec('nonsense')),
    ).rejects.toThrow('syntax');
    expect(contents(folder)).toEqual({});
    await expect(open(folder)).rejects.toThrow('not-found');
  });

  it('lets one of two at once win', async () => {
    const folder = scratchFolder();
    const results = await Promise.allSettled([create(folder), create(folder)]);
    const outcomes = results.map((result) =>
      result.status === 'fulfilled' ? (result.value.close(), 'made') : result.reason.code,
    );
    expect(outcomes.sort()).toEqual(['made', 'vault-exists']);
    expect(Object.keys(contents(folder))).toEqual(['keyring.json', 'vault.db']);
  });

  it("keeps a deleted vault's journal out of the new one", async () => {
    const earlier = existing();
    const vault = await open(earlier);
    vault.db.exec('DROP TABLE notes');
    const folder = scratchFolder();
    fs.copyFileSync(join(earlier, 'vault.db-wal'), join(folder, 'vault.db-wal'));
    vault.close();
    const fresh = await create(folder);
    expect(notes(fresh)).toEqual(['Maya Quill']);
    fresh.close();
  });

  it('is whole or can start again, wherever the process is killed', async () => {
    const outcomes = new Set<boolean>();
    for (let step = 0; ; step++) {
      const folder = scratchFolder();
      const child = spawnSync(
        process.execPath,
        [join(import.meta.dirname, 'killed-set-up.ts'), folder, PASSPHRASE, String(step)],
        { encoding: 'utf8' },
      );
      if (child.status === 0) break;
      expect(child.stderr).not.toContain('Error');
      expect(Object.values(contents(folder)).join()).not.toContain('Quill');
      outcomes.add(vaultExists(folder));
      const vault = await (vaultExists(folder) ? open(folder) : create(folder));
      expect(notes(vault)).toEqual(['Maya Quill']);
      vault.close();
      expect(Object.keys(contents(folder))).toEqual(['keyring.json', 'vault.db']);
    }
    expect([...outcomes]).toEqual([false, true]);
  });
});

describe('transactions and migrations', () => {
  it('undoes a nested transaction alone', () => {
    const vault = memoryVault(undefined);
    vault.transaction(() => {
      fill(vault);
      expect(() => vault.transaction(() => vault.db.exec('DELETE FROM notes; nonsense'))).toThrow('syntax');
    });
    expect(notes(vault)).toEqual(['Maya Quill']);
  });

  it('keeps the migrations before a failed one, and nothing of that one', () => {
    const db = openSqlite(':memory:', undefined);
    expect(() => migrate(db, ['CREATE TABLE a (x)', 'CREATE TABLE b (x); nonsense'])).toThrow('syntax');
    expect(schemaVersion(db)).toBe(1);
    migrate(db, ['CREATE TABLE a (x)', 'CREATE TABLE b (x)']);
    expect(schemaVersion(db)).toBe(2);
  });

  it.each([
    ['ENOSPC', 'disk-full'],
    ['SQLITE_FULL', 'disk-full'],
    ['SQLITE_CORRUPT_VTAB', 'vault-damaged'],
    ['SQLITE_IOERR_WRITE', 'file-unwritable'],
    ['EROFS', 'file-unwritable'],
    ['SQLITE_CONSTRAINT_UNIQUE', undefined],
  ])('maps %s to %s, without the message', (code, expected) => {
    expect(storageError(Object.assign(new Error('Maya Quill'), { code }))?.message).toBe(expected);
  });
});
