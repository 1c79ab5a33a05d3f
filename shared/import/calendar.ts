/** From an iCalendar file to its series of events. */
import { CARE_LIMITS } from '../care/values.ts';
import { t } from '../messages/index.ts';
import { DAY, SECOND } from '../time.ts';
import { all, readComponents, textOf, type Component, type Property } from './content-lines.ts';
import { decodeFile } from './decode.ts';
import { each, flatMapped, mapped, part, type Job } from './job.ts';
import { firstMatch, sliceOf, type TextPieces } from './pieces.ts';
import { EntryError, ImportError, plain, remark, type Remark } from './problems.ts';
import { readRule, type Rule } from './rule.ts';
import { midnight, readWall, type Wall, type Zone } from './wall.ts';
import { UTC, zoneFinder } from './zones.ts';

/** With no zone, it is that reading of the clock wherever one is. */
export interface CalendarTime {
  wall: Wall;
  zone: Zone | null;
  allDay: boolean;
}

export interface SingleEvent {
  title: string;
  start: CalendarTime;
}

export interface Series extends SingleEvent {
  entry: number;
  rule: Rule | null;
  /** Occurrences that were deleted or moved away, on the start's own clock. A day stands for all of its times. */
  without: { times: Set<Wall>; days: Set<Wall> };
  /** Occurrences that were added, or moved here. */
  extra: SingleEvent[];
}

export interface Calendar {
  series: Series[];
  skipped: Remark[];
}

interface Entry {
  entry: number;
  event: Component;
}

interface Zones {
  find: (id: string) => Zone;
  /** The calendar's own, in which Outlook means the UTC times that it gives for all-day events. */
  home: Zone;
}

const titleOf = (event: Component): string => plain(textOf(event, 'SUMMARY'), CARE_LIMITS.line);
const isCancelled = (event: Component): boolean => /^CANCELL?ED$/i.test(textOf(event, 'STATUS'));

function timeOf(text: string, id: string | undefined, zones: Zones): CalendarTime {
  const { wall, allDay, utc } = readWall(text);
  if (allDay) return { wall, allDay, zone: null };
  return { wall, allDay, zone: utc ? UTC : id ? zones.find(id) : null };
}

/** Of a period, only its start. */
const listedIn = ({ value }: Property): string[] =>
  value
    .split(',')
    .filter((one) => one.trim() !== '')
    .map((one) => one.split('/')[0] ?? '');

/** The same moment on the clock that `start` goes by. */
function onClockOf(
  start: Pick<CalendarTime, 'zone' | 'allDay'>,
  { wall, zone }: CalendarTime,
  { home }: Zones,
): Wall {
  // The first or the last second of a day in UTC stands for that day.
  const isThatDay = (wall + SECOND) % DAY <= SECOND;
  if (start.allDay) return midnight(zone === UTC && !isThatDay ? home.wall(wall) : wall);
  return zone && start.zone && zone !== start.zone ? start.zone.wall(zone.instant(wall)) : wall;
}

function singleOf(event: Component, zones: Zones, title = t('import.untitled')): SingleEvent {
  if (!event.finished) throw new EntryError('unfinished');
  const [given] = all(event, 'DTSTART').flatMap((one) =>
    listedIn(one).map((text) => timeOf(text, one.parameters.get('TZID'), zones)),
  );
  if (!given) throw new EntryError('no-start');
  const wholeDay = { zone: null, allDay: true };
  const isAllDay = /TRUE/i.test(textOf(event, 'X-MICROSOFT-CDO-ALLDAYEVENT'));
  return {
    title: titleOf(event) || title,
    start: isAllDay ? { ...wholeDay, wall: onClockOf(wholeDay, given, zones) } : given,
  };
}

