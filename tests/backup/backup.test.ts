import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../shared/time.ts';
import { eventually, openAs, PIN, shelter, TestConsole } from '../console/test-console.ts';
import { scratchFolder } from '../vault/scratch.ts';

const reminded = async (desk) => (await desk.call('today.get')).reminders.map(({ about }) => about);

async function backUp(desk) {
  desk.savePath = join(scratchFolder(), 'one.steward-backup');
  return (await desk.call('backup.now', { pin: desk.who.pin })).path;
}

async function withKit() {
  const desk = new TestConsole({ time: Date.UTC(2031, 4, 6, 9) });
  await desk.setUp();
  expect(await reminded(desk)).toEqual(['no-kit']);
  expect(await desk.refusal('backup.now', { pin: PIN })).toBe('no-kit');
  return { desk, code: await desk.makeKit() };
}

test('a backup brings a shelter back on a new computer, catches up, and lets in nobody who has left since', async () => {
  const { world, desk, resident, sister, friend } = await shelter();
  const boss = desk.who;
  const stays = await desk.hire('Idris Penhale');
  await desk.switchTo(boss);
  const left = await desk.hire('Gone Since');
  await desk.switchTo(boss);
  const code = await desk.makeKit();
  const path = await backUp(desk);
  expect(readFileSync(path, 'latin1')).not.toMatch(/Müller|Harbour|Castellan|SQLite/);
  await desk.call('staff.remove', { worker: left.id, pin: PIN });
  await world.vote(sister, resident, 'concern');
  await desk.sees(resident, { level: 'flagged' });
  await desk.console.close();

  const fresh = new TestConsole(world);
  fresh.openPath = path;
  expect(await fresh.call('enrol.begin', { with: 'backup', code: code.toLowerCase() })).toEqual({
    name: null,
    madeAt: world.time,
  });
  const restorer = await fresh.enrol(boss.name);
  await fresh.connected();
  // The old computer took this vote, so it comes from the members again.
  await fresh.sees(resident, { level: 'flagged', ourWeight: 1, consent: { expired: false } });
  await world.vote(friend, resident, 'concern');
  await fresh.sees(resident, { level: 'suspended' });
  const check = await fresh.call('audit.verify');
  expect(check).toMatchObject({ fault: null, witnessed: check.size });
  expect((await fresh.call('status.get')).logConflict).toBe(false);

  expect((await fresh.call('staff.list')).map(({ state }) => state)).toEqual(['paused', 'paused', 'active']);
  // It counts as being there, though its name begins as a read's does.
  fresh.comesBack = false;
  world.time += 4 * MINUTE;
  await fresh.call('staff.readmit', { worker: stays.id, pin: restorer.pin });
  world.time += 4 * MINUTE;
  expect((await fresh.call('session.status')).phase).toBe('open');
  await fresh.signIn(stays);
  await expect(fresh.signIn(left)).rejects.toThrow('wrong-sign-in');
});

test('a lost passphrase is got round by the kit, with nothing lost, and a new kit ends the old', async () => {
  const { desk, code } = await withKit();
  const forgotten = desk.who;
  await desk.call('backup.beginKit', { pin: PIN });
  expect(await desk.refusal('backup.finishKit', { code })).toBe('kit-differs');
  const before = await desk.logged();
  await desk.console.close();
  desk.launch();
  expect(await desk.refusal('setup.beginTotp')).toBe('not-allowed');
  expect(await desk.refusal('enrol.begin', { with: 'kit', code: 'ABCD' })).toBe('kit-format');
  expect(await desk.refusal('enrol.begin', { with: 'kit', code: '0'.repeat(28) })).toBe('wrong-kit');
  await desk.call('enrol.begin', { with: 'kit', code });
  await desk.enrol(forgotten.name);
  expect(await desk.logged()).toEqual([...before, 'backup.kit-used', 'vault.rekeyed']);
  expect(await desk.today()).toMatchObject([{ about: 'kit' }]);

  await desk.makeKit();
  await desk.call('session.hide');
  expect(await desk.refusal('enrol.begin', { with: 'kit', code })).toBe('wrong-kit');
  await expect(desk.signIn(forgotten)).rejects.toThrow('wrong-sign-in');
});

