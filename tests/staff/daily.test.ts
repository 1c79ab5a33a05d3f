import { expect, test } from 'vitest';
import { messagesIn, say } from '../../shared/client/messages.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../shared/time.ts';
import { CONSENT, eventually, PIN, shelter } from '../console/test-console.ts';

const POSITION = { latitude: 53.40712, longitude: -2.99166, accuracy: 15 };

test('consent sets what is shown, is asked for again when it runs out, and is withdrawn in one step', async () => {
  const { world, desk, resident, sister, person } = await shelter();
  const reminded = async () =>
    (await desk.call('today.get')).reminders.filter(({ about }) => about === 'consent');
  await desk.call('people.setSafeContact', { person, text: ' Ask at the bakery ', pin: desk.who.pin });
  await desk.call('people.setConsent', { person, consent: { scope: [], days: 30 }, pin: PIN });
  await resident.original.beacon(POSITION);
  await say(sister.client, person, 'See you on Friday');
  expect(await desk.alerted({ type: 'beacon' })).toMatchObject({
    position: null,
    withheld: true,
    safeContact: 'Ask at the bakery',
  });
  expect(JSON.stringify(await desk.call('people.get', { person }))).not.toContain('53.4');
  expect(await desk.call('messages.list', { person })).toBeNull();
  expect(await desk.refusal('messages.send', { person, text: 'Hello' })).toBe('no-consent');

  await desk.call('people.setConsent', { person, consent: { ...CONSENT, days: 30 }, pin: PIN });
  await desk.sees(resident, { unread: 1 });
  expect(await reminded()).toEqual([]);
  await world.pass(30 * DAY + SECOND);
  await desk.sees(resident, {
    consent: { expired: true },
    beacons: [{ position: POSITION }],
    can: { concern: 'flagged' },
  });
  expect(await desk.call('messages.list', { person })).toBeNull();
  expect(await reminded()).toHaveLength(1);

  await desk.call('people.withdrawConsent', { person, pin: PIN });
  await desk.sees(resident, { membership: 'ended', consent: null, safeContact: '' });
  await eventually(async () => expect(await desk.logged()).toContain('records.thinned'));
  await world.cast.settle();
  expect(resident.circle.seats.at(-1).gone).toBe('left');
});

test('messages are read and sent, a flagged phone’s are marked, and ours wait for it', async () => {
  const { world, desk, resident, sister, person } = await shelter();
  const phone = resident.original;
  const listed = async () => (await desk.call('messages.list', { person })).messages;
  await say(phone.client, person, 'Good morning');
  await desk.sees(resident, { unread: 1 });
  await desk.call('messages.markRead', { person, until: (await listed())[0].time });
  await eventually(() => expect(messagesIn(phone.replica)).toMatchObject([{ read: 1 }]));

  await world.pass(2 * HOUR);
  await say(phone.client, person, 'Where is she staying?');
  await world.pass(MINUTE);
  await world.vote(sister, resident, 'concern');
  await say(phone.client, person, '<b>Tell me</b>');
  await desk.sees(resident, { level: 'flagged', unread: 2 });
  await desk.call('messages.send', { person, text: 'We will talk at the desk' });
  expect(await listed()).toMatchObject([
    { from: 'Zoë Müller', unverified: false },
    { unverified: true },
    { text: '<b>Tell me</b>', unverified: true },
    { from: 'Harbour House', ours: true, heldBack: true },
  ]);
  await eventually(() => expect(messagesIn(sister.client.replica(person))).toHaveLength(4));
  expect(messagesIn(phone.replica)).toHaveLength(3);
});

