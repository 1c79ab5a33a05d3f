/** A reminder's text and schedule, as they change from one date to the next. */
import { isSame } from './patch.ts';
import { asOn, instantOf, localTime } from './schedule.ts';
import type { Reminder, Repeat, Schedule, Step } from './settings.ts';

export type Stage = Pick<Reminder, 'text' | 'schedule'>;

/** With no times it lasts all day. */
export function atTimes(times: string[], start: string, repeat: Repeat): Schedule {
  return times.length > 1
    ? { by: 'times', times, start, repeat }
    : { by: 'clock', time: times[0] ?? null, start, repeat };
}

/** Null for a schedule that has no first day. */
export function firstDay(schedule: Schedule, zone: string): string | null {
  if (schedule.by === 'interval') return localTime(schedule.first, zone).day;
  return 'start' in schedule ? schedule.start : null;
}

export function startingOn(schedule: Schedule, day: string, zone: string): Schedule {
  if (schedule.by === 'interval')
    return { ...schedule, first: instantOf(day, localTime(schedule.first, zone).time, zone) };
  return 'start' in schedule ? { ...schedule, start: day } : schedule;
}

/** A reminder with no steps has no such field, so that release 0.2 can read it. */
export function withSteps({ steps: _steps, ...reminder }: Reminder, steps: Step[]): Reminder {
  return steps.length > 0 ? { ...reminder, steps } : reminder;
}

/** Changes the stage that is in force on a day. */
export function withStage(reminder: Reminder, day: string, stage: Partial<Stage>): Reminder {
  const current = reminder.steps?.findLast(({ from }) => from <= day);
  if (!current) return { ...reminder, ...stage };
  return {
    ...reminder,
    steps: reminder.steps?.map((step) => (step === current ? { ...step, ...stage } : step)),
  };
}

/** Takes the place of a step of the same day. */
export function withStep(reminder: Reminder, step: Step): Reminder {
  const others = (reminder.steps ?? []).filter(({ from }) => from !== step.from);
  return withSteps(
    reminder,
    [...others, step].sort((a, b) => a.from.localeCompare(b.from)),
  );
}

/**
 * A running medicine that was given new words or times and a later first day goes on as it was until that day.
 * If the first day is all that changed, a break was meant.
 */
export function runningUntilChanged(
  saved: Reminder,
  edited: Reminder,
  today: string,
  zone: string,
): Reminder {
  const old = asOn(saved, today);
  const { text, schedule } = asOn(edited, today);
  const from = firstDay(schedule, zone);
  const isOnce = 'repeat' in old.schedule && old.schedule.repeat.unit === 'never';
  const isRunning =
    !saved.paused &&
    !isOnce &&
    (saved.end ?? today) >= today &&
    (firstDay(old.schedule, zone) ?? today) <= today;
  if (saved.kind !== 'medication' || !isRunning || from === null || from <= today) return edited;
  if (text === old.text && isSame(schedule, startingOn(old.schedule, from, zone))) return edited;
  if (edited.steps?.some((step) => step.from > today && step.from <= from)) return edited;
  return withStep(withStage(edited, today, { text: old.text, schedule: old.schedule }), {
    from,
    text,
    schedule,
  });
}
