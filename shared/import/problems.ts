/** What an import has to say about a file, a row or a number. The catalogue has a sentence for each. */
import { t } from '../messages/index.ts';
import type { Job } from './job.ts';

export const IMPORT_LIMITS = {
  megabytes: 20,
  workbookMegabytes: 4,
  entries: 50_000,
  columns: 300,
  occurrences: 100_000,
} as const;
export const MAX_IMPORT_BYTES = IMPORT_LIMITS.megabytes * 1024 * 1024;

type Refusal =
  | 'too-large'
  | 'too-many'
  | 'too-wide'
  | 'empty'
  | 'packed'
  | 'bad-workbook'
  | 'large-workbook'
  | 'long-line'
  | 'binary'
  | 'other-encoding'
  | 'open-quote'
  | 'is-calendar'
  | 'not-calendar'
  | 'not-list'
  | 'several-people'
  | 'no-medicine-headings'
  | 'no-headings';

/** The whole file cannot be used. Its message is for the user. */
export class ImportError extends Error {
  override readonly name = 'ImportError';
  readonly code: Refusal;

  constructor(code: Refusal, line = 0) {
    super(t(`import.refused.${code}`, { ...IMPORT_LIMITS, line }));
    this.code = code;
  }
}

export type Why =
  | 'unfinished'
  | 'no-name'
  | 'no-number'
  | 'extra-cells'
  | 'two-names'
  | 'in-quotes'
  | 'struck'
  | 'hidden'
  | 'unused-column'
  | 'unknown-country'
  | 'not-in-country'
  | 'by-address'
  | 'local-number'
  | 'lost-zero'
  | 'fax'
  | 'not-a-number'
  | 'needs-region'
  | 'rounded'
  | 'odd-length'
  | 'extension'
  | 'spare-number'
  | 'shortened'
  | 'no-start'
  | 'bad-time'
  | 'unknown-zone'
  | 'bad-rule'
  | 'too-often'
  | 'cancelled'
  | 'replaced'
  | 'not-an-event'
  | 'answer'
  | 'no-such-date'
  | 'unreadable'
  | 'past'
  | 'no-medicine'
  | 'no-dose'
  | 'no-unit'
  | 'several-doses'
  | 'spoilt-dose'
  | 'long-text'
  | 'no-time'
  | 'half-of-day'
  | 'unclear-when'
  | 'disagrees'
  | 'says-more'
  | 'no-gap'
  | 'needed-later'
  | 'needs-start'
  | 'bad-day'
  | 'two-days'
  | 'ended'
  | 'not-running'
  | 'repeated'
  | 'overlaps'
  | 'other-list'
  | 'section'
  | 'holds-rows';

/** `entry` counts cards, rows or events from 1, so it is the same however the file was saved. */
export interface Remark {
  entry: number;
  name: string;
  code: Why;
  reason: string;
}

export interface Finding {
  code: Why;
  value?: string;
}

export const explain = ({ code, value = '' }: Finding): string =>
  t(`import.why.${code}`, { value: plain(value, code === 'says-more' ? 260 : 60) });

export function remark(entry: number, name: string, ...findings: [Finding, ...Finding[]]): Remark {
  return { entry, name, code: findings[0].code, reason: findings.map(explain).join(' ') };
}

/** One entry cannot be used. The others can. */
export class EntryError extends Error {
  readonly finding: Finding;

  constructor(code: Why, value?: string) {
    super(code);
    this.finding = { code, value };
  }
}

/** Runs `job` for one entry, and lists the entry with the reason if that fails, even in a way that nobody foresaw. */
export function* orSkip<T>(skipped: Remark[], entry: number, name: string, job: Job<T>): Job<T[]> {
  try {
    return [yield* job];
  } catch (error) {
    skipped.push(remark(entry, name, findingOf(error)));
    return [];
  }
}

export const findingOf = (error: unknown): Finding =>
  error instanceof EntryError ? error.finding : { code: 'unreadable' };

/** One line of at most `max` characters, with nothing in it that could hide or reverse text. */
export function plain(text: string, max = Infinity): string {
  // Enough for any padding, so that megabytes are not searched for one line.
  const line = text
    .slice(0, max * 50)
    .replace(/[\p{Cs}\u202A-\u202E\u2066-\u2069\u200B\u200E\u200F\uFEFF]/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .normalize('NFC')
    .trim();
  return line.length <= max ? line : `${line.slice(0, max - 1).replace(/\p{Cs}$/u, '')}…`;
}
