import { expect, test } from 'vitest';
import { choose, remove, write } from '../../shared/phone/deeds.ts';
import { endPretence, recordScreen } from '../../shared/phone/duress.ts';
import { conversation } from '../../shared/phone/own-view.ts';
import { DAY, MINUTE, SECOND } from '../../shared/time.ts';
import { eventually } from '../console/test-console.ts';
import { circle, DURESS, PIN, REAL, SPOKEN } from './handset.ts';

test('the duress PIN hides what is private, tells only the contact, and changes nothing real', async () => {
  const {
    maya,
    members: [priya, jo],
    pass,
  } = await circle('Priya', 'Jo');
  await write(jo.account, maya.id, 'An old hello', 'message');
  await eventually(() => expect(maya.texts()).toHaveLength(1));
  await pass(3 * DAY, maya, priya, jo);
  for (const text of ['Tea tomorrow?', 'I am at maps.example/Dock'])
    await write(priya.account, maya.id, text, 'message');
  await write(maya.account, maya.id, 'I need to get out', 'help');
  await eventually(() =>
    expect(conversation(maya.account, maya.id).filter(({ state }) => state !== 'waiting')).toHaveLength(4),
  );
  await pass(MINUTE, maya, priya, jo);

  await maya.reload();
  await maya.unlock(DURESS);
  await eventually(() => expect(maya.texts()).toEqual(['Tea tomorrow?']));
  recordScreen(maya.account, 'circle');
  const duress = () => priya.of(maya).alerts.filter(({ type }) => type === 'duress');
  await eventually(() => expect(duress()).toMatchObject([{ steps: [{ screen: 'circle' }] }]));
  await write(maya.account, maya.id, 'Home at 6', 'message');
  expect(maya.texts()).toContain('Home at 6');
  expect(maya.own.choices.duressContacts).toEqual([]);

  const forced = { ...(await maya.phone.confirm(DURESS)), factors: ['pin'] };
  await remove(maya.account, priya.id, forced);
  await choose(maya.account, { duressContacts: [jo.id] }, forced);
  await maya.phone.changePins({ pin: '5082', duressPin: null }, forced);
  expect(maya.own).toMatchObject({ members: [{ name: 'Jo' }], choices: { duressContacts: [jo.id] } });
  for (const proof of [
    { kind: 'pin', text: '5082' },
    { kind: 'spoken', text: SPOKEN },
  ]) {
    await maya.phone.unlock(proof);
    expect(maya.texts()).not.toContain('I need to get out');
  }

  await maya.unlock(PIN);
  expect(maya.texts()).toContain('I need to get out');
  expect(maya.own).toMatchObject({
    members: [{ name: 'Priya' }, { name: 'Jo' }],
    choices: { duressContacts: [priya.id] },
  });
  await eventually(() => expect(jo.texts(maya.id)).toContain('Home at 6'));
  expect(jo.of(maya).alerts.map(({ type }) => type)).toEqual(['help']);
});

test('the duress PIN alerts before anything else can fail, and leaves the real ways in alone', async () => {
  const {
    maya,
    members: [priya],
  } = await circle('Priya');
  await maya.phone.confirm(DURESS);
  await priya.sees(maya, { alerts: [{ type: 'duress' }] });

  await maya.unlock(DURESS);
  const forced = await maya.phone.confirm(DURESS);
  await maya.phone.changePins({ pin: PIN, duressPin: null }, forced);
  await maya.phone.changeWay({ kind: 'biometric', id: 'theirs', secret: null }, forced);
  expect(await maya.phone.confirm(PIN)).toEqual({ duress: true });
  endPretence(maya.account, (await maya.phone.confirm(PIN, true)).duress);
  expect(maya.account.self.episode).toBeNull();
  await maya.unlock(PIN);
  expect(maya.account.self.episode).toBeNull();
  await maya.phone.unlock({ kind: 'biometric', verified: true, secret: null });
  expect(maya.account.self.episode).not.toBeNull();
});

test('a vote under duress looks done, never counts, and alerts the voter’s own contact', async () => {
  const {
    maya,
    members: [priya, jo],
  } = await circle('Priya', 'Jo');
  await jo.add(priya, true);
  await priya.sign(maya, 'concern');
  await jo.sees(maya, { level: 'flagged' });
  await jo.unlock(DURESS);
  expect(jo.of(maya)).toMatchObject({ level: 'normal', alerts: [] });
  await jo.unlock(PIN);
  await jo.sign(maya, 'concern', { duress: true, factors: ['pin'] });
  await jo.sees(maya, { level: 'suspended', signed: { state: 'received' } });
  expect(priya.of(maya).level).toBe('flagged');
  await priya.sees(jo, { alerts: [{ type: 'duress' }] });
});

test('a flagged phone holds no sign of it, gets receipts after varied delays, and lifts it by its sensor', async () => {
  const {
    maya,
    members: [priya],
    pass,
  } = await circle('Priya');
  await maya.phone.changeWay({ kind: 'biometric', id: 'a', secret: null }, REAL);
  const before = JSON.stringify(maya.own);
  await priya.sign(maya, 'concern');
  await priya.sees(maya, { level: 'flagged' });
  await write(priya.account, maya.id, 'Are you all right?', 'message');
  for (const text of ['One', 'Two', 'Three']) await write(maya.account, maya.id, text, 'message');
  await eventually(() =>
    expect(conversation(priya.account, maya.id).filter(({ unverified }) => unverified)).toHaveLength(3),
  );
  const due = priya.account.live.client
    .replica(maya.id)
    .notes.receiptsDue.filter(({ state }) => state === 'read');
  expect(new Set(due.map(({ at }) => at)).size).toBe(3);
  const states = () => conversation(maya.account, maya.id).map(({ state }) => state);
  await pass(5 * SECOND, maya, priya);
  await eventually(() => expect(states()).toEqual(['delivered', 'delivered', 'delivered']));
  await pass(13 * MINUTE, maya, priya);
  await eventually(() => expect(states()).toEqual(['read', 'read', 'read']));
  expect(JSON.stringify(maya.own)).toBe(before);
  expect(JSON.stringify(maya.account.records.list(''))).not.toMatch(/concern|flagged|all right/);

  await maya.phone.unlock({ kind: 'biometric', verified: true, secret: null });
  await priya.sees(maya, { level: 'normal' });
  await eventually(() => expect(maya.texts()).toContain('Are you all right?'));
});
