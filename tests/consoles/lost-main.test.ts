import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { setting } from '../../main/core/vault/settings.ts';
import { OWN_KEYS } from '../../main/features/sync/settings.ts';
import { dropMemo } from '../../shared/client/memo.ts';
import { stampNow } from '../../shared/client/publish.ts';
import { addressOf, newDevice } from '../../shared/identity/address.ts';
import { signStatement } from '../../shared/statement/statement.ts';
import { MINUTE } from '../../shared/time.ts';
import { eventually, openAs, PIN, shelter, TestConsole } from '../console/test-console.ts';
import { scratchFolder } from '../vault/scratch.ts';

const isDue = (desk, state) =>
  eventually(async () => expect(await desk.call('consoles.keysDue.get')).toBe(state));
const lists = (desk, expected) =>
  eventually(async () => expect(await desk.call('consoles.list')).toMatchObject(expected));
const takeOver = (desk, code) => desk.refusal('consoles.takeOver', { code, pin: desk.who.pin });
const keysOf = async (desk) => (await desk.call('consoles.list')).consoles.map(({ key }) => key);

/** Waits until the resident's sister trusts just the consoles that `desk` lists. */
async function circleAgrees({ sister, person }, desk) {
  const { id } = await desk.call('organisation.get');
  const keys = await keysOf(desk);
  await eventually(() =>
    expect([...sister.client.replica(person).truth.world.organisations.get(id).consoles.keys()]).toEqual(
      keys,
    ),
  );
}

async function backUp(desk) {
  desk.savePath = join(scratchFolder(), 'one.steward-backup');
  return (await desk.call('backup.now', { pin: desk.who.pin })).path;
}

async function restore(world, path, code, lost) {
  const fresh = new TestConsole(world);
  fresh.openPath = path;
  await fresh.call('enrol.begin', { with: 'backup', code });
  await fresh.enrol('Wren Castellan', 'enrol.finish', { lost });
  return fresh;
}

/** Closes a console, and returns the keys that are on it. */
async function lose(desk) {
  await desk.console.close();
  const vault = await openAs(desk);
  const keys = setting(vault.db, OWN_KEYS);
  vault.close();
  return keys;
}

/** How the circle counts a vote by the lost console, and a new console that its organisation's key certifies. */
async function outcomesOf({ world, resident, sister, person }, lost) {
  const { era, phone } = resident.circle;
  const header = { circle: person, by: lost.id, device: phone.address.key, at: world.time, factors: ['pin'] };
  const signed = [
    signStatement(lost.console.signing, header, { kind: 'concern', era }),
    signStatement(
      lost.key,
      { circle: lost.id, at: world.time },
      { kind: 'certify-console', console: addressOf(newDevice()) },
    ),
  ];
  const dated = await Promise.all(signed.map((one) => stampNow(sister.client, one)));
  return dated.map((one) => sister.client.replica(person).supposing(one).world.outcomes.get(one.id));
}

async function stillProtects({ resident, sister, person }, desk) {
  await desk.connected();
  await desk.call('case.concern', { person, pin: desk.who.pin });
  await eventually(() => expect(sister.client.replica(person).truth.circle.level).toBe('flagged'));
  await resident.original.beacon(null);
  await desk.alerted({ type: 'beacon' });
  expect((await desk.call('organisation.get')).badge.state).toBe('valid');
}

test('a stolen main console is revoked by restoring its backup, once the relay can be reached, and not said to be before', async () => {
  const scene = await shelter();
  const { world, desk } = scene;
  const code = await desk.makeKit();
  const path = await backUp(desk);
  const stolen = await lose(desk);
  expect(await outcomesOf(scene, stolen)).toEqual(['counted', 'counted']);
  await world.relay.close();

  const fresh = await restore(world, path, code, true);
  await fresh.restart();
  await isDue(fresh, 'lost');
  await lists(fresh, { lostRevokedAt: null });
  await world.startRelay();
  await isDue(fresh, null);
  await lists(fresh, { isMain: true, lostRevokedAt: world.time });
  expect(await fresh.logged()).toContain('console.lost-revoked');
  await world.cast.settle();
  await circleAgrees(scene, fresh);
  await world.pass(MINUTE);
  expect(await outcomesOf(scene, stolen)).toEqual(['stranger', 'stranger']);
  await stillProtects(scene, fresh);
});

test('a restore for a computer that is not lost keeps the keys', async () => {
  const { world, desk } = await shelter();
  const code = await desk.makeKit();
  const [path, keys] = [await backUp(desk), await keysOf(desk)];
  await desk.console.close();
  const fresh = await restore(world, path, code, false);
  await isDue(fresh, null);
  expect(await keysOf(fresh)).toEqual(keys);
});

test('a restored main console learns of a console that was added after the backup, which follows the new keys', async () => {
  const scene = await shelter();
  const { world, desk, resident, person } = scene;
  const code = await desk.makeKit();
  const path = await backUp(desk);
  const laptop = await desk.addConsole();
  await circleAgrees(scene, desk);
  const stolen = await lose(desk);
  const fresh = await restore(world, path, code, true);
  await isDue(fresh, null);
  const keys = await keysOf(fresh);
  expect(keys).toHaveLength(2);
  expect(keys).not.toContain(stolen.console.signing.key);
  await eventually(async () => expect(await keysOf(laptop)).toEqual(keys));
  await laptop.call('people.setSafeContact', { person, text: 'Room 4', pin: laptop.who.pin });
  await fresh.sees(resident, { safeContact: 'Room 4' });
});

