/** What tablets have said of each dose. It is kept for as long as the log. */
import { dosesBetween, MARKS_MARGIN, type Dose, type DoseMark } from '../../shared/care/doses.ts';
import { withMark } from '../../shared/care/marks.ts';
import { DAY, type Time } from '../../shared/time.ts';
import type { OpenedCareLog } from './logs.ts';

/** Room for 500 reminders at 12 times each. */
const MOST_IN_A_DAY = 6000;

interface DayOfMarks {
  v: 1;
  marks: readonly DoseMark[];
}

const dayOf = (time: Time): number => Math.floor(time / DAY);

export async function marksBetween(
  { care, store, log }: OpenedCareLog,
  from: Time,
  to: Time,
): Promise<DoseMark[]> {
  const { id } = log.state;
  const rows = await store
    .selectFrom('care_doses')
    .select(['day', 'body'])
    .where('log', '=', id)
    .where('day', '>=', dayOf(from))
    .where('day', '<=', dayOf(to))
    .orderBy('day')
    .execute();
  return rows
    .flatMap(({ day, body }) => (care.sealer.open(`doses ${id} ${day}`, body) as DayOfMarks).marks)
    .filter(({ due }) => due >= from && due < to);
}

/** @returns those that were news. */
export async function keepMarks(opened: OpenedCareLog, offered: readonly DoseMark[]): Promise<DoseMark[]> {
  const { care, store } = opened;
  const log = opened.log.state.id;
  const fresh: DoseMark[] = [];
  for (const day of new Set(offered.map(({ due }) => dayOf(due)))) {
    const held = await marksBetween(opened, day * DAY, (day + 1) * DAY);
    let marks: readonly DoseMark[] = held;
    for (const mark of offered.filter(({ due }) => dayOf(due) === day)) {
      const more = withMark(marks, mark);
      if (more === marks || more.length > MOST_IN_A_DAY) continue;
      marks = more;
      fresh.push(mark);
    }
    if (marks === held) continue;
    const body = care.sealer.seal(`doses ${log} ${day}`, { v: 1, marks } satisfies DayOfMarks);
    await store
      .insertInto('care_doses')
      .values({ log, day, body })
      .onConflict((conflict) => conflict.columns(['log', 'day']).doUpdateSet({ body }))
      .execute();
    opened.revision += 1;
  }
  return fresh;
}

export async function dosesOf(opened: OpenedCareLog, from: Time, to: Time): Promise<Dose[]> {
  return dosesBetween(
    opened.log.plans,
    await marksBetween(opened, from - MARKS_MARGIN, to + MARKS_MARGIN),
    from,
    to,
  );
}
