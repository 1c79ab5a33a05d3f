/** When reminders fall. Always by the tablet's zone, wherever the code runs. */
import { Temporal } from 'temporal-polyfill';
import { HOUR, type Time } from '../time.ts';
import type { Done } from './protocol.ts';
import type { Reminder, Repeat, Settings } from './settings.ts';

export interface Occurrence {
  id: string;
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
  const local = Temporal.Instant.fromEpochMilliseconds(Math.floor(time)).toZonedDateTimeISO(zone);
  return {
    day: local.toPlainDate().toString(),
    time: local.toPlainTime().toString({ smallestUnit: 'minute' }),
    weekday: local.dayOfWeek,
  };
}

/** A time that the clocks jump over falls just as far after the jump. One that they repeat falls the first time. */
export function instantOf(day: string, time: string | null, zone: string): Time {
  return Temporal.PlainDate.from(day).toZonedDateTime({ timeZone: zone, plainTime: time ?? undefined })
    .epochMilliseconds;
}

export const addDays = (day: string, days: number): string =>
  Temporal.PlainDate.from(day).add({ days }).toString();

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
    .map((day) => ({
      due: instantOf(String(day), schedule.time, zone),
      slot: String(day),
      allDay: schedule.time === null,
    }));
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
    .flatMap(([id, reminder]) =>
      slotsOf(reminder, zone, days, from, to)
        .filter(({ due }) => due >= from && due < to)
        .map(({ due, slot, allDay }): Occurrence => {
          const { day, time } = localTime(due, zone);
          return {
            id,
            reminder,
            due,
            day,
            time: allDay ? null : time,
            slot,
            skipped: reminder.skips.includes(slot),
          };
        }),
    )
    .filter(({ day, reminder: { end } }) => end === null || day <= end)
    .sort((a, b) => a.due - b.due || a.id.localeCompare(b.id));
}

/** A dose that was taken stays taken when its time or the zone is changed, so that nobody is prompted to take it twice. */
export function doneFor(
  { id, reminder: { schedule }, due, day }: Occurrence,
  done: readonly Done[],
  zone: string,
): Done | undefined {
  return done.find((one) => {
    if (one.reminder !== id) return false;
    const apart = Math.abs(one.due - due);
    if (schedule.by === 'interval') return apart < schedule.hours * HOUR * 0.75;
    if (schedule.by === 'list' && schedule.times.filter((time) => time.day === day).length > 1)
      return apart === 0;
    return apart < 12 * HOUR || (apart < 25 * HOUR && localTime(one.due, zone).day === day);
  });
}
