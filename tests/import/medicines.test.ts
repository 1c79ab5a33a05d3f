import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { writeXlsx } from 'hucre';
import { describe, expect, test } from 'vitest';
import { previewMedicines } from '../../renderer/care/import/medicines-preview.ts';
import { instantOf, occurrences } from '../../shared/care/schedule.ts';
import { COLLECTIONS } from '../../shared/care/settings.ts';
import { contactsOf, openAddressBook } from '../../shared/import/contacts.ts';
import { finish } from '../../shared/import/job.ts';
import { openMedicineList } from '../../shared/import/medicine-columns.ts';
import { ImportError } from '../../shared/import/problems.ts';
import { cardsOf } from '../../shared/import/sheet.ts';
import { unpacked } from '../../shared/import/table.ts';
import { steward } from '../cli/steward.ts';
import { garbled } from '../damaged.ts';
import { scratchFolder } from '../vault/scratch.ts';

/** A Tuesday. */
const TODAY = '2027-06-01';
const ZONE = 'Europe/London';
const HEADINGS = 'Medicine;Dose;Times;Frequency;Start;End;Notes';
const sheet = (...rows) => [HEADINGS, ...rows].join('\n');
const REST = { kind: 'medication', picture: null, paused: false, skips: [], confirm: true, tell: null };

async function read(file, existing = {}) {
  const list = finish(openMedicineList(await unpacked(Buffer.from(file))));
  const { medicines, listing } = finish(
    previewMedicines(list, list.roles, TODAY, { reminders: existing, 'person.zone': ZONE }),
  );
  const reminders = medicines.map(({ reminder }) => COLLECTIONS.reminders.parse({ ...reminder, ...REST }));
  const doses = occurrences(
    { reminders: { ...reminders }, 'person.zone': ZONE },
    instantOf(TODAY, null, ZONE),
    instantOf('2027-06-08', null, ZONE),
  );
  return { ...listing, list, reminders, doses, codes: listing.skipped.map(({ code }) => code) };
}
const on = (days, ...times) => days.flatMap((day) => times.map((time) => `${day} ${time}`));
const WEEK = [1, 2, 3, 4, 5, 6, 7];

test.each([
  ['08:00, 20:00;twice daily', on(WEEK, '08:00', '20:00')],
  ['8 p.m. and 8:30AM;BID', on(WEEK, '08:30', '20:00')],
  ['0800/2000;', on(WEEK, '08:00', '20:00')],
  ['8:00:00;', on(WEEK, '08:00')],
  ['12 am, noon;', on(WEEK, '00:00', '12:00')],
  ['a las 21:00;todos los días por la noche', on(WEEK, '21:00')],
  ['09:00;Mon, Thu', on([3, 7], '09:00')],
  ['09:00;Fri-Mon', on([4, 5, 6, 7], '09:00')],
  ['09:00;Mon-Wed-Fri', on([2, 4, 7], '09:00')],
  ['09:00;once a week on Sundays', on([6], '09:00')],
  ['09:00;weekly;2027-05-27', on([3], '09:00')],
  ['09:00;every other day;31/05/2027', on([2, 4, 6], '09:00')],
  ['09:00;;3 June 2027;Jun 4th, 2027', on([3, 4], '09:00')],
  ['14:00;every 8 hours', on(WEEK, '06:00', '14:00', '22:00')],
  ['14:00;q8h;2027-06-02;2027-06-03', [...on([2], '14:00', '22:00'), ...on([3], '06:00', '14:00', '22:00')]],
  ['09:00;every 72 hours;2027-05-31;ongoing', on([3, 6], '09:00')],
  ['09:00;;;;Take once daily in the morning. Avoid the sun', on(WEEK, '09:00')],
])('“%s” prompts when it says', async (when, expected) => {
  const { doses, codes } = await read(sheet(`Madeupol;1 tablet;${when}`));
  expect(codes).toEqual([]);
  expect(doses.map(({ day, time }) => `${Number(day.slice(8))} ${time}`)).toEqual(expected);
});

