// What a phone sends without a session.
import { expect, test, vi } from 'vitest';
import { StewardError } from '../../shared/errors.ts';
import { addressOf, newDevice } from '../../shared/identity/address.ts';
import { recordScreen } from '../../shared/phone/duress.ts';
import { DAY, HOUR, MINUTE } from '../../shared/time.ts';
import { eventually } from '../console/test-console.ts';
import { circle, DURESS, PIN, suspend } from './handset.ts';

const heard = (member, id, kind) =>
  member.account.live.client.replica(id).truth.signals.filter(({ body }) => body.kind === kind);

/** Only while `isOn`. With `stored`, the relay takes the drop and its answer is lost. */
function failDrops({ browser: { network } }, { stored }) {
  const { request } = network;
  const state = { isOn: true, count: 0 };
  network.request = async (url, body) => {
    if (!state.isOn || !url.endsWith('/drop')) return request(url, body);
    if (stored) await request(url, body);
    state.count++;
    throw new StewardError('relay-unreachable');
  };
  return state;
}

test.each([
  ['on a phone whose clock is a day fast', (maya, world) => (world.time += 6 * HOUR)],
  ['across a sleep and a reload', (maya, world) => (maya.sleep(world, 6 * HOUR), maya.reload())],
  ['though the clock is set back', (maya, world) => ((world.time += 6 * HOUR), (maya.ahead -= 7 * HOUR))],
])('a beacon that waits six hours bears the time of the press, %s', async (_, wait) => {
  const { world, maya, members } = await circle('Priya');
  const [id, pressedAt] = [maya.id, world.time];
  maya.loseSignal();
  maya.ahead = DAY;
  await maya.phone.beacons.raise();
  await wait(maya, world);
  maya.offline = false;
  await eventually(() =>
    expect(heard(members[0], id, 'beacon')).toMatchObject([{ body: { at: expect.closeTo(pressedAt, -3) } }]),
  );
});

test('a beacon whose answer is lost is sent again as the same statement', async () => {
  const { world, maya, members } = await circle('Priya');
  const [id, drops] = [maya.id, failDrops(maya, { stored: true })];
  await maya.phone.beacons.raise();
  await eventually(() => expect(heard(members[0], id, 'beacon')).toHaveLength(1));
  await maya.reload();
  world.time += HOUR;
  drops.isOn = false;
  await eventually(() => expect(maya.phone.beacons.state).toBe('sent'));
  await eventually(async () => expect(await members[0].account.live.client.settle()).toBe(true));
  expect(heard(members[0], id, 'beacon')).toHaveLength(1);
});

test('erasing a locked phone tells its circle, even after a reload and a new circle, and is no beacon', async () => {
  const { maya, members } = await circle('Priya');
  const [id, drops] = [maya.id, failDrops(maya, { stored: false })];
  await maya.reload();
  await maya.setUp('Thief', { returning: true });
  await eventually(() => expect(drops.count).toBeGreaterThan(0));
  expect(maya.phone.beacons.state).toBe('ready');
  await maya.setUp('Thief');
  await eventually(() => expect(maya.phone.lockScreen.state.route.circle).not.toBe(id));
  await maya.reload();
  drops.isOn = false;
  await eventually(() => expect(maya.phone.lockScreen.state.presses).toEqual([]));
  await eventually(() => expect(heard(members[0], id, 'erased')).toHaveLength(1));
  expect([heard(members[0], id, 'beacon'), maya.phone.lockScreen.state.beaconSentAt]).toEqual([[], null]);
});

test('on a suspended phone the duress PIN tells its contact, and the real PIN makes the same drop', async () => {
  const { maya, members } = await circle('Priya', 'Jo');
  const [priya, jo] = members;
  await suspend(maya, members);
  await maya.reload();
  const dropsFor = async (pin) => {
    maya.requests.length = 0;
    await maya.unlock(pin);
    await eventually(() =>
      expect(maya.account.current.client.store.parcels().some((one) => one.urgent)).toBe(false),
    );
    return maya.requests.filter((path) => path === '/v1/drop').length;
  };
  expect([await dropsFor(PIN), heard(priya, maya.id, 'duress')]).toEqual([1, []]);
  expect(await dropsFor(DURESS)).toBe(1);
  recordScreen(maya.account, 'recovery');
  await eventually(() =>
    expect(priya.of(maya).alerts.filter(({ type }) => type === 'duress')).toMatchObject([
      { steps: [{ screen: 'recovery' }] },
    ]),
  );
  expect(heard(jo, maya.id, 'duress')).toEqual([]);
});

test('the relay takes the notice of an erased phone to a member whom the phone does not reach', async () => {
  const { maya, members } = await circle('Priya');
  const id = maya.id;
  await maya.reload();
  const { route } = maya.phone.lockScreen.state;
  await maya.phone.lockScreen.change({ route: { ...route, members: [addressOf(newDevice())] } });
  await maya.setUp('Thief', { returning: true });
  await eventually(() => expect(heard(members[0], id, 'erased')).toHaveLength(1));
});

test('a beacon that every mailbox refuses is tried ever more seldom', async () => {
  const { maya } = await circle('Priya');
  await maya.reload();
  const { network } = maya.browser;
  const { request } = network;
  let drops = 0;
  network.request = (url, body) => {
    if (!url.endsWith('/drop')) return request(url, body);
    drops++;
    return Promise.resolve({ status: 200, text: JSON.stringify({ sequences: [null] }) });
  };
  const { beacons } = maya.phone;
  await beacons.raise();
  const send = vi.spyOn(beacons, 'send');
  for (let tick = 0; tick < 600; tick++) {
    beacons.tick();
    await send.mock.results.at(-1)?.value;
  }
  expect(beacons.state).toBe('waiting');
  expect(drops).toBeGreaterThan(4);
  expect(drops).toBeLessThan(10);
});

test.each([
  ['40 days slow', -40 * DAY],
  ['3 days fast', 3 * DAY],
])('a suspended phone’s duress alert bears the relay’s time, though its clock is %s', async (_, ahead) => {
  const { world, maya, members } = await circle('Priya', 'Jo');
  await suspend(maya, members);
  maya.loseSignal();
  maya.ahead = ahead;
  await maya.reload();
  await maya.unlock(DURESS);
  const enteredAt = world.time;
  world.time += MINUTE;
  maya.offline = false;
  await members[0].sees(maya, {
    alerts: expect.arrayContaining([
      expect.objectContaining({ type: 'duress', time: expect.closeTo(enteredAt, -3) }),
    ]),
  });
});
