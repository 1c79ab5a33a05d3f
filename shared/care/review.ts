/** What a change would do to the doses, worked out before it is saved. */
import { DAY, type Time } from '../time.ts';
import { doseKey, dosesBetween, isPrompting, type Dose, type DoseMark } from './doses.ts';
import { ifSaved, type Plan } from './plans.ts';
import { localTime } from './schedule.ts';
import type { Settings } from './settings.ts';

export interface Situation {
  /** Up to the settings that the change is made against. */
  plans: readonly Plan[];
  marks: readonly DoseMark[];
  now: Time;
}

export interface DoseChange {
  effect: 'added' | 'dropped';
  dose: Dose;
}

/** The medicines that are being prompted, or will be within a week. */
function coming({ plans, marks, now }: Situation): Map<string, Dose> {
  const doses = dosesBetween(plans, marks, now - DAY, now + 7 * DAY).filter(
    (dose) =>
      dose.reminder.kind === 'medication' &&
      (dose.due <= now
        ? isPrompting(dose, now)
        : dose.takenAt === null && (dose.withdrawnAt ?? Infinity) > dose.due),
  );
  return new Map(doses.map((dose) => [`${doseKey(dose.id, dose.due)} ${dose.reminder.text}`, dose]));
}

/** Every dose of the next week that it adds or drops. One with new words is both. */
export function dosesChanged(situation: Situation, settings: Settings): DoseChange[] {
  const before = coming(situation);
  const after = coming({ ...situation, plans: ifSaved(situation.plans, settings, situation.now) });
  const only = (
    own: Map<string, Dose>,
    other: Map<string, Dose>,
    effect: DoseChange['effect'],
  ): DoseChange[] => [...own].flatMap(([key, dose]) => (other.has(key) ? [] : { effect, dose }));
  return [...only(before, after, 'dropped'), ...only(after, before, 'added')].sort(
    (a, b) => a.dose.due - b.dose.due,
  );
}

/** Medicines that go on, but whose dose today is dropped with none in its place, as when its new time has passed. */
export function lostToday(changes: DoseChange[], zone: string, now: Time): Dose[] {
  const { day } = localTime(now, zone);
  const doses = (wanted: DoseChange['effect'], id: string): Dose[] =>
    changes.flatMap(({ effect, dose }) => (effect === wanted && dose.id === id ? dose : []));
  const isToday = (dose: Dose): boolean => dose.day === day;
  return [...new Set(changes.map(({ dose }) => dose.id))].flatMap((id) => {
    const added = doses('added', id);
    const dropped = doses('dropped', id).filter(isToday);
    return added.length > 0 && !added.some(isToday) ? dropped : [];
  });
}
