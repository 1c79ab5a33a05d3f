import { describe, expect, test } from 'vitest';
import { say } from '../../shared/client/messages.ts';
import { duressPinProblem } from '../../shared/staff/pins.ts';
import { MINUTE } from '../../shared/time.ts';
import { CONSENT, eventually, PIN, shelter } from '../console/test-console.ts';

const DURESS = '6039';
const setDuress = (desk) =>
  desk.call('account.setPins', { newPin: desk.who.pin, duressPin: DURESS, pin: desk.who.pin });
const LOG = { text: '', group: null, person: null, from: null, to: null, before: null };

test.each([
  ['4071', 'close'],
  ['4072', 'close'],
  ['9071', 'close'],
  ['40715', 'close'],
  ['94071', 'close'],
  ['4 0 7 1', 'close'],
  ['1704', 'reversed'],
  ['1234', 'guessable'],
  ['40', 'format'],
  ['4017', null],
  ['4089', null],
  ['407155', null],
])('beside the PIN 4071, the duress PIN %s is %s', (duress, problem) => {
  expect(duressPinProblem(duress, '4071')).toBe(problem);
});

test('at the lock screen it opens made-up people, records the screens, and tells the contact in silence', async () => {
  const { world, desk, resident, sister, person } = await shelter();
  const wren = desk.who;
  const laptop = await desk.addConsole();
  const bystander = await desk.hire('Idris Penhale', 'administrator');
  await desk.switchTo(wren);
  expect(await desk.refusal('account.setPins', { newPin: PIN, duressPin: '1704', pin: PIN })).toBe(
    'duress-pin-reversed',
  );
  expect(await desk.refusal('account.setPins', { newPin: PIN, duressPin: '4070', pin: PIN })).toBe(
    'duress-pin-close',
  );
  await setDuress(desk);
  const odile = (await desk.call('colleagues.list')).find(({ elsewhere }) => elsewhere);
  await desk.call('account.setContacts', { contacts: [odile.id], pin: PIN });
  await world.vote(sister, resident, 'concern');
  await say(resident.original.client, person, 'He is outside', 'help');
  await laptop.alerted({ type: 'help' });
  await desk.alerted({ type: 'help' });
  const organisation = await desk.call('organisation.get');
  desk.notifications.length = laptop.notifications.length = 0;

  await desk.switchTo(wren, DURESS);
  await resident.original.beacon({ latitude: 53.40712, longitude: -2.99166, accuracy: 15 });
  await laptop.alerted({ type: 'beacon' });
  for (const screen of ['today', 'today', 'people', 'person']) await desk.call('session.active', { screen });
  const people = await desk.call('people.list');
  expect(people.map(({ level, membership }) => `${level} ${membership}`)).toEqual(
    Array(6).fill('normal member'),
  );
  expect(await desk.call('today.get')).toEqual({ items: [], reminders: [], people: 6 });
  expect(await desk.call('organisation.get')).toEqual(organisation);
  expect((await desk.call('audit.verify')).fault).toBeNull();
  const shown = JSON.stringify([
    people,
    await desk.call('people.get', { person: people[0].id }),
    await desk.call('audit.search', LOG),
  ]);
  expect(shown).not.toMatch(/Zoë|Müller|Thackeray|Quill|Marchetti|53\.4|outside/);
  expect(await desk.refusal('people.get', { person })).toBe('not-found');

  // What is done there stays done, also after the screen has locked.
  await desk.call('case.concern', { person: people[0].id, pin: DURESS });
  await desk.sees(people[0], { level: 'flagged', ourWeight: 1, deliveries: [{ state: 'sent' }] });
  expect(desk.notifications).toEqual([]);
  await desk.switchTo(wren, DURESS);
  await desk.sees(people[0], { level: 'flagged' });

  const { id, worker } = await laptop.alerted({ about: 'duress' });
  expect(worker).toBeNull();
  expect(laptop.notifications.length).toBeGreaterThan(0);
  await eventually(async () => {
    const record = await laptop.call('alerts.readDuress', { id });
    expect([record.worker, ...record.steps.map(({ what }) => what)]).toEqual([
      wren.name,
      'unlocked',
      'today',
      'people',
      'person',
      'signed',
      'unlocked',
    ]);
  });
  for (const who of [bystander, wren]) {
    await desk.switchTo(who);
    expect(await desk.refusal('alerts.readDuress', { id })).toBe('no-longer-possible');
    expect((await desk.today()).map(({ type }) => type)).toEqual(['beacon', 'help', 'case']);
  }
  await eventually(() => expect(desk.notifications).toHaveLength(1));
  expect((await desk.logged()).join()).not.toContain('duress');

  await laptop.call('today.acknowledge', { id, pin: laptop.who.pin });
  await laptop.call('alerts.closeDuress', { id, pin: laptop.who.pin });
  await eventually(async () => expect(await desk.logged()).toContain('duress.ended'));
});

