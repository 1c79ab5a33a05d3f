import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { formatKeyring, parseKeyring } from '../../main/core/vault/keyring.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../shared/time.ts';
import {
  eventually,
  openAs,
  PASSPHRASE,
  PIN,
  shelter,
  TestConsole,
  WORKER,
} from '../console/test-console.ts';
import { scratchFolder } from '../vault/scratch.ts';

async function lone() {
  const desk = new TestConsole({ time: Date.UTC(2031, 4, 6, 9) });
  await desk.setUp();
  return { desk, boss: desk.who, phase: async () => (await desk.call('session.status')).phase };
}

const trySignIn = async (desk, { name, passphrase }) =>
  desk.refusal('session.signIn', { name, passphrase, code: await desk.code() });

test('an invitation works once and for three days, and colleagues take turns by PIN', async () => {
  const { desk, boss } = await lone();
  expect(await desk.refusal('staff.invite', { name: 'wren castellan', role: 'worker', pin: PIN })).toBe(
    'name-taken',
  );
  const late = await desk.call('staff.invite', { name: 'Late Comer', role: 'worker', pin: PIN });
  desk.time.time += 3 * DAY + SECOND;
  const { code } = await desk.call('staff.invite', { name: 'Idris Penhale', role: 'worker', pin: PIN });
  await eventually(async () =>
    expect((await desk.call('staff.list')).map(({ state }) => state)).toEqual([
      'invited',
      'lapsed',
      'active',
    ]),
  );
  await desk.call('session.hide');
  expect(await desk.refusal('enrol.begin', { with: 'invitation', code: late.code })).toBe('wrong-invitation');
  await desk.call('enrol.begin', { with: 'invitation', code: code.toLowerCase() });
  const idris = await desk.enrol('Idris Penhale');
  expect(await desk.call('session.status')).toMatchObject({
    role: 'worker',
    names: { worker: 'Idris Penhale' },
  });

  await desk.call('session.hide');
  expect(await desk.refusal('enrol.begin', { with: 'invitation', code })).toBe('wrong-invitation');
  const door = await desk.call('door.get');
  expect(door.onShift.map(({ initials }) => initials)).toEqual(['IP', 'WC']);
  expect(await desk.refusal('session.unlock', { worker: door.onShift[1].id, pin: idris.pin })).toBe(
    'wrong-pin',
  );
  await desk.switchTo(boss);
  expect((await desk.call('session.status')).names.worker).toBe(WORKER);

  // Either passphrase opens the closed vault, under its own name only, and no file has a name in it.
  await desk.console.close();
  desk.launch();
  expect(await trySignIn(desk, { ...boss, name: idris.name })).toBe('wrong-sign-in');
  await desk.signIn({ ...idris, name: ' idris  PENHALE' });
  const disk = readdirSync(desk.folder).map((name) => readFileSync(join(desk.folder, name), 'latin1'));
  expect(disk.join()).not.toMatch(/penhale|castellan/i);
});

test('removal ends access at once, and a keyring kept from before opens nothing afterwards', async () => {
  const { desk, boss } = await lone();
  const idris = await desk.hire('Idris Penhale');
  await desk.switchTo(boss);
  const away = await desk.hire('Away Onleave');
  await desk.switchTo(boss);
  const keyring = join(desk.folder, 'keyring.json');
  const kept = readFileSync(keyring, 'utf8');
  const own = (await desk.call('staff.list')).find(({ you }) => you).id;
  expect(await desk.refusal('staff.remove', { worker: own, pin: PIN })).toBe('not-yourself');

  await desk.call('staff.remove', { worker: idris.id, pin: PIN });
  expect((await desk.logged()).slice(-2)).toEqual(['staff.removed', 'vault.rekeyed']);
  await desk.call('session.hide');
  expect(await desk.refusal('session.unlock', { worker: idris.id, pin: idris.pin })).toBe('not-allowed');
  expect(await trySignIn(desk, idris)).toBe('wrong-sign-in');

  await desk.console.close();
  const stolen = scratchFolder();
  cpSync(desk.folder, stolen, { recursive: true });
  writeFileSync(join(stolen, 'keyring.json'), kept);
  await expect(openAs({ folder: stolen, who: idris })).rejects.toThrow('vault-damaged');
  // Their old slot, put into the new keyring, holds the old key.
  const now = parseKeyring(readFileSync(keyring, 'utf8'));
  writeFileSync(join(stolen, 'keyring.json'), formatKeyring({ ...now, slots: parseKeyring(kept).slots }));
  await expect(openAs({ folder: stolen, who: idris })).rejects.toThrow('wrong-passphrase');

  desk.launch();
  await desk.signIn(away);
  expect((await desk.call('audit.verify')).fault).toBeNull();
});

