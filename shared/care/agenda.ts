/** What the tablet shows of its reminders at one moment. */
import { MINUTE, type Time } from '../time.ts';
import {
  dosesBetween,
  isAway,
  isPrompting,
  LONGEST_PROMPT,
  outcomeOf,
  runningOn,
  type Dose,
  type DoseMark,
} from './doses.ts';
import type { Plan } from './plans.ts';
import { addDays, instantOf, localTime } from './schedule.ts';
import type { Reminder } from './settings.ts';

export interface AgendaItem extends Dose {
  /** `over`: its prompt has ended without "Done", whether or not it asked for one. */
  state: 'later' | 'now' | 'done' | 'over';
}

/** A medicine that is taken as needed. */
export interface OnOffer {
  id: string;
  reminder: Reminder;
  /** Null if it may be taken now. */
  notBefore: Time | null;
}

export interface Agenda {
  today: AgendaItem[];
  /** All that is due, medication first. */
  prompts: AgendaItem[];
  asNeeded: OnOffer[];
  /** Until when nothing prompts. */
  awayUntil: Time | null;
}

function onOffer({ reminders }: Plan, marks: readonly DoseMark[], day: string, now: Time): OnOffer[] {
  return Object.entries(reminders).flatMap(([id, whole]) => {
    const reminder = runningOn(whole, day);
    if (reminder?.schedule.by !== 'as-needed') return [];
    const last = Math.max(
      ...marks.map((mark) => (mark.reminder === id ? (mark.at ?? -Infinity) : -Infinity)),
    );
    const from = last + reminder.schedule.gapMinutes * MINUTE;
    return { id, reminder, notBefore: from > now ? from : null };
  });
}

function stateOf(dose: Dose, now: Time): AgendaItem['state'] {
  if (dose.takenAt !== null) return 'done';
  if (dose.time === null || dose.due > now) return 'later';
  return isPrompting(dose, now) ? 'now' : 'over';
}

export function agendaAt(plans: readonly Plan[], now: Time, marks: readonly DoseMark[]): Agenda {
  const plan = plans.at(-1);
  if (!plan) return { today: [], prompts: [], asNeeded: [], awayUntil: null };
  const zone = plan['person.zone'];
  const { day } = localTime(now, zone);
  const midnight = instantOf(day, null, zone);
  const items = dosesBetween(
    plans,
    marks,
    Math.min(midnight, now - LONGEST_PROMPT),
    instantOf(addDays(day, 1), null, zone),
  )
    .filter(
      ({ due, withdrawnAt, takenAt }) =>
        takenAt !== null || withdrawnAt === null || withdrawnAt > Math.max(due, now),
    )
    .map((dose) => ({ ...dose, state: stateOf(dose, now) }));
  const isMedicine = ({ reminder }: AgendaItem): number => Number(reminder.kind === 'medication');
  const awayUntil = isAway(plan, now) ? (plan['person.away']?.until ?? null) : null;
  return {
    today: items.filter(({ due }) => due >= midnight),
    prompts: items.filter(({ state }) => state === 'now').sort((a, b) => isMedicine(b) - isMedicine(a)),
    asNeeded: awayUntil === null ? onOffer(plan, marks, day, now) : [],
    awayUntil,
  };
}

/** A short prompt can end before its deadline, and a tablet that is running looks more often than this. */
const JUST_PAST = 2 * MINUTE;

/** The doses that are past their deadline as they are being prompted, and have no mark yet. */
export function leftUnanswered(plans: readonly Plan[], now: Time, marks: readonly DoseMark[]): Dose[] {
  return dosesBetween(plans, marks, now - LONGEST_PROMPT, now).filter(
    (dose) =>
      dose.time !== null &&
      dose.reminder.confirm &&
      outcomeOf(dose, now) === 'unknown' &&
      (isPrompting(dose, now) || now < dose.deadline + JUST_PAST),
  );
}
