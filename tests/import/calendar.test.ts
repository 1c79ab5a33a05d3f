import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { instantOf, occurrences } from '../../shared/care/schedule.ts';
import { COLLECTIONS } from '../../shared/care/settings.ts';
import { readCalendar } from '../../shared/import/calendar.ts';
import { finish } from '../../shared/import/job.ts';
import { listOccurrences } from '../../shared/import/occurrences.ts';
import { ImportError } from '../../shared/import/problems.ts';
import { eventsOf } from '../../shared/import/reminders.ts';
import { eventTwins } from '../../shared/import/twins.ts';
import { wallOfDay } from '../../shared/import/wall.ts';
import { namedZone } from '../../shared/import/zones.ts';
import { steward } from '../cli/steward.ts';
import { garbled } from '../damaged.ts';
import { scratchFolder } from '../vault/scratch.ts';
import { readVector, vectorPath, vectorsPresent } from '../vectors.ts';

const event = (...lines) => `BEGIN:VEVENT\n${lines.join('\n')}\nEND:VEVENT\n`;
const calendar = (...parts) => `BEGIN:VCALENDAR\n${parts.join('')}END:VCALENDAR\n`;
const list = (file, from, to, zone = 'Europe/London') =>
  listOccurrences(finish(readCalendar(Buffer.from(file))), {
    from: wallOfDay(from),
    to: wallOfDay(to),
    zone: namedZone(zone),
  });
const starts = (...given) => list(...given).occurrences.map(({ start }) => start);
const in2027 = (...lines) => starts(calendar(event(...lines)), '2027-01-01', '2028-01-01');
const asReminder = (timing) => ({
  ...timing,
  picture: null,
  kind: 'other',
  paused: false,
  confirm: false,
  tell: null,
});

test.skipIf(!vectorsPresent)('real exports give what their sources’ tests expect', () => {
  for (const { file, checks } of readVector('ics/expected.json').calendars) {
    for (const {
      from,
      to,
      zone,
      count,
      firstStarts = [],
      lastStart,
      onDates = [],
      notOnDates = [],
    } of checks) {
      const bytes = readFileSync(vectorPath(`ics/${file}`));
      const found = starts(bytes, from, to, zone);
      const days = found.map((start) => start.slice(0, 10));
      expect(list(bytes, from, to).skipped, file).toEqual([]);
      expect([found.length, found.slice(0, firstStarts.length), found.at(-1)], file).toEqual([
        count ?? found.length,
        firstStarts,
        lastStart ?? found.at(-1),
      ]);
      expect(
        [...onDates, ...notOnDates].filter((day) => days.includes(day)),
        file,
      ).toEqual(onDates);
    }
  }
});

