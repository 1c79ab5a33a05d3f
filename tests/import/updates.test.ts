import { describe, expect, test } from 'vitest';
import { previewCalendar } from '../../renderer/care/import/calendar-preview.ts';
import { dosesBetween } from '../../shared/care/doses.ts';
import { instantOf, occurrences } from '../../shared/care/schedule.ts';
import { COLLECTIONS } from '../../shared/care/settings.ts';
import { readCalendar } from '../../shared/import/calendar.ts';
import { finish } from '../../shared/import/job.ts';
import { listOccurrences } from '../../shared/import/occurrences.ts';
import { expand, readRule } from '../../shared/import/rule.ts';
import { wallOfDay } from '../../shared/import/wall.ts';
import { namedZone } from '../../shared/import/zones.ts';

const ZONE = 'America/New_York';
const event = (...lines) => `BEGIN:VEVENT\n${lines.join('\n')}\nEND:VEVENT\n`;
const calendar = (...parts) => `BEGIN:VCALENDAR\n${parts.join('')}END:VCALENDAR\n`;
const at = (day, hour) => `;TZID=${ZONE}:202706${day}T${hour}0000`;
const list = (file) =>
  listOccurrences(finish(readCalendar(Buffer.from(file))), {
    from: wallOfDay('2027-06-01'),
    to: wallOfDay('2027-07-01'),
    zone: namedZone(ZONE),
  });

const daily = (...more) => event('UID:a', `DTSTART${at('01', '08')}`, 'RRULE:FREQ=DAILY;COUNT=3', ...more);
const moved = (named, hour, ...more) =>
  event('UID:a', `RECURRENCE-ID${named}`, `DTSTART${at('02', hour)}`, ...more);
const once = (hour, ...more) => event('UID:a', `DTSTART${at('01', hour)}`, ...more);
const notice = (method, ...parts) => calendar(`METHOD:${method}\n`, ...parts);