test.each([
  [';1 tablet;08:00', 'no-medicine'],
  ['A 5 mg;;08:00', 'no-dose'],
  ['A;5;08:00', 'no-unit'],
  ['A;1-0-1;08:00', 'no-unit'],
  ['A;02-Jan;08:00', 'spoilt-dose'],
  [`A;${'1 tablet '.repeat(30)};08:00`, 'long-text'],
  ['A;5 mg;morning', 'no-time'],
  ['A;5 mg;;twice daily', 'no-time'],
  ['A;5 mg;8', 'unclear-when'],
  ['A;5 mg;0.33', 'unclear-when'],
  ['A;5 mg;08:00-10:00', 'unclear-when'],
  ['A;5 mg;08:00 or 09:00', 'unclear-when'],
  ['A;5 mg;08:00;daily except Sunday', 'unclear-when'],
  ['A;5 mg;08:00;monthly', 'unclear-when'],
  ['A;5 mg;;as needed every 4-6 hours', 'unclear-when'],
  ['A;5 mg;8:00, 2:00', 'half-of-day'],
  ['A;5 mg;12:00, 6:00', 'half-of-day'],
  ['A;5 mg;8:00 evening', 'disagrees'],
  ['A;5 mg;08:00;3 times a day', 'disagrees'],
  ['A;5 mg;08:00;twice a week', 'disagrees'],
  ['A;5 mg;08:00;once a week', 'disagrees'],
  ['A;5 mg;08:00, 12:00;every 8 hours', 'disagrees'],
  ['A;5 mg;08:00;as needed every 4 hours', 'disagrees'],
  ['A;5 mg;08:00;;2027-06-09;2027-06-08', 'disagrees'],
  ['A;5 mg;08:00;weekly', 'needs-start'],
  ['A;5 mg;08:00;every 5 hours', 'needs-start'],
  ['A;5 mg;;as needed', 'no-gap'],
  ['A;5 mg;;prn q4h;2027-07-01', 'needed-later'],
  ['A;5 mg;08:00;;03/07/2027', 'two-days'],
  ['A;5 mg;08:00;;2027-02-30', 'bad-day'],
  ['A;5 mg;08:00;;;2027-05-31', 'ended'],
  ['A;5 mg weekly;08:00', 'says-more'],
  ['A;100 mg/day;08:00, 20:00', 'says-more'],
  ['A taper;5 mg;08:00', 'says-more'],
  ['A;2 tablets, 1 tablet;08:00, 20:00', 'several-doses'],
  ['A;2 in the morning and 1 at night;08:00, 20:00', 'several-doses'],
  ['A;2-0-1 tablets;08:00, 20:00', 'several-doses'],
  ['A (PRN);5 mg;08:00', 'says-more'],
  ...['Mondays only', 'Stopped by Dr Rao', 'for 7 days', 'twice daily', 'at bedtime', 'Suspendido'].map(
    (note) => [`A;5 mg;08:00;;;;${note}`, 'says-more'],
  ),
  ['A;5 mg;08:00;;;;x;y', 'extra-cells'],
])('“%s” is left out as %s', async (row, code) =>
  expect(await read(sheet(row))).toMatchObject({ codes: [code], reminders: [] }),
);

test.each(['25 mg/100 mg', '2 x 500 mg tablets', '0,5 ml', '½ tablet'])(
  'the dose %s is kept as it is written',
  async (dose) =>
    expect((await read(sheet(`A;${dose};08:00, 20:00`))).reminders).toMatchObject([{ text: `A, ${dose}` }]),
);

describe('free text', () => {
  const list = (...rows) => ['Medicine;Dose;Times;Instructions;Notes;Unit', ...rows].join('\n');

  test.each(
    'q7d|once wkly|q week|M/W/F|1st of the month|x 7d|D/C 12/1|if anxious|si dolor|for severe pain only|for pain|12/1|with food, wkly|2 days|x 3|?|每周|Sundays|on hold'.split(
      '|',
    ),
  )('“%s” leaves its row out, in whichever cell it stands', async (words) => {
    for (const file of [
      list(`Methotrexate;10 mg;09:00;${words}`),
      list(`Methotrexate;10 mg;09:00;;${words}`),
      list(`Methotrexate;10 mg;09:00;;;mg ${words}`),
      list(`Methotrexate;10 mg ${words};09:00`),
      list(`Methotrexate ${words};10 mg;09:00`),
      list(`Methotrexate 2.5 mg (${words});4 tablets;09:00`),
      list(`;${words}`, 'with food', 'Methotrexate;10 mg;09:00'),
      list(words, 'Methotrexate;10 mg;09:00'),
      `Medicine;Dose (${words});Times\nMethotrexate;10 mg;09:00`,
    ]) {
      const { reminders, skipped } = await read(file);
      expect(reminders, file).toEqual([]);
      expect(skipped.at(-1).reason, file).toContain(words);
      expect(skipped.at(-1).reason, file).toContain('by hand');
    }
  });

  test.each([
    'Metformin HCl ER 500 mg;1 tablet;08:00;Take by mouth with food;for diabetes',
    'Levotiroxina;.05 mg;07:00;Tomar en ayunas, por vía oral',
    'Insulin glargine;20 units;21:00;at bedtime',
    'Carbidopa/levodopa 25/100 mg;half a tablet;08:00;before breakfast',
    'Vitamin B12;1;08:00;;;tablet',
  ])('“%s” passes', async (row) => expect((await read(list(row))).reminders).toHaveLength(1));

  test.each([
    sheet('A;5 mg;;as needed every 6 hours;;;once a week'),
    sheet('A;5 mg;08:00, 22:00;;;;at bedtime'),
    sheet('DC metformin;5 mg;08:00'),
    sheet('PRN (diazepam);5 mg;08:00'),
    'Medicine;Dose;Time (Sundays)\nA;5 mg;08:00',
    'Medicine;Dose;Times;Taking now\nA;5 mg;08:00;No',
    'Medicine;Dose;Times;Skip\nA;5 mg;08:00;morning',
  ])('%j is left out', async (file) =>
    expect(await read(file)).toMatchObject({ codes: ['says-more'], reminders: [] }),
  );
});

