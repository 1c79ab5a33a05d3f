/** Where a change could have one dose taken twice, only the caregiver can say whether the two are the same. */
import { DAY, HOUR, type Time } from '../time.ts';
import { dosesBetween, runningOn, type Dose, type DoseMark } from './doses.ts';
import { isSame, type SettingChange } from './patch.ts';
import { ifSaved } from './plans.ts';
import type { Situation } from './review.ts';
import { localTime } from './schedule.ts';
import { MAX_LISTED, type Reminder, type Settings } from './settings.ts';
import { namesAlike } from './twins.ts';

/** A new dose this soon after an old one is asked about, even across midnight. */
const CLOSE = 6 * HOUR;

export interface SameDoseQuestion {
  id: string;
  /** If it is not known to be taken, it may have been or may yet be, on a tablet that is out of reach. */
  earlier: Dose;
  /** The one that would be prompted, unless the two are the same. */
  later: Dose;
  /** A press can settle only its own reminder's dose on its own day. Any other has to be skipped. */
  by: 'press' | 'skip';
}

export const withAnswer = (reminder: Reminder, same: boolean, now: Time): Reminder => ({
  ...reminder,
  // Its time is what tells one answer from the last.
  sameDose: { at: Math.max(now, (reminder.sameDose?.at ?? 0) + 1), same },
});

export function answered(
  reminder: Reminder,
  { by, later }: SameDoseQuestion,
  same: boolean,
  now: Time,
): Reminder {
  if (by === 'press') return withAnswer(reminder, same, now);
  return same ? { ...reminder, skips: [...reminder.skips, later.slot].slice(-MAX_LISTED) } : reminder;
}

const around = ({ plans, now }: Situation, marks: readonly DoseMark[]): Dose[] =>
  dosesBetween(plans, marks, now - DAY, now + DAY);

const isPast = ({ due, withdrawnAt, takenAt }: Dose, now: Time): boolean =>
  takenAt !== null || (due <= now && withdrawnAt !== due);

/** The doses that are still to be prompted, if this reminder is saved along with the other settings. */
function coming(
  situation: Situation,
  settings: Settings,
  id: string,
  to: Reminder,
  marks: readonly DoseMark[],
): Dose[] {
  const { plans, now } = situation;
  const saved = ifSaved(plans, { ...settings, reminders: { ...settings.reminders, [id]: to } }, now);
  return around({ ...situation, plans: saved }, marks).filter(
    (dose) => dose.id === id && dose.due >= now && dose.takenAt === null && dose.withdrawnAt === null,
  );
}

function movedToday(
  situation: Situation,
  settings: Settings,
  id: string,
  to: Reminder,
): SameDoseQuestion | null {
  const { plans, marks, now } = situation;
  const { day } = localTime(now, settings['person.zone']);
  const today = around(situation, marks).filter((dose) => dose.id === id && dose.day === day);
  const past = today.filter((dose) => isPast(dose, now)).reverse();
  for (const earlier of [
    ...past,
    ...today.filter((dose) => !past.includes(dose) && dose.withdrawnAt === null),
  ]) {
    const taken = [
      { reminder: id, due: earlier.due, at: earlier.takenAt ?? now, version: plans.at(-1)?.version },
    ];
    const anyway = coming(situation, settings, id, withAnswer(to, true, now), taken);
    const later = coming(situation, settings, id, withAnswer(to, false, now), taken).find(
      ({ due }) => !anyway.some((one) => one.due === due),
    );
    if (!later) continue;
    // A tablet that hears too late of a dose with the same words takes it for the same by itself.
    if (past.includes(earlier) || (later.due > earlier.due && later.reminder.text !== earlier.reminder.text))
      return { id, earlier, later, by: 'press' };
  }
  return null;
}

/** A medicine that was removed and added again, or moved to just after midnight. */
function followsClosely(
  situation: Situation,
  settings: Settings,
  id: string,
  to: Reminder,
): SameDoseQuestion | null {
  const { marks, now } = situation;
  const before = around(situation, marks);
  const later = coming(situation, settings, id, to, marks).find(
    ({ due }) => !before.some((one) => one.id === id && one.due === due),
  );
  if (!later) return null;
  const earlier = before.findLast((one) => {
    if (!isPast(one, now) || one.reminder.kind !== 'medication') return false;
    const isClose = later.due - one.due < CLOSE;
    if (one.id === id) return isClose && one.day !== later.day;
    const isReplaced = !runningOn(settings.reminders[one.id], later.day);
    return (
      isReplaced && (isClose || one.day === later.day) && namesAlike(one.reminder.text, later.reminder.text)
    );
  });
  return earlier ? { id, earlier, later, by: 'skip' } : null;
}

/** `settings` are with the whole patch that the change is part of. */
export function sameDoseQuestion(
  situation: Situation,
  settings: Settings,
  change: SettingChange,
): SameDoseQuestion | null {
  if (change.setting !== 'reminders' || !change.to) return null;
  const { id, from, to } = change;
  const isMoved = !from || !isSame([from.schedule, from.steps ?? null], [to.schedule, to.steps ?? null]);
  if (!isMoved || (from?.kind !== 'medication' && to.kind !== 'medication')) return null;
  return (from && movedToday(situation, settings, id, to)) ?? followsClosely(situation, settings, id, to);
}
