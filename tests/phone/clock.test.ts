// Whoever holds a phone can set its clock, and its uptime stands still while it sleeps.
import { expect, test } from 'vitest';
import { ticketFor } from '../../shared/client/member.ts';
import { write } from '../../shared/phone/deeds.ts';
import { conversation } from '../../shared/phone/own-view.ts';
import { askAsNewPhone, asking } from '../../shared/phone/recovery.ts';
import { DAY, HOUR, MINUTE, SECOND, wholeSecond } from '../../shared/time.ts';
import { eventually } from '../console/test-console.ts';
import { startWorld } from '../relay/session.ts';
import { circle, DURESS, Handset, refusal, suspend } from './handset.ts';

const timeOn = (handset) => wholeSecond(handset.host.clock());

test('the phone keeps the relay’s time through a change of its clock, a sleep and a reload', async () => {
  const world = await startWorld();
  const maya = await Handset.setUp(world, 'Maya', { returning: true, ahead: 3 * HOUR });
  maya.loseSignal();
  await maya.reload();
  expect([maya.host.time.isKnown, timeOn(maya)]).toEqual([false, world.time]);
  maya.offline = false;
  await eventually(() => expect(maya.host.time.isKnown).toBe(true));

  const away = maya.host.time.stopwatch();
  maya.ahead -= HOUR;
  expect([timeOn(maya), away()]).toEqual([world.time, HOUR]);
  await eventually(() => expect(maya.phone.lockScreen.state.clockOffset).toBeCloseTo(-2 * HOUR, -3));

  // It has no session here, so only the jump makes it ask.
  maya.sleep(world, DAY);
  await eventually(() => expect(timeOn(maya)).toBe(world.time));
  expect(away()).toBe(DAY + HOUR);

  // Its clock is set back by just as long as it slept.
  maya.sleep(world, HOUR);
  maya.ahead -= HOUR;
  await maya.host.time.ask();
  expect(away()).toBeCloseTo(DAY + 2 * HOUR, -3);
});

test.each([3 * MINUTE, -9 * DAY])(
  'from a phone whose clock is out by %i ms, a message and a request count',
  async (ahead) => {
    const { world, maya, members } = await circle('Priya');
    const [priya] = members;
    maya.ahead = ahead;
    await write(maya.account, maya.id, 'Hello', 'message');
    await eventually(() => expect(priya.texts(maya.id)).toEqual(['Hello']));

    const fresh = await Handset.setUp(world, 'Maya', { returning: true, ahead });
    await askAsNewPhone(fresh.account, ticketFor(priya.account.live.client, maya.id));
    await priya.sees(maya, { requests: [{ request: { samePhone: false } }] });
    fresh.loseSignal();
    fresh.ahead += 30 * DAY;
    await fresh.reload();
    await fresh.unlock();
    expect(asking(fresh.account).stage).toBe('circle');
    world.time += 8 * DAY;
    fresh.offline = false;
    await eventually(() => expect(asking(fresh.account).stage).toBe('expired'));
  },
);

test('no setting of a suspended phone’s clock shows its circle again', async () => {
  const { maya, members, pass } = await circle('Priya', 'Jo');
  const isHidden = () => maya.account.current.isReconnecting;
  await suspend(maya, members);
  await pass(4 * MINUTE, ...members);
  expect(isHidden()).toBe(false);
  maya.ahead = 2 * MINUTE;
  expect(isHidden()).toBe(true);
  maya.ahead = -4 * MINUTE;
  expect(isHidden()).toBe(true);
  await maya.reload();
  await maya.unlock();
  expect(() => maya.own).toThrow('relay-unreachable');
});

test('only uptime and the relay’s time end the wait for a PIN, and the lockout is told whatever the clock says', async () => {
  const { world, maya, members } = await circle('Priya');
  const about = { id: maya.id };
  const wait = () => Math.round(maya.phone.wait / SECOND);
  maya.loseSignal();
  maya.ahead = -DAY;
  await maya.reload();
  for (let failure = 0; failure < 3; failure++) await refusal(maya.unlock('9990'));
  maya.ahead = DAY;
  expect([wait(), await refusal(maya.unlock('9991'))]).toEqual([30, 'too-many-tries']);
  world.time += 10 * SECOND;
  expect(wait()).toBe(20);
  await maya.reload();
  expect(wait()).toBe(30);

  maya.offline = false;
  await members[0].sees(about, { alerts: [{ type: 'lockout' }] });
  world.time += 5 * SECOND;
  await eventually(() => expect(maya.phone.lockScreen.state.failedBy).not.toBeNull());
  expect(wait()).toBe(25);
  maya.sleep(world, 20 * SECOND);
  await maya.reload();
  await eventually(() => expect(wait()).toBe(5));
});

test('a confirmation in person lasts an hour by the relay’s time', async () => {
  const { world, maya, members } = await circle('Priya');
  const [priya] = members;
  await maya.phone.askResponders();
  await priya.sees(maya, { alerts: [{ type: 'lockout' }] });
  await priya.sign(maya, { kind: 'confirmed-in-person', lockout: priya.of(maya).lockout });
  await eventually(() => expect(maya.phone.phase).toBe('new-pin'));

  const choose = () => refusal(maya.phone.chooseNewPins({ pin: '7350', duressPin: null }));
  maya.loseSignal();
  world.time += 2 * HOUR;
  maya.ahead = -2 * HOUR;
  await maya.reload();
  expect(await choose()).toBe('relay-unreachable');
  maya.offline = false;
  expect(await choose()).toBe('not-allowed');
});

test('a clock that is set back brings no private message onto the duress screens', async () => {
  const { maya, members, pass } = await circle('Priya');
  await write(maya.account, maya.id, 'I need to get out', 'help');
  await eventually(() => expect(members[0].texts(maya.id)).toHaveLength(1));
  await pass(HOUR, maya, ...members);
  maya.loseSignal();
  maya.ahead = -60 * DAY;
  await maya.reload();
  await maya.unlock(DURESS);
  maya.offline = false;
  await eventually(() => expect(maya.account.self.episode.since).toBeCloseTo(maya.host.clock(), -3));
  await eventually(() => expect(maya.texts()).toEqual([]));
  await members[0].sees(maya, {
    alerts: [{ type: 'help' }, { type: 'duress', time: expect.closeTo(maya.host.clock(), -3) }],
  });
});

test('an unsent message is given up after 30 minutes, though the clock is set back by as much', async () => {
  const { world, maya, members } = await circle('Priya');
  maya.loseSignal();
  await write(maya.account, maya.id, 'Where are you staying?', 'message');
  maya.sleep(world, 31 * MINUTE);
  maya.ahead = -31 * MINUTE;
  maya.offline = false;
  await eventually(() => expect(conversation(maya.account, maya.id)).toMatchObject([{ state: 'failed' }]));
  await eventually(() => write(maya.account, maya.id, 'It is me', 'message'));
  await eventually(() => expect(members[0].texts(maya.id)).toEqual(['It is me']));
});
