/** Days on the tablet's calendar. */
import { z } from 'zod';
import { DAY, HOUR, type Time } from '../../time.ts';
import type { CareLog } from '../log.ts';
import { addDays, localTime } from '../schedule.ts';
import { daySchema } from '../values.ts';

/** Both days are included. */
export interface Period {
  from: string;
  to: string;
}

/** The most that one grid or printout holds. A spreadsheet has no limit. */
export const MOST_DAYS = 366;
export const MOST_DOSES = 10_000;

/** Two days, or so many up to the last on record. */
export const periodQuery = z.union([
  z.strictObject({ last: z.int().min(1).max(MOST_DAYS) }),
  z.strictObject({ from: daySchema, to: daySchema }).refine(({ from, to }) => from <= to),
]);
export type PeriodQuery = z.infer<typeof periodQuery>;

/** From the day on which the log began until today, or until care ended. */
export function wholePeriod({ lines, state }: CareLog, now: Time): Period {
  const zone = state.settings['person.zone'];
  const [first] = lines;
  return {
    from: localTime(first?.time ?? now, first?.zone ?? zone).day,
    to: localTime(state.endedAt ?? now, zone).day,
  };
}

export const askedPeriod = (query: PeriodQuery, whole: Period): Period =>
  'last' in query ? { from: addDays(whole.to, 1 - query.last), to: whole.to } : query;

/** Null if they have no day in common. */
export function overlap(a: Period, b: Period): Period | null {
  const from = a.from > b.from ? a.from : b.from;
  const to = a.to < b.to ? a.to : b.to;
  return from <= to ? { from, to } : null;
}

export const lengthOf = ({ from, to }: Period): number => (Date.parse(to) - Date.parse(from)) / DAY + 1;

export const daysOf = (period: Period): string[] =>
  Array.from({ length: lengthOf(period) }, (_, place) =>
    new Date(Date.parse(period.from) + place * DAY).toISOString().slice(0, 10),
  );

/** Newest first, and only the oldest can be shorter. */
export function piecesOf(period: Period, days: number): Period[] {
  const pieces: Period[] = [];
  for (let to = period.to; to >= period.from; to = addDays(to, -days)) {
    const from = addDays(to, 1 - days);
    pieces.push({ from: from > period.from ? from : period.from, to });
  }
  return pieces;
}

/** Oldest first. */
export function monthsOf(period: Period): Period[] {
  const months = new Map<string, Period>();
  for (const day of daysOf(period)) {
    const month = day.slice(0, 7);
    months.set(month, { from: months.get(month)?.from ?? day, to: day });
  }
  return [...months.values()];
}

/** Two times that hold the period in any zone, since the tablet may have moved. */
export const spanOf = ({ from, to }: Period): [Time, Time] => [
  Date.parse(from) - 14 * HOUR,
  Date.parse(to) + DAY + 12 * HOUR,
];
