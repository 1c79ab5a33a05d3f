import type { Position } from '../statement/schema.ts';
import { DAY, HOUR, MINUTE, SECOND, type Time } from '../time.ts';
import { LOCALE, t } from './index.ts';

const clock = new Intl.DateTimeFormat(LOCALE, { timeStyle: 'short' });
const date = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'long' });
const exact = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'medium', timeStyle: 'medium' });
const moment = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'medium', timeStyle: 'short' });
const dayAndMonth = new Intl.DateTimeFormat(LOCALE, { day: 'numeric', month: 'short' });
const list = new Intl.ListFormat(LOCALE);

export const formatDate = (time: Time): string => date.format(time);
export const formatExact = (time: Time): string => exact.format(time);
export const formatMoment = (time: Time): string => moment.format(time);
export const formatList = (items: readonly string[]): string => list.format(items);

/** "14:02" on the same day. On any other the day is given too, since a night shift crosses midnight. */
export function formatWhen(time: Time, now: Time): string {
  if (formatDate(time) === formatDate(now)) return clock.format(time);
  const sameYear = new Date(time).getFullYear() === new Date(now).getFullYear();
  return t('time.onDay', { time: clock.format(time), day: (sameYear ? dayAndMonth : date).format(time) });
}

/** Always with units: "14:02" beside a clock time would be read as one. Rounds down, so it never promises time. */
export function formatCountdown(left: number): string {
  const span = Math.max(0, left);
  const whole = (unit: number, within: number): number => Math.floor((span % within) / unit);
  if (span >= 2 * DAY) return t('time.daysHours', { days: whole(DAY, Infinity), hours: whole(HOUR, DAY) });
  if (span >= HOUR)
    return t('time.hoursMinutes', { hours: whole(HOUR, Infinity), minutes: whole(MINUTE, HOUR) });
  return t('time.minutesSeconds', {
    minutes: whole(MINUTE, HOUR),
    seconds: String(whole(SECOND, MINUTE)).padStart(2, '0'),
  });
}

/** A length of time in its largest sensible unit. */
export function formatSpan(span: number): string {
  const size = Math.abs(span);
  if (size >= 2 * DAY) return t('time.days', { count: Math.round(size / DAY) });
  if (size >= 2 * HOUR || size === HOUR) return t('time.hours', { count: Math.round(size / HOUR) });
  return t('time.minutes', { count: Math.round(size / MINUTE) });
}

/** Weights come in halves: "½", "1", "1½". */
export function formatWeight(weight: number): string {
  const whole = Math.floor(weight);
  return weight === whole ? String(whole) : `${whole === 0 ? '' : String(whole)}½`;
}

/** With full stops in every language, since maps and emergency services expect them. */
export const formatCoordinates = ({ latitude, longitude }: Position): string =>
  `${latitude.toFixed(5)}, ${longitude.toFixed(5)}`;

export function formatPosition(position: Position | null): string {
  if (!position) return t('beacon.noPosition');
  return t('beacon.position', {
    position: formatCoordinates(position),
    metres: Math.ceil(position.accuracy),
  });
}
