/**
 * The one step between what is signed and what the rest of Steward works with. When a working type changes, this
 * file stops compiling until it says what old entries mean, and how the new value is signed.
 */
import type { ActBody, CareAct } from '../acts.ts';
import type { SettingChange } from '../patch.ts';
import type { Reminder } from '../settings.ts';
import type { ChangeV1 } from './v1/acts.ts';
import type { ReminderV1 } from './v1/settings.ts';

/** Every field at every depth, required, so that an added optional one counts as a difference too. */
type Complete<T> = T extends object ? { [K in keyof T]-?: Complete<T[K]> } : T;

/** `To`, if a `From` is one as it stands. Being assignable is not enough: extra fields would be signed along. */
type Unchanged<From, To> = [Complete<From>, Complete<To>, From, To] extends [
  Complete<To>,
  Complete<From>,
  To,
  From,
]
  ? To
  : 'The working type and the signed one differ, so convert it here';

type OtherThanReminders<Change> = Exclude<Change, { setting: 'reminders' }>;
type OtherChange = OtherThanReminders<SettingChange>;
type OtherChangeV1 = OtherThanReminders<ChangeV1>;

const reminderFromV1 = (reminder: ReminderV1): Unchanged<ReminderV1, Reminder> => reminder;
const reminderToV1 = (reminder: Reminder): Unchanged<Reminder, ReminderV1> => reminder;
const otherFromV1 = (change: OtherChangeV1): Unchanged<OtherChangeV1, OtherChange> => change;
const otherToV1 = (change: OtherChange): Unchanged<OtherChange, OtherChangeV1> => change;

function changeFromV1(change: ChangeV1): SettingChange {
  if (change.setting !== 'reminders') return otherFromV1(change);
  const { from, to } = change;
  return { ...change, from: from && reminderFromV1(from), to: to && reminderFromV1(to) };
}

function changeToV1(change: SettingChange): ChangeV1 {
  if (change.setting !== 'reminders') return otherToV1(change);
  const { from, to } = change;
  return { ...change, from: from && reminderToV1(from), to: to && reminderToV1(to) };
}

/** What a signed act means. Ids and signatures are of the body itself, never of this. */
export function actOf({ act }: ActBody): CareAct {
  return 'patch' in act ? { ...act, patch: act.patch.map(changeFromV1) } : act;
}

/** In the oldest version that can say it, so that a reader has to update only once something new is used. */
export function actToSign(act: CareAct): Pick<ActBody, 'v' | 'act'> {
  return { v: 1, act: 'patch' in act ? { ...act, patch: act.patch.map(changeToV1) } : act };
}
