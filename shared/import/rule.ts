/** Recurrence rules (RFC 5545, 3.3.10), counted on the wall clock so that 08:00 stays 08:00 all year. */
import { RRuleTemporal } from 'rrule-temporal';
import { DAY } from '../time.ts';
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

function between({ parts }: Rule, start: Wall, count: number | null, from: Wall, to: Wall): Wall[] {
  const rule = [...parts, ...(count === null ? [] : [['COUNT', count]])]
    .map((part) => part.join('='))
    .join(';');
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

export const fitsRule = (rule: Rule, start: Wall): boolean =>
  between(rule, start, null, start, start).length > 0;

/**
 * What the rule gives from `from` to `to`, both included. A start that does not fit it is not given, but counts.
 * @throws `EntryError`.
 */
export function expand(rule: Rule, start: Wall, from: Wall, to: Wall): Wall[] {
  const first = Math.max(from, start);
  const last = Math.min(to, rule.until ?? Infinity);
  if (first > last) return [];
  const count = rule.count === null ? null : rule.count - (fitsRule(rule, start) ? 0 : 1);
  return count === 0 ? [] : between(rule, start, count, first, last);
}

export const YEAR = 366 * DAY;
