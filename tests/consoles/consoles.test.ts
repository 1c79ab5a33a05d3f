import { expect, test } from 'vitest';
import { setting } from '../../main/core/vault/settings.ts';
import { consoleInvitationToken } from '../../main/features/consoles/invitation.ts';
import { OWN_KEYS } from '../../main/features/sync/settings.ts';
import { nodeNetwork } from '../../relay/index.ts';
import { dropMemo } from '../../shared/client/memo.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { addressOf, newDevice } from '../../shared/identity/address.ts';
import { stampWithoutSession } from '../../shared/relay/sessionless.ts';
import { signStatement } from '../../shared/statement/statement.ts';
import { MINUTE } from '../../shared/time.ts';
import { eventually, openAs, PIN, shelter, TestConsole } from '../console/test-console.ts';

const consolesIn = ({ client }, person, id) =>
  client.replica(person).truth.world.organisations.get(id).consoles.size;

test('two consoles see the same circles and notes, and the organisation votes once', async () => {
  const { world, desk, resident, sister, person } = await shelter();
  await desk.call('people.setSafeContact', { person, text: 'Ask at the bakery', pin: desk.who.pin });
  const laptop = await desk.addConsole();
  const { pin } = laptop.who;
  await laptop.sees(resident, {
    membership: 'member',
    safeContact: 'Ask at the bakery',
    ourWeight: 1,
    consent: { expired: false },
  });
  expect((await laptop.call('organisation.get')).badge.state).toBe('valid');
  for (const action of ['consoles.invite', 'consoles.rotateKeys'])
    expect(await laptop.refusal(action, { pin })).toBe('main-console-only');

  await Promise.all([
    desk.call('case.concern', { person, pin: PIN }),
    laptop.call('case.concern', { person, pin }),
  ]);
  await eventually(() =>
    expect(
      sister.client.replica(person).truth.circle.events.filter(({ type }) => type === 'concern'),
    ).toHaveLength(2),
  );
  for (const one of [desk, laptop]) await one.sees(resident, { level: 'flagged', suspend: { weight: 1 } });
  expect(resident.circle.level).toBe('flagged');

  await resident.original.beacon(null);
  const { id } = await laptop.alerted({ type: 'beacon' });
  await laptop.call('alerts.take', { id });
  await desk.alerted({ id, handling: { holder: laptop.who.name, yours: false, from: null, note: '' } });
  await desk.call('today.acknowledge', { id, pin: desk.who.pin });
  await eventually(async () => expect(await laptop.today()).toMatchObject([{ type: 'case' }]));

  const { resident: second } = await world.circle('Noor Haddad');
  await laptop.join(world.cast, second, undefined, 'Room 4');
  await desk.sees(second, { membership: 'member', safeContact: 'Room 4' });
});

test('a console needs its own code typed, and nobody else’s memos count', async () => {
  const { world, desk, resident, person } = await shelter();
  const { text } = await desk.call('consoles.invite', { pin: PIN });
  const laptop = new TestConsole(world);
  expect(await laptop.refusal('setup.readInvitation', { text: 'hello' })).toBe(
    'console-invitation-unreadable',
  );
  await laptop.enrol('Odile Marchetti', 'setup.join', { text, console: 'Outreach laptop' });
  await eventually(async () =>
    expect((await desk.call('consoles.list')).waiting).toEqual(['Outreach laptop']),
  );
  expect(await desk.refusal('consoles.approve', { code: '0000 0000 0000', pin: PIN })).toBe(
    'console-code-unknown',
  );
  expect(await laptop.call('people.list')).toEqual([]);

  const row = {
    kind: 'safe-contact',
    id: person,
    circle: person,
    value: { text: 'Ring him' },
    at: world.time + MINUTE,
    console: 'z',
  };
  await dropMemo(world.cast.venue, signingKey(), consoleInvitationToken.read(text).main, {
    kind: 'records',
    rows: [row],
  });
  await resident.original.beacon(null);
  expect((await desk.alerted({ type: 'beacon' })).safeContact).toBe('');
});

test('a countersignature can come from another console, but not from the same person there', async () => {
  const { desk, resident, person } = await shelter();
  const laptop = await desk.addConsole(desk.who.name.toUpperCase());
  await laptop.hire('Odile Marchetti', 'administrator');
  const odile = laptop.who;
  await desk.call('policy.setCountersign', { countersign: true, pin: PIN });
  const code = await resident.request({ device: 'new', phrase: false });
  await desk.sees(resident, { waiting: 1 });
  const { id } = await desk.call('recovery.approve', { person, code, how: 'in-person', pin: PIN });
  await laptop.switchTo({ name: 'WREN CASTELLAN', pin: odile.pin });
  await laptop.alerted({ id, yours: true });
  expect(await laptop.refusal('case.countersign', { id, pin: odile.pin })).toBe('not-yourself');
  await laptop.switchTo(odile);
  await laptop.call('case.countersign', { id, pin: odile.pin });
  await desk.sees(resident, { waiting: 0, proposals: [], undoUntil: expect.any(Number) });
});

