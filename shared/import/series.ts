/** From the entries about one event to when it falls. */
import { t } from '../messages/index.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../time.ts';
import { all, textOf, type Component, type Property } from './content-lines.ts';
import { flatMapped, mapped, type Job } from './job.ts';
import { EntryError, remark, type Remark } from './problems.ts';
import { expand, readRule, timesADay, type Rule } from './rule.ts';
import { isCancelled, newest, titleOf, type Entry } from './versions.ts';
import { midnight, readWall, type Wall, type Zone } from './wall.ts';
import { UTC } from './zones.ts';

/** With no zone, it is that reading of the clock wherever one is. */
export interface CalendarTime {
  wall: Wall;
  zone: Zone | null;
  allDay: boolean;
}

export interface SingleEvent {
  title: string;
  start: CalendarTime;
  /** Until its end. Zero if it gives none. */
  length: number;
}

export interface Series extends SingleEvent {
  entry: number;
  rule: Rule | null;
  /** Occurrences that were deleted or moved away, on the start's own clock. A day stands for all of its times. */
  without: { times: Set<Wall>; days: Set<Wall> };
  /** Occurrences that were added, or moved here. */
  extra: SingleEvent[];
}

export interface Zones {
  find: (id: string) => Zone;
  /** The calendar's own, in which Outlook means the UTC times that it gives for all-day events. */
  home: Zone;
}

/** One occurrence on the start's own clock, or all of a day's. */
interface Place {
  wall: Wall;
  isDay: boolean;
}

const WHOLE_DAY = { zone: null, allDay: true };

function timeOf(text: string, parameters: Property['parameters'] | null, zones: Zones): CalendarTime {
  const { wall, allDay, utc } = readWall(text);
  // Some programs write a date with a midnight after it.
  const isDate = parameters?.get('VALUE')?.toUpperCase() === 'DATE' && wall === midnight(wall);
  if (allDay || isDate) return { wall, ...WHOLE_DAY };
  const id = parameters?.get('TZID');
  return { wall, allDay, zone: utc ? UTC : id ? zones.find(id) : null };
}

/** Of a period, only its start. */
function* timesOf(event: Component, name: string, zones: Zones): Job<CalendarTime[]> {
  return yield* flatMapped(all(event, name), ({ value, parameters, isCut }) => {
    if (isCut) throw new EntryError('too-often');
    const listed = value.split(',').filter((one) => one.trim() !== '');
    return mapped(listed, (one) => timeOf(one.split('/')[0] ?? '', parameters, zones));
  });
}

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

/** An end that cannot be read loses no event, since the tablet needs only the start. */
function lengthOf(event: Component, start: CalendarTime, zones: Zones): number {
  const [end] = all(event, 'DTEND');
  if (!end) {
    const duration = /^\+?P(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?)?/i.exec(
      textOf(event, 'DURATION'),
    );
    return [7 * DAY, DAY, HOUR, MINUTE].reduce(
      (sum, unit, at) => sum + unit * Number(duration?.[at + 1] ?? 0),
      0,
    );
  }
  try {
    const given = timeOf(end.value, end.parameters, zones);
    // Some end a day at its last second, and not at the next one's first.
    const isLastSecond = start.allDay && (given.wall + SECOND) % DAY === 0;
    return Math.max(0, onClockOf(start, given, zones) + (isLastSecond ? DAY : 0) - start.wall);
  } catch (error) {
    if (error instanceof EntryError) return 0;
    throw error;
  }
}

function* singleOf(event: Component, zones: Zones, title = t('import.untitled')): Job<SingleEvent> {
  if (!event.finished) throw new EntryError('unfinished');
  const [given] = yield* timesOf(event, 'DTSTART', zones);
  if (!given) throw new EntryError('no-start');
  const isAllDay = /TRUE/i.test(textOf(event, 'X-MICROSOFT-CDO-ALLDAYEVENT'));
  const start = isAllDay ? { ...WHOLE_DAY, wall: onClockOf(WHOLE_DAY, given, zones) } : given;
  return { title: titleOf(event) || title, start, length: lengthOf(event, start, zones) };
}

function ruleOf(event: Component, start: CalendarTime, zones: Zones): Rule | null {
  const [text, ...more] = [...all(event, 'RRULE'), ...all(event, 'EXRULE')].filter(({ value }) =>
    value.trim(),
  );
  if (more.length > 0 || text?.name === 'EXRULE')
    throw new EntryError('bad-rule', more[0]?.value ?? text?.value);
  if (!text) return null;
  const rule = readRule(text.value, (value) => {
    const until = timeOf(value, null, zones);
    return onClockOf(start, until, zones) + (until.allDay ? DAY - SECOND : 0);
  });
  // The standard has these ignored for an event that has no time.
  if (start.allDay) for (const name of ['BYHOUR', 'BYMINUTE', 'BYSECOND']) rule.parts.delete(name);
  return rule;
}

