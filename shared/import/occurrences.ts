/** When the events of a calendar fall, as seen from one zone. */
import { DAY } from '../time.ts';
import {
  isGone,
  orSkip,
  type Calendar,
  type CalendarTime,
  type Series,
  type SingleEvent,
} from './calendar.ts';
import { each, finish, type Job } from './job.ts';
import { IMPORT_LIMITS, ImportError, type Remark } from './problems.ts';
import { expand } from './rule.ts';
import { dayText, wallText, type Wall, type Zone } from './wall.ts';

export interface EventOccurrence {
  title: string;
  wall: Wall;
  allDay: boolean;
}

/** From `from` up to `to`, on the clocks of `zone`. */
export interface Span {
  from: Wall;
  to: Wall;
  zone: Zone;
}

export const seenFrom = (zone: Zone, start: CalendarTime): Wall =>
  start.zone ? zone.wall(start.zone.instant(start.wall)) : start.wall;

/** No two zones are further apart than this. */
export const MARGIN = 2 * DAY;

const inOrder = (a: EventOccurrence, b: EventOccurrence): number =>
  a.wall - b.wall || Number(b.allDay) - Number(a.allDay);

export function* within(singles: SingleEvent[], { from, to, zone }: Span): Job<EventOccurrence[]> {
  const found = new Map<string, EventOccurrence>();
  yield* each(singles, ({ title, start }) => {
    if (start.wall < from - MARGIN || start.wall > to + MARGIN) return;
    const { allDay } = start;
    const wall = seenFrom(zone, start);
    if (wall >= from && wall < to) found.set(`${wall} ${String(allDay)} ${title}`, { title, wall, allDay });
  });
  return [...found.values()].sort(inOrder);
}

/** @throws `EntryError`. */
export function* occurrencesOf(series: Series, span: Span): Job<EventOccurrence[]> {
  const { title, start, rule, extra } = series;
  const repeats = rule ? expand(rule, start.wall, span.from - MARGIN, span.to + MARGIN) : [];
  yield 0;
  const kept = [start.wall, ...repeats].filter((wall) => !isGone(series, wall));
  return yield* within([...kept.map((wall) => ({ title, start: { ...start, wall } })), ...extra], span);
}

/** @throws `ImportError`. */
export function listOccurrences(
  calendar: Calendar,
  span: Span,
): { occurrences: { title: string; start: string }[]; skipped: Remark[] } {
  const skipped = [...calendar.skipped];
  let total = 0;
  const found = calendar.series.flatMap((series) => {
    const own = finish(orSkip(skipped, series.entry, series.title, occurrencesOf(series, span))).flat();
    if ((total += own.length) > IMPORT_LIMITS.occurrences) throw new ImportError('too-many-times');
    return own;
  });
  return {
    occurrences: found
      .sort(inOrder)
      .map(({ title, wall, allDay }) => ({ title, start: allDay ? dayText(wall) : wallText(wall) })),
    skipped: skipped.sort((a, b) => a.entry - b.entry),
  };
}
