/** From a series of events to the tablet's reminders: as a repeat where the tablet has one like it, or else date by date. */
import { MAX_LISTED, type Reminder, type Repeat } from '../care/settings.ts';
import { DAY } from '../time.ts';
import { isGone, orSkip, type Calendar, type Series } from './calendar.ts';
import { flatMapped, mapped, type Job } from './job.ts';
import { MARGIN, occurrencesOf, seenFrom, within, type EventOccurrence, type Span } from './occurrences.ts';
import { EntryError, type Remark } from './problems.ts';
import { expand, fitsRule, YEAR, type Rule } from './rule.ts';
import { dayText, midnight, wallText, type Wall, type Zone } from './wall.ts';

export type Timing = Pick<Reminder, 'text' | 'schedule' | 'end' | 'skips'>;

export interface FoundEvent {
  entry: number;
  title: string;
  next: EventOccurrence;
  /** The first is the series itself. Any others hold occurrences that were moved or added. */
  reminders: Timing[];
  /** The last day that is listed, if the series goes on after it. */
  cutAfter: string | null;
}

const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];
const HORIZON = 5 * YEAR;
const FAR = 100 * YEAR;
const weekdayOf = (wall: Wall): number => new Date(wall).getUTCDay() || 7;
const timeOf = ({ wall, allDay }: Omit<EventOccurrence, 'title'>): string | null =>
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

function lastDayOf(rule: Rule, start: Wall, first: Wall): string | null {
  if (rule.count !== null) return dayText(expand(rule, start, first, first + FAR).at(-1) ?? first);
  if (rule.until === null || rule.until > first + FAR) return null;
  return dayText(rule.until - (first - midnight(first)));
}

function* repeating(series: Series, { from, zone }: Span): Job<Timing | null> {
  const { rule, start, title, without } = series;
  if (!rule) return null;
  const seen = (wall: Wall): Wall => seenFrom(zone, { ...start, wall });
  const begin = Math.max(from - MARGIN, start.wall);
  const expanded = expand(rule, start.wall, begin, begin + 2 * YEAR);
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
    end: lastDayOf(rule, start.wall, first),
    skips: skips.sort((a, b) => a - b).map(dayText),
  };
}

function listed(occurrences: EventOccurrence[]): Timing[] {
  return [...new Set(occurrences.map(({ title }) => title))].map((text) => {
    const own = occurrences.filter(({ title }) => title === text);
    const times = own.map((one) => ({ day: dayText(one.wall), time: timeOf(one) }));
    const [once] = times.length === 1 ? times : [];
    const schedule: Timing['schedule'] = once
      ? { by: 'clock', time: once.time, start: once.day, repeat: { unit: 'never' } }
      : { by: 'list', times };
    return { text, schedule, end: null, skips: [] };
  });
}

/** Year by year, until there are more than one reminder can list. */
function* upcoming(series: Series, span: Span): Job<EventOccurrence[]> {
  if (!series.rule) return yield* occurrencesOf(series, span);
  const found: EventOccurrence[] = [];
  const end = Math.max(span.from, series.start.wall) + HORIZON;
  for (let from = span.from; from < end && found.length <= MAX_LISTED;) {
    const to = Math.max(from, series.start.wall) + YEAR;
    const year = yield* occurrencesOf(series, { ...span, from, to });
    found.push(...year.slice(0, MAX_LISTED + 1));
    from = to;
  }
  return found;
}

/** @throws `EntryError`. */
function* eventOf(series: Series, today: Wall, zone: Zone): Job<FoundEvent> {
  const { entry, title, rule, start, extra } = series;
  const span = { from: today, to: today + FAR, zone };
  const found = start.wall < span.to ? yield* upcoming(series, span) : [];
  const [next] = found;
  if (!next) throw new EntryError('past');
  const repeat = rule && (yield* repeating(series, span));
  if (repeat) {
    const odd = fitsRule(rule, start.wall) || isGone(series, start.wall) ? [] : [{ title, start }];
    const others = yield* within(odd, span);
    for (const one of yield* within(extra, span)) {
      const given = yield* occurrencesOf(
        { ...series, extra: [] },
        { zone, from: one.wall, to: one.wall + 1 },
      );
      // An added date that the rule gives anyway would prompt twice.
      if (!given.some(({ title: own }) => own === one.title)) others.push(one);
    }
    others.sort((a, b) => a.wall - b.wall);
    if (others.length <= MAX_LISTED)
      return { entry, title, next, reminders: [repeat, ...listed(others)], cutAfter: null };
  }
  const kept = found.slice(0, MAX_LISTED);
  const last = kept.at(-1) ?? next;
  const goesOn =
    found.length > kept.length ||
    (rule !== null && expand(rule, start.wall, last.wall + MARGIN + DAY, last.wall + 2 * HORIZON).length > 0);
  return { entry, title, next, reminders: listed(kept), cutAfter: goesOn ? dayText(last.wall) : null };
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
