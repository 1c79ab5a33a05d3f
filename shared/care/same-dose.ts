/** When a dose at one time is the dose that a later plan has at another. */
import type { PlanDays } from './plans.ts';
import type { Occurrence } from './schedule.ts';

/** In order if there are as many of each, and otherwise the nearest first. */
function pair(gone: Occurrence[], fresh: Occurrence[]): Map<Occurrence, Occurrence | undefined> {
  if (gone.length === fresh.length) return new Map(gone.map((one, place) => [one, fresh[place]]));
  const nearest = gone
    .flatMap((old) => fresh.map((next) => ({ old, next, apart: Math.abs(old.due - next.due) })))
    .sort((a, b) => a.apart - b.apart);
  const pairs = new Map<Occurrence, Occurrence>();
  for (const { old, next } of nearest) {
    if (!pairs.has(old) && ![...pairs.values()].includes(next)) pairs.set(old, next);
  }
  return pairs;
}

/** Where a later plan has moved an occurrence to, within its day. Another day's dose is never the same one. */
export function movedTo(
  { id, day, due }: Occurrence,
  before: PlanDays,
  after: PlanDays,
): Occurrence | undefined {
  const lacking = (own: Occurrence[], other: Occurrence[]): Occurrence[] =>
    own.filter((one) => !other.some((twin) => twin.due === one.due));
  const old = before.of(id, day);
  const next = after.of(id, day);
  const gone = lacking(old, next);
  const own = gone.find((one) => one.due === due);
  return own && pair(gone, lacking(next, old)).get(own);
}

/**
 * As `movedTo`, if the two are the same dose. On the day of the change that is as the caregiver said. Where nobody
 * was asked, as in release 0.2 or for a tablet that hears of it days later, the same words mean the same dose.
 */
export function sameDoseIn(old: Occurrence, before: PlanDays, after: PlanDays): Occurrence | undefined {
  const next = movedTo(old, before, after);
  if (!next) return undefined;
  const { sameDose, text } = next.reminder;
  const word = sameDose?.at === old.reminder.sameDose?.at ? undefined : sameDose;
  if (word && after.dayOf(word.at) === old.day) return word.same ? next : undefined;
  return word?.same || text === old.reminder.text ? next : undefined;
}