test('what is signed with it looks done to the signer alone, until they say that they are safe', async () => {
  const { world, desk, resident, sister, person } = await shelter();
  const wren = desk.who;
  const idris = await desk.hire('Idris Penhale');
  await desk.switchTo(wren);
  await setDuress(desk);
  await world.vote(sister, resident, 'concern');
  await desk.sees(resident, { level: 'flagged' });

  const code = await resident.request({ device: 'new', phrase: false });
  await desk.sees(resident, { waiting: 1 });
  await desk.call('recovery.approve', { person, code, how: 'in-person', pin: DURESS });
  await desk.restart();
  await desk.sees(resident, {
    level: 'normal',
    waiting: 0,
    deliveries: [{ kind: 'vouch', state: 'received' }],
  });
  await world.cast.settle();
  expect(resident.circle.level).toBe('flagged');
  desk.savePath = `${desk.folder}/log.jsonl`;
  expect(await desk.refusal('audit.export', { pin: DURESS })).toBe('internal');
  expect(await desk.logged()).not.toContain('log.exported');

  await desk.signIn(idris);
  await desk.alerted({ about: 'duress' });
  await desk.sees(resident, { level: 'flagged', waiting: 1, deliveries: [], can: { concern: 'suspended' } });

  await desk.switchTo(wren);
  await desk.call('account.endDuress', { pin: DURESS });
  await desk.sees(resident, { level: 'normal' });
  await desk.call('account.endDuress', { pin: PIN });
  await desk.sees(resident, { level: 'flagged', deliveries: [] });
  expect((await desk.logged()).at(-1)).toBe('duress.ended');
});

test('neither half of a countersignature counts under it, and a withdrawal erases nothing', async () => {
  const { world, desk, resident, person } = await shelter();
  const wren = desk.who;
  const idris = await desk.hire('Idris Penhale');
  await desk.switchTo(wren);
  await setDuress(desk);
  await desk.call('policy.setCountersign', { countersign: true, pin: PIN });
  await desk.call('people.setSafeContact', { person, text: 'Room 4', pin: desk.who.pin });
  const code = await resident.request({ device: 'new', phrase: false });
  await desk.sees(resident, { waiting: 1 });
  const { id } = await desk.call('recovery.approve', { person, code, how: 'in-person', pin: DURESS });
  await desk.switchTo(idris);
  await desk.call('case.countersign', { id, pin: idris.pin });
  await desk.sees(resident, { waiting: 0 });

  await desk.switchTo(wren);
  await desk.call('people.withdrawConsent', { person, pin: DURESS });
  await desk.sees(resident, { membership: 'ended' });
  const { resident: stranger } = await world.circle('Noor Haddad');
  await desk.call('people.join', {
    text: await stranger.original.invite(),
    consent: CONSENT,
    safeContact: '',
    pin: DURESS,
  });
  await desk.sees(stranger, { membership: 'waiting' });
  await world.pass(2 * MINUTE);
  expect(stranger.original.offers()).toEqual([]);

  await desk.signIn(idris);
  await desk.call('alerts.closeDuress', { id: (await desk.alerted({ about: 'duress' })).id, pin: idris.pin });
  await desk.sees(resident, { membership: 'member', safeContact: 'Room 4', consent: { expired: false } });
  expect(resident.circle.restorations).toEqual([]);
});

describe.each(['online', 'offline'])('signing %s', (state) => {
  /** Everything that the signer can look at, and every envelope that the relay is given, with ids left out. */
  async function observed(pin) {
    const { world, desk, resident, sister, person } = await shelter();
    const laptop = await desk.addConsole();
    await setDuress(desk);
    await world.vote(sister, resident, 'concern');
    for (const one of [desk, laptop]) await one.sees(resident, { level: 'flagged' });
    await laptop.console.close();
    await world.cast.stop();
    world.time += MINUTE;
    const quiet = async () => {
      for (let round = 0; round < 3; round++) await desk.call('audit.verify');
    };
    await quiet();
    const [{ last }] = world.database.prepare('SELECT max(sequence) AS last FROM envelopes').all();
    desk.notifications.length = 0;
    const screens = [];
    const look = async () => {
      const { items, reminders } = await desk.call('today.get');
      const view = await desk.call('people.get', { person });
      const log = (await desk.logged()).filter((action) => !/^(log|relay)\./.test(action));
      screens.push([
        items,
        reminders,
        view,
        await desk.call('people.list'),
        await desk.call('account.get'),
        log,
      ]);
    };

    if (state === 'offline') {
      await world.relay.close();
      await eventually(async () => expect((await desk.call('status.get')).relay.state).toBe('blind'));
    }
    await desk.call('case.concern', { person, pin });
    if (state === 'offline') {
      await look();
      await world.startRelay();
    }
    await desk.sees(resident, { level: 'suspended', relayRefuses: true, deliveries: [{ state: 'sent' }] });
    const sent = () =>
      world.database
        .prepare(
          'SELECT count(*) AS count, min(length(body)) AS least, max(length(body)) AS most FROM envelopes WHERE sequence > ? AND sender <> ? GROUP BY mailbox ORDER BY 1',
        )
        .all(last ?? 0, world.relay.key);
    await eventually(() => expect(sent()[0].count).toBeGreaterThan(1));
    await quiet();
    await look();
    const envelopes = sent();
    const text = JSON.stringify(screens, (key, value) =>
      /^(id|circle|phoneKey)$/.test(key)
        ? undefined
        : typeof value === 'number' && value > 1e12
          ? Math.floor(value / MINUTE)
          : value,
    );
    return { screens: JSON.parse(text), envelopes, notifications: desk.notifications };
  }

  test('gives the same screens, and as many envelopes of the same size, with either PIN', async () => {
    const [normal, duress] = await Promise.all([observed(PIN), observed(DURESS)]);
    expect(duress).toEqual(normal);
    // The concern, the uphold of the suspension that it brings about, and to the duress contact an alert or its cover.
    expect(normal.envelopes).toEqual([2, 2, 3].map((count) => ({ count, least: 4096, most: 4096 })));
  });
});
