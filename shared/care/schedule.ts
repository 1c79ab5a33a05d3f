/** When reminders fall. Always by the tablet's zone, wherever the code runs. */
import { Temporal } from 'temporal-polyfill';
import { HOUR, type Time } from '../time.ts';
import type { Reminder, Repeat, Settings } from './settings.ts';
import { usableZone } from './zones.ts';

export interface Occurrence {
  id: string;
  /** With the text and the schedule of that day's step. */
  reminder: Reminder;
  /** The start of its day, if it lasts all day. */
  due: Time;
  day: string;
  /** On the wall clock. Null if it lasts all day. */
  time: string | null;
  /** What goes in `skips` to skip it. */
  slot: string;
  skipped: boolean;
}

type Slot = Pick<Occurrence, 'due' | 'slot'> & { allDay: boolean };
type Day = Temporal.PlainDate;

/** The wall clock and the calendar in a zone. Monday is 1. */
export function localTime(time: Time, zone: string): { day: string; time: string; weekday: number } {
  const local = Temporal.Instant.fromEpochMilliseconds(Math.floor(time)).toZonedDateTimeISO(usableZone(zone));
  return {
    day: local.toPlainDate().toString(),
    time: local.toPlainTime().toString({ smallestUnit: 'minute' }),
    weekday: local.dayOfWeek,
  };
}

/** A time that the clocks jump over falls just as far after the jump. One that they repeat falls the first time. */
export function instantOf(day: string, time: string | null, zone: string): Time {
  return Temporal.PlainDate.from(day).toZonedDateTime({
    timeZone: usableZone(zone),
    plainTime: time ?? undefined,
  }).epochMilliseconds;
}

export const addDays = (day: string, days: number): string =>
  Temporal.PlainDate.from(day).add({ days }).toString();

/** Monday is 1. */
export const weekdayOf = (day: string): number => Temporal.PlainDate.from(day).dayOfWeek;

function repeatsOn(repeat: Repeat, start: Day, day: Day): boolean {
  const days = start.until(day).days;
  if (days < 0 || repeat.unit === 'never') return days === 0;
  const months = (day.year - start.year) * 12 + day.month - start.month;
  switch (repeat.unit) {
    case 'day':
      return days % repeat.every === 0;
    case 'week':
      return (
        repeat.days.includes(day.dayOfWeek) &&
        Math.floor((days + start.dayOfWeek - 1) / 7) % repeat.every === 0
      );
    case 'month':
    case 'year':
      return day.day === start.day && months % (repeat.every * (repeat.unit === 'year' ? 12 : 1)) === 0;
    case 'weekday-of-month': {
      const isNth = repeat.nth === -1 ? day.day + 7 > day.daysInMonth : Math.ceil(day.day / 7) === repeat.nth;
      return isNth && day.dayOfWeek === repeat.day && months % repeat.every === 0;
    }
  }
}

function slotsOf({ schedule }: Reminder, zone: string, days: Day[], from: Time, to: Time): Slot[] {
  if (schedule.by === 'as-needed') return [];
  if (schedule.by === 'interval') {
    const step = schedule.hours * HOUR;
    const first = schedule.first + Math.max(0, Math.ceil((from - schedule.first) / step)) * step;
    return Array.from({ length: Math.max(0, Math.ceil((to - first) / step)) }, (_, index) => {
      const due = first + index * step;
      return { due, slot: String(due), allDay: false };
    });
  }
  if (schedule.by === 'list') {
    const wanted = new Set(days.map(String));
    const listed = new Map(
      schedule.times.filter(({ day }) => wanted.has(day)).map((one) => [`${one.day}T${one.time ?? ''}`, one]),
    );
    return [...listed].map(([slot, { day, time }]) => ({
      due: instantOf(day, time, zone),
      slot,
      allDay: time === null,
    }));
  }
  const start = Temporal.PlainDate.from(schedule.start);
  return days
    .filter((day) => repeatsOn(schedule.repeat, start, day))
    .map(String)
    .flatMap((day) =>
      schedule.by === 'times'
        ? schedule.times.map((time) => ({
            due: instantOf(day, time, zone),
            slot: `${day}T${time}`,
            allDay: false,
          }))
        : { due: instantOf(day, schedule.time, zone), slot: day, allDay: schedule.time === null },
    );
}

/** The reminder with the text and the schedule that it has on a day. */
export function asOn(reminder: Reminder, day: string): Reminder {
  const step = reminder.steps?.findLast(({ from }) => from <= day);
  return step ? { ...reminder, text: step.text, schedule: step.schedule } : reminder;
}

/** The reminder's own schedule and each of its steps, with the day on which the next takes over. */
function stagesOf(reminder: Reminder): { reminder: Reminder; from: string; until: string | undefined }[] {
  const starts = ['', ...(reminder.steps ?? []).map(({ from }) => from)];
  return starts.map((from, place) => ({ reminder: asOn(reminder, from), from, until: starts[place + 1] }));
}

/** A skip outlasts a change between one time a day and several. */
function isSkipped({ skips, schedule }: Reminder, slot: string, day: string, time: string): boolean {
  if (skips.includes(slot)) return true;
  return schedule.by === 'times' ? skips.includes(day) : skips.includes(`${day}T${time}`);
}

/** In order, from `from` up to `to`. Paused reminders have none. Skipped ones are there, and say so. */
export function occurrences(
  settings: Pick<Settings, 'reminders' | 'person.zone'>,
  from: Time,
  to: Time,
): Occurrence[] {
  const zone = settings['person.zone'];
  const last = localTime(to, zone).day;
  const days: Day[] = [];
  // From the day before, whose last hour a change of the clocks may have pushed past midnight.
  for (
    let day = Temporal.PlainDate.from(addDays(localTime(from, zone).day, -1));
    String(day) <= last;
    day = day.add({ days: 1 })
  ) {
    days.push(day);
  }
  return Object.entries(settings.reminders)
    .filter(([, { paused }]) => !paused)
    .flatMap(([id, whole]) => stagesOf(whole).map((stage) => ({ id, ...stage })))
    .flatMap(({ id, reminder, ...stage }) =>
      slotsOf(reminder, zone, days, from, to)
        // Two times can be one instant, on the night when the clocks jump.
        .filter(
          ({ due }, place, all) =>
            due >= from && due < to && all.findIndex((one) => one.due === due) === place,
        )
        .map(({ due, slot, allDay }): Occurrence => {
          const { day, time } = localTime(due, zone);
          const skipped = isSkipped(reminder, slot, day, time);
          return { id, reminder, due, day, time: allDay ? null : time, slot, skipped };
        })
        .filter(({ day }) => day >= stage.from && (stage.until === undefined || day < stage.until)),
    )
    .filter(({ day, reminder: { end } }) => end === null || day <= end)
    .sort((a, b) => a.due - b.due || a.id.localeCompare(b.id));
}
