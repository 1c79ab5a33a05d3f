/** Which of a calendar's entries count, where it holds several about one event (RFC 5546). */
import { CARE_LIMITS } from '../care/values.ts';
import { textOf, type Component } from './content-lines.ts';
import { each, type Job } from './job.ts';
import { plain, remark, type Remark } from './problems.ts';

export interface Entry {
  entry: number;
  event: Component;
}

export const titleOf = (event: Component): string => plain(textOf(event, 'SUMMARY'), CARE_LIMITS.line);

export const methodOf = ({ calendar }: Component): string => textOf(calendar, 'METHOD').toUpperCase();

/** A notice of cancellation need not have a `STATUS`. */
export const isCancelled = (event: Component): boolean =>
  methodOf(event) === 'CANCEL' || /^CANCELL?ED$/i.test(textOf(event, 'STATUS'));

/** What an attendee sends back, or is told of a proposal. It changes nothing about the event. */
export const isAnswer = (event: Component): boolean =>
  ['REPLY', 'REFRESH', 'COUNTER', 'DECLINECOUNTER'].includes(methodOf(event));

/** `LAST-MODIFIED` goes before `DTSTAMP`, which an export sets to the time of exporting. */
function compare(a: Component, b: Component): number {
  const sequence = (event: Component): number => Number(textOf(event, 'SEQUENCE')) || 0;
  function byStamp(name: string): number {
    const [first, second] = [a, b].map((event) => textOf(event, name).replace(/\D/g, '').slice(0, 14));
    return first && second ? first.localeCompare(second) : 0;
  }
  return (
    sequence(a) - sequence(b) ||
    byStamp('LAST-MODIFIED') ||
    byStamp('DTSTAMP') ||
    Number(isCancelled(a)) - Number(isCancelled(b))
  );
}

/** Of the entries with one key, the latest version, or else the last in the file. */
export function* newest<T extends Entry>(
  entries: T[],
  keyOf: (one: T) => unknown,
  skipped: Remark[],
): Job<T[]> {
  const kept = new Map<unknown, T>();
  yield* each(entries, (one) => {
    const key = keyOf(one);
    const other = kept.get(key);
    const [older, newer] = other && compare(other.event, one.event) > 0 ? [one, other] : [other, one];
    if (older) skipped.push(remark(older.entry, titleOf(older.event), { code: 'replaced' }));
    kept.set(key, newer);
  });
  return [...kept.values()];
}

/** The entries about each event: its versions, and the changes to its occurrences. */
export function* familiesOf(entries: Entry[]): Job<Entry[][]> {
  const families = new Map<string, Entry[]>();
  yield* each(entries, (one) => {
    const id = textOf(one.event, 'UID') || `\n${one.entry}`;
    const family = families.get(id) ?? [];
    families.set(id, family);
    family.push(one);
  });
  return [...families.values()];
}
