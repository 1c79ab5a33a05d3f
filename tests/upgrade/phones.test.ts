// Phones' storage as release 0.2 wrote it, with the store of their relay.
import { expect, test } from 'vitest';
import { openCard, ticketOf } from '../../shared/phone/card.ts';
import { write } from '../../shared/phone/deeds.ts';
import { askAsNewPhone, askOwnCircle } from '../../shared/phone/recovery.ts';
import { DAY } from '../../shared/time.ts';
import { eventually } from '../console/test-console.ts';
import { circleOf02, facts, relayOf02 } from './world.ts';

const MESSAGES = ['I have the keys to the flat', 'Tea tomorrow?', 'I will bring a cake'];

const alerts = (member, about, type) => member.of(about).alerts.filter((alert) => alert.type === type);

test('a phone of 0.2 opens whole, by its PIN or its words and by nothing else', async () => {
  const { open } = await relayOf02();
  const maya = await open('maya', { locked: true });
  expect(maya.phone.phase).toBe('locked');
  await expect(maya.unlock('000111')).rejects.toThrow('wrong-pin');
  await maya.phone.unlock({ kind: 'spoken', text: facts.spoken });
  await eventually(() => expect(maya.texts()).toEqual(MESSAGES));

  await maya.reload();
  await maya.unlock(facts.pin);
  await eventually(() => expect(maya.texts()).toEqual(MESSAGES));
  expect(maya.own).toMatchObject({
    id: facts.people.maya.id,
    phrase: 'set',
    members: [
      { name: 'Priya', standing: 'established' },
      { name: 'Jo', standing: 'established' },
    ],
    choices: { duressContacts: [facts.people.priya.id] },
  });
});

test('its circle goes on: it writes, admits a new phone, and is suspended by its members', async () => {
  const { maya, priya, jo, newPhone, pass } = await circleOf02();
  await pass(DAY, maya, priya, jo);
  await write(maya.account, maya.id, 'Four o’clock', 'message');
  for (const member of [priya, jo])
    await eventually(() => expect(member.texts(maya.id)).toEqual([...MESSAGES, 'Four o’clock']));
  const sam = await newPhone('Sam');
  await maya.add(sam);
  await sam.sees(maya, { name: 'Maya', membership: 'member' });

  await priya.sign(maya, 'concern');
  await jo.sees(maya, { level: 'flagged' });
  await jo.sign(maya, 'concern');
  await priya.sees(maya, { level: 'suspended' });
  expect(sam.of(maya)).toMatchObject({ unconfirmed: true, level: 'normal' });
  await eventually(() => expect(maya.account.current.client.link.isOpen).toBe(false));
});

test('its duress PIN still hides what is private, and tells only the contact', async () => {
  const { maya, priya, jo } = await circleOf02();
  await maya.reload();
  await maya.unlock(facts.duressPin);
  expect(maya.own.choices.duressContacts).toEqual([]);
  await eventually(() => expect(alerts(priya, maya, 'duress')).toHaveLength(1));
  await write(maya.account, maya.id, 'Home at 6', 'message');
  await eventually(() => expect(jo.texts(maya.id)).toContain('Home at 6'));
  expect(alerts(jo, maya, 'duress')).toEqual([]);
});

test('its card and one vouch bring its owner back on a new phone', async () => {
  const { maya, priya, newPhone } = await circleOf02();
  const fresh = await newPhone('Maya', { returning: true });
  const card = await openCard(fresh.host, maya.phrase);
  await askAsNewPhone(fresh.account, ticketOf(card), card.recovery);
  await priya.vouch(maya, fresh.code);
  await eventually(() => expect(fresh.own).toMatchObject({ id: maya.id, members: [{}, {}] }));
  await eventually(() => expect(maya.account.current.client.link.isOpen).toBe(false));
});

test('a beacon that waited for a signal goes out, with no PIN', async () => {
  const { open } = await relayOf02();
  const priya = await open('priya');
  const ruth = await open('ruth', { locked: true, offline: true });
  expect(ruth.phone.beacons.state).toBe('waiting');
  expect(alerts(priya, facts.people.ruth, 'beacon')).toEqual([]);
  ruth.offline = false;
  await eventually(() =>
    expect(alerts(priya, facts.people.ruth, 'beacon')).toMatchObject([
      { position: { latitude: 1, longitude: 2 } },
    ]),
  );
  await eventually(() => expect(ruth.phone.beacons.state).toBe('sent'));
});

test('a phone that was suspended stays so, until two vouches restore it', async () => {
  const { open, priya, jo } = await circleOf02();
  const tess = await open('tess');
  await priya.sees(tess, { name: 'Tess', level: 'suspended' });
  expect(() => tess.own).toThrow('relay-unreachable');
  await askOwnCircle(tess.account);
  const { code } = tess;
  for (const member of [priya, jo]) await member.vouch(tess, code);
  await eventually(() => expect(tess.own.members).toHaveLength(2));
  await priya.sees(tess, { level: 'normal' });
});

test('its circle moves to rules 2 when it first runs, with its members confirmed and nothing announced', async () => {
  const { maya, priya, jo } = await circleOf02();
  for (const member of [priya, jo]) {
    await eventually(() =>
      expect(member.account.live.client.replica(maya.id).truth.circle.movedAt).not.toBeNull(),
    );
    expect(member.of(maya)).toMatchObject({ unconfirmed: false, can: { concern: 'flagged' } });
    expect(alerts(member, maya, 'news')).toEqual([]);
  }
});
