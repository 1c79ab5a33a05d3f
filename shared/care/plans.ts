/** What was to be prompted, as it stood after each change to a log. */
import { DAY, type Time } from '../time.ts';
import { addDays, instantOf, localTime, occurrences, type Occurrence } from './schedule.ts';
import type { Settings } from './settings.ts';

export interface Plan extends Pick<Settings, 'reminders' | 'person.zone' | 'person.away'> {
  /** How long the log was just after the change, and when that was. */
  version: number;
  since: Time;
}

/** The plans with one more, unless it is the same as the last. Oldest first, even if the relay's clock went back. */
export function withPlan(
  plans: readonly Plan[],
  settings: Omit<Plan, 'version' | 'since'>,
  version: number,
  since: Time,
): readonly Plan[] {
  const last = plans.at(-1);
  const { reminders, 'person.zone': zone, 'person.away': away } = settings;
  if (last?.reminders === reminders && last['person.zone'] === zone && last['person.away'] === away)
    return plans;
  const plan = { reminders, 'person.zone': zone, 'person.away': away };
  return [...plans, { ...plan, version, since: Math.max(since, last?.since ?? 0) }];
}

/** Those that were in force at any time from `from` on. */
export const plansFrom = (plans: readonly Plan[], from: Time): Plan[] =>
  plans.slice(
    Math.max(
      0,
      plans.findLastIndex(({ since }) => since <= from),
    ),
  );

/** One plan's occurrences, worked out a day at a time and only once. */
export class PlanDays {
  readonly plan: Plan;
  /** When the next plan took over. */
  readonly until: Time;
  readonly #days = new Map<string, Occurrence[]>();

  constructor(plan: Plan, until: Time) {
    this.plan = plan;
    this.until = until;
  }

  dayOf(time: Time): string {
    return localTime(time, this.plan['person.zone']).day;
  }

  on(day: string): Occurrence[] {
    const zone = this.plan['person.zone'];
    const found =
      this.#days.get(day) ??
      occurrences(this.plan, instantOf(day, null, zone), instantOf(addDays(day, 1), null, zone));
    this.#days.set(day, found);
    return found;
  }

  of(id: string, day: string): Occurrence[] {
    return id in this.plan.reminders ? this.on(day).filter((one) => one.id === id) : [];
  }

  find(id: string, due: Time): Occurrence | undefined {
    return this.of(id, this.dayOf(due)).find((one) => one.due === due);
  }

  /** What fell due between two times while this plan was in force. What lasts all day counts until its day ends. */
  inForce(from: Time, to: Time): Occurrence[] {
    const start = Math.max(from, this.plan.since - DAY);
    const end = Math.min(to, this.until);
    const found: Occurrence[] = [];
    if (start >= end) return found;
    for (let day = this.dayOf(start), last = this.dayOf(end); day <= last; day = addDays(day, 1))
      found.push(...this.on(day));
    return found.filter(({ due, time }) => {
      const moment = time === null ? due + DAY - 1 : due;
      return due >= from && due < to && moment >= this.plan.since && moment < this.until;
    });
  }
}

/** The plans as they would be if these settings were saved now. */
export function ifSaved(
  plans: readonly Plan[],
  settings: Omit<Plan, 'version' | 'since'>,
  now: Time,
): readonly Plan[] {
  return withPlan(plans, settings, (plans.at(-1)?.version ?? 0) + 1, now);
}
