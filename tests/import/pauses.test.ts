import { afterEach, describe, expect, test, vi } from 'vitest';
import { previewCalendar } from '../../renderer/care/import/calendar-preview.ts';
import { previewContacts } from '../../renderer/care/import/contacts-preview.ts';
import { matching } from '../../renderer/care/import/listing.ts';
import { inSlices } from '../../renderer/care/import/slices.ts';
import { readCalendar } from '../../shared/import/calendar.ts';
import { openAddressBook } from '../../shared/import/contacts.ts';
import { rowsOf } from '../../shared/import/csv-rows.ts';
import { decodeFile } from '../../shared/import/decode.ts';
import { finish } from '../../shared/import/job.ts';
import { PIECE_LENGTH } from '../../shared/import/pieces.ts';
import { wallOfDay } from '../../shared/import/wall.ts';
import { namedZone } from '../../shared/import/zones.ts';
import { HOUR } from '../../shared/time.ts';

afterEach(() => vi.restoreAllMocks());

const ENTRIES = 2000;
const SETTINGS = { reminders: {}, 'person.zone': 'Europe/London' };
const repeated = (entry) => Array.from({ length: ENTRIES }, (_, place) => entry(place)).join('');
const number = (place) => `020 7946 ${String(place).padStart(4, '0')}`;
const VCARDS = repeated((place) => `BEGIN:VCARD\r\nFN:Zoë ${place}\r\nTEL:${number(place)}\r\nEND:VCARD\r\n`);
const SHEET = `Name,Phone,Notes\r\n${repeated((place) => `Zoë ${place},${number(place)},"two\r\nlines"\r\n`)}`;

/**
 * Every line, cell, name and title is trimmed on its way, so trims stand for the work that is done.
 * The most of them between two pauses is given as a share of all.
 */
function watch(job) {
  const trim = vi.spyOn(String.prototype, 'trim');
  const counts = [];
  const shares = [];
  let step;
  do {
    trim.mockClear();
    step = job.next();
    counts.push(trim.mock.calls.length);
    if (!step.done) shares.push(step.value);
  } while (!step.done);
  trim.mockRestore();
  const total = counts.reduce((sum, count) => sum + count);
  return {
    result: step.value,
    longest: counts.reduce((most, count) => Math.max(most, count)) / total,
    goesBack: shares.some((share, place) => share < (shares[place - 1] ?? 0) - 1e-9 || share > 1),
  };
}

describe('little work lies between two pauses, and the share only grows', () => {
  test.each([
    ['vCards', Buffer.from(VCARDS)],
    ['vCards in Windows-1252', Buffer.from(VCARDS, 'latin1')],
    ['a sheet', Buffer.from(SHEET)],
    ['a sheet in UTF-16', Buffer.from(SHEET, 'utf16le')],
  ])('for %s', (_, bytes) => {
    const reading = watch(openAddressBook(bytes));
    const preview = watch(previewContacts(reading.result, reading.result.sheet?.roles ?? [], 'GB', []));
    expect(reading.longest).toBeLessThan(0.15);
    expect(preview.longest).toBeLessThan(0.01);
    expect([reading.goesBack, preview.goesBack]).toEqual([false, false]);
    const { candidates } = preview.result.listing;
    expect(candidates).toHaveLength(ENTRIES);
    expect(matching(candidates, ' ZOE 1999')).toMatchObject([{ entry: ENTRIES, hint: '+44 20 7946 1999' }]);
  });

  test('for a calendar', () => {
    const events = repeated(
      (place) => `BEGIN:VEVENT\nUID:${place}\nSUMMARY:Visit\nDTSTART:20270301T090000Z\nEND:VEVENT\n`,
    );
    const reading = watch(readCalendar(Buffer.from(`BEGIN:VCALENDAR\n${events}END:VCALENDAR\n`)));
    const preview = watch(previewCalendar(reading.result, '2027-01-01', SETTINGS));
    expect(reading.longest).toBeLessThan(0.01);
    expect(preview.longest).toBeLessThan(0.01);
    expect([reading.goesBack, preview.goesBack]).toEqual([false, false]);
    expect(preview.result.listing.candidates.filter(({ twin }) => twin)).toHaveLength(ENTRIES - 1);
  });
});

describe('where one piece of a file ends', () => {
  test.each([
    ['utf8', '\r\r\n'],
    ['utf16le', '\r\n'],
    ['latin1', '\r'],
  ])('no letter or line end is broken in %s', (encoding, lineEnd) => {
    for (let length = PIECE_LENGTH - 8; length <= PIECE_LENGTH; length++) {
      const start = 'a'.repeat(length);
      const bytes = Buffer.from(`${start}ë${lineEnd}b${lineEnd}`, encoding);
      expect(finish(decodeFile(bytes)).join('')).toBe(`${start}ë\nb\n`);
    }
  });

  test('a quoted cell goes on, and one that never closes is refused', () => {
    const piecesOf = (text) => finish(decodeFile(Buffer.from(text)));
    const cell = 'a,""b""\n'.repeat(PIECE_LENGTH / 2);
    expect(finish(rowsOf(piecesOf(`x,"${cell}"\ny,z`), ',', 10))).toEqual([
      ['x', cell.replaceAll('""', '"').trim()],
      ['y', 'z'],
    ]);
    expect(() => finish(rowsOf(piecesOf(`y,z\nx,"${cell}`), ',', 10))).toThrow(
      expect.objectContaining({ code: 'open-quote' }),
    );
  });
});

test('a zone’s offset changes at the very instant, within a day that it has seen', () => {
  const london = namedZone('Europe/London');
  const change = wallOfDay('2027-03-28') + HOUR;
  expect([change - 1, change].map((instant) => london.wall(instant) - instant)).toEqual([0, HOUR]);
});

describe('in slices', () => {
  /** Each step takes one millisecond by the page's clock. */
  function counting(steps) {
    const done = { steps: 0 };
    vi.spyOn(performance, 'now').mockImplementation(() => done.steps);
    function* job() {
      while (done.steps < steps) yield ++done.steps / steps;
      return 'finished';
    }
    return { done, job: job() };
  }

  test('a short job reports nothing, and a long one how far it is', async () => {
    const { signal } = new AbortController();
    const report = vi.fn();
    expect(await inSlices(counting(200).job, signal, report)).toBe('finished');
    expect(report).not.toHaveBeenCalled();
    expect(await inSlices(counting(1000).job, signal, report)).toBe('finished');
    expect(report.mock.calls).toEqual([[0.3], [0.6], [0.9]]);
  });

  test('other tasks get their turn, and no step is taken once one of them aborts', async () => {
    const { done, job } = counting(100_000);
    const stop = new AbortController();
    let stoppedAt;
    function abortSoon() {
      setImmediate(() => {
        stoppedAt ??= done.steps;
        stop.abort();
      });
    }
    expect(await inSlices(job, stop.signal, abortSoon)).toBeNull();
    expect(done.steps).toBe(stoppedAt);
    expect(done.steps).toBeLessThan(350);
  });
});
