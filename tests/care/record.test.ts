import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'csv-parse/sync';
import { expect, onTestFinished, test } from 'vitest';
import { fetchMarks } from '../../shared/care/marks.ts';
import { doseCsv } from '../../shared/care/record/csv.ts';
import { medicinesIn, rowsOf } from '../../shared/care/record/grid.ts';
import { periodQuery, spanOf, wholePeriod } from '../../shared/care/record/period.ts';
import { RecordReader } from '../../shared/care/record/reader.ts';
import { instantOf } from '../../shared/care/schedule.ts';
import { careWords } from '../../shared/messages/care/index.ts';
import { DAY, MINUTE } from '../../shared/time.ts';
import { Household, reminder } from './household.ts';

const ZONE = 'Europe/London';
const [A, B, C, D, E, F] = ['a', 'b', 'c', 'd', 'e', 'f'].map((letter) => letter.repeat(16));
const DAILY = { unit: 'day', every: 1 };
const at = (day, time, zone = ZONE) => instantOf(`2031-05-${day}`, time, zone);
const times = (...all) => ({ by: 'times', times: all, start: '2031-01-01', repeat: DAILY });
const rowsIn = (csv) => parse(csv, { bom: true, columns: true });
const told = ({ doses }) =>
  doses.map(({ day, time, text, status }) => `${day.slice(8)} ${time} ${text}: ${status}`);

/** The log begins at 06:00 on 6 May 2031. */
async function household(reminders, settings = {}) {
  const home = await Household.start({ settings: { reminders, ...settings } });
  onTestFinished(() => home.stop());
  const tablet = await home.enrolTablet();
  /** The tablet comes back from silence. Each mark is `[id, due, minutes until the press or null, version]`. */
  const mark = async (...marks) => {
    await home.pass();
    await tablet.report({
      done: marks.map(([id, due, after, version]) => ({
        reminder: id,
        due,
        at: after === null ? null : due + after * MINUTE,
        version,
      })),
    });
  };
  const reader = async (copy) =>
    new RecordReader(copy ?? (await home.copy()), home.caregiver.api, { clock: home.clock, sleep });
  return { home, mark, reader };
}

test('each dose has its outcome, and what does not ask for Done is left out by name', async () => {
  const { home, mark, reader } = await household(
    {
      [A]: reminder({ text: 'Blue', schedule: times('08:00', '20:00'), skips: ['2031-05-08T08:00'] }),
      [B]: reminder({ text: 'Painkiller', schedule: { by: 'as-needed', gapMinutes: 240 }, tell: null }),
      [C]: reminder({ text: 'Cream', confirm: false, tell: null }),
      [D]: reminder({ text: 'Breakfast', kind: 'meal' }),
    },
    { 'person.away': { from: at('08', '12:00'), until: at('09', '07:00') } },
  );
  home.time = at('09', '08:10');
  await mark(
    [A, at('06', '08:00'), 30],
    [A, at('06', '20:00'), 31],
    [A, at('07', '08:00'), null],
    [B, at('07', '00:15'), 0],
    [D, at('06', '08:00'), 1],
  );
  const { record } = await (await reader()).view({ last: 14 });
  expect(record).toMatchObject({
    period: { from: '2031-05-06', to: '2031-05-09' },
    leftOut: ['Cream'],
    isCut: false,
  });
  expect(told(record)).toEqual([
    '06 08:00 Blue: taken',
    '06 20:00 Blue: late',
    '07 00:15 Painkiller: as-needed',
    '07 08:00 Blue: missed',
    '07 20:00 Blue: unknown',
    '08 08:00 Blue: skipped',
    '08 20:00 Blue: away',
    '09 08:00 Blue: waiting',
    '09 20:00 Blue: waiting',
  ]);
  expect(medicinesIn(record.doses).map((one) => rowsOf(one).map(({ when }) => when))).toEqual([
    ['08:00', '20:00'],
    ['as-needed'],
  ]);
  expect((await (await reader()).view({ from: '2031-06-01', to: '2031-06-02' })).record).toBe('none');
});

