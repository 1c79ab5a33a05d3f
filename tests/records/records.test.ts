import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blurred } from '../../main/features/records/report.ts';
import { say } from '../../shared/client/messages.ts';
import { DAY, MINUTE } from '../../shared/time.ts';
import { steward } from '../cli/steward.ts';
import { eventually, PIN, shelter, TestConsole } from '../console/test-console.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { everyByteOf } from './pages.ts';

const keep = (desk, periods) =>
  desk.call('records.setRetention', {
    retention: { signals: null, people: null, log: null, ...periods },
    pin: PIN,
  });
const hasLogged = (desk, action) => eventually(async () => expect(await desk.logged()).toContain(action));

test('messages and locations go when their time is up, from every page, but not under a hold or before they are dealt with', async () => {
  const { world, desk, resident, sister, person } = await shelter();
  const { resident: held } = await world.circle('Noor Haddad');
  await desk.join(world.cast, held);
  await desk.call('records.setHold', { person: held.id, reason: 'Case 12/31', pin: PIN });
  await say(held.original.client, held.id, 'kept for the court');
  await say(sister.client, person, 'the blue door on Mill Road');
  await resident.original.beacon({ latitude: 53.40712, longitude: 2, accuracy: 3 });
  await desk.call('today.acknowledge', {
    id: (await desk.alerted({ type: 'beacon' })).id,
    pin: desk.who.pin,
  });
  await say(resident.original.client, person, 'nobody has answered this', 'help');
  await desk.alerted({ type: 'help' });
  await keep(desk, { signals: 7 });
  expect(await everyByteOf(desk)).toMatch(/blue door/);

  await world.pass(7 * DAY + MINUTE);
  await hasLogged(desk, 'records.thinned');
  const bytes = await everyByteOf(desk);
  expect(
    ['blue door', '53.40712', 'kept for the court', 'nobody has answered'].map((text) =>
      bytes.includes(text),
    ),
  ).toEqual([false, false, true, true]);
});

test('a person who has left is erased from every console, and the log still verifies', async () => {
  const { world, desk, resident, person } = await shelter();
  const laptop = await desk.addConsole();
  await desk.call('people.setSafeContact', { person, text: 'Ask at the bakery', pin: desk.who.pin });
  await laptop.sees(resident, { safeContact: 'Ask at the bakery' });
  expect(await desk.refusal('records.erase', { person, pin: PIN })).toBe('still-member');
  await desk.call('people.leave', { person, pin: PIN });
  await laptop.sees(resident, { membership: 'ended' });
  await laptop.call('records.setHold', { person, reason: 'Case 12/31', pin: laptop.who.pin });
  await eventually(async () => expect((await desk.call('records.get')).people[0].hold).not.toBeNull());
  expect(await desk.refusal('records.erase', { person, pin: PIN })).toBe('legal-hold');

  await keep(desk, { people: 30 });
  await world.pass(31 * DAY);
  await desk.call('records.setHold', { person, reason: null, pin: PIN });
  for (const one of [desk, laptop]) {
    await hasLogged(one, 'records.erased');
    expect(await one.call('people.list')).toEqual([]);
    expect(await one.logged()).toContain('erased');
    expect((await one.call('audit.verify')).fault).toBeNull();
    expect(await everyByteOf(one)).not.toMatch(/M\S{1,2}ller|Thackeray|bakery|12\/31/i);
  }
});

test('old log entries go, but for a held person’s and those that account for erasures', async () => {
  const { world, desk, person } = await shelter();
  await desk.call('records.setHold', { person, reason: 'Case 12/31', pin: PIN });
  await keep(desk, { log: 365 });
  for (const rounds of [1, 2]) {
    await world.pass(367 * DAY);
    await eventually(async () =>
      expect((await desk.logged()).filter((action) => action === 'log.erased')).toHaveLength(rounds),
    );
  }
  expect((await desk.logged()).slice(0, 6)).toEqual([
    'erased',
    'erased',
    'erased',
    'signed.accept',
    'consent.recorded',
    'circle.joined',
  ]);
  desk.savePath = join(scratchFolder(), 'log.jsonl');
  await desk.call('audit.export', { pin: PIN });
  expect(JSON.parse((await steward('verify', desk.savePath, '--json')).stdout)).toMatchObject({
    ok: true,
    erased: expect.any(Number),
  });
});

test('one person’s export verifies as partial, holds nobody else’s entries, and shows any change', async () => {
  const { world, desk, person } = await shelter();
  await desk.join(world.cast, (await world.circle('Noor Haddad')).resident);
  const file = (desk.savePath = join(scratchFolder(), 'one.jsonl'));
  expect(await desk.call('records.export', { person, pin: PIN })).toEqual({ entries: 4, path: file });
  const { key } = await desk.call('audit.verify');
  const text = readFileSync(file, 'utf8');
  expect(text).not.toContain('Haddad');
  const verify = async (content, ...options) => {
    writeFileSync(file, content);
    const { status, stdout } = await steward('verify', file, '--json', ...options);
    return { status, ...JSON.parse(stdout) };
  };
  expect(await verify(text.replaceAll('\n', '\r\n'), '--key', key)).toMatchObject({
    status: 0,
    partial: true,
    entries: 4,
  });

  const [header, ...lines] = text.trim().split('\n');
  const faultOf = async (...changed) => (await verify([header, ...changed].join('\n'))).fault.kind;
  expect(await faultOf(lines[0].replace('Zoë', 'Zoe'), ...lines.slice(1))).toBe('edited');
  expect(await faultOf(...lines.slice(1))).toBe('missing');
  expect(await faultOf(...lines.slice(0, -1))).toBe('missing');
  expect(await faultOf(lines[1], lines[0], ...lines.slice(2))).toBe('reordered');
  expect(await faultOf(lines[0].replace('{', '{"entry":"forged",'), ...lines.slice(1))).toBe('edited');
  const other = new TestConsole(world);
  await other.setUp();
  expect(await verify(text, '--key', (await other.call('audit.verify')).key)).toMatchObject({
    status: 1,
    fault: { kind: 'wrong-key' },
  });
});

test('the report counts people who agreed, once each, and withholds small counts', async () => {
  expect([0, 1, 4, 5, 7, 8, 23].map(blurred)).toEqual([null, null, null, 5, 5, 10, 25]);
  const { world, desk, resident } = await shelter();
  const people = [resident];
  for (const scope of [['totals'], ['totals'], ['totals'], ['totals'], []]) {
    people.push((await world.circle(`Person ${people.length}`)).resident);
    await desk.join(world.cast, people.at(-1), { scope, days: 365 });
  }
  for (const { original } of [...people.slice(1), people[1]]) await original.beacon(null);
  for (const { original } of people) await original.lockOut();
  await eventually(async () => expect(await desk.today()).toHaveLength(11));
  const totals = async (year, quarter) => (await desk.call('records.report.get', { year, quarter })).totals;
  expect(await totals(2031, null)).toMatchObject({ supported: 5, lockout: 5, beacon: null, flagged: null });
  expect(await totals(2032, 1)).toMatchObject({ supported: 5, lockout: null });
  expect(await totals(2031, 1)).toMatchObject({ supported: null });
});
