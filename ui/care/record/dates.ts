import type { Period } from '../../../shared/care/record/period.ts';
import { words } from '../words.ts';

const STYLES = {
  long: { dateStyle: 'long' },
  full: { dateStyle: 'full' },
  weekday: { weekday: 'short' },
  initial: { weekday: 'narrow' },
} as const;

const formats = new Map<string, Intl.DateTimeFormat>();

function formatFor(style: keyof typeof STYLES): Intl.DateTimeFormat {
  const key = `${words.locale} ${style}`;
  const format =
    formats.get(key) ?? new Intl.DateTimeFormat(words.locale, { ...STYLES[style], timeZone: 'UTC' });
  formats.set(key, format);
  return format;
}

export const formatDay = (day: string, style: keyof typeof STYLES): string =>
  formatFor(style).format(Date.parse(day));

export const formatPeriod = ({ from, to }: Period): string =>
  formatFor('long').formatRange(Date.parse(from), Date.parse(to));