test.each([
  [
    'keeps its hour when the clocks change',
    ['DTSTART;TZID=Europe/London:20270327T080000', 'RRULE:FREQ=DAILY;COUNT=2'],
    ['03-27T08:00:00', '03-28T08:00:00'],
  ],
  [
    'in a Windows zone moves when its own clocks do',
    ['DTSTART;TZID=Eastern Standard Time:20270313T080000', 'RRULE:FREQ=DAILY;COUNT=2'],
    ['03-13T13:00:00', '03-14T12:00:00'],
  ],
  [
    'in the skipped hour falls after the jump',
    ['DTSTART;TZID=Europe/London:20270328T013000'],
    ['03-28T02:30:00'],
  ],
  [
    'on the 31st passes over short months',
    ['DTSTART;VALUE=DATE:20270131', 'RRULE:FREQ=MONTHLY;COUNT=3'],
    ['01-31', '03-31', '05-31'],
  ],
  ['on 29 February passes over this year', ['DTSTART;VALUE=DATE:20240229', 'RRULE:FREQ=YEARLY'], []],
  [
    'on the last working day',
    ['DTSTART:20270129T090000', 'RRULE:FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1;COUNT=2'],
    ['01-29T09:00:00', '02-26T09:00:00'],
  ],
  [
    'counts a start that is off its rule',
    ['DTSTART:20270103T090000', 'RRULE:FREQ=WEEKLY;BYDAY=TU;COUNT=2'],
    ['01-03T09:00:00', '01-05T09:00:00'],
  ],
  [
    'counts what was deleted',
    [
      'DTSTART;TZID=Europe/Paris:20270101T090000',
      'RRULE:FREQ=DAILY;COUNT=3',
      'EXDATE:20270101T080000Z',
      'EXDATE;VALUE=DATE:20270103',
    ],
    ['01-02T08:00:00'],
  ],
  [
    'takes added dates once',
    ['DTSTART:20270101T090000Z', 'RDATE:20270101T090000Z,20270105T100000Z/PT1H'],
    ['01-01T09:00:00', '01-05T10:00:00'],
  ],
  ['whose date is folded after a stray space', ['DTSTART:20270101T ', ' 090000'], ['01-01T09:00:00']],
  [
    'loses a day that is named by its midnight',
    ['DTSTART:20270101T080000', 'RRULE:FREQ=DAILY;COUNT=2', 'EXDATE:20270101T000000'],
    ['01-02T08:00:00'],
  ],
  ['that began long ago', ['DTSTART:19500101T090000', 'RRULE:FREQ=DAILY;UNTIL=20270101'], ['01-01T09:00:00']],
  [
    'is not named by its alarm',
    ['BEGIN:VALARM', 'DTSTART:20270202T090000', 'END:VALARM', 'DTSTART:20270101T090000'],
    ['01-01T09:00:00'],
  ],
])('an event %s', (_, lines, expected) =>
  expect(in2027(...lines)).toEqual(expected.map((one) => `2027-${one}`)),
);

test('a zone that only the file describes is followed through its changes', () => {
  const period = (name, from, to, month) =>
    `BEGIN:${name}\nDTSTART:16010101T020000\nTZOFFSETFROM:${from}\nTZOFFSETTO:${to}\nRRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=${month}\nEND:${name}\n`;
  const zone = `BEGIN:VTIMEZONE\nTZID:(UTC+01:00) Amsterdam\\, Berlin\n${period('STANDARD', '+0200', '+0100', 10)}${period('DAYLIGHT', '+0100', '+0200', 3)}END:VTIMEZONE\n`;
  const file = calendar(
    zone,
    event('DTSTART;TZID="(UTC+01:00) Amsterdam, Berlin":20270327T090000', 'RRULE:FREQ=DAILY;COUNT=2'),
  );
  expect(starts(file, '2027-01-01', '2028-01-01', 'UTC')).toEqual([
    '2027-03-27T08:00:00',
    '2027-03-28T07:00:00',
  ]);
});

test('midnight in UTC names that day of an all-day series, wherever the calendar is', () => {
  const series = event(
    'DTSTART;VALUE=DATE:20270105',
    'RRULE:FREQ=DAILY;UNTIL=20270107T000000Z',
    'EXDATE:20270106T000000Z',
  );
  expect(starts(calendar('X-WR-TIMEZONE:America/New_York\n', series), '2027-01-01', '2028-01-01')).toEqual([
    '2027-01-05',
    '2027-01-07',
  ]);
});

const MOVED = calendar(
  event('UID:a', 'SUMMARY:Nurse\\, late', 'RECURRENCE-ID:20261228T090000Z', 'DTSTART:20270105T150000Z'),
  event('UID:a', 'SUMMARY:Nurse', 'DTSTART:20261228T090000Z', 'RRULE:FREQ=WEEKLY;COUNT=4'),
  event('UID:a', 'RECURRENCE-ID:20270111T090000Z', 'DTSTART:20270111T090000Z', 'STATUS:CANCELLED'),
);

