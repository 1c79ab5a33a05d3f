import { HOUR, type Time } from '../time.ts';
import type { CareApi } from './api.ts';
import { LONGEST_DOSE_SPAN } from './calls/log.ts';
import { MARKS_MARGIN, type DoseMark } from './doses.ts';

/**
 * A clock that ran a little fast brought this very dose forward, and it must not be prompted again. One that was out
 * by more than this showed another day's dose, which must still be prompted on its own day.
 */
export const FURTHEST_AHEAD = 12 * HOUR;

/** The marks with one more. A press outweighs "unanswered", and the first press stands. The same list if it adds nothing. */
export function withMark<M extends DoseMark>(marks: readonly M[], mark: M): readonly M[] {
  const held = marks.find(({ reminder, due }) => reminder === mark.reminder && due === mark.due);
  if (held && (held.at !== null || mark.at === null)) return marks;
  return [...marks.filter((one) => one !== held), mark];
}

/** All that `dosesBetween` needs for a period. */
export async function fetchMarks(api: CareApi, log: string, from: Time, to: Time): Promise<DoseMark[]> {
  const marks: DoseMark[] = [];
  const end = to + MARKS_MARGIN;
  for (let start = Math.max(0, from - MARKS_MARGIN); start < end; start += LONGEST_DOSE_SPAN) {
    const page = await api.call('doses', { log, from: start, to: Math.min(end, start + LONGEST_DOSE_SPAN) });
    marks.push(...page.marks);
  }
  return marks;
}
