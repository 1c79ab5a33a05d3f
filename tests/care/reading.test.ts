import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { newItemId } from '../../shared/care/values.ts';
import { HOUR, MINUTE } from '../../shared/time.ts';
import { QUERY, visit } from './devices.ts';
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

test('an alert that has been put right stops leading the page, unless someone has a concern', async () => {
  const [first, second] = [newItemId(), newItemId()];
  const reminders = { [first]: reminder({ text: 'Blue' }), [second]: reminder({ text: 'White' }) };
  const home = await household({ settings: { reminders } });
  await home.addReader('Tom', 'tom@example.org');
  await home.addReader('Ann', 'ann@example.org');
  const dose = (id) => ({ reminder: { id, text: reminders[id].text, kind: 'medication' }, due: home.time });
  const help = home.plant({ action: 'alert.help', at: home.time });
  const silent = home.plant({ action: 'alert.silent', since: home.time });
  const [blue, white] = [first, second].map((id) => home.plant({ action: 'alert.missed', ...dose(id) }));
  const [tom, ann] = [await visit(home, 'tom@example.org'), await visit(home, 'ann@example.org')];
  const leading = async () => {
    await tom.family.catchUp();
    return tom.listed({ filter: 'unreviewed' }).filter((entry) => entry >= help);
  };
  expect(await leading()).toEqual([silent, help, white, blue]);

  home.plant({ action: 'alert.back' });
  home.plant({ action: 'alert.done-late', ...dose(first), at: home.time + MINUTE });
  home.plant({ action: 'alert.done-late', ...dose(second), due: home.time - HOUR, at: home.time });
  const again = home.plant({ action: 'alert.silent', since: home.time });
  expect(await leading()).toEqual([again, help, white]);
  const { entries } = tom.family.log(home.log, QUERY);
  expect(entries.flatMap(({ index, settled }) => (settled ? [[index, settled]] : []))).toEqual([
    [blue, 'done-late'],
    [silent, 'back'],
  ]);
  await ann.family.review({ log: home.log, entry: blue, verdict: 'concern', note: 'Three hours late' });
  expect(await leading()).toEqual([again, help, white, blue]);

  const stopped = home.plant({ v: 2, action: 'alert.done-stopped', ...dose(first), at: home.time });
  home.plant({ action: 'alert.done-late', ...dose(first), at: home.time });
  home.plant({ action: 'alert.back' });
  expect(await leading()).toEqual([stopped, help, white, blue]);
  await tom.family.reviewMany({ log: home.log, entries: [stopped, blue] });
  expect(await leading()).toEqual([help, white]);
});

test('many entries are reviewed at once, all or none', async () => {
  const home = await household();
  await home.addReader('Tom', 'tom@example.org');
  for (const volume of [1, 2, 3]) await home.caregiver.change({ 'sound.volume': volume });
  const { family, listed } = await visit(home, 'tom@example.org');
  const review = (entries) => family.reviewMany({ log: home.log, entries });
  await expect(review([0, 99])).rejects.toThrow('not-found');
  await expect(review(Array(201).fill(0))).rejects.toThrow('bad-input');
  expect(listed({ filter: 'reviews' })).toEqual([]);
  await review([0, 1, 2, 2, 4]);
  expect([listed({ filter: 'unreviewed' }), listed({ filter: 'reviews' })]).toEqual([[3], [8, 7, 6, 5]]);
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
