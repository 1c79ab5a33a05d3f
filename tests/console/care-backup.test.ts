import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openRelayFile } from '../../main/core/relay/file.ts';
import { BuiltInRelay, newBuiltIn } from '../../main/core/relay/built-in.ts';
import { HOUR } from '../../shared/time.ts';
import { Device } from '../care/devices.ts';
import { household } from '../care/start.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { EMAIL, TestCareConsole } from './test-care-console.ts';
import { eventually, PASSPHRASE } from './test-console.ts';

const NEW = 'copper kettle winter moth';

class Desk extends TestCareConsole {
  /** A tablet's code is offered only where its page is served. */
  get pages() {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'tablet'));
    writeFileSync(join(folder, 'tablet', 'index.html'), '');
    return folder;
  }

  async backUp(code = this.recoveryCodes[0], passphrase = PASSPHRASE) {
    this.savePath = join(scratchFolder(), 'care.steward-care');
    return (await this.call('care.backup.make', { passphrase, code })).path;
  }

  /** Returns the first refusal. */
  async restore(path, code, passphrase = PASSPHRASE) {
    this.openPath = path;
    return (
      (await this.refusal('caregiver.chooseBackup')) ??
      (await this.refusal('caregiver.openBackup', { passphrase, code })) ??
      (await this.refusal('caregiver.restoreBackup', { acceptStandIn: false }))
    );
  }

  async enrolTablet(device) {
    const { url } = await this.call('care.tabletCode', {
      log: this.log,
      here: true,
      ...(await this.confirmed()),
    });
    return device.load(url);
  }

  /** A new computer, once this one is gone. */
  async successor() {
    await this.console.close();
    const { secret, log, recoveryCodes } = this;
    return Object.assign(new Desk(this.time), { secret, log, recoveryCodes });
  }
}

async function caring() {
  const home = await household();
  const desk = await new Desk(home).setUp(EMAIL, { kind: 'built-in' });
  await desk.addPerson();
  return { home, desk, codes: desk.recoveryCodes };
}

const files = ({ folder }) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')]));

test('on a new computer the tablet, the mail and the second factor go on working, and the computer is logged', async () => {
  const { home, desk, codes } = await caring();
  const { secure: _, ...smtp } = home.mail.smtp;
  await desk.call('care.reach.setMail', { smtp, factor: await desk.factor() });

  const tablet = await desk.enrolTablet(new Device(home));
  await desk.shows({ progress: 'on-tablet' });
  expect(await desk.call('care.backup.get')).toEqual({ last: null, needsCode: true });
  const path = await desk.backUp();
  const madeAt = home.time;
  expect(await desk.call('care.backup.get')).toEqual({
    last: { at: madeAt, behind: 0, oldSecrets: false },
    needsCode: false,
  });
  expect(readFileSync(path, 'latin1')).not.toMatch(new RegExp(`Ottoline|Wren|${EMAIL}|${desk.secret}`));
  const { relay } = await desk.call('care.account.get');

  const laptop = await desk.successor();
  home.time += HOUR;
  expect(await laptop.restore(path, codes[3].toLowerCase())).toBeUndefined();
  await laptop.connected();
  expect(laptop.changes).toContainEqual({ work: { what: 'restore', share: 0.9 } });
  expect(await laptop.call('care.account.get')).toMatchObject({
    relay,
    recoveryCodes: 9,
    smtp: { port: smtp.port },
    computers: [{ own: true }, { own: false }],
  });
  const query = { text: 'new computer', filter: 'all', order: 'newest', limit: 5 };
  expect((await laptop.call('care.log.get', { log: laptop.log, query })).entries).toHaveLength(1);
  expect(await laptop.call('care.account.notices.get')).toEqual({
    email: EMAIL,
    passphraseOutdated: false,
    otherAddressFor: [],
    restoredFrom: madeAt,
  });
  await laptop.call('care.backup.finishRestore');
  expect((await laptop.call('care.account.notices.get')).restoredFrom).toBeNull();

  await laptop.change({ 'person.place': 'At home' });
  await tablet.catchUp();
  await laptop.shows({ progress: 'on-tablet', alarm: null, settings: { 'person.place': 'At home' } });
  await laptop.call('care.account.setPassphrase', {
    passphrase: PASSPHRASE,
    newPassphrase: NEW,
    factor: await laptop.factor(),
  });
  await eventually(() => expect(home.mail.to(EMAIL).at(-1).subject).toContain('passphrase was changed'));
  await laptop.console.close();
  laptop.launch();
  await laptop.call('caregiver.givePassphrase', { passphrase: NEW });
  expect(
    await laptop.refusal('caregiver.giveFactor', { factor: { kind: 'recovery-code', code: codes[3] } }),
  ).toBe('wrong-recovery-code');
  await laptop.call('caregiver.giveFactor', { factor: await laptop.factor() });
});

test('an older backup sets aside what was there, and the tablet objects until it is set up again', async () => {
  const { home, desk, codes } = await caring();
  const device = new Device(home);
  const tablet = await desk.enrolTablet(device);
  const path = await desk.backUp();
  for (const place of ['At home', 'At the lake']) await desk.change({ 'person.place': place });
  await eventually(async () => expect((await desk.call('care.backup.get')).last.behind).toBe(2));
  await tablet.catchUp();
  await desk.shows({ progress: 'on-tablet' });

  await desk.call('session.signOut');
  expect(await desk.restore(path, codes[0])).toBe('close-to-restore');
  await desk.console.close();
  const before = files(desk);
  desk.launch();
  expect(await desk.restore(path, codes[0])).toBeUndefined();
  const aside = readdirSync(desk.folder).find((name) => name.startsWith('before-restore-'));
  expect(files({ folder: join(desk.folder, aside) })).toEqual(before);

  await desk.connected();
  await tablet.catchUp();
  await desk.shows({ settings: { 'person.place': '' }, tablet: { health: { alarm: 'shortened' } } });
  await desk.enrolTablet(device);
  await desk.shows({ progress: 'on-tablet', tablet: { health: { alarm: null } } });
});

