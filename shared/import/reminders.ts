/** From a series of events to the tablet's reminders: as a repeat where the tablet has one like it, or else date by date. */
import { MAX_LISTED, type Reminder, type Repeat } from '../care/settings.ts';
import { DAY } from '../time.ts';
import type { Calendar } from './calendar.ts';
import { grouped } from './grouped.ts';
import { flatMapped, mapped, type Job } from './job.ts';
import { MARGIN, occurrencesOf, seenFrom, within, type EventOccurrence, type Span } from './occurrences.ts';
import { EntryError, orSkip, type Remark } from './problems.ts';
import { expand, fitsRule, timesADay, YEAR, type Rule } from './rule.ts';
import { isGone, type Series } from './series.ts';
import { dayText, midnight, wallText, type Wall, type Zone } from './wall.ts';

export type Timing = Pick<Reminder, 'text' | 'schedule' | 'end' | 'skips'>;

export interface FoundEvent {
  entry: number;
  title: string;
  next: EventOccurrence;
  /** The first is the series itself. Any others hold occurrences that were moved or added. */
  reminders: Timing[];
  /** The days after the first, for an event that begins at a time and goes on for days. A dose has no use for them. */
  laterDays: Timing[];
  isSeries: boolean;
  takenFor: Zone['takenFor'];
  /** The last day that is listed, if the series goes on after it. */
  cutAfter: string | null;
}

const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const HORIZON = 5 * YEAR;
const FAR = 100 * YEAR;
const weekdayOf = (wall: Wall): number => new Date(wall).getUTCDay() || 7;
const timeOf = ({ wall, allDay }: Pick<EventOccurrence, 'wall' | 'allDay'>): string | null =>
  allDay ? null : wallText(wall).slice(11, 16);

/** `first` is an occurrence of the rule. Null where the tablet cannot repeat in that way. */
function repeatOf({ parts }: Rule, first: Wall): Repeat | null {
  const every = Number(parts.get('INTERVAL') ?? 1);
  const byDay = parts.get('BYDAY');
  const position = parts.get('BYSETPOS');
  const only = (...names: string[]): boolean =>
    [...parts.keys()].every((name) => ['FREQ', 'INTERVAL', 'WKST', ...names].includes(name));
  const isOne = (name: string): boolean => /^\d+$/.test(parts.get(name) ?? '1');
  const days = [...new Set(byDay?.split(',').map((day) => WEEKDAYS.indexOf(day) + 1) ?? [weekdayOf(first)])];
  const weekly = days.includes(0) ? null : ({ unit: 'week', every, days: days.sort() } as const);
  if (every > 366) return null;
  switch (parts.get('FREQ')) {
    case 'DAILY':
      return only() ? { unit: 'day', every } : only('BYDAY') && every === 1 ? weekly : null;
    case 'WEEKLY': {
      // The tablet's weeks begin on Monday, which matters only if the days lie on both sides of the calendar's first.
      const begins = WEEKDAYS.indexOf(parts.get('WKST') ?? 'MO') + 1;
      const straddles = days.some((day) => day < begins) && days.some((day) => day >= begins);
      return only('BYDAY') && (every === 1 || !straddles) ? weekly : null;
    }
    case 'MONTHLY': {
      if (only('BYMONTHDAY') && isOne('BYMONTHDAY')) return { unit: 'month', every };
      const place = /^\+?(-1|[1-4])[A-Z]{2}$/.exec(`${position ?? ''}${byDay ?? ''}`)?.[1];
      const nth = ([1, 2, 3, 4, -1] as const).find((one) => one === Number(place));
      const isPlain = only('BYDAY', 'BYSETPOS') && !(position && /\d/.test(byDay ?? ''));
      return nth && isPlain ? { unit: 'weekday-of-month', every, nth, day: weekdayOf(first) } : null;
    }
    case 'YEARLY': {
      const isOneDay = only('BYMONTH', 'BYMONTHDAY') && isOne('BYMONTH') && isOne('BYMONTHDAY');
      return isOneDay && (parts.has('BYMONTH') || !parts.has('BYMONTHDAY')) ? { unit: 'year', every } : null;
    }
    default:
      return null;
  }
}

