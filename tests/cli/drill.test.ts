import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../build/root.ts';
import { DRILLS } from '../../shared/drill/library.ts';
import { readDrill } from '../../shared/drill/schema.ts';
import { sampleDrills } from '../circles/scenarios.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { vectorPath } from '../vectors.ts';
import { steward } from './steward.ts';

const FOLDER = join(ROOT, 'shared/drill/drills');

function saved(...drills) {
  const folder = scratchFolder();
  return drills.map((drill, index) => {
    const file = join(folder, `${index}.json`);
    writeFileSync(file, JSON.stringify(drill));
    return file;
  });
}

test('every drill that comes with Steward passes, with a line of JSON each', async () => {
  const files = readdirSync(FOLDER);
  expect(files.sort()).toEqual([...DRILLS.keys()].map((id) => `${id}.json`).sort());
  const { status, stdout, stderr } = await steward(
    'drill',
    ...files.map((file) => join(FOLDER, file)),
    '--json',
  );
  expect([status, stderr]).toEqual([0, '']);
  const lines = stdout.trimEnd().split('\n');
  expect(lines).toHaveLength(files.length);
  expect(JSON.parse(lines[files.indexOf('stolen-phone.json')]).at(-1)).toEqual({
    level: 'normal',
    waiting: 0,
    device: 'new',
    session: false,
    beacon: true,
    duressAlerts: 0,
    members: ['friend', 'neighbour', 'shelter', 'sister'],
    told: ['friend', 'neighbour', 'shelter', 'sister'],
  });
});

test('random drills give what an independent model of the rules gives', async () => {
  const { status, stderr } = await steward('drill', '--json', ...saved(...(await sampleDrills(7, 5))));
  expect([status, stderr]).toEqual([0, '']);
});

test('a missed expectation is told in words, with status 1', async () => {
  const steps = [
    { at: '00:00:00', by: 'owner', do: 'concern', expect: { level: 'normal' } },
    { at: '00:00:00', by: 'constructor', do: 'halt' },
    { at: '00:00:00', by: 'constructor', do: 'remove', member: 'constructor' },
    { at: '00:00:00', by: 'nobody', do: 'vouch', duress: true, expect: { duressAlerts: 1 } },
    { at: '100:00:00', by: 'constructor', do: 'concern', expect: { level: 'suspended' } },
  ];
  const { status, stdout } = await steward('drill', ...saved({ members: { constructor: {} }, steps }));
  expect(status).toBe(1);
  expect(stdout).toContain('100:00:00  constructor raises a concern. The phone is flagged');
  expect(stdout).toContain('FAILED: expected level suspended, got flagged\nFailed at 1 of 5 steps.');
});

test('bad input plays nothing, and has status 2', async () => {
  const [bad] = saved({ members: {}, steps: [{ at: '00:00:00', do: 'wait', durress: true }] });
  const { status, stdout, stderr } = await steward('drill', join(FOLDER, 'newcomers.json'), bad);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/0\.json is not a drill\. Step 1: .*durress/);
  for (const args of [['drill'], ['drill', '--fast', bad], ['drill', `${bad}.absent`], ['dril'], []]) {
    expect((await steward(...args)).status).toBe(2);
  }
});

const step = { at: '00:00:00', by: 'sister', do: 'concern' };
const thirteen = Object.fromEntries(Array.from({ length: 13 }, (_, index) => [`m${index}`, {}]));

test.each([
  [{ steps: [{ ...step, do: 'explode' }] }, 'Step 1, "do"'],
  [{ steps: [{ ...step, at: '00:60:00' }] }, 'HH:MM:SS'],
  [{ steps: [{ ...step, remote: 'separate-channel' }] }, 'remote'],
  [{ steps: [{ ...step, expect: { level: 'gone' } }] }, '"expect", "level"'],
  [{ steps: [{ ...step, by: 'owner', do: 'request' }] }, '"device"'],
  [{ steps: [{ ...step, by: 'owner', do: 'remove', member: 'sistre' }] }, 'not one of the members'],
  [{ steps: [{ ...step, at: '00:00:01' }, step] }, 'Step 2 is earlier'],
  [{ members: { sister: { badge: true } } }, 'Member "sister", "badge"'],
  [{ members: { owner: {} } }, 'No member can be called "owner"'],
  [{ members: thirteen }, 'at most 12'],
  [{ members: [] }, '"members"'],
])('%j is refused with its reason', (change, reason) => {
  const text = JSON.stringify({ members: { sister: {} }, steps: [], ...change });
  expect(() => readDrill(text)).toThrow(
    expect.objectContaining({ details: { reason: expect.stringContaining(reason) } }),
  );
});

test('a group drill is unmasked by either route, and a repeated vote counts once', async () => {
  const votes = (...voters) => voters.map((by) => ({ by, do: 'unmask' }));
  const [folder, group] = [scratchFolder(), { admins: 3, members: 7 }];
  const files = [votes(0, 0, 3, 1, 2), votes(0, 3, 4, 5), votes(7)].map((steps, index) => {
    writeFileSync(join(folder, `${index}.json`), JSON.stringify({ name: 'A march', group, steps }));
    return join(folder, `${index}.json`);
  });
  const { stdout } = await steward('drill', files[0], files[1], '--json');
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).map(({ unmasked }) => unmasked)),
  ).toEqual([
    [false, false, false, true, true],
    [false, false, false, true],
  ]);
  expect((await steward('drill', files[2])).stderr).toContain('not a member');
});

const CARE_DRILLS = vectorPath('../drills/care');
const careDrill = (...steps) => ({
  care: { zone: 'Europe/London' },
  steps: steps.map(([time, action, fields]) => ({
    at: `2027-06-01T${time}`,
    do: action,
    id: 'heart',
    ...fields,
  })),
});

test.skipIf(!existsSync(CARE_DRILLS))('the published care drills pass', async () => {
  const files = readdirSync(CARE_DRILLS).map((file) => join(CARE_DRILLS, file));
  const { status, stdout, stderr } = await steward('drill', '--json', ...files);
  expect([status, stderr, stdout.trimEnd().split('\n').length]).toEqual([0, '', files.length]);
});

test('a care drill gives a result for each step, and names a missed expectation', async () => {
  const drill = careDrill(
    ['07:00', 'add', { times: ['08:00'] }],
    ['08:05', 'done'],
    ['09:00', 'change', { times: ['10:00'], again: true }],
    ['10:31', 'wait', { id: undefined, expect: { mails: 0 } }],
  );
  const { status, stdout, stderr } = await steward('drill', '--json', ...saved(drill));
  expect(JSON.parse(stdout).at(-1)).toEqual({ due: ['heart'], taken: 1, mails: 1 });
  expect([status, stderr]).toEqual([1, expect.stringContaining('step 4: expected mails to be 0, not 1')]);
});

test.each([
  [careDrill(['07:00', 'stop']), 'There is no medicine heart'],
  [careDrill(['07:00', 'add', { times: ['08:00'] }], ['06:00', 'done']), 'earlier than the step before'],
  [{ ...careDrill(), care: { zone: 'BST' } }, 'Name a zone'],
])('a care drill that cannot be played is refused', async (drill, reason) => {
  expect(await steward('drill', ...saved(drill))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(reason),
  });
});