test.each([
  [
    'moved and then deleted',
    calendar(daily('EXDATE:20270602T120000Z'), moved(at('02', '08'), '11')),
    '01T08 03T08',
    'no-such-date',
  ],
  [
    'moved, and its day deleted',
    calendar(moved(at('02', '08'), '11'), daily('EXDATE;VALUE=DATE:20270602')),
    '01T08 03T08',
    'no-such-date',
  ],
  [
    'moved from beyond its end',
    calendar(daily(), moved(at('09', '08'), '11')),
    '01T08 02T08 03T08',
    'no-such-date',
  ],
  [
    'moved from a time that it no longer has',
    calendar(daily(), moved(at('02', '07'), '11')),
    '01T08 02T08 03T08',
    'no-such-date',
  ],
  [
    'moved twice, in two zones',
    calendar(
      daily(),
      moved(';TZID=Europe/London:20270602T130000', '13', 'SEQUENCE:2'),
      moved(at('02', '08'), '10', 'SEQUENCE:1'),
    ),
    '01T08 02T13 03T08',
    'replaced',
  ],
  [
    'moved twice, once by its day',
    calendar(daily(), moved(';VALUE=DATE:20270602', '10'), moved(at('02', '08'), '13', 'SEQUENCE:1')),
    '01T08 02T13 03T08',
    'replaced',
  ],
  [
    'moved twice, without its series',
    calendar(moved(':20270602T120000Z', '13', 'SEQUENCE:2'), moved(at('02', '08'), '10')),
    '02T13',
    'replaced',
  ],
  [
    'whose older stamp comes last',
    calendar(once('21', 'DTSTAMP:20261210T090000Z'), once('18', 'DTSTAMP:20261101T090000Z')),
    '01T21',
    'replaced',
  ],
  [
    'whose older version was exported later',
    calendar(
      once('21', 'LAST-MODIFIED:20261201T090000Z', 'DTSTAMP:20261202T090000Z'),
      once('18', 'LAST-MODIFIED:20261101T090000Z', 'DTSTAMP:20261210T090000Z'),
    ),
    '01T21',
    'replaced',
  ],
  [
    'cancelled by a notice with no start',
    calendar(daily()) + notice('CANCEL', event('UID:a', 'SEQUENCE:1')),
    '',
    'replaced cancelled',
  ],
  [
    'booked again after a notice',
    notice('cancel', once('08', 'SEQUENCE:1')) + notice('REQUEST', once('09', 'SEQUENCE:2')),
    '01T09',
    'replaced',
  ],
  [
    'with one date cancelled by a notice',
    notice('CANCEL', moved(at('02', '08'), '08')) + calendar(daily()),
    '01T08 03T08',
    '',
  ],
  [
    'cancelled from one date on',
    calendar(daily(`RDATE${at('20', '08')}`)) +
      notice('CANCEL', moved(`;RANGE=THISANDFUTURE${at('02', '08')}`, '08')),
    '01T08',
    '',
  ],
  [
    'for which another time is only proposed',
    calendar(once('08')) + notice('COUNTER', once('15', 'SEQUENCE:1')),
    '01T08',
    'answer',
  ],
  [
    'given a further date',
    calendar(daily()) + notice('ADD', once('15', 'SEQUENCE:1')),
    '01T08 01T15 02T08 03T08',
    '',
  ],
  [
    'whose dates have a midnight after them',
    calendar(
      event(
        'DTSTART;VALUE=DATE:20270610T000000Z',
        'RRULE:FREQ=DAILY;COUNT=3',
        'EXDATE;VALUE=DATE:20270611T000000',
      ),
    ),
    '10 12',
    '',
  ],
  ['that ends before it starts', calendar(once('12', 'RRULE:FREQ=DAILY;UNTIL=20270531')), '', ''],
  [
    'that loses one time at midnight, and not the day',
    calendar(
      event(
        'DTSTART:20270602T000000Z',
        'RRULE:FREQ=DAILY;COUNT=2',
        'RDATE:20270603T120000Z',
        'EXDATE:20270603T000000Z',
      ),
    ),
    '01T20 03T08',
    '',
  ],
  [
    'that loses an added midnight, and not its usual time',
    calendar(daily(`RDATE${at('02', '00')}`, `EXDATE${at('02', '00')}`)),
    '01T08 02T08 03T08',
    '',
  ],
  [
    'beside three that repeat every minute',
    calendar(
      once('08'),
      ...['A', 'B', 'C'].map((title) =>
        event(`SUMMARY:${title}`, 'DTSTART:20270101T000000', 'RRULE:FREQ=MINUTELY;COUNT=999999'),
      ),
    ),
    '01T08',
    'too-often too-often too-often',
  ],
])('an event %s', (_, file, starts, codes) => {
  const { occurrences: found, skipped } = list(file);
  expect(found.map(({ start }) => start.slice(8, 13)).join(' ')).toBe(starts);
  expect(skipped.map(({ code }) => code).join(' ')).toBe(codes);
});

test.each([
  ['PST', '11:00'],
  ['EST', '08:00'],
  ['cdt', '09:00'],
  ['BST', '03:00'],
  ['GMT', '04:00'],
  ['"GMT+05:30"', '22:30'],
  ['Pacific Daylight Time', '11:00'],
  ['IST', undefined],
  ['AET', undefined],
])('08:00 in the zone %s is %s in New York', (zone, time) => {
  const { occurrences: found, skipped } = list(calendar(event(`DTSTART;TZID=${zone}:20270610T080000`)));
  expect(found[0]?.start.slice(11, 16)).toBe(time);
  expect(skipped.map(({ code }) => code)).toEqual(time ? [] : ['unknown-zone']);
});

test('a title with raw line breaks is whole', () => {
  const file = calendar(
    event('SUMMARY:Take two', 'white tablets', 'Note: with food', 'dtstart:20270610T080000'),
  );
  expect(list(file).occurrences).toEqual([
    { title: 'Take two white tablets Note: with food', start: '2027-06-10T08:00:00' },
  ]);
});

test('a dense repeat is worked out with pauses, and counted across them', () => {
  const start = wallOfDay('2027-01-01');
  const job = expand(
    readRule('FREQ=MINUTELY;INTERVAL=10;COUNT=9000', Number),
    start,
    start,
    wallOfDay('2028-01-01'),
  );
  let pauses = 0;
  let step;
  while (!(step = job.next()).done) pauses++;
  expect(pauses).toBeGreaterThan(9);
  expect(step.value).toEqual(Array.from({ length: 9000 }, (_, place) => start + place * 600_000));
});