test('a list for two people is refused, and one for one person is read', async () => {
  const of = (other) => `Patient,Medicine,Dose,Times\nRaj,A,3 mg,18:00\n,B,1 mg,08:00\n${other},C,2 mg,21:00`;
  await expect(read(of('Meena'))).rejects.toMatchObject({ code: 'several-people' });
  expect((await read(of('RAJ'))).reminders).toHaveLength(3);
});

test('other headings are read, with the units that they give', async () => {
  const { reminders, codes } = await read(
    'List for Ivy (fictional)\n\nDrug name,Strength (mg),Tablets,Time 1,Time 2,PRN,Least gap (hours),Directions,Status,Discontinued\n' +
      'Madeupol,500,2,8 am,8 pm,no,,with food,Active,No\nFictamol,250,1,,,Yes,6,,,\nOldol,5,1,8 am,,,,,Stopped,\nGonol,5,1,8 am,,,,,,Yes',
  );
  expect(reminders).toMatchObject([
    { text: 'Madeupol 500 mg, 2 tablets, with food', schedule: { by: 'times', times: ['08:00', '20:00'] } },
    { text: 'Fictamol 250 mg, 1 tablets', schedule: { by: 'as-needed', gapMinutes: 360 } },
  ]);
  expect(codes).toEqual(['not-running', 'says-more']);
});

test('a heading such as “Stopped” speaks for the rows below it', async () => {
  const { reminders, codes } = await read(
    sheet('A;1 mg;08:00', 'Stopped', 'B;1 mg;08:00', 'Current', 'C;1 mg;08:00'),
  );
  expect(reminders.map(({ text }) => text)).toEqual(['A, 1 mg', 'C, 1 mg']);
  expect(codes).toEqual(['section', 'says-more', 'section']);
});

describe('rows of one medicine', () => {
  const step = (mg, from, to) => `Taperol;${mg} mg;08:00;;2027-06-0${from};2027-06-0${to}`;

  test('that follow on become the steps of one reminder', async () => {
    const { reminders, doses } = await read(sheet(step(20, 3, 4), step(30, 1, 2), step(10, 5, 5)));
    expect(reminders).toHaveLength(1);
    expect(doses.map(({ reminder }) => reminder.text.slice(9, 11))).toEqual(['30', '30', '20', '20', '10']);
  });

  test('that share a day are left out, and what remains is not ticked', async () => {
    const { codes, candidates } = await read(sheet(step(30, 1, 3), step(20, 3, 4), step(10, 5, 5)));
    expect(codes).toEqual(['overlaps', 'overlaps']);
    expect(candidates).toMatchObject([{ twin: expect.stringContaining('may be missing') }]);
  });

  test('at other times or on other days stand side by side, and a repeated one counts once', async () => {
    const { codes, candidates } = await read(
      sheet('W;5 mg;18:00;Mon', 'W;3 mg;18:00;Tue', 'W;1 mg;08:00', 'w;1 MG;8 am'),
    );
    expect(codes).toEqual(['repeated']);
    expect(candidates.map(({ twin }) => twin)).toEqual([null, null, null]);
  });
});

test('a medicine that is there already is flagged, whatever its dose, unless it has ended', async () => {
  const there = (text, more) => ({
    ...REST,
    text,
    end: null,
    schedule: { by: 'as-needed', gapMinutes: 60 },
    ...more,
  });
  const { candidates } = await read(
    sheet(
      ...['MADEUPOL 850mg', 'Brandex (fictamol)', 'Vitamin D', 'Oldol'].map(
        (name) => `${name};1 tablet;08:00`,
      ),
    ),
    {
      a: there('Take 2 madeupol', { paused: true }),
      b: there('Fictamol'),
      c: there('Vitamin B12'),
      d: there('Oldol', { end: '2027-01-01' }),
    },
  );
  expect(candidates.map(({ twin }) => twin?.match(/“(.*)”/)[1])).toEqual([
    'Take 2 madeupol',
    'Fictamol',
    undefined,
    undefined,
  ]);
});