test('a lost keyring or a damaged vault is said to be so, and a restore moves it aside unchanged', async () => {
  const { desk, code } = await withKit();
  const old = desk.who;
  desk.openPath = await backUp(desk);
  await desk.call('session.hide');
  expect(await desk.refusal('enrol.begin', { with: 'backup', code })).toBe('close-to-restore');
  await desk.console.close();
  const [vault, keyring] = ['vault.db', 'keyring.json'].map((name) => join(desk.folder, name));
  const [database, ring] = [readFileSync(vault), readFileSync(keyring)];

  rmSync(keyring);
  desk.launch();
  await expect(desk.signIn()).rejects.toThrow('vault-damaged');
  expect(await desk.refusal('setup.beginTotp')).toBe('not-allowed');
  writeFileSync(keyring, ring);
  writeFileSync(vault, Buffer.from(database).fill(7, 100, 200));
  await expect(desk.signIn()).rejects.toThrow('vault-damaged');

  writeFileSync(vault, database);
  await desk.call('enrol.begin', { with: 'backup', code });
  await desk.enrol('New Manager');
  await desk.connected();
  const aside = join(
    desk.folder,
    readdirSync(desk.folder).find((name) => name.startsWith('before-restore-')),
  );
  expect(readFileSync(join(aside, 'vault.db')).equals(database)).toBe(true);
  (await openAs({ folder: aside, who: old })).close();
});

test('a backup that is damaged, cut short, newer or no backup at all is refused by name, and changes nothing', async () => {
  const { desk, code } = await withKit();
  const whole = readFileSync(await backUp(desk));
  const fresh = new TestConsole(desk.time);
  fresh.openPath = join(scratchFolder(), 'file');
  const flipped = (at) => Buffer.from(whole).fill(whole[at] === 0x41 ? 0x42 : 0x41, at, at + 1);
  const cases = [
    [flipped(whole.length - 500), 'backup-damaged'],
    [flipped(whole.indexOf('"wrapped"') + 20), 'backup-damaged'],
    [whole.subarray(0, -4096), 'backup-damaged'],
    [whole.subarray(0, 60), 'backup-damaged'],
    [Buffer.from(whole.toString('latin1').replace('"v":1', '"v":2'), 'latin1'), 'newer-version'],
    ['', 'backup-unreadable'],
    [readFileSync(join(desk.folder, 'vault.db')), 'backup-unreadable'],
  ];
  for (const [content, refusal] of cases) {
    writeFileSync(fresh.openPath, content);
    expect(await fresh.refusal('enrol.begin', { with: 'backup', code })).toBe(refusal);
  }
  writeFileSync(fresh.openPath, whole);
  expect(await fresh.refusal('enrol.begin', { with: 'backup', code: '0'.repeat(28) })).toBe('wrong-kit');
  fresh.openPath = scratchFolder();
  expect(await fresh.refusal('enrol.begin', { with: 'backup', code })).toBe('file-unreadable');
  expect(readdirSync(fresh.folder)).toEqual([]);
});

test('the schedule keeps its last seven and nothing else’s, and says when it fails', async () => {
  const { desk } = await withKit();
  const folder = (desk.openPath = scratchFolder());
  writeFileSync(join(folder, 'by-hand.steward-backup'), 'not ours to delete');
  await desk.call('backup.schedule', { every: 'day', pin: PIN });
  const madeNow = () =>
    eventually(async () =>
      expect(await desk.call('backup.get')).toMatchObject({ lastAt: desk.time.time, failure: null }),
    );
  for (let day = 0; day < 7; day++) {
    desk.time.time += DAY;
    await madeNow();
  }
  await eventually(() =>
    expect(readdirSync(folder).map((name) => name.slice(0, 18))).toEqual([
      'by-hand.steward-ba',
      ...['07', '08', '09', '10', '11', '12', '13'].map((day) => `steward-2031-05-${day}`),
    ]),
  );
  expect(await reminded(desk)).toEqual([]);

  rmSync(folder, { recursive: true });
  desk.time.time += DAY;
  await eventually(async () => expect((await desk.call('backup.get')).failure).toBe('file-unwritable'));
  expect(await reminded(desk)).toEqual(['no-backup']);
  await eventually(() => expect(desk.notifications).toHaveLength(1));
  mkdirSync(folder);
  desk.time.time += HOUR;
  await madeNow();
});

test('a backup, a re-keying and a check of the log each tell the screen how far they are, and when they end', async () => {
  const { desk } = await withKit();
  const shownDuring = async (work) => {
    desk.changes.length = 0;
    await work();
    return desk.changes
      .filter((change) => typeof change === 'object')
      .map(({ work }) => work && `${work.what} ${work.share}`);
  };
  const steps = (what) => [0, 0.1, 0.6, 0.9].map((share) => `${what} ${share}`);
  expect(await shownDuring(() => backUp(desk))).toEqual([...steps('backup'), null]);
  expect(await shownDuring(() => desk.makeKit())).toEqual([...steps('rekey'), null]);
  expect(await shownDuring(() => desk.call('audit.verify'))).toEqual(['verify 0', 'verify 1', null]);

  desk.savePath = join(scratchFolder(), 'missing', 'one.steward-backup');
  const failing = () => expect(desk.refusal('backup.now', { pin: PIN })).resolves.toBe('file-unwritable');
  expect((await shownDuring(failing)).at(-1)).toBeNull();
});
