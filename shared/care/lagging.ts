/** A change counts only once the tablet has it. This is what it does meanwhile. */
import type { Time } from '../time.ts';
import { isAway, runningOn } from './doses.ts';
import { isSame } from './patch.ts';
import type { Plan } from './plans.ts';
import { localTime } from './schedule.ts';
import type { Stage } from './stages.ts';

type Planned = Omit<Plan, 'version' | 'since'>;

export interface Lagging {
  zone: string;
  /** Medicines that it prompts as they were, and those that it has yet to get. */
  goesOn: Stage[];
  lacks: Stage[];
  /** It prompts nothing, though the person is back. */
  stillAway: boolean;
}

/** Null if the tablet has all that bears on medicines. */
export function laggingBehind(onTablet: Planned, wanted: Planned, now: Time): Lagging | null {
  const zone = wanted['person.zone'];
  const isAllMoved =
    onTablet['person.zone'] !== zone || !isSame(onTablet['person.away'], wanted['person.away']);
  const differing = (own: Planned, other: Planned, all: boolean): Stage[] =>
    Object.entries(own.reminders).flatMap(([id, whole]) => {
      const reminder = runningOn(whole, localTime(now, zone).day);
      if (reminder?.kind !== 'medication' || (!all && isSame(whole, other.reminders[id] ?? null))) return [];
      return { text: reminder.text, schedule: reminder.schedule };
    });
  const isQuiet = isAway(onTablet, now);
  const goesOn = isQuiet ? [] : differing(onTablet, wanted, isAllMoved);
  const lacks = differing(wanted, onTablet, false).filter(
    (one) => !goesOn.some((other) => isSame(one, other)),
  );
  const stillAway = isQuiet && !isAway(wanted, now);
  return goesOn.length + lacks.length > 0 || stillAway ? { zone, goesOn, lacks, stillAway } : null;
}