test('a past dose keeps its words and its zone, and a press for a stopped medicine stands out', async () => {
  const taper = reminder({
    text: 'Two',
    steps: [{ from: '2031-05-07', text: 'One', schedule: reminder().schedule }],
  });
  const { home, mark, reader } = await household({
    [A]: taper,
    [B]: reminder({ text: 'Old name' }),
    [C]: reminder({ text: 'Warfarin' }),
  });
  home.time = at('06', '15:00');
  await home.caregiver.change({ reminders: { [A]: taper, [B]: reminder({ text: 'New name' }) } });
  home.time = at('07', '11:00');
  await mark([C, at('07', '08:00'), 2, 1]);
  home.time = at('07', '23:00');
  await home.caregiver.change({ 'person.zone': 'Europe/Madrid' });
  home.time = at('08', '23:30', 'Europe/Madrid');

  const { record } = await (await reader()).view({ last: 7 });
  const summary = ({ text, doses }) => [
    text,
    ...doses.map(({ day, status, zone }) => `${day.slice(8)} ${status} ${zone}`),
  ];
  expect(medicinesIn(record.doses).map(summary)).toEqual([
    ['Two', '06 unknown Europe/London'],
    ['One', '07 unknown Europe/London', '08 unknown Europe/Madrid'],
    ['Old name', '06 unknown Europe/London'],
    ['New name', '07 unknown Europe/London', '08 unknown Europe/Madrid'],
    ['Warfarin', '06 unknown Europe/London', '07 outdated Europe/London'],
  ]);
});

test.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])(
  'a day in %s has its first and last minute',
  async (zone) => {
    const { home, reader } = await household(
      { [A]: reminder({ text: 'Blue', schedule: times('00:00', '23:59') }) },
      { 'person.zone': zone },
    );
    home.time += 5 * DAY;
    const { record } = await (await reader()).view({ from: '2031-05-08', to: '2031-05-08' });
    expect(told(record)).toEqual(['08 00:00 Blue: unknown', '08 23:59 Blue: unknown']);
  },
);

test('the list has what is current or ahead, and nothing that is over', async () => {
  const from = (start) => ({ ...reminder().schedule, start });
  const step = (day, text) => ({ from: day, text, schedule: from(day) });
  const { reader } = await household({
    [A]: reminder({
      text: 'Three',
      steps: [step('2031-05-01', 'Two'), step('2031-05-10', 'One'), step('2031-06-01', 'Never reached')],
      end: '2031-05-20',
      skips: ['2031-05-02', '2031-05-08'],
    }),
    [B]: reminder({ text: 'Aspirin', paused: true, confirm: false, tell: null }),
    [C]: reminder({ text: 'Painkiller', schedule: { by: 'as-needed', gapMinutes: 240 }, tell: null }),
    [D]: reminder({ text: 'Finished', end: '2031-05-05' }),
    [E]: reminder({ text: 'Once', schedule: { ...from('2031-05-05'), repeat: { unit: 'never' } } }),
    [F]: reminder({ text: 'Lunch', kind: 'meal' }),
  });
  const { medicines, listNotes } = await (await reader()).view({ last: 7 });
  expect(medicines).toEqual([
    { id: C, text: 'Painkiller', when: 'As needed, at least 4 hours apart', paused: false, notes: [] },
    {
      id: A,
      text: 'Two',
      when: 'Every day at 08:00, from 1 May 2031',
      paused: false,
      notes: [
        'From 10 May 2031: “One”. Every day at 08:00',
        'Last day: 20 May 2031',
        'To be skipped: 8 May 2031',
      ],
    },
    expect.objectContaining({
      text: 'Aspirin',
      paused: true,
      notes: [expect.stringContaining('not recorded')],
    }),
  ]);
  expect(listNotes).toEqual([expect.stringContaining('The tablet does not have the latest change')]);
});