test('an occurrence may be moved into the span, or cancelled, and the last day is left out', () => {
  expect(list(MOVED, '2027-01-01', '2027-01-18')).toEqual({
    occurrences: [
      { title: 'Nurse', start: '2027-01-04T09:00:00' },
      { title: 'Nurse, late', start: '2027-01-05T15:00:00' },
    ],
    skipped: [],
  });
});

test('what cannot be used is listed with the cause, and the rest is read', () => {
  const start = 'DTSTART:20270101T090000';
  const file = calendar(
    event('SUMMARY:No start'),
    event('DTSTART:20270230T090000'),
    event('DTSTART;TZID=Atlantis:20270101T090000'),
    event(start, 'RRULE:FREQ=WEEKLY;BYDAY=XX'),
    event(start, 'RRULE:FREQ=MINUTELY'),
    event(start, 'STATUS:CANCELLED'),
    'BEGIN:VTODO\nSUMMARY:Shop\nEND:VTODO\n',
    event('UID:b', 'SEQUENCE:2', start),
    event('UID:b', 'SEQUENCE:1', 'DTSTART:20270102T090000'),
    `BEGIN:VEVENT\n${start}\n`,
  );
  const { occurrences: found, skipped } = list(file, '2027-01-01', '2028-01-01');
  expect(found).toEqual([{ title: '(No title)', start: '2027-01-01T09:00:00' }]);
  expect(skipped.map(({ code }) => code).join(' ')).toBe(
    'no-start bad-time unknown-zone bad-rule too-often cancelled not-an-event replaced unfinished',
  );
  expect(list(MOVED.replace('END:VCALENDAR', ''), '2027-01-01', '2027-01-02').skipped).toMatchObject([
    { code: 'unfinished' },
  ]);
});

