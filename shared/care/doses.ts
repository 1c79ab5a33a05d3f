/**
 * Every dose of a period, and what became of it. A dose is one reminder at one due time, under the plan that was in
 * force at that time. The tablet, the relay and the record all go by this.
 */
import { DAY, HOUR, MINUTE, type Time } from '../time.ts';
import { PlanDays, type Plan } from './plans.ts';
import { sameDoseIn } from './same-dose.ts';
import { addDays, asOn, localTime, type Occurrence } from './schedule.ts';
import type { Reminder } from './settings.ts';

const PLAIN_PROMPT = 20 * MINUTE;
const CONFIRMED_PROMPT = 2 * HOUR;
export const LONGEST_PROMPT = 13 * HOUR;
/** A press this far outside a period can still settle a dose in it. */
export const MARKS_MARGIN = 2 * DAY;
const LATE_AFTER_MINUTES = 30;

/** What a tablet has said of a dose: that "Done" was pressed `at`, or with null that it prompted and got no answer. */
export interface DoseMark {
  reminder: string;
  /** For a medicine that is taken as needed, the time of the press. */
  due: Time;
  at: Time | null;
  /** The settings that the tablet had. Release 0.2 does not say. */
  version?: number;
}

export interface Dose extends Occurrence {
  /** After this it is late, and somebody is told. */
  deadline: Time;
  /** When its prompt ends by itself. */
  closesAt: Time;
  /** When a change, a skip or "Away" called it off. */
  withdrawnAt: Time | null;
  takenAt: Time | null;
  unanswered: boolean;
  /** It was taken as the tablet said, though by then the log had stopped it or changed its words. */
  outdated: boolean;
}

/** A press, with the occurrence and the plan that the tablet was showing. */
interface Press {
  at: Time;
  shown: Occurrence;
  under: PlanDays;
}

export const doseKey = (id: string, due: Time): string => `${id} ${due}`;

export const isAway = ({ 'person.away': away }: Pick<Plan, 'person.away'>, time: Time): boolean =>
  away !== null && away.from <= time && time < away.until;

/** The reminder as it is on a day, unless it is paused or over. */
export function runningOn(reminder: Reminder | undefined, day: string): Reminder | undefined {
  return reminder && !reminder.paused && (reminder.end ?? day) >= day ? asOn(reminder, day) : undefined;
}

function asNeeded({ plan }: PlanDays, id: string, due: Time): Occurrence | undefined {
  const { day, time } = localTime(due, plan['person.zone']);
  const reminder = runningOn(plan.reminders[id], day);
  if (reminder?.schedule.by !== 'as-needed') return undefined;
  return { id, reminder, due, day, time, slot: '', skipped: false };
}

function pressOf(plans: PlanDays[], { reminder: id, due, at, version }: DoseMark): Press[] {
  if (at === null) return [];
  const known = plans.filter(({ plan }) =>
    version === undefined ? plan.since <= at : plan.version <= version,
  );
  for (const under of known.reverse()) {
    const shown = under.find(id, due) ?? (due === at ? asNeeded(under, id, due) : undefined);
    if (shown) return [{ at, shown, under }];
  }
  return [];
}

/** A prompt outlasts its alert, but never reaches halfway to the next dose, which would put two close together. */
function open(occurrence: Occurrence, under: PlanDays): Dose {
  const { id, due, day, reminder } = occurrence;
  const wait = (reminder.tell?.afterMinutes ?? LATE_AFTER_MINUTES) * MINUTE;
  const life = reminder.confirm ? Math.max(CONFIRMED_PROMPT, wait + HOUR) : PLAIN_PROMPT;
  const isLater = (one: Occurrence): boolean => one.due > due;
  const next = under.of(id, day).find(isLater) ?? under.of(id, addDays(day, 1)).find(isLater);
  return {
    ...occurrence,
    deadline: due + wait,
    closesAt: due + Math.min(life, ((next?.due ?? Infinity) - due) / 2),
    withdrawnAt: occurrence.skipped ? due : null,
    takenAt: null,
    unanswered: false,
    outdated: false,
  };
}

/**
 * Follows a dose through the changes that were made while it could still be prompted or missed. It takes their
 * words. It goes on if only the times to come were changed. Null if it was moved to a later time before it was late.
 */
