import { expect, test } from 'vitest';
import { occurrences } from '../../shared/care/schedule.ts';
import { scheduleInWords } from '../../shared/care/wording.ts';
import { careWords } from '../../shared/messages/care/index.ts';
import { reminder } from './household.ts';

const clock = (time, repeat = { unit: 'day', every: 1 }, start = '2027-01-01') => ({
  by: 'clock',
  time,
  start,
  repeat,
});
const between = (zone, schedule, from, to, fields) =>
  occurrences(
    { 'person.zone': zone, reminders: { a: reminder({ schedule, ...fields }) } },
    Date.parse(from),
    Date.parse(to),
  );
const instants = (...args) => between(...args).map(({ due }) => new Date(due).toISOString().slice(0, 16));
const days = (...args) => between(...args).map(({ day }) => day);

test('a time on the wall clock follows daylight saving, and fires once', () => {
  expect(instants('Europe/Berlin', clock('07:00'), '2027-03-27', '2027-03-29')).toEqual([
    '2027-03-27T06:00',
    '2027-03-28T05:00',
  ]);
  expect(instants('America/New_York', clock('02:30'), '2027-03-14', '2027-03-15')).toEqual([
    '2027-03-14T07:30',
  ]);
  expect(instants('America/New_York', clock('01:30'), '2027-11-07', '2027-11-08')).toEqual([
    '2027-11-07T05:30',
  ]);
});

test('every 8 hours stays 8 hours', () => {
  const schedule = { by: 'interval', hours: 8, first: Date.parse('2027-03-01T07:00Z') };
  expect(
    between('Europe/Berlin', schedule, '2027-03-27T15:00Z', '2027-03-28T15:00Z').map(({ time }) => time),
  ).toEqual(['16:00', '00:00', '09:00']);
});

test('Monday evening in Los Angeles is Monday, though it is Tuesday elsewhere', () => {
  const schedule = clock('20:00', { unit: 'week', every: 1, days: [1] });
  expect(between('America/Los_Angeles', schedule, '2027-01-04', '2027-01-11')).toMatchObject([
    { day: '2027-01-04', due: Date.parse('2027-01-05T04:00Z') },
  ]);
  expect(scheduleInWords(careWords('en'), schedule, 'America/Los_Angeles')).toBe(
    'Every Monday at 20:00, from 1 January 2027',
  );
});

test.each([
  [{ unit: 'never' }, '2027-01-31', ['2027-01-31']],
  [{ unit: 'day', every: 40 }, '2027-01-01', ['2027-01-01', '2027-02-10', '2027-03-22']],
  [
    { unit: 'week', every: 6, days: [1, 7] },
    '2027-01-01',
    ['2027-01-03', '2027-02-08', '2027-02-14', '2027-03-22', '2027-03-28'],
  ],
  [{ unit: 'month', every: 1 }, '2027-01-31', ['2027-01-31', '2027-03-31']],
  [{ unit: 'year', every: 1 }, '1950-02-14', ['2027-02-14']],
  [
    { unit: 'weekday-of-month', every: 1, nth: -1, day: 5 },
    '2027-01-01',
    ['2027-01-29', '2027-02-26', '2027-03-26'],
  ],
  [{ unit: 'weekday-of-month', every: 2, nth: 2, day: 2 }, '2027-01-01', ['2027-01-12', '2027-03-09']],
])('%j from %s', (repeat, start, expected) => {
  expect(days('UTC', clock('09:00', repeat, start), '2026-12-01', '2027-04-01')).toEqual(expected);
});

test('a reminder ends after its last day, pauses, and skips once', () => {
  const week = (fields) => between('Asia/Tokyo', clock('23:30'), '2027-01-01', '2027-01-08', fields);
  expect(
    week({ end: '2027-01-02', skips: ['2027-01-01'] }).map(({ day, skipped }) => [day, skipped]),
  ).toEqual([
    ['2027-01-01', true],
    ['2027-01-02', false],
  ]);
  expect(week({ paused: true })).toEqual([]);
});

test('several times a day are each a dose, and a step takes over on its day', () => {
  const schedule = {
    by: 'times',
    times: ['08:00', '20:00'],
    start: '2027-01-01',
    repeat: { unit: 'day', every: 1 },
  };
  const steps = [{ from: '2027-01-03', text: 'Take 1', schedule: clock('09:00') }];
  const doses = between('UTC', schedule, '2027-01-02', '2027-01-04', { text: 'Take 2', steps });
  expect(doses.map(({ day, time, reminder }) => `${day} ${time} ${reminder.text}`)).toEqual([
    '2027-01-02 08:00 Take 2',
    '2027-01-02 20:00 Take 2',
    '2027-01-03 09:00 Take 1',
  ]);
});
