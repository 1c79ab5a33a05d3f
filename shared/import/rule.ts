/** Recurrence rules (RFC 5545, 3.3.10), counted on the wall clock so that 08:00 stays 08:00 all year. */
import { RRuleTemporal } from 'rrule-temporal';
import { DAY } from '../time.ts';
import type { Job } from './job.ts';
import { EntryError, IMPORT_LIMITS } from './problems.ts';
import { wallText, type Wall } from './wall.ts';

export interface Rule {
  /** All but `COUNT` and `UNTIL`. */
  parts: Map<string, string>;
  count: number | null;
  until: Wall | null;
}

const DAYS = '(?:MO|TU|WE|TH|FR|SA|SU)';
const list = (item: string): RegExp => new RegExp(`^${item}(?:,${item}){0,400}$`);
const TO_53 = '[+-]?(?:0?[1-9]|[1-4]\\d|5[0-3])';
const TO_366 = '[+-]?(?:[1-9]\\d?|[12]\\d\\d|3[0-5]\\d|36[0-6])';

/** The library passes over a value that it cannot use, which would change the days in silence. */
const SYNTAX = new Map([
  ['FREQ', /^(?:YEAR|MONTH|WEEK|DAI|HOUR|MINUTE)LY$/],
  ['INTERVAL', /^0*[1-9]\d{0,3}$/],
  ['COUNT', /^0*[1-9]\d{0,5}$/],
  ['UNTIL', /./],
  ['WKST', new RegExp(`^${DAYS}$`)],
  ['BYDAY', list(`(?:${TO_53})?${DAYS}`)],
  ['BYMONTH', list('(?:0?[1-9]|1[0-2])')],
  ['BYMONTHDAY', list('[+-]?(?:0?[1-9]|[12]\\d|3[01])')],
  ['BYYEARDAY', list(TO_366)],
  ['BYWEEKNO', list(TO_53)],
  ['BYSETPOS', list(TO_366)],
  ['BYHOUR', list('(?:[01]?\\d|2[0-3])')],
  ['BYMINUTE', list('[0-5]?\\d')],
  ['BYSECOND', /^[0-5]?\d$/],
]);

/** @throws `EntryError`. */
export function readRule(text: string, readUntil: (text: string) => Wall): Rule {
  const parts = new Map<string, string>();
  for (const part of text.toUpperCase().replace(/\s/g, '').split(';').filter(Boolean)) {
    const [name = '', value = ''] = part.split('=');
    if (name.startsWith('X-') || part === 'RSCALE=GREGORIAN') continue;
    if (!SYNTAX.get(name)?.test(value) || parts.has(name)) throw new EntryError('bad-rule', part);
    parts.set(name, value);
  }
  if (!parts.has('FREQ')) throw new EntryError('bad-rule', text);
  const count = parts.get('COUNT');
  const until = parts.get('UNTIL');
  parts.delete('COUNT');
  parts.delete('UNTIL');
  return { parts, count: count ? Number(count) : null, until: until ? readUntil(until) : null };
}

function between({ parts }: Rule, start: Wall, from: Wall, to: Wall): Wall[] {
  const rule = [...parts].map((part) => part.join('=')).join(';');
  try {
    return new RRuleTemporal({
      rruleString: `DTSTART:${wallText(start).replace(/[-:]/g, '')}Z\nRRULE:${rule}`,
      maxIterations: IMPORT_LIMITS.occurrences,
      maxCandidateEvaluations: IMPORT_LIMITS.occurrences,
      cache: false,
    })
      .between(new Date(from), new Date(to), true)
      .map((one) => one.epochMilliseconds);
  } catch (error) {
    throw new EntryError(/maximum/i.test(String(error)) ? 'too-often' : 'bad-rule', rule);
  }
}

export const fitsRule = (rule: Rule, start: Wall): boolean => between(rule, start, start, start).length > 0;

/** The most times that it can fall on one day. */
export function timesADay({ parts }: Rule): number {
  const listed = (name: string): number => parts.get(name)?.split(',').length ?? 1;
  const steps = (inADay: number): number => Math.ceil(inADay / Number(parts.get('INTERVAL') ?? 1));
  if (parts.get('FREQ') === 'MINUTELY') return steps(24 * 60);
  return (parts.get('FREQ') === 'HOURLY' ? steps(24) : listed('BYHOUR')) * listed('BYMINUTE');
}

/** The library cannot be paused, so it is asked for about this many dates at a time. */
const AT_ONCE = 800;

/**
 * What the rule gives from `from` to `to`, both included, or the first `most` of that. A start that does not fit it is
 * not given, but counts.
 * @throws `EntryError`.
 */
export function* expand(rule: Rule, start: Wall, from: Wall, to: Wall, most = Infinity): Job<Wall[]> {
  const first = Math.max(from, start);
  const last = Math.min(to, rule.until ?? Infinity);
  if (first > last) return [];
  const count = rule.count === null ? Infinity : rule.count - (fitsRule(rule, start) ? 0 : 1);
  const stretch = Math.ceil(AT_ONCE / timesADay(rule)) * DAY;
  const found: Wall[] = [];
  let seen = 0;
  // A count runs from the start.
  for (
    let at = rule.count === null ? first : start;
    at <= last && seen < count && found.length < most;
    at += stretch
  ) {
    const walls = between(rule, start, at, Math.min(last, at + stretch - 1)).slice(0, count - seen);
    seen += walls.length;
    if (seen > IMPORT_LIMITS.occurrences) throw new EntryError('too-often');
    found.push(...walls.filter((wall) => wall >= first));
    yield 0;
  }
  return found.slice(0, most);
}

export const YEAR = 366 * DAY;