describe('as reminders', () => {
  const [TODAY, ZONE] = ['2027-01-01', 'Europe/London'];
  const convert = (file) =>
    finish(eventsOf(finish(readCalendar(Buffer.from(file))), wallOfDay(TODAY), namedZone(ZONE))).events;
  const RULES = [
    'DAILY',
    'DAILY;BYDAY=MO,FR',
    'WEEKLY',
    'WEEKLY;BYDAY=SU,WE',
    'WEEKLY;WKST=SU;BYDAY=SU,WE',
    'WEEKLY;WKST=SU;BYDAY=MO,SA',
    'MONTHLY',
    'MONTHLY;BYDAY=2TU',
    'MONTHLY;BYDAY=FR;BYSETPOS=-1',
    'MONTHLY;BYDAY=5MO',
    'MONTHLY;BYMONTHDAY=-1',
    'MONTHLY;BYMONTHDAY=31',
    'MONTHLY;BYDAY=TH',
    'YEARLY',
    'YEARLY;BYMONTH=3',
    'YEARLY;BYMONTHDAY=9',
    'YEARLY;BYMONTH=5;BYDAY=2SU',
    'DAILY;BYHOUR=8,20',
  ];
  const day = fc
    .integer({ min: -40, max: 40 })
    .map((ahead) => new Date(Date.UTC(2027, 0, ahead)).toISOString().slice(0, 10).replaceAll('-', ''));
  const files = fc
    .record({
      first: day,
      gone: day,
      moved: day,
      rule: fc.constantFrom(...RULES),
      every: fc.constantFrom(1, 1, 2, 3),
      zone: fc.constantFrom(
        '',
        ';TZID=Europe/London',
        ';TZID=Europe/Madrid',
        ';TZID=America/New_York',
        ';VALUE=DATE',
      ),
      time: fc.constantFrom('T003000', 'T013000', 'T080000', 'T233000'),
      end: fc.constantFrom('', ';COUNT=9', ';UNTIL=20270406T080000Z', ';UNTIL=20270901'),
    })
    .map(({ first, gone, moved, rule, every, zone, time, end }) => {
      const at = (one) => `${zone}:${one}${zone.includes('DATE') ? '' : time}`;
      return calendar(
        event(
          'UID:a',
          'SUMMARY:A',
          `DTSTART${at(first)}`,
          `RRULE:FREQ=${rule};INTERVAL=${every}${end}`,
          `EXDATE${at(gone)}`,
        ),
        event('UID:a', 'SUMMARY:B', `RECURRENCE-ID${at(first)}`, `DTSTART${at(moved)}`),
      );
    });

  test('the tablet prompts exactly when the calendar says', async () => {
    for (const file of await fc.sample(fc.noBias(files), {
      seed: 8,
      numRuns: Number(process.env.RUNS ?? 120),
    })) {
      const [found] = convert(file);
      const to = [found?.cutAfter ?? '2028-02-01', '2028-02-01'].sort()[0];
      const reminders = Object.fromEntries(
        (found?.reminders ?? []).map((one, id) => [id, COLLECTIONS.reminders.parse(asReminder(one))]),
      );
      const shown = occurrences(
        { reminders, 'person.zone': ZONE },
        instantOf(TODAY, null, ZONE),
        instantOf(to, null, ZONE),
      )
        .filter(({ skipped }) => !skipped)
        .map(({ day: on, time, reminder }) => `${on}${time ? `T${time}:00` : ''} ${reminder.text}`);
      // A time with no zone is printed as it is written, even in the hour that the clocks skip.
      const listed = list(file, TODAY, to).occurrences.map(
        ({ start, title }) => `${start.replace('2027-03-28T01', '2027-03-28T02')} ${title}`,
      );
      expect(shown.sort(), file).toEqual(listed.sort());
    }
  });

  test('a plain repeat never runs out, and one that must be listed says when it does', () => {
    const [daily, twice] = convert(
      calendar(
        ...['', ';BYHOUR=8,20'].map((more) => event('DTSTART:20260101T080000', `RRULE:FREQ=DAILY${more}`)),
      ),
    );
    expect(daily).toMatchObject({
      cutAfter: null,
      reminders: [{ end: null, schedule: { repeat: { unit: 'day' } } }],
    });
    expect(twice.cutAfter).toBe('2027-07-19');
  });

  test('importing again finds each one there, even if it is paused', () => {
    const found = convert(MOVED);
    const reminders = { a: { ...asReminder(found[0].reminders[0]), paused: true } };
    expect([...finish(eventTwins(found, { reminders, 'person.zone': ZONE })).values()]).toEqual([
      { where: 'tablet', name: 'Nurse' },
    ]);
  });

  test('a damaged file is refused in words, or gives reminders that can be saved', async () => {
    for (const file of await fc.sample(garbled(MOVED), { seed: 8, numRuns: 500 })) {
      const found = await Promise.try(convert, file).catch((error) =>
        error instanceof ImportError ? [] : Promise.reject(error),
      );
      const all = found.flatMap(({ reminders }) => reminders.map(asReminder));
      expect(all.filter((one) => !COLLECTIONS.reminders.safeParse(one).success)).toEqual([]);
    }
  });
});

test('the command prints JSON in the zone that it is given, and refuses a bad option', async () => {
  const file = join(scratchFolder(), 'week.ics');
  writeFileSync(file, Buffer.from(`\uFEFF${MOVED.replaceAll('\n', '\r\n')}`, 'utf16le'));
  const run = (zone) =>
    steward(
      'import',
      'calendar',
      file,
      '--from',
      '2027-01-04',
      '--to',
      '2027-01-05',
      '--zone',
      zone,
      '--json',
    );
  expect(JSON.parse((await run('Asia/Tokyo')).stdout)).toEqual({
    occurrences: [{ title: 'Nurse', start: '2027-01-04T18:00:00' }],
    skipped: [],
  });
  expect(await run('Atlantis')).toMatchObject({ status: 2, stderr: expect.stringContaining('--zone') });
});
