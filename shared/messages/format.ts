import type { Position } from '../statement/schema.ts';
import { DAY, HOUR, MINUTE, SECOND, type Time } from '../time.ts';
import { locale, t } from './index.ts';

/** A format is slow to make, so one is kept for each language. */
function byLocale<Format>(make: (locale: string) => Format): () => Format {
  const made: Record<string, Format> = {};
  return () => (made[locale()] ??= make(locale()));
}

const dates = (options: Intl.DateTimeFormatOptions): (() => Intl.DateTimeFormat) =>
  byLocale((one) => new Intl.DateTimeFormat(one, options));

// With two digits, the Spanish “a las” is right for one o’clock too.
const clock = dates({ hour: '2-digit', minute: '2-digit' });
const date = dates({ dateStyle: 'long' });
const exact = dates({ dateStyle: 'medium', timeStyle: 'medium' });
const moment = dates({ dateStyle: 'medium', timeStyle: 'short' });
const dayAndMonth = dates({ day: 'numeric', month: 'short' });
const list = byLocale((one) => new Intl.ListFormat(one));

export const formatDate = (time: Time): string => date().format(time);
export const formatExact = (time: Time): string => exact().format(time);
export const formatMoment = (time: Time): string => moment().format(time);
export const formatList = (items: readonly string[]): string => list().format(items);

/** "14:02" on the same day. On any other the day is given too, since a night shift crosses midnight. */
export function formatWhen(time: Time, now: Time): string {
  if (formatDate(time) === formatDate(now)) return clock().format(time);
  const sameYear = new Date(time).getFullYear() === new Date(now).getFullYear();
  return t('time.onDay', { time: clock().format(time), day: (sameYear ? dayAndMonth : date)().format(time) });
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

/** Empty unless a beacon waited for a signal long enough to matter. */
export function formatDelay({ time, sentAt }: { time: Time; sentAt: Time }): string {
  if (sentAt - time < 2 * MINUTE) return '';
  return t('beacon.late', { pressed: formatWhen(time, sentAt), sent: formatWhen(sentAt, time) });
}

export function formatPosition(position: Position | null): string {
  if (!position) return t('beacon.noPosition');
  return t('beacon.position', {
    position: formatCoordinates(position),
    metres: Math.ceil(position.accuracy),
  });
}
