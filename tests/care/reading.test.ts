import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { newItemId } from '../../shared/care/values.ts';
import { visit } from './devices.ts';
import { contact, reminder } from './household.ts';
import { household } from './start.ts';

test('what is sensitive and unreviewed comes first, and only a reader’s own review settles it for them', async () => {
  const home = await household();
  await home.addReader('Tom', 'tom@example.org');
  await home.addReader('Nell again', 'nell@example.org');
  await home.caregiver.change({ reminders: { [newItemId()]: reminder({ text: 'Zoë’s Müller drops' }) } });
  await home.caregiver.change({ 'sound.volume': 80 }, { confirmed: null, reason: '' });
  const [tom, nell] = [await visit(home, 'tom@example.org'), await visit(home, 'nell@example.org')];
  expect(tom.listed()).toEqual([3, 2, 1, 4, 0]);

  await nell.family.review({ log: home.log, entry: 3, verdict: 'fine', note: '' });
  await nell.family.review({ log: home.log, entry: 0, verdict: 'concern', note: '' });
  await tom.family.review({ log: home.log, entry: 2, verdict: 'fine', note: '' });
  expect(tom.listed()).toEqual([3, 1, 0, 4, 7, 6, 5, 2]);
  expect(tom.family.view().people).toMatchObject([{ name: 'Margaret', urgent: 3, unreviewed: 4 }]);

  expect(tom.listed({ text: 'zoe MULL' })).toEqual([3]);
  expect(tom.listed({ filter: 'people', order: 'newest' })).toEqual([2, 1]);
  expect(tom.listed({ filter: 'reviews', limit: 2 })).toEqual([7, 6]);
  expect(JSON.stringify(tom.device.memory)).not.toMatch(/Margaret|tom@/);
});

test('a log that this device has read, and that is no longer offered, is missed', async () => {
  const home = await household();
  await home.addReader('Tom', 'tom@example.org');
  const { family } = await visit(home, 'tom@example.org');
  home.database.exec('DELETE FROM care_access');
  await family.catchUp();
  expect(family.view()).toMatchObject({ people: [], missing: 1 });
  family.dismissMissing();
  expect(family.view().missing).toBe(0);
});

test('in CSV a name stays text, as Python’s reader for Excel’s dialect finds', async () => {
  const home = await household();
  await home.addReader('Tom', 'tom@example.org');
  const names = ['=1+1', '<b>x</b>', 'Zoë Müller', 'Two\nlines, "quoted"', '@SUM(A1)', '-2'];
  await home.caregiver.change({
    contacts: Object.fromEntries(names.map((name) => [newItemId(), contact(name)])),
  });
  const csv = (await visit(home, 'tom@example.org')).family.export(home.log, 'csv');
  expect(csv).toMatch(/^\uFEFF"Entry","Time",.*"Reviews"\r\n/);

  const reader =
    "import csv,io,json,sys; print(json.dumps(list(csv.DictReader(io.TextIOWrapper(sys.stdin.buffer,'utf-8-sig',newline=''),dialect='excel'))))";
  const rows = JSON.parse(execFileSync('python3', ['-c', reader], { input: csv, encoding: 'utf8' }));
  const after = (detail) => rows.filter(({ Detail }) => Detail === detail).map(({ After }) => After);
  expect(after('Name')).toEqual([
    "'=1+1",
    '<b>x</b>',
    'Zoë Müller',
    'Two\nlines, "quoted"',
    "'@SUM(A1)",
    "'-2",
  ]);
  expect(new Set(after('Numbers'))).toEqual(new Set(["'+44 20 7946 0123"]));
  expect(rows.at(-1)).toMatchObject({
    Entry: '3',
    Time: '2031-05-06 06:00',
    'Time zone': 'Europe/London',
    'IP address': '127.0.0.1',
  });
});