test('a reset and a new passphrase each end the old one', async () => {
  const { desk, boss } = await lone();
  const idris = await desk.hire('Idris Penhale');
  const change = {
    passphrase: idris.passphrase,
    newPassphrase: 'another one entirely, chosen today',
    pin: idris.pin,
  };
  expect(await desk.refusal('account.setPassphrase', { ...change, passphrase: PASSPHRASE })).toBe(
    'wrong-passphrase',
  );
  await desk.call('account.setPassphrase', change);
  await desk.call('session.hide');
  expect(await trySignIn(desk, idris)).toBe('wrong-sign-in');
  await desk.signIn({ ...idris, passphrase: change.newPassphrase });

  await desk.switchTo(boss);
  const { code } = await desk.call('staff.reset', { worker: idris.id, pin: PIN });
  await desk.call('session.hide');
  expect(await trySignIn(desk, { ...idris, passphrase: change.newPassphrase })).toBe('wrong-sign-in');
  await desk.call('enrol.begin', { with: 'invitation', code });
  await desk.enrol(idris.name);
  expect((await desk.logged()).filter((action) => action === 'vault.rekeyed')).toHaveLength(2);
});

test('the screen locks when idle, reading is no sign of life, and a shift lasts twelve hours', async () => {
  const { desk, phase } = await lone();
  desk.comesBack = false;
  desk.time.time += 4 * MINUTE;
  await desk.call('session.active', { screen: 'today' });
  desk.time.time += 4 * MINUTE;
  await desk.call('today.get');
  desk.time.time += MINUTE;
  expect(await desk.refusal('today.get')).toBe('not-allowed');
  expect(await phase()).toBe('hidden');

  await desk.call('session.unlock', { pin: PIN });
  const emergency = { number: '', hotlines: [] };
  await desk.call('policy.setScreen', { idleMinutes: 1, sound: false, emergency, pin: PIN });
  desk.time.time += MINUTE;
  expect(await phase()).toBe('hidden');
  desk.time.time += 12 * HOUR;
  expect(await phase()).toBe('signed-out');
});