test('a backup from before the keys were replaced says that it is outdated, and claims to revoke nothing', async () => {
  const scene = await shelter();
  const { world, desk } = scene;
  const code = await desk.makeKit();
  const path = await backUp(desk);
  await desk.call('consoles.rotateKeys', { pin: PIN });
  await circleAgrees(scene, desk);
  for (const lost of [true, false]) {
    const fresh = await restore(world, path, code, lost);
    await isDue(fresh, 'outdated');
    await lists(fresh, { isMain: false, lostRevokedAt: null });
    expect(await fresh.refusal('consoles.rotateKeys', { pin: fresh.who.pin })).toBe('main-console-only');
    await fresh.console.close();
  }
  await stillProtects(scene, desk);
});

test('the backup of a lost second console says that only the main console can revoke it', async () => {
  const { world, desk } = await shelter();
  const laptop = await desk.addConsole();
  const code = await laptop.makeKit();
  const path = await backUp(laptop);
  await laptop.console.close();
  await isDue(await restore(world, path, code, true), 'not-main');
});

test('with no backup, a second console revokes a stolen main console by the kit, and becomes the main one', async () => {
  const scene = await shelter();
  const { world, desk, resident, person } = scene;
  const laptop = await desk.addConsole();
  const third = await desk.addConsole('Noor Haddad');
  expect(await takeOver(laptop, '0'.repeat(28))).toBe('no-spare-key');
  const code = await desk.makeKit();
  for (const one of [laptop, third]) await lists(one, { spare: { main: 'Main console' } });
  const stolen = await lose(desk);

  const ownKit = await laptop.makeKit();
  expect(await takeOver(laptop, ownKit)).toBe('wrong-kit');
  await laptop.call('account.setPins', { newPin: laptop.who.pin, duressPin: '6039', pin: laptop.who.pin });
  expect(await laptop.refusal('consoles.takeOver', { code, pin: '6039' })).toBe('internal');
  await laptop.call('account.endDuress', { pin: laptop.who.pin });
  await laptop.call('consoles.takeOver', { code, pin: laptop.who.pin });
  await lists(laptop, { isMain: true, lostRevokedAt: world.time, consoles: [{ own: false }, { own: true }] });
  await circleAgrees(scene, laptop);
  await world.pass(MINUTE);
  expect(await outcomesOf(scene, stolen)).toEqual(['stranger', 'stranger']);
  await stillProtects(scene, laptop);

  await lists(third, { spare: { main: 'Outreach laptop' } });
  expect(await takeOver(third, code)).toBe('wrong-kit');
  await third.call('people.setSafeContact', { person, text: 'Room 4', pin: third.who.pin });
  await laptop.sees(resident, { safeContact: 'Room 4' });
});

test('a new kit replaces the keys, so the old kit takes nothing over, even with an old copy of a second console', async () => {
  const scene = await shelter();
  const { world, desk } = scene;
  const old = await desk.makeKit();
  const laptop = await desk.addConsole();
  await lists(laptop, { spare: { kitMadeAt: world.time } });
  const copy = scratchFolder();
  await laptop.restart(() => cpSync(laptop.folder, copy, { recursive: true }));
  await laptop.connected();
  await desk.connected();

  const before = await keysOf(desk);
  const code = await desk.makeKit();
  await isDue(desk, null);
  const keys = await keysOf(desk);
  expect(keys).not.toEqual(before);
  await eventually(async () => expect(await keysOf(laptop)).toEqual(keys));
  await lists(laptop, { spare: { kitMadeAt: world.time } });
  expect(await takeOver(laptop, old)).toBe('wrong-kit');
  await circleAgrees(scene, desk);
  await laptop.console.close();

  const behind = new TestConsole(world);
  await behind.console.close();
  cpSync(copy, behind.folder, { recursive: true });
  behind.launch();
  await behind.signIn(laptop.who);
  await behind.connected();
  expect(await takeOver(behind, old)).toBe('key-outdated');
  await behind.console.close();

  await desk.console.close();
  await laptop.restart();
  await laptop.connected();
  await laptop.call('consoles.takeOver', { code, pin: laptop.who.pin });
  await circleAgrees(scene, laptop);
});

test('a row of a kind that a console does not know costs it none of the rows beside it', async () => {
  const { world, desk, resident, person } = await shelter();
  const laptop = await desk.addConsole();
  await laptop.sees(resident, { membership: 'member' });
  const to = addressOf((await lose(laptop)).console);
  const { signing } = (await lose(desk)).console;
  const stamp = { at: world.time + MINUTE, console: signing.key };
  const rows = [
    { ...stamp, kind: 'from-a-later-release', id: '', circle: null, value: { kit: {} } },
    { ...stamp, kind: 'safe-contact', id: person, circle: person, value: { text: 'Room 4' } },
  ];
  await dropMemo(world.cast.venue, signing, to, { kind: 'records', rows });
  laptop.launch();
  await laptop.signIn();
  await laptop.sees(resident, { safeContact: 'Room 4' });
});
