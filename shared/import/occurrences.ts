/** When the events of a calendar fall, as seen from one zone. */
import { DAY } from '../time.ts';
import type { Calendar } from './calendar.ts';
import { each, finish, type Job } from './job.ts';
import { IMPORT_LIMITS, orSkip, remark, type Remark } from './problems.ts';
import { expand } from './rule.ts';
import { isGone, type CalendarTime, type Series, type SingleEvent } from './series.ts';
import { dayText, wallText, type Wall, type Zone } from './wall.ts';

export interface EventOccurrence {
  title: string;
  wall: Wall;
  allDay: boolean;
  length: number;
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
  yield* each(singles, ({ title, start, length }) => {
    if (start.wall < from - MARGIN || start.wall > to + MARGIN) return;
    const { allDay } = start;
    const wall = seenFrom(zone, start);
    if (wall >= from && wall < to)
      found.set(`${wall} ${String(allDay)} ${title}`, { title, wall, allDay, length });
  });
  return [...found.values()].sort(inOrder);
}

/** @throws `EntryError`. */
export function* occurrencesOf(series: Series, span: Span): Job<EventOccurrence[]> {
  const { title, start, length, rule, extra } = series;
  const repeats = rule ? yield* expand(rule, start.wall, span.from - MARGIN, span.to + MARGIN) : [];
  const kept = [start.wall, ...repeats].filter((wall) => !isGone(series, wall));
  return yield* within(
    [...kept.map((wall) => ({ title, length, start: { ...start, wall } })), ...extra],
    span,
  );
}

/** Where there are too many to list, the events that repeat most are left out. */
export function listOccurrences(
  calendar: Calendar,
  span: Span,
): { occurrences: { title: string; start: string }[]; skipped: Remark[] } {
  const skipped = [...calendar.skipped];
  const lists: { series: Series; own: EventOccurrence[] }[] = [];
  let total = 0;
  for (const series of calendar.series) {
    const own = finish(orSkip(skipped, series.entry, series.title, occurrencesOf(series, span))).flat();
    lists.push({ series, own });
    for (total += own.length; total > IMPORT_LIMITS.occurrences;) {
      const longest = lists.reduce((a, b) => (a.own.length > b.own.length ? a : b));
      skipped.push(remark(longest.series.entry, longest.series.title, { code: 'too-often' }));
      total -= longest.own.length;
      longest.own = [];
    }
  }
  const found = lists.flatMap(({ own }) => own);
  return {
    occurrences: found
      .sort(inOrder)
      .map(({ title, wall, allDay }) => ({ title, start: allDay ? dayText(wall) : wallText(wall) })),
    skipped: skipped.sort((a, b) => a.entry - b.entry),
  };
}
