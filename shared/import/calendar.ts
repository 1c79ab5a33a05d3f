/** From an iCalendar file to its series of events. */
import { all, readComponents, textOf, type Component } from './content-lines.ts';
import { decodeFile } from './decode.ts';
import { each, flatMapped, mapped, part, type Job } from './job.ts';
import { firstMatch, sliceOf, type TextPieces } from './pieces.ts';
import { ImportError, orSkip, remark, type Remark } from './problems.ts';
import { occurrenceKey, seriesOf, type Series, type Zones } from './series.ts';
import { familiesOf, isAnswer, methodOf, newest, titleOf, type Entry } from './versions.ts';
import { UTC, zoneFinder } from './zones.ts';

export interface Calendar {
  series: Series[];
  skipped: Remark[];
}

function* zonesOf(file: Pick<Component, 'properties' | 'children'>): Job<Zones> {
  const described = file.children.filter(({ name }) => name === 'VTIMEZONE');
  const find = zoneFinder(described);
  const ids = [textOf(file, 'X-WR-TIMEZONE'), ...described.map((one) => textOf(one, 'TZID'))];
  const known = yield* mapped(ids, (id) => {
    try {
      return find(id);
    } catch {
      // Each event that is in this zone is listed with the cause.
      return UTC;
    }
  });
  return { find, home: known.find((zone) => zone !== UTC) ?? UTC };
}

function* seriesIn(family: Entry[], zones: Zones, skipped: Remark[]): Job<Series[]> {
  const attempt = <T>({ entry, event }: Entry, job: Job<T>): Job<T[]> =>
    orSkip(skipped, entry, titleOf(event), job);
  const isChange = ({ event }: Entry): boolean => all(event, 'RECURRENCE-ID').length > 0;
  const changed = family.filter(isChange);
  // `ADD` gives an event more dates, and takes the place of none.
  const isAdded = ({ event }: Entry): boolean => methodOf(event) === 'ADD';
  const added = family.filter((one) => !isChange(one) && isAdded(one));
  const versions = family.filter((one) => !isChange(one) && !isAdded(one));
  const [main] = yield* newest(versions, () => null, skipped);
  const alone = (one: Entry): Job<Series[]> => attempt(one, seriesOf(one, [], zones, skipped));
  if (main) {
    const series = yield* attempt(main, seriesOf(main, changed, zones, skipped));
    return series.length === 0 ? [] : [...series, ...(yield* flatMapped(added, alone))];
  }
  // An invitation to one meeting of a series comes without the series.
  const keyed = yield* flatMapped(changed, function* (one) {
    return (yield* attempt(one, occurrenceKey(one.event, zones))).map((key) => ({ ...one, key }));
  });
  return yield* flatMapped([...(yield* newest(keyed, ({ key }) => key, skipped)), ...added], alone);
}

/** Whether the calendar's own end comes after the last thing that begins in it. */
function* isClosed(text: TextPieces): Job<boolean> {
  let lastBegin = Infinity;
  let start = 0;
  yield* each(text, (piece) => {
    const upper = piece.toUpperCase();
    const at = upper.lastIndexOf('BEGIN:V');
    if (at >= 0) lastBegin = start + at;
    start += upper.length;
  });
  return (yield* part(1, 1, firstMatch(sliceOf(text, lastBegin), /END: ?VCALENDAR/i))) !== null;
}

/** @throws `ImportError`. */
export function* readCalendar(bytes: Uint8Array): Job<Calendar> {
  const text = yield* part(0, 0.1, decodeFile(bytes));
  const begin = yield* part(0.1, 0.1, firstMatch(text, /^[ \t]*BEGIN: ?(?:VCALENDAR|VEVENT)[ \t]*$/im));
  if (!begin) throw new ImportError('not-calendar');
  const file = yield* part(0.1, 0.6, readComponents(text));
  const zones = yield* part(0.6, 0.6, zonesOf(file));

  const skipped: Remark[] = [];
  const entries: Entry[] = [];
  function sortOut(event: Component, place: number): void {
    if (event.name === 'VEVENT' && !isAnswer(event)) entries.push({ entry: place + 1, event });
    else
      skipped.push(
        remark(place + 1, titleOf(event), { code: event.name === 'VEVENT' ? 'answer' : 'not-an-event' }),
      );
  }
  const components = file.children.filter(({ name }) => name !== 'VTIMEZONE');
  yield* part(0.6, 0.62, each(components, sortOut));
  const families = yield* part(0.62, 0.65, familiesOf(entries));
  const series = yield* part(
    0.65,
    0.98,
    flatMapped(families, (family) => seriesIn(family, zones, skipped)),
  );
  // Events may be missing from a file that stops between two of them.
  if (file.children.at(-1)?.finished !== false && !(yield* part(0.98, 1, isClosed(text))))
    skipped.push(remark(components.length + 1, '', { code: 'unfinished' }));
  return { series, skipped };
}
