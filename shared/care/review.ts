/** What a change would do to the doses, worked out before it is saved. */
import { DAY, type Time } from '../time.ts';
import { doseKey, dosesBetween, isPrompting, type Dose, type DoseMark } from './doses.ts';
import { isSame, type SettingChange } from './patch.ts';
import { ifSaved, type Plan } from './plans.ts';
import { addDays, instantOf, localTime } from './schedule.ts';
import type { Reminder, Settings } from './settings.ts';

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

export interface SameDoseQuestion {
  id: string;
  /** Today's earlier dose. If it is not known to be taken, it may have been on a tablet that is out of reach. */
  earlier: Dose;
  /** The one that would be prompted today, unless the two are the same. */
  later: Dose;
}

export const withAnswer = (reminder: Reminder, same: boolean, now: Time): Reminder => ({
  ...reminder,
  // Its time is what tells one answer from the last.
  sameDose: { at: Math.max(now, (reminder.sameDose?.at ?? 0) + 1), same },
});

/** Null unless the change could prompt a medicine again today. `settings` are with the change. */
export function sameDoseQuestion(
  { plans, marks, now }: Situation,
  settings: Settings,
  change: SettingChange,
): SameDoseQuestion | null {
  if (change.setting !== 'reminders' || !change.from || !change.to) return null;
  const { id, from, to } = change;
  const isMoved = !isSame([from.schedule, from.steps ?? null], [to.schedule, to.steps ?? null]);
  if (!isMoved || (from.kind !== 'medication' && to.kind !== 'medication')) return null;
  const zone = settings['person.zone'];
  const { day } = localTime(now, zone);
  const today = (history: readonly Plan[], known: readonly DoseMark[]): Dose[] =>
    dosesBetween(history, known, instantOf(day, null, zone), instantOf(addDays(day, 1), null, zone)).filter(
      (dose) => dose.id === id,
    );
  const { version } = plans.at(-1) ?? {};
  const past = today(plans, marks).filter(
    ({ due, withdrawnAt, takenAt }) => takenAt !== null || (due <= now && withdrawnAt !== due),
  );
  for (const earlier of past.reverse()) {
    const taken = [{ reminder: id, due: earlier.due, at: earlier.takenAt ?? now, version }];
    const prompted = (same: boolean): Dose[] => {
      const reminders = { ...settings.reminders, [id]: withAnswer(to, same, now) };
      return today(ifSaved(plans, { ...settings, reminders }, now), taken).filter(
        ({ takenAt }) => takenAt === null,
      );
    };
    const anyway = prompted(true);
    const later = prompted(false).find(({ due }) => due >= now && !anyway.some((one) => one.due === due));
    if (later) return { id, earlier, later };
  }
  return null;
}
