import { mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { canonicalJson } from '../../shared/crypto/canonical.ts';
import { LogChecker } from '../../shared/log/checker.ts';
import { openCheckpoint } from '../../shared/log/checkpoint.ts';
import { parseHeader } from '../../shared/log/export.ts';
import { verifyConsistency } from '../../shared/log/merkle.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { EVERYTHING, START, fact, practiceLog } from './sample-facts.ts';

function filled(count: number) {
  const sample = practiceLog();
  for (let made = 0; made < count; made++) sample.log.append(fact('alert.beacon', 'Maya Quill'));
  return sample;
}

describe('appending', () => {
  it('stores canonical, versioned, salted text and nothing beyond the fact', () => {
    const { log, vault } = practiceLog();
    const worker = { id: 'w', name: 'Dana', totpSecret: 'SECRET' };
    log.append({ ...fact('staff.hid'), worker });
    log.append({ ...fact('staff.hid'), worker });
    const texts = vault.db.prepare('SELECT entry FROM audit_entries').pluck().all() as string[];
    const [first, second] = texts.map((text) => JSON.parse(text));
    expect(texts[0]).toBe(canonicalJson(first));
    expect(first).toEqual({
      ...fact('staff.hid'),
      worker: { id: 'w', name: 'Dana' },
      v: 1,
      index: 0,
      prev: null,
      time: START,
      salt: expect.stringMatching(/^.{22}$/),
    });
    expect(second.salt).not.toBe(first.salt);
  });

  it.each([0, 3])('leaves no trace when the transaction rolls back at %i entries', async (count) => {
    const { log, vault } = filled(count);
    const failing = () =>
      vault.transaction(() => {
        log.append(fact('alert.lockout', 'Ghost'));
        throw new Error('the action failed');
      });
    expect(failing).toThrow('the action failed');
    log.append(fact('alert.beacon'));
    expect(log.search({ ...EVERYTHING, text: 'ghost' }).rows).toEqual([]);
    expect(await log.verify(null)).toEqual({ size: count + 1, fault: null });
    expect(practiceLog(vault).log.checkpoint()).toEqual(log.checkpoint());
  });

  it('fails the action when the entry cannot be written', () => {
    const { log, vault } = filled(1);
    vault.db.exec('CREATE TABLE actions (name TEXT)');
    const act = (note: string) => () =>
      vault.transaction(() => {
        vault.db.exec("INSERT INTO actions VALUES ('vote')");
        log.append({ ...fact('signed.concern'), details: { note } });
      });
    expect(act('x'.repeat(262_145))).toThrow('too-large');
    expect(act('\ud800')).toThrow('bad-input');
    vault.db.pragma('max_page_count = 1');
    expect(act('x'.repeat(60_000))).toThrow('disk-full');
    expect([vault.db.prepare('SELECT * FROM actions').all(), log.size()]).toEqual([[], 1]);
  });

  it('proves to a witness that it only grew, under a name that says nothing', () => {
    const { log } = practiceLog();
    const key = log.verifierKey();
    let older = openCheckpoint(log.checkpoint().note, key);
    expect(older.origin).toMatch(/^steward\/audit\/v1\/[0-9a-f]{32}$/);
    for (let round = 1; round < 8; round++) {
      for (let count = 0; count < round; count++) log.append(fact('alert.beacon'));
      const newer = openCheckpoint(log.checkpoint().note, key);
      expect(verifyConsistency(older, newer, log.consistencyProof(older.size, newer.size))).toBe(true);
      older = newer;
    }
    expect(() => log.consistencyProof(1, log.size() + 1)).toThrow('bad-input');
  });
});

describe('verifying', () => {
  it.each([
    ["UPDATE audit_entries SET entry = replace(entry, 'Maya', 'Mara') WHERE position = 4", 'edited', 4],
    ['DELETE FROM audit_entries WHERE position = 4', 'missing', 4],
    ['DELETE FROM audit_entries WHERE position >= 8', 'shortened', 8],
    ['UPDATE audit_entries SET entry = NULL WHERE position = 4', 'erased-unlogged', 4],
  ])('notices %s', async (sql, kind, index) => {
    const { log, vault } = filled(10);
    vault.db.exec(sql);
    expect(await log.verify(null)).toEqual({ size: 10, fault: { kind, index } });
  });

  it('notices a tidy cut, and a regrowth, against the witness', async () => {
    const { log, vault } = filled(10);
    const { note } = log.checkpoint();
    vault.db.exec(`
      DELETE FROM audit_entries WHERE position >= 8;
      DELETE FROM audit_search WHERE rowid >= 8;
      DELETE FROM audit_nodes WHERE (position + 1) << level > 8`);
    expect((await log.verify(null)).fault).toBeNull();
    expect((await log.verify(note)).fault).toEqual({ kind: 'shortened', index: 8 });
    for (let count = 0; count < 3; count++) log.append(fact('alert.beacon'));
    expect((await log.verify(note)).fault).toEqual({ kind: 'rewritten', index: null });
  });

  it('does not carry on under a new key', () => {
    const { log, vault } = filled(1);
    vault.db.exec('DELETE FROM audit_key');
    expect(() => log.checkpoint()).toThrow('vault-damaged');
  });

  it('lets the console write meanwhile', async () => {
    const { log } = filled(1200);
    setImmediate(() => log.append(fact('alert.beacon')));
    expect([await log.verify(null), log.size()]).toEqual([{ size: 1200, fault: null }, 1201]);
  });
});

describe('exporting', () => {
  it('writes one snapshot, for the owner only, while entries keep coming', async () => {
    const { log } = filled(1200);
    const path = join(scratchFolder(), 'audit.jsonl');
    writeFileSync(path, 'an older export');
    const exporting = log.exportTo(path);
    log.append(fact('alert.beacon'));
    expect(await exporting).toBe(1200);

    const [header, ...lines] = readFileSync(path, 'utf8').trimEnd().split('\n');
    const checker = new LogChecker(parseHeader(header!), { key: log.verifierKey() });
    lines.forEach((line) => checker.addText(line));
    expect(checker.finish()).toMatchObject({ size: 1200, fault: null });
    if (process.platform !== 'win32') expect(statSync(path).mode & 0o777).toBe(0o600);
  });

  it('signs nothing that a transaction may still take back', async () => {
    const { log, vault } = filled(2);
    let exporting;
    const failing = () =>
      vault.transaction(() => {
        log.append(fact('alert.beacon'));
        exporting = log.exportTo(join(scratchFolder(), 'audit.jsonl'));
        throw new Error('the action failed');
      });
    expect(failing).toThrow('the action failed');
    expect(await exporting).toBe(2);
  });

  it.each(['absent/audit.jsonl', 'taken', 'vault.db', 'Keyring.json'])(
    'refuses %s and leaves nothing',
    async (name) => {
      const folder = scratchFolder();
      mkdirSync(join(folder, 'taken'));
      await expect(filled(1).log.exportTo(join(folder, name))).rejects.toThrow('file-unwritable');
      expect(readdirSync(folder)).toEqual(['taken']);
    },
  );
});