test('with the relay out of reach there is a list, and no dose is called anything', async () => {
  const { home, reader } = await household({ [A]: reminder() });
  home.time += 2 * DAY;
  const offline = await reader();
  await home.relay.close();
  const view = await offline.view({ last: 7 });
  expect((await offline.view({ from: '2031-05-09', to: '2031-05-10' })).record).toBe('offline');
  await expect(offline.csv({ last: 7 })).rejects.toMatchObject({ code: 'relay-unreachable' });
  await home.startRelay();
  expect(view).toMatchObject({ record: 'offline', medicines: [{ id: A }] });
  expect(view.listNotes[0]).toContain('any change since 8 May 2031');
});

test('the spreadsheet has a row for each dose, and runs no formula', async () => {
  const text = '=HYPERLINK("x"), ñ';
  const { home, mark, reader } = await household({ [A]: reminder({ text }) });
  home.time = at('07', '12:00');
  await mark([A, at('06', '08:00'), 45]);
  const { log } = await home.copy();
  const period = wholePeriod(log, home.time);
  const marks = await fetchMarks(home.caregiver.api, home.log, ...spanOf(period));
  const csv = doseCsv(log, marks, period, careWords('en'), home.time);
  expect(await (await reader()).csv({ last: 30 })).toBe(csv);
  expect(rowsIn(csv).map(Object.values)).toEqual([
    ['2031-05-06', '08:00', ZONE, `'${text}`, 'Taken late', '2031-05-06 08:45', '45', ''],
    ['2031-05-07', '08:00', ZONE, `'${text}`, 'Unknown', '', '', ''],
    [...Array(7).fill(''), expect.stringContaining('means only that “Done” was pressed')],
    [...Array(7).fill(''), expect.stringContaining('are left out')],
  ]);
  expect(rowsIn(doseCsv(log, marks, period, careWords('es'), home.time))[0].Resultado).toBe('Tomada tarde');
});

test('a log that is too new, or was cut, says so in the view and at the top of the spreadsheet', async () => {
  const { home, reader } = await household({ [A]: reminder() });
  const says = async (copy, text) => {
    const own = await reader(copy);
    expect((await own.view({ last: 7 })).warnings).toEqual([expect.stringContaining(text)]);
    expect(rowsIn(await own.csv({ last: 7 }))[0].Note).toContain(text);
  };
  const copy = await home.copy();
  expect((await (await reader(copy)).view({ last: 7 })).warnings).toEqual([]);
  await home.cutTo(1);
  await copy.sync(home.caregiver.api);
  await says(copy, 'has been altered');

  const newer = await home.copy();
  newer.log.add(JSON.stringify({ v: 99, index: 1, time: home.time }), true);
  await says(newer, 'needs updating');
});

test('years are cut to the last 366 days on the screen, and are whole in the spreadsheet', async () => {
  const { home, reader } = await household({ [A]: reminder() });
  home.time += 799 * DAY;
  const years = { from: '1990-01-01', to: '2999-01-01' };
  const { record } = await (await reader()).view(years);
  expect(record).toMatchObject({ isCut: true, period: { from: '2032-07-13', to: '2033-07-13' } });
  expect(new Set(record.doses.map(({ day }) => day)).size).toBe(366);
  expect(record.doses).toHaveLength(366);
  const days = rowsIn(await (await reader()).csv(years)).flatMap(({ Day }) => Day || []);
  expect(days).toHaveLength(800);
  expect(days).toEqual([...new Set(days)].sort());
});

test('a period must be real days, the right way round', () => {
  const bad = [
    { last: 0 },
    { last: 367 },
    { from: '2031-05-02', to: '2031-05-01' },
    { from: '2031-02-30', to: '2031-05-01' },
  ];
  expect(bad.filter((period) => periodQuery.safeParse(period).success)).toEqual([]);
});
