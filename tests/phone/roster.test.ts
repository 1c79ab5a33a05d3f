// What members and the owner are shown as a circle's roster changes.
import { expect, test } from 'vitest';
import { ticketFor } from '../../shared/client/member.ts';
import { haltWith, openCard } from '../../shared/phone/card.ts';
import { lacksDuressContact } from '../../shared/phone/choices-review.ts';
import { admit, invite, inviteBack, joinCircle, remove } from '../../shared/phone/deeds.ts';
import { changesToCheck, markChecked } from '../../shared/phone/lately.ts';
import { askAsNewPhone, askOwnCircle, askWith } from '../../shared/phone/recovery.ts';
import { DAY, HOUR, MINUTE } from '../../shared/time.ts';
import { eventually } from '../console/test-console.ts';
import { circle, Handset, PIN, REAL, refusal, suspend } from './handset.ts';

const news = (member, about) =>
  member
    .of(about)
    .alerts.filter(({ type }) => type === 'news')
    .map(({ about, name }) => `${about} ${name}`);

async function plantIn(world, maya) {
  const plant = await Handset.setUp(world, 'Sam');
  await maya.add(plant);
  return plant;
}

async function newPhone(world, about, vouchers) {
  const fresh = await Handset.setUp(world, 'New', { returning: true });
  await askAsNewPhone(fresh.account, ticketFor(vouchers[0].account.live.client, about.id));
  const { code } = fresh;
  for (const one of vouchers) await one.vouch(about, code);
  await eventually(() => expect(fresh.account.live.circle).not.toBeNull());
  return fresh;
}

test('a newcomer is told that they are not confirmed, and hears of the open case once a member welcomes them', async () => {
  const {
    world,
    maya,
    members: [priya],
  } = await circle('Priya');
  const sam = await plantIn(world, maya);
  await priya.sign(maya, 'concern');
  await priya.sees(maya, { level: 'flagged', newcomers: [{ name: 'Sam' }] });
  expect(news(priya, maya)).toEqual(['joined Sam']);
  expect(sam.of(maya)).toMatchObject({ unconfirmed: true, level: 'normal', alerts: [], newcomers: [] });

  await priya.sign(maya, { kind: 'welcome', member: sam.id });
  await sam.sees(maya, {
    unconfirmed: false,
    level: 'flagged',
    meters: { suspend: { weight: 1, reachable: false } },
  });
  expect(news(priya, maya)).toEqual([]);
  expect(maya.own.reach).toEqual({ suspend: false, retire: false });
});

test('a member can renew a concern, and cannot confirm a lockout that is not open', async () => {
  const {
    maya,
    members: [priya],
    pass,
  } = await circle('Priya');
  await priya.sign(maya, 'concern');
  await priya.sees(maya, { voted: { suspend: true }, can: { concern: 'flagged' } });
  const { deadline } = priya.of(maya);
  await pass(20 * MINUTE, priya);
  await priya.sign(maya, 'concern');
  await priya.sees(maya, { deadline: deadline + 20 * MINUTE });
  expect(() => priya.sign(maya, { kind: 'confirmed-in-person', lockout: maya.id })).toThrow(
    'no-longer-possible',
  );
});

test('a restored phone lists what the thief changed, and whoever it invites back is admitted on accepting', async () => {
  const { world, maya, members, pass } = await circle('Priya', 'Jo', 'Ada');
  const [priya, jo, ada] = members;
  await pass(15 * DAY, maya, ...members);
  await remove(maya.account, ada.id, REAL);
  await plantIn(world, maya);
  const about = { id: maya.id };
  await eventually(() => expect(news(ada, about)).toEqual(['removed-you Ada', 'joined null']));
  await suspend(maya, members);

  const fresh = await newPhone(world, about, [priya, jo]);
  const listed = () => changesToCheck(fresh.account).map(({ name, what, now }) => `${name} ${what} ${now}`);
  await eventually(() => expect(listed()).toEqual(['Sam put-out out', 'Ada removed out']));
  await pass(2 * DAY, fresh, ada);
  await inviteBack(fresh.account, ada.id, REAL);
  expect(listed()[1]).toBe('Ada removed invited');
  const { text } = await eventually(() =>
    ada
      .of(about)
      .alerts.filter(({ type }) => type === 'invitation')
      .reduce((one) => one),
  );
  await joinCircle(ada.account, text, REAL);
  await eventually(() => expect(listed()[1]).toBe('Ada removed back'));
  markChecked(fresh.account);
  expect([listed(), fresh.own.members.map(({ name }) => name)]).toEqual([[], ['Priya', 'Jo', 'Ada']]);
});

test('an owner who gets her phone back asks those whom the thief removed, and not his plant', async () => {
  const { world, maya, members, pass } = await circle('Priya', 'Jo');
  for (const { id } of members) await remove(maya.account, id, REAL);
  const sam = await plantIn(world, maya);
  const about = { id: maya.id };
  await suspend(maya, members);
  await pass(9 * DAY, ...members, sam);
  await askOwnCircle(maya.phone.running);
  await members[0].sees(about, { requests: [{ effect: 'needs-phrase-or-support' }] });
  expect(sam.of(about)).toMatchObject({ requests: [], level: 'normal' });
});

test('a newcomer whose week ended under a suspension, and who was put out, gets the invitation back', async () => {
  const { world, maya, members, pass } = await circle('Priya', 'Jo');
  const cousin = await plantIn(world, maya);
  const about = { id: maya.id };
  await suspend(maya, members);
  await pass(9 * DAY, ...members, cousin);
  const fresh = await newPhone(world, about, members);
  await eventually(() => expect(changesToCheck(fresh.account)[0]).toMatchObject({ what: 'put-out' }));
  await inviteBack(fresh.account, cousin.id, REAL);
  await cousin.sees(about, { membership: 'ended', alerts: [{ type: 'invitation' }] });
  await joinCircle(cousin.account, cousin.of(about).alerts[0].text, REAL);
  await cousin.sees(about, { membership: 'member', unconfirmed: true });
});

