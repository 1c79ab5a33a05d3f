import { cpSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../shared/time.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { eventually, PIN, shelter, TestConsole } from './test-console.ts';

const count = (list, wanted) => list.filter((one) => one === wanted).length;
const blind = (desk) =>
  eventually(async () => {
    const { relay } = await desk.call('status.get');
    expect(relay.state).toBe('blind');
    return relay;
  });

async function rotating() {
  const scene = await shelter();
  const { world, desk, resident, sister, friend, person } = scene;
  for (const member of [sister, friend]) await world.vote(member, resident, 'concern');
  for (const member of [sister, friend]) await world.vote(member, resident, 'rotate');
  await desk.sees(resident, { can: { rotate: 'rotating' } });
  const confirmed = { person, understood: true, pin: PIN };
  expect(await desk.refusal('case.rotate', { ...confirmed, typedName: 'Zoe Miller' })).toBe('bad-input');
  await desk.call('case.rotate', { ...confirmed, typedName: ' zoe muller' });
  await desk.sees(resident, { level: 'rotating', deliveries: [{ state: 'received' }] });
  desk.notifications.length = 0;
  return scene;
}

test('a vote made in an outage is saved, survives a restart, and goes out once', async () => {
  const { world, desk, resident, sister, person } = await shelter();
  const lostAt = world.time;
  await world.relay.close();
  await blind(desk);
  const { id } = await desk.call('case.concern', { person, pin: PIN });
  expect(await desk.call('case.concern', { person, pin: PIN })).toEqual({ id });

  await desk.restart();
  expect(await blind(desk)).toEqual({ state: 'blind', since: lostAt, reason: 'unreachable' });
  expect(await desk.today()).toMatchObject([{ type: 'unsent', id, state: 'saved' }]);
  await desk.sees(resident, { level: 'normal', can: { concern: null } });

  await world.startRelay();
  await desk.sees(resident, { level: 'flagged', deliveries: [{ id, state: 'sent', collected: 0 }] });
  await world.cast.settle();
  await desk.restart();
  await desk.sees(resident, { deliveries: [{ id, state: 'received', collected: 2 }] });
  expect(
    sister.client.replica(person).truth.circle.events.filter(({ type }) => type === 'concern'),
  ).toHaveLength(1);
  const logged = await desk.logged();
  expect(['signed.concern', 'outbox.sent', 'relay.lost'].map((action) => count(logged, action))).toEqual([
    1, 1, 1,
  ]);
});

test('a vote that waited over 30 minutes is never sent, and the worker is asked again', async () => {
  const { world, desk, resident, person } = await shelter();
  await world.relay.close();
  await blind(desk);
  await desk.call('case.concern', { person, pin: PIN });
  world.time += 30 * MINUTE + 1000;
  await world.startRelay();
  await desk.sees(resident, {
    level: 'normal',
    deliveries: [{ state: 'stale' }],
    can: { concern: 'flagged' },
  });
  await world.cast.settle();
  expect(resident.circle.level).toBe('normal');
  expect(desk.notifications).toHaveLength(1);

  await desk.call('case.concern', { person, pin: PIN });
  await desk.sees(resident, { level: 'flagged', deliveries: [{ state: 'received' }] });
});

test('a deadline that passed while the console was closed gives one transition and one alert', async () => {
  const { world, desk, resident } = await rotating();
  await desk.restart(() => world.pass(HOUR));
  await eventually(() => expect(desk.notifications).toEqual(['Steward needs your attention.']));
  await desk.restart();
  await desk.connected();
  await desk.sees(resident, { level: 'rotated' });
  expect(count(await desk.logged(), 'circle.rotated')).toBe(1);
  expect((await desk.today()).filter(({ type }) => type === 'notice')).toMatchObject([{ event: 'rotated' }]);
  expect(desk.notifications).toHaveLength(1);
});

test('a halt that waited in the mailbox is heard before any deadline is announced', async () => {
  const { world, desk, resident } = await rotating();
  await desk.restart(async () => {
    // More than one batch of mail comes first.
    for (let sent = 0; sent < 70; sent++) await resident.original.beacon(null);
    await resident.halt();
    await world.pass(HOUR);
  });
  await desk.connected();
  await desk.sees(resident, { level: 'suspended' });
  expect(await desk.logged()).toContain('circle.halted');
  expect(await desk.logged()).not.toContain('circle.rotated');
});

test('a clock that differs from the relay’s warns, and finalises nothing', async () => {
  const { desk, resident, person } = await rotating();
  desk.skew = HOUR;
  await eventually(async () =>
    expect((await desk.call('status.get')).clock).toEqual({ state: 'differs', by: HOUR }),
  );
  await desk.sees(resident, { level: 'rotating' });
  expect(await desk.refusal('people.leave', { person, pin: PIN })).toBe('clock-differs');
  expect(await desk.logged()).not.toContain('circle.rotated');
});

test('under the built-in relay, a jump of the clock counts only once a person confirms it', async () => {
  const time = { time: Date.UTC(2031, 4, 6, 9) };
  const desk = new TestConsole(time);
  await desk.setUp();
  time.time += DAY;
  expect(await desk.call('status.get')).toMatchObject({ now: time.time, clock: { state: 'fine' } });

  desk.skew = 3 * DAY;
  const jumped = { state: 'jumped', reads: time.time + 3 * DAY, expected: time.time };
  expect(await desk.call('status.get')).toMatchObject({ now: time.time, clock: jumped });
  await desk.call('clock.confirm', { pin: PIN });
  expect(await desk.call('status.get')).toMatchObject({ now: time.time + 3 * DAY, clock: { state: 'fine' } });

  await desk.restart(() => (desk.skew = 2 * DAY));
  expect((await desk.call('status.get')).clock.state).toBe('jumped');
});

test('a data folder put back from an older copy shows against the relay’s checkpoint', async () => {
  const { desk, resident, person } = await shelter();
  const copy = scratchFolder();
  await desk.restart(() => cpSync(desk.folder, copy, { recursive: true }));
  await desk.call('case.concern', { person, pin: PIN });
  await desk.sees(resident, { deliveries: [{ state: 'received' }] });

  await desk.restart(() => {
    rmSync(desk.folder, { recursive: true });
    cpSync(copy, desk.folder, { recursive: true });
  });
  await eventually(async () => expect((await desk.call('status.get')).logConflict).toBe(true));
  expect((await desk.call('audit.verify')).fault.kind).toMatch(/shortened|rewritten/);
});
