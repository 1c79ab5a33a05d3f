/** What became of each dose of each medicine in a period. */
import type { Time } from '../../time.ts';
import { dosesBetween, isAway, outcomeOf, type Dose, type DoseMark } from '../doses.ts';
import type { CareLog } from '../log.ts';
import type { Plan } from '../plans.ts';
import { localTime } from '../schedule.ts';
import { spanOf, type Period } from './period.ts';

export const DOSE_STATUSES = [
  'taken',
  'late',
  'missed',
  'unknown',
  'outdated',
  'as-needed',
  'skipped',
  'away',
  'waiting',
] as const;
export type DoseStatus = (typeof DOSE_STATUSES)[number];

export interface RecordedDose {
  id: string;
  /** The words that the tablet had for it at the time. */
  text: string;
  due: Time;
  /** On the tablet's calendar and clock, in the zone that it had then. */
  day: string;
  time: string;
  zone: string;
  /** `fixed` at a time of day, `moving` round the clock, or `as-needed`, where `due` is the press. */
  timing: 'fixed' | 'moving' | 'as-needed';
  status: DoseStatus;
  takenAt: Time | null;
}

export interface DoseRecord {
  period: Period;
  /** In order. */
  doses: RecordedDose[];
  /** The words of medicines that were due and did not ask for "Done", so that nothing is known of them. */
  leftOut: string[];
}

function statusOf(dose: Dose, plans: readonly Plan[], now: Time): DoseStatus {
  const { outdated, reminder, withdrawnAt } = dose;
  if (outdated) return 'outdated';
  if (reminder.schedule.by === 'as-needed') return 'as-needed';
  const outcome = outcomeOf(dose, now);
  if (outcome !== 'skipped' || withdrawnAt === null) return outcome;
  const plan = plans.findLast(({ since }) => since <= withdrawnAt);
  return plan && isAway(plan, withdrawnAt) ? 'away' : 'skipped';
}

/** A tablet that had not heard of a new zone went on in the old one. */
function zoneOf({ due, time }: Dose, plans: readonly Plan[], zones: readonly string[]): string {
  const fitting = zones.length > 1 ? zones.filter((zone) => localTime(due, zone).time === time) : zones;
  const plan = plans.findLast((one) => one.since <= due && fitting.includes(one['person.zone']));
  return plan?.['person.zone'] ?? fitting[0] ?? 'UTC';
}

function timingOf({ reminder: { schedule } }: Dose): RecordedDose['timing'] {
  if (schedule.by === 'as-needed') return 'as-needed';
  return schedule.by === 'interval' && 24 % schedule.hours !== 0 ? 'moving' : 'fixed';
}

const medicinesOnly = new WeakMap<readonly Plan[], Plan[]>();

/** Without what was never a medicine, since an imported calendar can have hundreds of other reminders. */
function medicinePlans({ plans }: CareLog): Plan[] {
  const known = medicinesOnly.get(plans);
  if (known) return known;
  const ids = new Set(
    plans.flatMap(({ reminders }) =>
      Object.keys(reminders).filter((id) => reminders[id]?.kind === 'medication'),
    ),
  );
  const narrowed = plans.map((plan) => ({
    ...plan,
    reminders: Object.fromEntries(Object.entries(plan.reminders).filter(([id]) => ids.has(id))),
  }));
  medicinesOnly.set(plans, narrowed);
  return narrowed;
}

/** The marks must be those that `fetchMarks` gives for `spanOf(period)`, or more. */
export function doseRecord(log: CareLog, marks: readonly DoseMark[], period: Period, now: Time): DoseRecord {
  const plans = medicinePlans(log);
  const zones = [...new Set(plans.map((plan) => plan['person.zone']))];
  const doses: RecordedDose[] = [];
  const leftOut = new Set<string>();
  for (const dose of dosesBetween(plans, marks, ...spanOf(period))) {
    const { id, reminder, due, day, time, takenAt } = dose;
    const { kind, text, confirm } = reminder;
    if (kind !== 'medication' || day < period.from || day > period.to) continue;
    if (time === null || (!confirm && takenAt === null)) {
      leftOut.add(text);
      continue;
    }
    const status = statusOf(dose, plans, now);
    doses.push({
      id,
      text,
      due,
      day,
      time,
      zone: zoneOf(dose, plans, zones),
      timing: timingOf(dose),
      status,
      takenAt,
    });
  }
  return { period, doses, leftOut: [...leftOut] };
}