function* lastDayOf(rule: Rule, start: Wall, first: Wall): Job<string | null> {
  if (rule.count !== null) return dayText((yield* expand(rule, start, first, first + FAR)).at(-1) ?? first);
  if (rule.until === null || rule.until > first + FAR) return null;
  return dayText(rule.until - (first - midnight(first)));
}

function* repeating(series: Series, { from, zone }: Span): Job<Timing | null> {
  const { rule, start, title, without } = series;
  if (!rule || timesADay(rule) > 1) return null;
  const seen = (wall: Wall): Wall => seenFrom(zone, { ...start, wall });
  const begin = Math.max(from - MARGIN, start.wall);
  const expanded = yield* expand(rule, start.wall, begin, begin + 2 * YEAR);
  const isAhead = yield* mapped(expanded, (wall) => seen(wall) >= from);
  const walls = expanded.filter((_, place) => isAhead[place]);
  const [first] = walls;
  const repeat = first === undefined ? null : repeatOf(rule, first);
  if (first === undefined || !repeat) return null;
  // In another zone it must keep its day, and its time through the changes of the clocks. The hour that they skip is let pass.
  const shift = seen(first) - first;
  const exists = (wall: Wall): boolean => (start.zone?.wall(start.zone.instant(wall)) ?? wall) === wall;
  const isSteady = walls.every((wall) => seen(wall) - wall === shift || (shift === 0 && !exists(wall)));
  if (!isSteady || !exists(first) || midnight(first + shift) !== midnight(first)) return null;

  const sinceMidnight = first - midnight(first);
  const days = new Set([...without.days, ...without.times].map(midnight));
  const skips = [...days].filter((day) => day >= midnight(first) && isGone(series, day + sinceMidnight));
  if (skips.length > MAX_LISTED) return null;
  const time = timeOf({ wall: first + shift, allDay: start.allDay });
  return {
    text: title,
    schedule: { by: 'clock', time, start: dayText(first), repeat },
    end: yield* lastDayOf(rule, start.wall, first),
    skips: skips.sort((a, b) => a - b).map(dayText),
  };
}

function timingOf(text: string, own: EventOccurrence[]): Timing {
  const times = own.map((one) => ({ day: dayText(one.wall), time: timeOf(one) }));
  const [first] = times;
  const isOneStay = own.every(({ allDay, wall }, at) => allDay && wall === (own[0]?.wall ?? 0) + at * DAY);
  if (!first || (times.length > 1 && !isOneStay))
    return { text, schedule: { by: 'list', times }, end: null, skips: [] };
  const end = times.length > 1 ? (times.at(-1)?.day ?? null) : null;
  const repeat: Repeat = end ? { unit: 'day', every: 1 } : { unit: 'never' };
  return { text, schedule: { by: 'clock', time: first.time, start: first.day, repeat }, end, skips: [] };
}

const listed = (occurrences: EventOccurrence[]): Timing[] =>
  [...grouped(occurrences, ({ title }) => title)].map(([text, own]) => timingOf(text, own));

/** A stretch at a time, until there are more than one reminder can list. */
function* upcoming(series: Series, span: Span): Job<EventOccurrence[]> {
  if (!series.rule) return yield* occurrencesOf(series, span);
  const found: EventOccurrence[] = [];
  const end = Math.max(span.from, series.start.wall) + HORIZON;
  const stretch = Math.ceil(YEAR / DAY / timesADay(series.rule)) * DAY;
  for (let from = span.from; from < end && found.length <= MAX_LISTED;) {
    const to = Math.max(from, series.start.wall) + stretch;
    const some = yield* occurrencesOf(series, { ...span, from, to });
    found.push(...some.slice(0, MAX_LISTED + 1));
    from = to;
  }
  return found;
}

/** An evening that runs past midnight is still one day's event. */
const isLong = ({ length }: { length: number }): boolean => length > DAY;