describe('in the portal', () => {
  const saved = (timings) =>
    Object.fromEntries(
      timings.map((timing, id) => [
        id,
        COLLECTIONS.reminders.parse({
          ...timing,
          picture: null,
          kind: 'other',
          paused: false,
          confirm: true,
          tell: null,
        }),
      ]),
    );
  function preview(events, today = '2027-05-20', reminders = {}) {
    const read = finish(readCalendar(Buffer.from(calendar(...events))));
    const { events: found, listing } = finish(
      previewCalendar(read, today, { reminders, 'person.zone': ZONE }),
    );
    return { ...listing, reminders: saved(found.flatMap((one) => [...one.reminders, ...one.laterDays])) };
  }
  const JUNE = [instantOf('2027-05-20', null, ZONE), instantOf('2027-07-01', null, ZONE)];
  const shown = ({ reminders }) =>
    occurrences({ reminders, 'person.zone': ZONE }, ...JUNE)
      .map(({ day, time }) => `${day.slice(8)}${time ? `T${time}` : ''}`)
      .join(' ');
  const STAY = ['DTSTART;VALUE=DATE:20270603', 'DTEND;VALUE=DATE:20270606'];

  test.each([
    ['of three days', STAY, undefined, '03 04 05'],
    ['that has begun', STAY, '2027-06-04', '04 05'],
    ['with a duration', [STAY[0], 'DURATION:P2D'], undefined, '03 04'],
    ['of one day', [STAY[0], 'DTEND;VALUE=DATE:20270604'], undefined, '03'],
    [
      'that repeats',
      [...STAY, 'RRULE:FREQ=WEEKLY;COUNT=3', 'EXDATE;VALUE=DATE:20270610'],
      undefined,
      '03 04 05 17 18 19',
    ],
    ['with times', [`DTSTART${at('03', '14')}`, `DTEND${at('05', '11')}`], undefined, '03T14:00 04 05'],
    ['of one night', [`DTSTART${at('03', '22')}`, `DTEND${at('04', '06')}`], undefined, '03T22:00'],
  ])('an event %s shows on each of its days', (_, lines, today, days) =>
    expect(shown(preview([event(...lines)], today))).toBe(days),
  );

  test('an abbreviated zone imports, and says how it was read', () => {
    const read = preview([event('DTSTART;TZID=PST:20270601T080000', 'RRULE:FREQ=DAILY;COUNT=2')]);
    expect(shown(read)).toBe('01T11:00 02T11:00');
    expect(read.candidates[0].notes).toContainEqual(expect.stringContaining('America/Los Angeles'));
  });

  const tablets = (...more) => event('SUMMARY:Tablets', `DTSTART${at('01', '08')}`, ...more);
  const KINDS = [tablets(), tablets('RRULE:FREQ=DAILY'), tablets('RRULE:FREQ=WEEKLY')];

  test('a series is a twin only of one that repeats in the same way, in the file or on the tablet', () => {
    const twins = ({ candidates }) => candidates.map(({ twin }) => twin !== null);
    const inFile = preview([...KINDS, KINDS[1]]);
    expect(twins(inFile)).toEqual([false, false, false, true]);
    expect(inFile.candidates[1].notes).toEqual([expect.stringContaining('same time as another “Tablets”')]);
    for (const there of KINDS)
      expect(twins(preview(KINDS, '2027-05-20', preview([there]).reminders))).toEqual(
        KINDS.map((one) => one === there),
      );
  });

  test('a series that was listed in part is found again later', () => {
    const twice = [tablets('RRULE:FREQ=DAILY;BYHOUR=8,20')];
    expect(preview(twice, '2027-12-10', preview(twice).reminders).candidates[0].twin).toContain('Already');
  });

  test('an 8-hourly course keeps its last dose when all before it were taken', () => {
    const { reminders } = preview([
      event(`DTSTART${at('01', '14')}`, 'RRULE:FREQ=HOURLY;INTERVAL=8;COUNT=6'),
    ]);
    const plans = [{ reminders, 'person.zone': ZONE, 'person.away': null, version: 1, since: JUNE[0] }];
    const marks = dosesBetween(plans, [], ...JUNE)
      .slice(0, -1)
      .map(({ id, due }) => ({ reminder: id, due, at: due + 1000, version: 1 }));
    expect(
      dosesBetween(plans, marks, ...JUNE).map(({ time, takenAt }) => `${time} ${takenAt !== null}`),
    ).toEqual(['14:00 true', '22:00 true', '06:00 true', '14:00 true', '22:00 true', '06:00 false']);
  });
});