test('lockout goes by steps, survives a restart, tells administrators, and never stops alerts', async () => {
  const { world, desk, resident } = await shelter();
  const boss = desk.who;
  const emergency = { number: '999', hotlines: [{ name: 'Night line', number: '0808 555 0100' }] };
  await desk.call('policy.setScreen', { idleMinutes: 5, sound: true, emergency, pin: PIN });
  const idris = await desk.hire('Idris Penhale');
  const state = async () => [
    (await desk.call('session.status')).phase,
    (await desk.call('door.get')).failures,
  ];
  const wrong = () => desk.refusal('session.unlock', { worker: idris.id, pin: '9990' });
  await desk.call('session.hide');

  expect([await wrong(), await state()]).toEqual(['wrong-pin', ['hidden', 1]]);
  expect([await wrong(), await state()]).toEqual(['wrong-pin', ['hidden', 2]]);
  expect([await wrong(), await state()]).toEqual(['wrong-pin', ['emergency-only', 3]]);
  expect(await desk.call('emergency.get')).toEqual(emergency);
  expect(await desk.call('emergency.call')).toEqual({ consoles: 0, connected: true });
  await desk.call('emergency.call');
  expect(await wrong()).toBe('too-many-tries');
  world.time += 30 * SECOND;
  expect(await wrong()).toBe('wrong-pin');
  world.time += 2 * MINUTE;
  expect(await wrong()).toBe('pin-blocked');
  expect(await desk.refusal('session.unlock', { worker: idris.id, pin: idris.pin })).toBe('not-allowed');

  await eventually(() => expect(desk.notifications.length).toBeGreaterThan(0));
  desk.notifications.length = 0;
  await resident.original.beacon(null);
  await eventually(() => expect(desk.notifications).toEqual(['Steward needs your attention.']));
  // Nobody has taken the beacon on, so the locked console says so again.
  world.time += 5 * MINUTE;
  await eventually(() => expect(desk.notifications).toHaveLength(2));

  await desk.console.close();
  desk.launch();
  expect(await state()).toEqual(['emergency-only', 5]);
  expect(await desk.call('emergency.get')).toEqual(emergency);
  expect(await desk.refusal('emergency.call')).toBe('nobody-signed-in');
  await desk.signIn(boss);
  const alerts = (await desk.today()).filter(({ type }) => type === 'staff');
  expect(alerts).toMatchObject([{ about: 'call' }, { about: 'lockout', worker: idris.name }]);
  expect(await desk.call('staff.list')).toMatchObject([{ pinBlocked: true }, { pinBlocked: false }]);

  await desk.signIn(idris);
  expect((await desk.today()).filter(({ type }) => type === 'staff')).toMatchObject([{ about: 'call' }]);
  await desk.call('session.hide');
  expect(await state()).toEqual(['hidden', 0]);
  await desk.call('session.unlock', { pin: idris.pin });
});

test('wrong passphrases count and wait while the vault is closed, and are reported once it opens', async () => {
  const { desk, boss, phase } = await lone();
  await desk.console.close();
  desk.launch();
  const guess = () => desk.send('session.signIn', { name: WORKER, passphrase: 'a guess', code: '000000' });
  for (let tries = 0; tries < 3; tries++) expect((await guess()).code).toBe('wrong-sign-in');
  expect(await phase()).toBe('emergency-only');
  await desk.console.close();
  desk.launch();
  expect(await guess()).toMatchObject({ code: 'too-many-tries', details: { seconds: 5 } });
  desk.time.time += 5 * SECOND;
  await guess();
  expect((await guess()).details).toEqual({ seconds: 10 });
  await desk.signIn(boss);
  expect(await desk.today()).toMatchObject([{ about: 'lockout', worker: null }]);
});

test('the third wrong PIN at a signature closes the screens', async () => {
  const { desk, phase } = await lone();
  for (let tries = 0; tries < 3; tries++)
    expect(await desk.refusal('audit.export', { pin: '9990' })).toBe('wrong-pin');
  expect(await phase()).toBe('emergency-only');
  desk.time.time += 30 * SECOND;
  await desk.call('session.unlock', { pin: PIN });
  expect(await phase()).toBe('open');
});

test('each worker keeps a language, the lock screen has the computer’s, and the log is searched in either', async () => {
  const { desk, boss } = await lone();
  const language = async () => (await desk.call('session.status')).language;
  const idris = await desk.hire('Idris Penhale');
  await desk.call('language.set', { language: 'es' });
  await desk.call('session.hide');
  expect(await language()).toBe('en');
  await desk.switchTo(boss);
  expect(await language()).toBe('en');
  await desk.switchTo(idris);
  expect(await language()).toBe('es');

  await desk.switchTo(boss);
  const query = { group: null, person: null, from: null, to: null, before: null };
  const found = async (text) =>
    (await desk.call('audit.search', { ...query, text })).rows.map(({ entry }) => entry.action);
  expect(await found('invitó')).toEqual(['staff.invited']);
  expect(await found('invited')).toEqual(['staff.invited']);
});
