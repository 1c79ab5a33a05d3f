// Today keeps each circle's share until it changes. These compare it with one that has kept nothing.
import { expect, onTestFinished, test, vi } from 'vitest';
import { routerOf } from '../../main/app/routes.ts';
import { AppSession } from '../../main/app/session.ts';
import { dispatch } from '../../main/core/actions/dispatcher.ts';
import { Today } from '../../main/features/today/today.ts';
import { DRILLS } from '../../shared/drill/library.ts';
import { DAY, HOUR, MINUTE } from '../../shared/time.ts';
import { eventually, PIN, shelter } from '../console/test-console.ts';
import { scratchFolder } from '../vault/scratch.ts';

async function practice() {
  const time = Date.UTC(2031, 4, 6, 9);
  const clock = () => time;
  const session = new AppSession({ dataFolder: scratchFolder(), clock, uptime: clock, changed() {} });
  onTestFinished(() => session.close());
  async function call(action, input = {}) {
    const result = await dispatch(routerOf(session), { trusted: true, action, input });
    if (!result.ok) throw new Error(`${action}: ${result.code}`);
    return result.value;
  }
  await call('practice.enter');
  return { call, services: () => session.staffStation.workspace.services };
}

const all = (today) => JSON.stringify(today.view(null));

const every = (step, until) => Array.from({ length: until / step }, (_, index) => (index + 1) * step);
const LATER = [
  ...every(5 * MINUTE, 2 * HOUR),
  ...every(3 * HOUR, 9 * DAY),
  ...every(7 * DAY, 371 * DAY),
].sort((a, b) => a - b);

/** Lets a year pass with nothing arriving, and returns how often Today changed. */
function followTime(services, name) {
  const { client, today } = services;
  const start = client.time.now();
  let shown = all(today);
  let changes = 0;
  expect(shown, name).toBe(all(new Today(services)));
  let now = start;
  client.time.now = client.time.latest = () => now;
  for (const later of LATER) {
    now = start + later;
    const isAnnounced = today.passedDeadline();
    const truth = all(new Today(services));
    if (truth !== shown) {
      changes++;
      expect(isAnnounced, `${name}, ${later / MINUTE} minutes on`).toBe(true);
    }
    expect((shown = all(today)), `${name}, ${later / MINUTE} minutes on`).toBe(truth);
  }
  delete client.time.now;
  delete client.time.latest;
  // Back to the present, so that the next step finds a share that it must replace.
  all(today);
  return changes;
}

test('after every step of every drill, and through the year that follows, it is what a fresh count gives', async () => {
  const { call, services } = await practice();
  let changes = followTime(services(), 'the sample');
  for (const id of DRILLS.keys()) {
    await call('practice.start', { with: 'drill', id });
    for (const [step] of (await call('practice.get')).drill.steps.entries()) {
      await call('practice.next');
      changes += followTime(services(), `${id}, step ${step}`);
    }
  }
  expect(changes).toBeGreaterThan(100);
});

test('a change in one circle has that one worked out again, and asking again none', async () => {
  const { call, services } = await practice();
  const { pin } = await call('practice.get');
  const [{ id: person }] = await call('people.list');
  await eventually(() => services().client.idle());
  await call('today.get');
  const read = vi.spyOn(services().records, 'get');
  const workedOut = () => {
    read.mockClear();
    services().today.view(null);
    return [...new Set(read.mock.calls.filter(([kind]) => kind === 'consent').map(([, id]) => id))];
  };
  expect(workedOut()).toEqual([]);
  await call('people.setSafeContact', { person, text: 'Ask at the bakery', pin });
  expect(workedOut()).toEqual([person]);
  expect(workedOut()).toEqual([]);
  expect(
    services()
      .today.view(null)
      .items.find((item) => item.person.id === person).safeContact,
  ).toBe('Ask at the bakery');
});

test('a vote that waits for the relay shows as cast, until it is discarded', async () => {
  const { world, desk, resident, sister, person } = await shelter();
  await world.vote(sister, resident, 'concern');
  await desk.alerted({ type: 'case', voted: false });
  await world.relay.close();
  const { id } = await desk.call('case.concern', { person, pin: PIN });
  expect(await desk.today()).toContainEqual(expect.objectContaining({ type: 'case', voted: true }));
  await desk.call('outbox.discard', { id, pin: PIN });
  expect(await desk.today()).toContainEqual(expect.objectContaining({ type: 'case', voted: false }));
});