/** The days from `today` on that an occurrence reaches into, and on which none begins. */
function* laterDaysOf(series: Series, span: Span): Job<EventOccurrence[]> {
  const longest = series.extra.reduce((most, { length }) => Math.max(most, length), series.length);
  if (!isLong({ length: longest })) return [];
  const since = span.from - Math.min(longest, FAR);
  const begun = yield* occurrencesOf(series, { ...span, from: since, to: span.from });
  const found = [...begun, ...(yield* upcoming(series, span))];
  const taken = new Set(found.map(({ wall, title }) => `${midnight(wall)} ${title}`));
  const days: EventOccurrence[] = [];
  for (const { title, wall, length } of found.filter(isLong)) {
    const first = Math.max(span.from, midnight(wall) + DAY);
    const end = Math.min(wall + length, first + (MAX_LISTED + 1) * DAY);
    for (let day = first; day < end && days.length <= MAX_LISTED; day += DAY) {
      if (!taken.has(`${day} ${title}`)) days.push({ title, wall: day, allDay: true, length: 0 });
      taken.add(`${day} ${title}`);
    }
    yield 0;
  }
  return days.sort((a, b) => a.wall - b.wall);
}

type Plan = Pick<FoundEvent, 'reminders' | 'cutAfter'>;

/** Null where the tablet cannot repeat in that way. */
function* asRepeat(series: Series, span: Span): Job<Plan | null> {
  const { rule, start, extra } = series;
  const repeat = yield* repeating(series, span);
  if (!rule || !repeat) return null;
  const others = yield* within(
    fitsRule(rule, start.wall) || isGone(series, start.wall) ? [] : [series],
    span,
  );
  const ahead = yield* within(extra, span);
  if (ahead.length > MAX_LISTED) return null;
  for (const one of ahead) {
    const given = yield* occurrencesOf(
      { ...series, extra: [] },
      { ...span, from: one.wall, to: one.wall + 1 },
    );
    // An added date that the rule gives anyway would prompt twice.
    if (!given.some(({ title }) => title === one.title)) others.push(one);
  }
  others.sort((a, b) => a.wall - b.wall);
  return others.length > MAX_LISTED ? null : { reminders: [repeat, ...listed(others)], cutAfter: null };
}

function* asList({ rule, start }: Series, found: EventOccurrence[]): Job<Plan> {
  const kept = found.slice(0, MAX_LISTED);
  const last = kept.at(-1)?.wall;
  if (last === undefined) return { reminders: [], cutAfter: null };
  const goesOn =
    found.length > kept.length ||
    (rule !== null &&
      (yield* expand(rule, start.wall, last + MARGIN + DAY, last + 2 * HORIZON, 1)).length > 0);
  return { reminders: listed(kept), cutAfter: goesOn ? dayText(last) : null };
}

/** @throws `EntryError`. */
function* eventOf(series: Series, today: Wall, zone: Zone): Job<FoundEvent> {
  const { entry, title, rule, start, extra } = series;
  const span = { from: today, to: today + FAR, zone };
  if (start.wall >= span.to) throw new EntryError('past');
  const starts = yield* upcoming(series, span);
  const later = yield* laterDaysOf(series, span);
  // Where nothing has a time, the first day is like the others, and one reminder holds them all.
  const isOneList = later.length > 0 && starts.every(({ allDay }) => allDay);
  const found = isOneList ? [...starts, ...later].sort((a, b) => a.wall - b.wall) : starts;
  const [next] = found;
  if (!next) throw new EntryError('past');
  const main = (isOneList ? null : yield* asRepeat(series, span)) ?? (yield* asList(series, found));
  const rest = yield* asList(series, isOneList ? [] : later);
  return {
    entry,
    title,
    next,
    reminders: main.reminders,
    laterDays: rest.reminders,
    cutAfter: main.cutAfter ?? (isLong(series) ? rest.cutAfter : null),
    isSeries: rule !== null || extra.length > 0,
    takenFor: start.zone?.takenFor,
  };
}

/** `today` is the start of the day in `zone`, the tablet's. What lies before it is left out. */
export function* eventsOf(
  calendar: Calendar,
  today: Wall,
  zone: Zone,
): Job<{ events: FoundEvent[]; skipped: Remark[] }> {
  const skipped = [...calendar.skipped];
  const events = yield* flatMapped(calendar.series, (series) =>
    orSkip(skipped, series.entry, series.title, eventOf(series, today, zone)),
  );
  return { events, skipped };
}