export const isGone = ({ without }: Pick<Series, 'without'>, wall: Wall): boolean =>
  without.times.has(wall) || without.days.has(midnight(wall));

/** The same for every way of writing the occurrence that a change is for, where its series is not there to go by. */
export function* occurrenceKey(event: Component, zones: Zones): Job<number | undefined> {
  const [named] = yield* timesOf(event, 'RECURRENCE-ID', zones);
  return named && (named.zone?.instant(named.wall) ?? named.wall);
}

/**
 * If one changed occurrence cannot be read, the series is not used: it would prompt at the former time.
 * @throws `EntryError`.
 */
export function* seriesOf(
  { entry, event }: Entry,
  changed: Entry[],
  zones: Zones,
  skipped: Remark[],
): Job<Series> {
  if (event.finished && isCancelled(event)) throw new EntryError('cancelled');
  const single = yield* singleOf(event, zones);
  const { title, start } = single;
  const rule = ruleOf(event, start, zones);
  const timeOfDay = start.wall - midnight(start.wall);
  const dates = yield* mapped(
    yield* timesOf(event, 'RDATE', zones),
    (one) => onClockOf(start, one, zones) + (one.allDay ? timeOfDay : 0),
  );
  const listed = new Set([start.wall, ...dates]);
  const listedDays = new Set([...listed].map(midnight));
  const isOnceADay = rule === null || timesADay(rule) === 1;

  function placeOf(named: CalendarTime): Place {
    const wall = onClockOf(start, named, zones);
    if (start.allDay || named.allDay) return { wall, isDay: true };
    // Some programs name an occurrence by its day's midnight. Missing it would prompt for a moved dose twice.
    const isMidnight = wall === midnight(wall) && (named.zone === UTC || named.wall === wall);
    return { wall: isMidnight && isOnceADay && !listed.has(wall) ? wall + timeOfDay : wall, isDay: false };
  }
  const without = { times: new Set<Wall>(), days: new Set<Wall>() };
  const remove = ({ wall, isDay }: Place): unknown => (isDay ? without.days : without.times).add(wall);
  // Calendars stop a series before its first occurrence by ending it the day before.
  if (start.wall > (rule?.until ?? Infinity)) remove({ wall: start.wall, isDay: false });
  (yield* mapped(yield* timesOf(event, 'EXDATE', zones), placeOf)).forEach(remove);

  const changes = yield* flatMapped(changed, function* (one) {
    const [named] = yield* timesOf(one.event, 'RECURRENCE-ID', zones);
    if (!named) throw new EntryError('bad-time', '');
    const place = placeOf(named);
    const usual = place.isDay && isOnceADay ? place.wall + timeOfDay : place.wall;
    const range = all(one.event, 'RECURRENCE-ID')[0]?.parameters.get('RANGE');
    return [{ ...one, place, usual, range }];
  });
  const current = yield* newest(changes, ({ usual }) => usual, skipped);
  let lastWall = Infinity;
  for (const { event: one, place, range } of current) {
    if (!range) continue;
    if (!isCancelled(one) || !/^THISANDFUTURE$/i.test(range))
      throw new EntryError('bad-rule', `RANGE=${range}`);
    lastWall = Math.min(lastWall, place.wall - SECOND);
    if (rule) rule.until = Math.min(rule.until ?? Infinity, lastWall);
  }
  for (const wall of listed) if (wall > lastWall) remove({ wall, isDay: false });

  function* exists({ wall, isDay }: Place, usual: Wall): Job<boolean> {
    if (isGone({ without }, usual)) return false;
    if ((isDay ? listedDays : listed).has(wall)) return true;
    return (
      rule !== null && (yield* expand(rule, start.wall, wall, isDay ? wall + DAY - SECOND : wall)).length > 0
    );
  }
  const moved = yield* flatMapped(current, function* (one) {
    if (isCancelled(one.event)) return [];
    if (yield* exists(one.place, one.usual)) return [yield* singleOf(one.event, zones, title)];
    skipped.push(remark(one.entry, titleOf(one.event) || title, { code: 'no-such-date' }));
    return [];
  });
  for (const { place } of current) remove(place);
  const added = dates
    .filter((wall) => !isGone({ without }, wall))
    .map((wall) => ({ ...single, start: { ...start, wall } }));
  return { ...single, entry, rule, without, extra: [...added, ...moved] };
}