test('an acceptance whose invitation has run out is no longer offered', async () => {
  const { world, maya, pass } = await circle();
  const jo = await Handset.setUp(world, 'Jo');
  await joinCircle(jo.account, await invite(maya.account), REAL);
  await eventually(() => expect(maya.own.offers).toHaveLength(1));
  await pass(7 * DAY + MINUTE, maya);
  expect(maya.own.offers).toEqual([]);
});

test('an owner who gets the same phone back is asked for a new PIN, and warned that no duress contact is left', async () => {
  const { maya, members } = await circle('Priya', 'Jo', 'Ada');
  const [priya, ...others] = members;
  await remove(maya.account, priya.id, REAL);
  await suspend(maya, others);
  await askOwnCircle(maya.account);
  const { code } = maya;
  for (const one of others) await one.vouch(maya, code);
  await eventually(() => expect(maya.account.self.pinDoubted).toBe(true));
  expect(lacksDuressContact(maya.account)).toBe(true);
  await eventually(() => expect(news(priya, maya)).toEqual(['restored null']));

  await maya.phone.changePins({ pin: '5823', duressPin: null }, { duress: true });
  expect(maya.account.self.pinDoubted).toBe(true);
  await maya.phone.changePins({ pin: '5823', duressPin: null }, REAL);
  expect(maya.account.self.pinDoubted).toBe(false);
});

test('every confirmed member hears of a reopening, and the phone then invites nobody for 72 hours', async () => {
  const {
    maya,
    members: [priya, jo],
    pass,
  } = await circle('Priya', 'Jo');
  await eventually(() => expect(jo.account.live.client.replica(maya.id).notes.kept.door).not.toBeNull());
  await maya.phone.askResponders();
  await priya.sees(maya, { lockout: expect.any(String) });
  await priya.sign(maya, { kind: 'confirmed-in-person', lockout: priya.of(maya).lockout });
  await eventually(() => expect(maya.phone.phase).toBe('new-pin'));
  await maya.phone.chooseNewPins({ pin: PIN, duressPin: null });
  await eventually(() => expect(news(jo, maya)).toEqual(['reopened Priya']));

  await pass(72 * HOUR, maya);
  expect(await refusal(invite(maya.account))).toBe('invitations-paused');
  await pass(MINUTE, maya);
  expect(await refusal(invite(maya.account))).toBe('opened');
});

test('a locked phone’s beacon reaches a member who has changed phones since', async () => {
  const {
    world,
    maya,
    members: [priya, jo],
    pass,
  } = await circle('Priya', 'Jo');
  const ada = await Handset.setUp(world, 'Ada');
  for (const one of [jo, ada]) await priya.add(one);
  await pass(8 * DAY, maya, priya, jo, ada);
  const [about, hers] = [{ id: maya.id }, { id: priya.id }];
  await maya.reload();
  const fresh = await newPhone(world, hers, [jo, ada]);
  await fresh.sees(about, { membership: 'member' });

  maya.position = { latitude: 53.4, longitude: -2.9, accuracy: 12 };
  await maya.phone.beacons.raise();
  const beacons = (one) => one.of(about).alerts.filter(({ type }) => type === 'beacon');
  await eventually(() => expect(beacons(fresh)).toMatchObject([{ position: maya.position }]));

  // With nobody to pass it on, the relay brings it, without the position.
  jo.loseSignal();
  await maya.phone.beacons.raise();
  await eventually(() =>
    expect(beacons(fresh)).toMatchObject([{ position: null }, { position: maya.position }]),
  );
});

test('after an undo the restored phone lists whom the false one added, and who approved it', async () => {
  const { world, maya, members, pass } = await circle('Priya', 'Jo');
  const [about, [priya]] = [{ id: maya.id }, members];
  await pass(15 * DAY, maya, ...members);
  const impostor = await newPhone(world, about, members);
  await remove(impostor.account, priya.id, REAL);
  const sam = await Handset.setUp(world, 'Sam');
  await joinCircle(sam.account, await invite(impostor.account), REAL);
  await admit(impostor.account, await eventually(() => impostor.own.offers[0].acceptance), false, REAL);
  await eventually(() => expect(news(members[1], about)).toContain('joined Sam'));

  const card = await openCard(maya.host, maya.phrase);
  await haltWith(maya.host, card);
  await priya.sees(about, { level: 'suspended', membership: 'member' });
  const fresh = await Handset.setUp(world, 'Maya', { returning: true });
  await askWith(fresh.account, null, card);
  await priya.vouch(about, fresh.code);
  const listed = () =>
    changesToCheck(fresh.account).map(({ name, what, approvedUndone }) => [name, what, approvedUndone]);
  await eventually(() =>
    expect(listed().sort()).toEqual([
      ['Jo', 'approved', true],
      ['Priya', 'removal-undone', true],
      ['Sam', 'admission-undone', false],
    ]),
  );
});

test('members whom a thief removed hear that the suspended phone was erased', async () => {
  const { maya, members } = await circle('Priya', 'Jo');
  const about = { id: maya.id };
  for (const { id } of members) await remove(maya.account, id, REAL);
  await suspend(maya, members);
  await maya.reload();
  await maya.setUp('Thief', { returning: true });
  await eventually(() => expect(news(members[0], about)).toContain('erased null'));
});
