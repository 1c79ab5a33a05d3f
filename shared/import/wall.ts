/** A reading of a wall clock, held as the instant at which a clock in UTC would show it. */
import { DAY, type Time } from '../time.ts';
import { EntryError } from './problems.ts';

export type Wall = number;

export interface Zone {
  /** Where the file gave only an abbreviation, the zone that this was taken to mean. */
  takenFor?: { id: string; name: string };
  instant(wall: Wall): Time;
  wall(instant: Time): Wall;
}

export const wallText = (wall: Wall): string => new Date(wall).toISOString().slice(0, 19);
export const dayText = (wall: Wall): string => wallText(wall).slice(0, 10);
export const midnight = (wall: Wall): Wall => Math.floor(wall / DAY) * DAY;
export const wallOfDay = (day: string): Wall => Date.parse(`${day}T00:00:00Z`);

/** @throws `EntryError` for anything but a real date, or date and time, as iCalendar writes it. */
export function readWall(text: string): { wall: Wall; allDay: boolean; utc: boolean } {
  const parts = /^(\d{4})-?(\d\d)-?(\d\d)(?:T(\d\d):?(\d\d):?(\d\d)?(Z)?)?$/i.exec(text.replace(/\s/g, ''));
  const [, year, month, day, hour, minute = '00', second = '00', utc] = parts ?? [];
  const iso = `${[year, month, day].join('-')}T${hour ?? '00'}:${minute}:${second === '60' ? '59' : second}`;
  const wall = Date.parse(`${iso}Z`);
  if (Number.isNaN(wall) || wallText(wall) !== iso) throw new EntryError('bad-time', text);
  return { wall, allDay: hour === undefined, utc: utc !== undefined };
}