function follow(occurrence: Occurrence, under: PlanDays, plans: PlanDays[]): Dose | null {
  const dose = open(occurrence, under);
  const { id, due, day } = dose;
  const over = Math.max(dose.closesAt, dose.deadline);
  for (const later of plans.slice(plans.indexOf(under))) {
    const { since, 'person.away': away, reminders } = later.plan;
    if (dose.withdrawnAt !== null || (later !== under && since >= over)) break;
    const from = Math.max(since, due);
    const kept = later.find(id, due);
    if (kept) dose.reminder = kept.reminder;
    const moved = kept ? undefined : sameDoseIn(occurrence, under, later);
    const isMovedOn = moved !== undefined && moved.due >= since;
    if (isMovedOn && since < dose.deadline) return null;
    const goesOn = kept
      ? !kept.skipped
      : !isMovedOn && runningOn(reminders[id], day)?.text === dose.reminder.text;
    if (!goesOn || isAway(later.plan, from)) dose.withdrawnAt = from;
    else if (away && away.from > from && away.from < Math.min(over, later.until))
      dose.withdrawnAt = away.from;
  }
  return dose;
}

/** Whether the log, at the moment of a press, no longer said what the tablet did. */
function isOutdated({ at, shown, under }: Press, plans: PlanDays[]): boolean {
  const current = plans.findLast(({ plan }) => plan.since <= at);
  if (!current || current.plan.version <= under.plan.version) return false;
  const { id, due, day, reminder } = shown;
  if (runningOn(current.plan.reminders[id], day)?.text !== reminder.text) return true;
  if (reminder.schedule.by === 'as-needed') return !asNeeded(current, id, due);
  const still = current.find(id, due) ?? sameDoseIn(shown, under, current);
  // A dose that was already due when its times were changed goes on being prompted.
  return still ? still.skipped || isAway(current.plan, at) : under.until <= due;
}

/** In order. The marks must reach `MARKS_MARGIN` beyond both ends, or to the present. */
export function dosesBetween(
  history: readonly Plan[],
  marks: readonly DoseMark[],
  from: Time,
  to: Time,
): Dose[] {
  const plans = history.map((plan, place) => new PlanDays(plan, history[place + 1]?.since ?? Infinity));
  const near = marks.filter(({ due }) => due >= from - MARKS_MARGIN && due < to + MARKS_MARGIN);
  const unanswered = new Set(
    near.filter(({ at }) => at === null).map(({ reminder, due }) => doseKey(reminder, due)),
  );
  const presses = near.flatMap((mark) => pressOf(plans, mark));
  const pressed = new Map(presses.map((press) => [doseKey(press.shown.id, press.shown.due), press]));

  const doses = new Map<string, Dose>();
  const take = (press: Press): Dose => ({
    ...open(press.shown, press.under),
    takenAt: press.at,
    outdated: isOutdated(press, plans),
  });
  const settled = new Set<string>();
  for (const [key, press] of pressed) {
    doses.set(key, take(press));
    for (const later of plans.slice(plans.indexOf(press.under) + 1)) {
      if (later.plan.since > press.shown.due + 2 * DAY) break;
      const same = later.until > press.shown.due - DAY && sameDoseIn(press.shown, press.under, later);
      if (same && same.due >= later.plan.since && same.due < later.until)
        settled.add(doseKey(same.id, same.due));
    }
  }
  for (const under of plans) {
    for (const occurrence of under.inForce(from, to)) {
      const key = doseKey(occurrence.id, occurrence.due);
      const dose = doses.has(key) || settled.has(key) ? null : follow(occurrence, under, plans);
      if (dose) doses.set(key, { ...dose, unanswered: unanswered.has(key) });
    }
  }
  return [...doses.values()]
    .filter(({ due }) => due >= from && due < to)
    .sort((a, b) => a.due - b.due || a.id.localeCompare(b.id));
}

export const isPrompting = ({ time, due, closesAt, withdrawnAt, takenAt }: Dose, now: Time): boolean =>
  time !== null && takenAt === null && due <= now && now < Math.min(closesAt, withdrawnAt ?? Infinity);

export type DoseOutcome = 'taken' | 'late' | 'missed' | 'unknown' | 'skipped' | 'waiting';

/** A dose is missed only on the tablet's word. Without that, nobody knows. */
export function outcomeOf({ takenAt, withdrawnAt, deadline, unanswered }: Dose, now: Time): DoseOutcome {
  if (takenAt !== null) return takenAt > deadline ? 'late' : 'taken';
  if (withdrawnAt !== null && withdrawnAt < deadline) return 'skipped';
  if (now < deadline) return 'waiting';
  return unanswered ? 'missed' : 'unknown';
}