test('a wrong secret, a damaged file or one of another kind is named, and changes nothing', async () => {
  const { desk, codes } = await caring();
  await desk.call('care.confirm', { factor: { kind: 'recovery-code', code: codes[9] } });
  const path = await desk.backUp();
  await desk.console.close();
  const before = files(desk);
  desk.launch();

  expect(await desk.refusal('caregiver.restoreBackup', { acceptStandIn: false })).toBe('not-allowed');
  expect(await desk.restore(path, codes[0], NEW)).toBe('wrong-backup-secret');
  expect(await desk.restore(path, codes[9])).toBe('wrong-backup-secret');
  expect(await desk.restore(path, await desk.code())).toBe('wrong-recovery-code');
  expect(await desk.refusal('caregiver.restoreBackup', { acceptStandIn: false })).toBe('not-allowed');
  expect(await desk.restore(`${path}.gone`, codes[0])).toBe('file-unreadable');
  expect(await desk.restore(desk.folder, codes[0])).toBe('file-unreadable');

  const text = readFileSync(path, 'utf8');
  const lines = text.trimEnd().split('\n');
  const flipped = (line) =>
    lines
      .with(line, lines[line].slice(0, 70) + (lines[line][70] === 'A' ? 'B' : 'A') + lines[line].slice(71))
      .join('\n');
  for (const [content, refusal] of [
    ['', 'not-care-backup'],
    [randomBytes(100_000), 'not-care-backup'],
    ['{"steward":"backup","v":1,}\n', 'not-care-backup'],
    [lines.slice(1).join('\n'), 'not-care-backup'],
    [text.replace('"v":1', '"v":2'), 'newer-version'],
    [text.slice(0, 200), 'backup-damaged'],
    [`${lines[0]}\n`, 'backup-damaged'],
    [lines.slice(0, -1).join('\n'), 'backup-damaged'],
    [lines.toSpliced(4, 1).join('\n'), 'backup-damaged'],
    ...[0, 2, 4].map((line) => [flipped(line), 'backup-damaged']),
  ]) {
    writeFileSync(`${path}.bad`, content);
    expect(await desk.restore(`${path}.bad`, codes[0])).toBe(refusal);
  }
  expect(files(desk)).toEqual(before);
  await desk.signIn();
  await desk.shows({ version: 1 });
});

test('no backup is made that the caregiver could not open, and one under old secrets is flagged', async () => {
  const { home, desk, codes } = await caring();
  const make = (passphrase, code) => desk.send('care.backup.make', { passphrase, code });
  expect((await make(NEW, codes[0])).code).toBe('wrong-passphrase');
  expect((await make(PASSPHRASE, null)).code).toBe('wrong-recovery-code');
  expect((await make(PASSPHRASE, 'AAAA AAAA AAAA')).code).toBe('wrong-recovery-code');
  expect(await make(PASSPHRASE, codes[0])).toEqual({ ok: true, value: null });
  desk.savePath = join(desk.folder, 'missing', 'care.steward-care');
  expect((await make(PASSPHRASE, codes[0])).code).toBe('file-unwritable');
  expect((await desk.call('care.backup.get')).last).toBeNull();

  await desk.backUp();
  await desk.call('care.account.setPassphrase', {
    passphrase: PASSPHRASE,
    newPassphrase: NEW,
    factor: await desk.factor(),
  });
  expect(await desk.call('care.backup.get')).toMatchObject({ last: { oldSecrets: true }, needsCode: false });
  const path = await desk.backUp(null, NEW);
  expect((await desk.call('care.backup.get')).last.oldSecrets).toBe(false);
  await desk.call('factor.makeCodes');
  await desk.call('care.account.change', { change: { do: 'codes' }, factor: await desk.factor() });
  expect(await desk.call('care.backup.get')).toMatchObject({ last: { oldSecrets: true }, needsCode: true });

  const laptop = await desk.successor();
  expect(await laptop.restore(path, codes[0], NEW)).toBeUndefined();
  await laptop.connected();
  expect((await laptop.call('care.account.notices.get')).passphraseOutdated).toBe(false);

  const hosted = await new Desk(home).setUp();
  expect(await hosted.refusal('care.backup.make', { passphrase: PASSPHRASE, code: null })).toBe(
    'not-allowed',
  );
});

test('the relay goes on writing while a snapshot of it is half read', async () => {
  const path = join(scratchFolder(), 'relay.db');
  const issuers = [];
  const relay = new BuiltInRelay(await newBuiltIn(), {
    clock: Date.now,
    issuers: () => issuers,
    openDatabase: (key) => openRelayFile(path, key, undefined),
    isMoving: () => false,
    fault: (error) => expect.unreachable(String(error)),
  });
  await relay.ensureRunning();
  const lines = relay.snapshot(randomBytes(32), () => undefined);
  // The header, the secrets, and the first table.
  for (let line = 0; line < 3; line++) await lines.next();
  issuers.push({ key: (await newBuiltIn()).key.key, name: 'Fictional Issuer' });
  await relay.pinIssuers();
  // Only the end is left, so the issuer is not in it.
  expect(await Array.fromAsync(lines)).toHaveLength(1);
  await relay.close();
});