test('a damaged list is refused in words, or gives reminders that can be saved', async () => {
  const clean = sheet(
    'A;1 mg;08:00, 20:00;Mon;2027-06-01;2027-06-02',
    'A;2 mg;9 am;every 8 hours;2027-06-03',
    'B;1 ml;;prn q4h',
  );
  for (const file of await fc.sample(garbled(clean), { seed: 8, numRuns: 150 })) {
    const { codes } = await read(file).catch((error) =>
      error instanceof ImportError ? { codes: [] } : Promise.reject(error),
    );
    expect(codes).not.toContain('unreadable');
  }
});

describe('a workbook', () => {
  const styled = (entries) =>
    new Map(Object.entries(entries).map(([at, [value, style]]) => [at, { value, style }]));
  const workbook = (dateSystem = '1900') =>
    writeXlsx({
      dateSystem,
      sheets: [
        { name: 'About', rows: [['Ivy is fictional']] },
        {
          name: 'List',
          rows: [
            ['Medicine', 'Dose', 'Time', 'End'],
            ['A', 0, 0, 0],
            [null, '2 mg', '8 pm'],
            ['Struck', '1 mg', '08:00'],
            ['Hidden', '1 mg', '08:00'],
            ['Half', 0, '08:00'],
            ['Unsure', '1 mg', 0],
          ],
          cells: styled({
            '1,1': [0.125, { numFmt: '0.0" mg"' }],
            '1,2': [0.333333, { numFmt: 'h:mm AM/PM' }],
            '1,3': [dateSystem === '1900' ? 46541 : 45079, { numFmt: 'm/d/yy' }],
            '3,0': ['Struck', { font: { strikethrough: true } }],
            '6,2': [2 / 24, { numFmt: 'h:mm' }],
            '5,1': [46389, { numFmt: 'd-mmm' }],
          }),
          merges: [{ startRow: 1, endRow: 2, startCol: 0, endCol: 0 }],
          rowDefs: new Map([[4, { hidden: true }]]),
        },
      ],
    });

  test.each(['1900', '1904'])(
    'that counts from %s gives its times, dates and exact doses',
    async (system) => {
      const { reminders, codes, list } = await read(await workbook(system));
      expect(reminders).toMatchObject([
        { text: 'A, 0.125 mg', schedule: { time: '08:00' }, end: '2027-06-03' },
        { text: 'A, 2 mg', schedule: { time: '20:00' }, end: null },
      ]);
      expect(codes).toEqual(['struck', 'hidden', 'spoilt-dose', 'half-of-day']);
      expect(list.sheets).toEqual({ read: 'List', others: ['About'] });
    },
  );

  test('of contacts gives whole numbers, however a cell shows them', async () => {
    const file = await writeXlsx({
      sheets: [
        {
          name: 'People',
          rows: [
            ['Name', 'Phone'],
            ['Ann', 2079460001],
            ['Bo', 0],
            ['Cy', 0],
            ['Di', 0],
          ],
          cells: styled({
            '2,1': [2079460002, { numFmt: '000\\ 0000\\ 0000' }],
            '3,1': [442079460003, { numFmt: '0.00E+00' }],
            '4,1': [2079460004, { numFmt: '#,##0' }],
          }),
        },
      ],
    });
    const { sheet: table } = finish(openAddressBook(await unpacked(file)));
    const { contacts } = finish(contactsOf(finish(cardsOf(table, table.roles)), 'GB'));
    expect(contacts.map(({ phones }) => phones[0].e164)).toEqual(
      [1, 2, 3, 4].map((last) => `+44207946000${last}`),
    );
  });

  test('that unpacks to too much is refused, whatever size it claims', async () => {
    const rows = Array.from({ length: 200 }, () => ['a'.repeat(30_000)]);
    const bomb = Buffer.from(await writeXlsx({ stringMode: 'inline', sheets: [{ name: 'S', rows }] }));
    await expect(unpacked(bomb)).rejects.toMatchObject({ code: 'large-workbook' });
    const sizeAt = bomb.lastIndexOf('xl/worksheets/sheet1.xml') - 46 + 24;
    for (const claimed of [0, 1000]) {
      bomb.writeUInt32LE(claimed, sizeAt);
      await expect(unpacked(bomb)).rejects.toMatchObject({ code: 'bad-workbook' });
    }
    await expect(unpacked(bomb.subarray(0, 500))).rejects.toMatchObject({ code: 'bad-workbook' });
  });

  test('is read by the command', async () => {
    const file = join(scratchFolder(), 'list.xlsx');
    writeFileSync(file, await workbook());
    const { stdout, stderr } = await steward(
      'import',
      'medication',
      file,
      '--from',
      TODAY,
      '--zone',
      ZONE,
      '--json',
    );
    expect(JSON.parse(stdout).medicines.map(({ text }) => text)).toEqual(['A, 0.125 mg', 'A, 2 mg']);
    expect(stderr).toContain('Only the sheet “List”');
  });
});