test('a request for help is taken on, handed over and closed, and only a person gives it a receipt', async () => {
  const { world, desk, resident, sister, person } = await shelter();
  const boss = desk.who;
  const idris = await desk.hire('Idris Penhale');
  await desk.switchTo(boss);
  await world.vote(sister, resident, 'concern');
  await say(sister.client, person, 'Only the owner can ask', 'help');
  await say(resident.original.client, person, 'He is outside', 'help');
  const { id } = await desk.alerted({
    type: 'help',
    text: 'He is outside',
    unverified: true,
    handling: null,
  });
  expect((await desk.today()).filter(({ type }) => type === 'help')).toHaveLength(1);
  await world.pass(20 * MINUTE);
  expect(messagesIn(resident.original.replica)).toMatchObject([{ help: true, delivered: 0, read: 0 }]);

  await desk.call('alerts.take', { id });
  await eventually(() => expect(messagesIn(resident.original.replica)).toMatchObject([{ read: 1 }]));
  await desk.call('alerts.handOver', { id, to: idris.id, note: 'Rang her key worker' });
  await desk.switchTo(idris);
  await desk.alerted({
    id,
    handling: { holder: idris.name, yours: true, from: boss.name, note: 'Rang her key worker' },
  });
  await desk.call('today.acknowledge', { id, pin: desk.who.pin });
  expect(await desk.today()).toMatchObject([{ type: 'case' }]);
  expect((await desk.logged()).filter((action) => action.startsWith('alert.'))).toEqual(
    ['help', 'taken', 'handed-over', 'acknowledged'].map((deed) => `alert.${deed}`),
  );
});

test('with countersigning, an approval takes a second worker within the hour, and a concern does not', async () => {
  const { world, desk, resident, person } = await shelter();
  const boss = desk.who;
  expect(await desk.refusal('policy.setCountersign', { countersign: true, pin: PIN })).toBe(
    'needs-colleague',
  );
  const idris = await desk.hire('Idris Penhale');
  await desk.switchTo(boss);
  await desk.call('policy.setCountersign', { countersign: true, pin: PIN });
  await desk.call('case.concern', { person, pin: PIN });
  const code = await resident.request({ device: 'new', phrase: false });
  await desk.sees(resident, { level: 'flagged', waiting: 1 });

  const approve = () => desk.call('recovery.approve', { person, code, how: 'in-person', pin: PIN });
  const lapsed = await approve();
  await world.pass(HOUR + SECOND);
  const { id, proposed } = await approve();
  expect(proposed).toBe(true);
  expect(await desk.refusal('case.countersign', { id, pin: PIN })).toBe('not-yourself');
  await world.cast.settle();
  expect(resident.circle.requests.size).toBe(1);

  await desk.switchTo(idris);
  expect(await desk.refusal('case.countersign', { id: lapsed.id, pin: idris.pin })).toBe(
    'no-longer-possible',
  );
  await desk.alerted({ type: 'proposal', id, by: boss.name, yours: false });
  await desk.call('case.countersign', { id, pin: idris.pin });
  await desk.sees(resident, { level: 'normal', waiting: 0, proposals: [] });
  const query = { text: 'approved', group: null, person: null, from: null, to: null, before: null };
  expect((await desk.call('audit.search', query)).rows[0].entry).toMatchObject({
    worker: { name: idris.name },
    details: { how: 'in-person', proposedBy: boss.name },
  });
});

test('with countersigning, so does a vote to retire', async () => {
  const { world, desk, resident, sister, friend, person } = await shelter();
  const boss = desk.who;
  await desk.hire('Idris Penhale');
  await desk.switchTo(boss);
  await desk.call('policy.setCountersign', { countersign: true, pin: PIN });
  for (const kind of ['concern', 'rotate'])
    for (const member of [sister, friend]) await world.vote(member, resident, kind);
  await desk.sees(resident, { can: { rotate: 'rotating' } });
  const { id } = await desk.call('case.rotate', {
    person,
    understood: true,
    typedName: 'Zoë Müller',
    pin: PIN,
  });
  await desk.sees(resident, { level: 'suspended', proposals: [{ id, kind: 'rotate' }], deliveries: [] });
  await desk.call('case.dropProposal', { id, pin: desk.who.pin });
  await desk.sees(resident, { proposals: [] });
});
