// What the console shows as a circle's roster changes, and what it says of messages that it may not read.
import { expect, onTestFinished, test } from 'vitest';
import { messagesIn, say } from '../../shared/client/messages.ts';
import { nonReaders } from '../../shared/client/readers.ts';
import { admit } from '../../shared/drill/backstory.ts';
import { admit as admitOffer, invite } from '../../shared/phone/deeds.ts';
import { DAY, HOUR, MINUTE, wholeSecond } from '../../shared/time.ts';
import { Handset, REAL } from '../phone/handset.ts';
import { World } from '../world.ts';
import { CONSENT, eventually, PIN, shelter, TestConsole } from './test-console.ts';

/** The organisation has no badge. */
async function unverified() {
  const world = await World.start();
  onTestFinished(() => world.stop());
  const {
    resident,
    members: [sister],
  } = await world.circle('Zoë Müller', 'Imogen Thackeray');
  const desk = new TestConsole(world);
  await desk.setUp({ kind: 'hosted', url: world.relay.url });
  await desk.join(world.cast, resident);
  const { id } = await desk.call('organisation.get');
  return { world, desk, resident, sister, id, person: resident.id };
}

test('the desk is told of a newcomer, and welcomes them', async () => {
  const { world, desk, resident, person } = await shelter();
  const cousin = world.cast.person('Cousin');
  await admit(world.cast, resident, cousin, await resident.original.invite());
  await desk.alerted({ type: 'news', about: 'joined', member: 'Cousin' });
  const newest = async () => (await desk.call('people.get', { person })).roster.at(-1);
  expect(await newest()).toMatchObject({ confirmed: false, canWelcome: true, weight: 0.5 });

  await desk.call('people.welcome', { person, member: cousin.id, pin: PIN });
  await eventually(async () => expect(await newest()).toMatchObject({ confirmed: true, canWelcome: false }));
  expect(await desk.today()).toEqual([]);
  expect(await desk.logged()).toEqual(expect.arrayContaining(['signed.welcome', 'circle.welcomed']));
});

test('an organisation that is not confirmed does not say that a phone is unflagged', async () => {
  const { world, desk, resident, sister, id } = await unverified();
  await world.vote(sister, resident, 'concern');
  await desk.sees(resident, { unconfirmed: true, ourWeight: 0.5, flags: [] });
  await world.vote(sister, resident, { kind: 'welcome', member: id });
  await desk.sees(resident, { unconfirmed: false, level: 'flagged' });
});

test('an organisation that approved before it had its badge can sign again', async () => {
  const { world, desk, resident, sister, id, person } = await unverified();
  await world.vote(sister, resident, { kind: 'welcome', member: id });
  const code = await resident.request({ device: 'new', phrase: false });
  await world.cast.settle();
  await desk.sees(resident, { requests: [{ approved: false, effect: 'needs-more-vouches' }] });
  await desk.call('recovery.approve', { person, code, how: 'in-person', pin: PIN });
  await desk.sees(resident, { requests: [{ approved: true, vouches: [{ weight: 0.5 }] }] });

  world.time += MINUTE;
  await desk.getVerified(world.issuer);
  world.time += MINUTE;
  expect(await desk.call('recovery.find', { person, code })).toMatchObject({
    approved: false,
    effect: 'restores',
  });
  await desk.call('recovery.approve', { person, code, how: 'in-person', pin: PIN });
  await eventually(() => expect(resident.current).toBe(resident.phones[1]));
});

test('without consent the phone is told beforehand, nothing shows as delivered there, and Today is raised', async () => {
  const { world, desk, resident, person } = await shelter();
  const { client, replica } = resident.original;
  const { id } = await desk.call('organisation.get');
  expect(nonReaders(client, replica)).toEqual([]);
  await desk.call('people.setConsent', { person, consent: { ...CONSENT, scope: ['location'] }, pin: PIN });
  await eventually(() => expect(nonReaders(client, replica)).toEqual([id]));

  await say(client, person, 'He is outside, please come');
  expect(JSON.stringify(await desk.alerted({ type: 'unreadable' }))).not.toContain('outside');
  await world.pass(MINUTE);
  await say(client, person, 'Please come', 'help');
  await desk.alerted({ type: 'help', text: 'Please come' });
  await world.pass(MINUTE);
  expect(messagesIn(replica)[0].delivered).toBe(2);

  await desk.call('people.setConsent', { person, consent: { ...CONSENT, days: 30 }, pin: PIN });
  await eventually(() => expect(nonReaders(client, replica)).toEqual([]));
  await world.pass(31 * DAY);
  expect(nonReaders(client, replica)).toEqual([id]);
});

test('a call for help stays on Today when a thief removes the organisation', async () => {
  const { world, desk, resident, person } = await shelter();
  await say(resident.original.client, person, 'Please come', 'help');
  await resident.original.beacon(null);
  await desk.alerted({ type: 'beacon' });
  await resident.original.remove((await desk.call('organisation.get')).id);
  const removedAt = world.time;
  const { roster } = await desk.sees(resident, { membership: 'removed' });
  expect(roster.at(-1).removed.voterUntil).toBe(removedAt + 7 * DAY + 1000);
  expect((await desk.today()).map(({ type }) => type).sort()).toEqual(['beacon', 'help', 'news']);
});

test('a beacon that waited for a signal shows when it was pressed, and an erased phone raises Today', async () => {
  const { world, desk } = await shelter();
  const maya = await Handset.setUp(world, 'Maya');
  const text = await invite(maya.account);
  await desk.call('people.join', { text, consent: CONSENT, safeContact: '', pin: PIN });
  await admitOffer(maya.account, await eventually(() => maya.own.offers[0].acceptance), false, REAL);
  const pressedAt = world.time;
  maya.loseSignal();
  await maya.phone.beacons.raise();
  world.time += 6 * HOUR;
  maya.offline = false;
  const { time, sentAt } = await desk.alerted({ type: 'beacon' });
  expect([time, sentAt].map(wholeSecond)).toEqual([pressedAt, world.time]);

  await maya.setUp('Someone else');
  await desk.alerted({ type: 'news', about: 'erased' });
});

test('a notification holds no name and no event', async () => {
  const { world, desk, resident, sister } = await shelter();
  desk.notifications.length = 0;
  await world.vote(sister, resident, 'concern');
  await eventually(() => expect(desk.notifications).toHaveLength(1));
  await resident.original.beacon(null);
  await eventually(() => expect(desk.notifications).toHaveLength(2));
  expect(desk.notifications[1]).toEqual(desk.notifications[0]);
  expect(JSON.stringify(desk.notifications)).not.toMatch(/Zoë|Imogen|concern|flag|beacon/i);
});