/** If one changed occurrence cannot be read, the series is not used: it would prompt at the former time. */
function* seriesOf({ entry, event }: Entry, changed: Entry[], zones: Zones): Job<Series> {
  const { title, start } = singleOf(event, zones);
  if (isCancelled(event)) throw new EntryError('cancelled');
  const [text, ...more] = [...all(event, 'RRULE'), ...all(event, 'EXRULE')].filter(({ value }) =>
    value.trim(),
  );
  if (more.length > 0 || text?.name === 'EXRULE')
    throw new EntryError('bad-rule', more[0]?.value ?? text?.value);
  const readUntil = (value: string): Wall => {
    const until = timeOf(value, undefined, zones);
    return onClockOf(start, until, zones) + (until.allDay ? DAY - SECOND : 0);
  };
  const times = (properties: Property[]): Job<CalendarTime[]> =>
    flatMapped(properties, (one) =>
      mapped(listedIn(one), (value) => timeOf(value, one.parameters.get('TZID'), zones)),
    );

  const rule = text ? readRule(text.value, readUntil) : null;
  const without = { times: new Set<Wall>(), days: new Set<Wall>() };
  const isOnceADay = rule !== null && !/HOUR|MINUTE/.test([...rule.parts].join());
  const removals = [...all(event, 'EXDATE'), ...changed.flatMap((one) => all(one.event, 'RECURRENCE-ID'))];
  yield* each(yield* times(removals), (gone) => {
    const wall = onClockOf(start, gone, zones);
    // Some programs name an occurrence by its day's midnight. Missing it would prompt for a moved dose twice.
    const isDay = gone.allDay || start.allDay || (isOnceADay && wall === midnight(wall));
    (isDay ? without.days : without.times).add(wall);
  });

  const dates = yield* mapped(
    yield* times(all(event, 'RDATE')),
    (one) => onClockOf(start, one, zones) + (one.allDay ? start.wall - midnight(start.wall) : 0),
  );
  const added = dates
    .filter((wall) => !isGone({ without }, wall))
    .map((wall) => ({ title, start: { ...start, wall } }));
  const moved = yield* mapped(changed, ({ event: one }) => {
    const range = all(one, 'RECURRENCE-ID')[0]?.parameters.get('RANGE');
    if (range) throw new EntryError('bad-rule', `RANGE=${range}`);
    return isCancelled(one) ? [] : singleOf(one, zones, title);
  });
  // The standard has these ignored for an event that has no time.
  if (start.allDay) for (const name of ['BYHOUR', 'BYMINUTE', 'BYSECOND']) rule?.parts.delete(name);
  return { entry, title, start, rule, without, extra: [...added, ...moved.flat()] };
}

export const isGone = ({ without }: Pick<Series, 'without'>, wall: Wall): boolean =>
  without.times.has(wall) || without.days.has(midnight(wall));

/** Runs `job` for one entry, and lists the entry with the reason if that cannot be done. */
export function* orSkip<T>(skipped: Remark[], entry: number, name: string, job: Job<T>): Job<T[]> {
  try {
    return [yield* job];
  } catch (error) {
    if (!(error instanceof EntryError)) throw error;
    skipped.push(remark(entry, name, error.finding));
    return [];
  }
}

/** Of several versions of one event, the one with the highest `SEQUENCE`, or else the last. */
function* newest(entries: Entry[], skipped: Remark[]): Job<Entry[]> {
  const kept = new Map<string, Entry>();
  const sequence = ({ event }: Entry): number => Number(textOf(event, 'SEQUENCE')) || 0;
  yield* each(entries, (one) => {
    const id = textOf(one.event, 'UID');
    const key = id ? `${id}\n${textOf(one.event, 'RECURRENCE-ID')}` : String(one.entry);
    const other = kept.get(key);
    const [older, newer] = other && sequence(other) > sequence(one) ? [one, other] : [other, one];
    if (older) skipped.push(remark(older.entry, titleOf(older.event), { code: 'replaced' }));
    kept.set(key, newer);
  });
  return [...kept.values()];
}

function* zonesOf(file: Pick<Component, 'properties' | 'children'>): Job<Zones> {
  const described = file.children.filter(({ name }) => name === 'VTIMEZONE');
  const find = zoneFinder(described);
  const ids = [textOf(file, 'X-WR-TIMEZONE'), ...described.map((one) => textOf(one, 'TZID'))];
  const known = yield* mapped(ids, (id) => {
    try {
      return find(id);
    } catch (error) {
      if (error instanceof EntryError) return UTC;
      throw error;
    }
  });
  return { find, home: known.find((zone) => zone !== UTC) ?? UTC };
}

/** Each event together with the changes to its occurrences. */
function* familiesOf(entries: Entry[]): Job<Entry[][]> {
  const families = new Map<string, Entry[]>();
  yield* each(entries, (one) => {
    const id = textOf(one.event, 'UID') || `\n${one.entry}`;
    const family = families.get(id) ?? [];
    families.set(id, family);
    family.push(one);
  });
  return [...families.values()];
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
    if (event.name === 'VEVENT') entries.push({ entry: place + 1, event });
    else skipped.push(remark(place + 1, titleOf(event), { code: 'not-an-event' }));
  }
  const components = file.children.filter(({ name }) => name !== 'VTIMEZONE');
  yield* part(0.6, 0.62, each(components, sortOut));
  const current = yield* part(0.62, 0.66, newest(entries, skipped));
  const families = yield* part(0.66, 0.7, familiesOf(current));

  const isChange = ({ event }: Entry): boolean => all(event, 'RECURRENCE-ID').length > 0;
  function seriesIn(family: Entry[]): Job<Series[]> {
    const main = family.find((one) => !isChange(one));
    const changed = family.filter(isChange);
    // An invitation to one meeting of a series comes without the series.
    return flatMapped(main ? [main] : changed, (one) =>
      orSkip(skipped, one.entry, titleOf(one.event), seriesOf(one, main ? changed : [], zones)),
    );
  }
  const series = yield* part(0.7, 0.98, flatMapped(families, seriesIn));
  // Events may be missing from a file that stops between two of them.
  if (file.children.at(-1)?.finished !== false && !(yield* part(0.98, 1, isClosed(text))))
    skipped.push(remark(entries.length + 1, '', { code: 'unfinished' }));
  return { series, skipped };
}