test('a revoked console is dropped by the circle, and what it signs counts for nothing', async () => {
  const { world, desk, resident, sister, person } = await shelter();
  const laptop = await desk.addConsole();
  const { id } = await desk.call('organisation.get');
  await laptop.sees(resident, { membership: 'member' });
  await eventually(() => expect(consolesIn(sister, person, id)).toBe(2));
  await laptop.console.close();
  const vault = await openAs(laptop);
  const stolen = setting(vault.db, OWN_KEYS);
  vault.close();
  expect(stolen.key).toBeNull();

  await desk.call('consoles.revoke', { key: stolen.console.signing.key, pin: PIN });
  await eventually(() => expect(consolesIn(sister, person, id)).toBe(1));
  laptop.launch();
  await laptop.signIn();
  await eventually(async () => expect((await laptop.call('status.get')).console.revoked).toBe(true));
  expect(await laptop.call('people.list')).toEqual([]);
  await laptop.console.close();

  const thief = world.cast.client(stolen.console, id);
  await thief.link.connect();
  expect(thief.link.state).toBe('unreachable');
  // Nor would it count on a relay that let it in.
  const { era, phone } = resident.circle;
  const header = { circle: person, by: id, device: phone.address.key, at: world.time, factors: ['pin'] };
  const signed = signStatement(stolen.console.signing, header, { kind: 'concern', era });
  const vote = await stampWithoutSession(nodeNetwork, world.address, signed);
  expect(sister.client.replica(person).supposing(vote).circle.level).toBe('normal');
});

test('new keys keep the circles, the badge and the other console, and the old ones can do nothing', async () => {
  const { world, desk, resident, sister, friend, person } = await shelter();
  const laptop = await desk.addConsole();
  await laptop.sees(resident, { membership: 'member' });
  let old;
  await desk.restart(async () => {
    const vault = await openAs(desk);
    old = setting(vault.db, OWN_KEYS);
    vault.close();
  });
  await desk.connected();
  // This phone will never hear of the new keys.
  for (const member of [sister, friend]) await world.vote(member, resident, 'concern');
  await desk.sees(resident, { level: 'suspended' });

  await desk.call('consoles.rotateKeys', { pin: PIN });
  await desk.connected();
  const view = await desk.call('consoles.list');
  expect(view).toMatchObject({
    isMain: true,
    consoles: [{ name: 'Outreach laptop' }, { name: 'Main console', own: true }],
  });
  await eventually(async () =>
    expect((await laptop.call('consoles.list')).consoles.map(({ key }) => key)).toEqual(
      view.consoles.map(({ key }) => key),
    ),
  );
  expect((await desk.call('organisation.get')).badge.state).toBe('valid');
  await laptop.call('people.setSafeContact', { person, text: 'Room 4', pin: laptop.who.pin });
  await desk.sees(resident, { safeContact: 'Room 4' });
  await laptop.console.close();
  await resident.original.beacon(null);
  await desk.alerted({ type: 'beacon' });

  const code = await resident.request({ device: 'new', phrase: false });
  await desk.sees(resident, { waiting: 1 });
  await desk.call('recovery.approve', { person, code, how: 'in-person', pin: PIN });
  await eventually(() => expect(sister.client.replica(person).truth.circle.level).toBe('normal'));

  const content = { kind: 'certify-console', console: addressOf(newDevice()) };
  const forged = await stampWithoutSession(
    nodeNetwork,
    sister.client.relay,
    signStatement(old.key, { circle: old.id, at: world.time }, content),
  );
  expect(sister.client.replica(person).supposing(forged).world.outcomes.get(forged.id)).toBe('stranger');
});

test('a locked console repeats a call for help from another one', async () => {
  const { world, desk } = await shelter();
  const laptop = await desk.addConsole();
  for (const one of [desk, laptop]) await one.call('session.hide');
  desk.notifications.length = 0;
  for (let miss = 0; miss < 3; miss++) await laptop.refusal('session.unlock', { pin: '9990' });
  await eventually(() => expect(desk.notifications).toHaveLength(1));
  await laptop.call('emergency.call');
  await eventually(() => expect(desk.notifications).toHaveLength(2));
  world.time += 5 * MINUTE;
  await eventually(() => expect(desk.notifications).toHaveLength(3));
});
