import { lookalikesIn, type Lookalike } from '../../../shared/care/lookalikes.ts';
import { merge, type Merged } from '../../../shared/care/merge.ts';
import {
  applyPatch,
  isSame,
  isWellFormed,
  type Patch,
  type SettingChange,
} from '../../../shared/care/patch.ts';
import { ifSaved } from '../../../shared/care/plans.ts';
import type { Dose } from '../../../shared/care/doses.ts';
import { answered, sameDoseQuestion, type SameDoseQuestion } from '../../../shared/care/questions.ts';
import { dosesChanged, lostToday, type DoseChange } from '../../../shared/care/review.ts';
import { localTime } from '../../../shared/care/schedule.ts';
import { isSensitiveChange, needsALook } from '../../../shared/care/sensitive.ts';
import { runningUntilChanged } from '../../../shared/care/stages.ts';
import { twinsOf, type Twin } from '../../../shared/care/twins.ts';
import type { PersonInCareView } from '../../../shared/care/views.ts';
import type { Time } from '../../../shared/time.ts';

export interface ReviewedChange {
  /** As it is in the draft. */
  mine: SettingChange;
  merged: Merged;
  /** As it would be signed, but for the answer to the question. */
  change: SettingChange;
  question: SameDoseQuestion | null;
}

export interface Reviewed {
  changes: ReviewedChange[];
  /** What would be signed. Null while something is incomplete, disputed or unanswered. */
  patch: Patch | null;
  isSensitive: boolean;
  lookalikes: Lookalike[];
  twins: Twin[];
  /** Null if the change has nothing to do with medicines. */
  doses: DoseChange[] | null;
  lost: Dose[];
}

/** An answer holds only for the doses that it was asked about. */
export const questionKey = ({ id, earlier, later }: SameDoseQuestion): string =>
  `${id} ${earlier.due} ${later.due}`;

const bearsOnDoses = (change: SettingChange): boolean =>
  change.setting === 'reminders'
    ? isSensitiveChange(change)
    : ['person.away', 'person.zone'].includes(change.setting);

export function reviewed(
  { settings, plans, done }: PersonInCareView,
  draft: Patch,
  answers: Record<string, boolean>,
  now: Time,
): Reviewed {
  const zone = settings['person.zone'];
  const situation = { plans: ifSaved(plans, settings, now), marks: done, now };
  const dated = draft.map((mine) => {
    const merged = merge(settings, mine);
    const { change } = merged;
    if (change.setting !== 'reminders' || !change.from || !change.to || !isWellFormed(change))
      return { mine, merged, change };
    const to = runningUntilChanged(change.from, change.to, localTime(now, zone).day, zone);
    return { mine, merged, change: { ...change, to } };
  });
  const drafted = applyPatch(settings, dated.map(({ change }) => change).filter(isWellFormed));
  const changes = dated.map((one): ReviewedChange => ({
    ...one,
    question: isWellFormed(one.change) ? sameDoseQuestion(situation, drafted, one.change) : null,
  }));
  const withItsAnswer = ({ change, question }: ReviewedChange): SettingChange => {
    const same = question ? answers[questionKey(question)] : undefined;
    if (!question || same === undefined || change.setting !== 'reminders' || !change.to) return change;
    return { ...change, to: answered(change.to, question, same, now) };
  };
  const wanted = changes.map(withItsAnswer).filter(({ from, to }) => !isSame(from, to));
  const sound = wanted.filter(isWellFormed);
  const after = applyPatch(settings, sound);
  const lookalikes = lookalikesIn(settings, sound);
  const isSettled = changes.every(
    ({ merged, question }) => merged.disputed.length === 0 && (!question || questionKey(question) in answers),
  );
  const reminders = sound.flatMap((change) => (change.setting === 'reminders' ? change.id : []));
  const doses = sound.some(bearsOnDoses) ? dosesChanged(situation, after) : null;
  return {
    changes,
    patch: isSettled && sound.length === wanted.length ? sound : null,
    isSensitive: sound.some(needsALook) || lookalikes.length > 0,
    lookalikes,
    twins: twinsOf(after, reminders, now),
    doses,
    lost: lostToday(doses ?? [], zone, now).filter(
      ({ id }) => !changes.some(({ question }) => question?.id === id),
    ),
  };
}
