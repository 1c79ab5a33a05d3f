import { setTimeout as delay } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { nodeNetwork } from '../../relay/index.ts';
import { AgreedClock } from '../../shared/client/agreed-clock.ts';
import { say } from '../../shared/client/messages.ts';
import { fetchInfo } from '../../shared/relay/sessionless.ts';
import { DAY, MINUTE, SECOND } from '../../shared/time.ts';
import { eventually, PIN, TestConsole } from '../console/test-console.ts';
import { castOn, World } from '../world.ts';

const SHIFTS = [15 * MINUTE + SECOND, 4 * DAY, 36_525 * DAY];

/** In ten minutes a phone is retired, a message is due for erasure, and the person's consent expires. */
async function onTheBrink(kind) {
  const world = await World.start();
  onTestFinished(() => world.stop());
  const desk = new TestConsole(world);
  await desk.setUp(kind === 'hosted' ? { kind, url: world.relay.url } : { kind });
  await desk.getVerified(world.issuer);
  const { url } = (await desk.call('organisation.get')).relay;
  await world.cast.stop();
  world.cast = castOn({ url, key: (await fetchInfo(nodeNetwork, url)).key }, world.clock, world.issuer.key);
  const { resident, members } = await world.circle('Zoë Müller', 'Imogen Thackeray', 'Bartholomew Quill');
  const person = resident.id;
  await desk.join(world.cast, resident, { scope: ['messages'], days: 1 });
  await say(members[0].client, person, 'A day old');
  await desk.call('records.setRetention', { retention: { signals: 1, people: 1, log: 30 }, pin: PIN });
  await world.pass(DAY - 15 * MINUTE);
  for (const kind of ['concern', 'rotate'])
    for (const member of members) await world.vote(member, resident, kind);
  await desk.sees(resident, { can: { rotate: 'rotating' } });
  await desk.call('case.rotate', { person, understood: true, typedName: resident.name, pin: PIN });
  await desk.sees(resident, { level: 'rotating', deliveries: [{ state: 'received' }] });
  await world.pass(4 * MINUTE);
  return { world, desk, resident, person };
}

test.each([
  ['hosted', 'differs'],
  ['built-in', 'jumped'],
])(
  'on a %s relay, a clock moved by 15 minutes, 4 days or 100 years finalises and erases nothing',
  async (kind, warning) => {
    const { world, desk, resident, person } = await onTheBrink(kind);
    const clockIs = (state) =>
      eventually(async () => expect((await desk.call('status.get')).clock.state).toBe(state));
    const before = (await desk.logged()).length;
    for (const skew of SHIFTS.flatMap((by) => [by, -by])) {
      desk.skew = skew;
      await clockIs(warning);
      // Lifting a hold has the console look for something to erase at its next tick.
      await desk.call('records.setHold', { person, reason: null, pin: PIN });
      await delay(1.2 * SECOND);
      await desk.sees(resident, { level: 'rotating', consent: { expired: false } });
      expect((await desk.call('messages.list', { person })).messages, String(skew)).toHaveLength(1);
      desk.skew = 0;
      await clockIs('fine');
    }
    expect((await desk.logged()).slice(before)).toEqual(Array(6).fill('records.released'));

    await desk.call('messages.send', { person, text: 'Back to work' });
    await world.pass(12 * MINUTE);
    await desk.sees(resident, { level: 'rotated', consent: { expired: true } });
    await eventually(async () => expect(await desk.logged()).toContain('records.thinned'));
    await desk.restart();
    await desk.connected();
    await clockIs('fine');
  },
);

test.each(SHIFTS)(
  'a clock that nothing has vouched for, %i ms ahead, stands still until the relay agrees',
  (by) => {
    const lastKnown = Date.UTC(2031, 4, 6, 9);
    const time = new AgreedClock(() => lastKnown + by, lastKnown);
    expect([time.now(), time.inDoubt]).toEqual([lastKnown, true]);
    time.compare(lastKnown + by);
    expect(time.now()).toBe(lastKnown + by);
  },
);
