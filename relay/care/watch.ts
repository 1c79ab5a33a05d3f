/** Watching a tablet and its doses. A dose is missed only if the tablet was there to say so. */
import { LONGEST_PROMPT, outcomeOf, type Dose, type DoseMark } from '../../shared/care/doses.ts';
import type { Fact } from '../../shared/care/entries.ts';
import type { CareLine } from '../../shared/care/log.ts';
import { FURTHEST_AHEAD } from '../../shared/care/marks.ts';
import { asOn, localTime } from '../../shared/care/schedule.ts';
import { DAY, HOUR, MINUTE, type Time } from '../../shared/time.ts';
import { announceAlerts, sendSummary } from './alert-letters.ts';
import { append, record, type OpenedCareLog } from './logs.ts';
import { dosesOf, keepMarks } from './marks.ts';

/** A tablet reports every minute, so one that has said nothing for this long is out of reach. */
const IN_REACH = 2 * MINUTE;
/** From one report. They say enough. */
const MOST_EARLY = 20;
const LOOK_AHEAD = 12 * HOUR;
/** After a longer outage, older doses are in the record alone. */
const LOOK_BACK = 31 * DAY;

const about = ({
  id,
  due,
  reminder: { text, kind },
}: Dose): Omit<Extract<Fact, { action: 'alert.missed' }>, 'action'> => ({
  reminder: { id, text, kind },
  due,
});

const isAbout =
  (dose: Dose) =>
  (mark: Pick<DoseMark, 'reminder' | 'due'>): boolean =>
    mark.reminder === dose.id && mark.due === dose.due;

/** Somebody is to be told if it is not done by its deadline. */
const isWatched = (dose: Dose): boolean =>
  dose.reminder.tell !== null && !['taken', 'late', 'skipped'].includes(outcomeOf(dose, Infinity));

/** The doses of the present tablet that ask for "Done", and whose deadline is after `since`. */
async function dosesSince(opened: OpenedCareLog, since: Time, to: Time): Promise<Dose[]> {
  const from = Math.max(since - LONGEST_PROMPT, opened.log.state.tablet?.since ?? to, opened.now - LOOK_BACK);
  const doses = await dosesOf(opened, from, to);
  return doses.filter(
    ({ time, deadline, reminder }) => time !== null && reminder.confirm && deadline > since,
  );
}

async function recordMissed(opened: OpenedCareLog, doses: Dose[]): Promise<CareLine[]> {
  const { notes } = opened;
  const lines: CareLine[] = [];
  for (const dose of doses.filter((one) => !notes.missed.some(isAbout(one)))) {
    notes.missed.push({ reminder: dose.id, due: dose.due });
    lines.push(await record(opened, { action: 'alert.missed', ...about(dose) }));
  }
  notes.missed = notes.missed.filter(({ due }) => due > opened.now - LOOK_BACK);
  return lines;
}

/** When silence is next worth a mail. None is while the person is away, and the wait starts afresh on their return. */
function silenceMatters({ care, log, now }: OpenedCareLog, seenAt: Time, firstDeadline: Time): Time {
  const { 'tablet.silentMinutes': minutes } = log.state.settings;
  const patience = minutes * MINUTE;
  const awayUntil = Math.max(
    ...log.plans.map(({ 'person.away': away }, place) =>
      away && away.from <= now ? Math.min(away.until, log.plans[place + 1]?.since ?? Infinity) : 0,
    ),
  );
  const outOfReach = Math.max(seenAt, care.listeningSince) + IN_REACH;
  return Math.max(outOfReach, awayUntil, Math.min(firstDeadline, Math.max(seenAt, awayUntil) + patience));
}

/** A duty. While the tablet is silent it does nothing, since the summary will cover that time. */
export async function watchTablet(opened: OpenedCareLog): Promise<Time> {
  const { log, notes, now } = opened;
  const { tablet } = notes;
  if (!log.state.tablet || !tablet || tablet.silent) return Infinity;
  const doses = await dosesSince(opened, notes.checkedUntil, now + LOOK_AHEAD);
  const isAnswered = ({ deadline, unanswered }: Dose): boolean =>
    deadline <= now && (unanswered || deadline <= tablet.seenAt);
  // Release 0.2 does not say that a dose went unanswered, but it was there and reported no press.
  const missed = doses.filter(
    (dose) =>
      isAnswered(dose) && outcomeOf(dose, now) === 'unknown' && dose.deadline >= (notes.heardSince ?? 0),
  );
  await keepMarks(
    opened,
    missed.map(({ id, due }) => ({ reminder: id, due, at: null })),
  );
  const watched = doses.filter(isWatched);
  await announceAlerts(opened, await recordMissed(opened, watched.filter(isAnswered)));
  notes.checkedUntil = Math.max(notes.checkedUntil, Math.min(now, tablet.seenAt));

  const firstDeadline = Math.min(
    ...watched.filter((dose) => !isAnswered(dose)).map(({ deadline }) => deadline),
  );
  const silentAt = silenceMatters(opened, tablet.seenAt, firstDeadline);
  if (silentAt > now) {
    const deadlines = doses.map(({ deadline }) => deadline).filter((deadline) => deadline > tablet.seenAt);
    // One that has passed is looked at again as soon as the tablet reports.
    notes.awaitedAt = Math.min(now + LOOK_AHEAD, ...deadlines);
    return Math.min(now + LOOK_AHEAD, silentAt);
  }
  tablet.silent = true;
  await append(opened, { action: 'alert.silent', since: tablet.seenAt });
  return Infinity;
}

/** Presses for another day's dose are not kept, so that it is still prompted. Somebody must hear of them. */
export async function takeEarlyPresses(opened: OpenedCareLog, offered: DoseMark[]): Promise<CareLine[]> {
  const { log, now } = opened;
  const lines: CareLine[] = [];
  const early = offered.filter(
    ({ due, at }) => at !== null && due > now + FURTHEST_AHEAD && due < now + 400 * DAY,
  );
  for (const { reminder: id, due } of early.slice(0, MOST_EARLY)) {
    const reminder = log.plans.findLast(({ reminders }) => id in reminders)?.reminders[id];
    const isLogged = log.lines.some(
      ({ fact }) => fact?.action === 'alert.done-early' && fact.reminder.id === id && fact.due === due,
    );
    if (reminder?.kind !== 'medication' || isLogged) continue;
    const { text, kind } = asOn(reminder, localTime(due, log.state.settings['person.zone']).day);
    lines.push(await record(opened, { action: 'alert.done-early', reminder: { id, text, kind }, due }));
  }
  return lines;
}

/** Keeps what a tablet says, and logs what it means for earlier alerts and for stopped medicines. */
export async function takeMarks(opened: OpenedCareLog, offered: DoseMark[]): Promise<CareLine[]> {
  const { log, notes, now } = opened;
  const began = log.lines[0]?.time ?? now;
  const fresh = await keepMarks(
    opened,
    offered.filter(
      ({ due, at }) => due >= began - DAY && due <= now + (at === null ? IN_REACH : FURTHEST_AHEAD),
    ),
  );
  if (fresh.length === 0) return [];
  opened.dueAt = now;
  const dues = fresh.map(({ due }) => due);
  const doses = await dosesOf(opened, Math.min(...dues), Math.max(...dues) + 1);
  const lines: CareLine[] = [];
  for (const dose of doses.filter((one) => fresh.some(isAbout(one)))) {
    const { takenAt: at, outdated, reminder } = dose;
    if (at === null) continue;
    if (outdated && reminder.kind === 'medication')
      lines.unshift(await record(opened, { action: 'alert.done-stopped', ...about(dose), at }));
    if (!notes.missed.some(isAbout(dose))) continue;
    notes.missed = notes.missed.filter((missed) => !isAbout(dose)(missed));
    lines.push(await record(opened, { action: 'alert.done-late', ...about(dose), at }));
  }
  return lines;
}

/** Once a tablet has said all that it had to say. If it was gone, there may be a summary to send. */
export async function heardFrom(
  opened: OpenedCareLog,
  { seenAt, silent: wasSilent }: { seenAt: Time; silent: boolean },
): Promise<void> {
  const { log, notes, now } = opened;
  if (now >= (notes.awaitedAt ?? 0)) opened.dueAt = now;
  if (!wasSilent && now - seenAt <= IN_REACH) return;
  notes.heardSince = now;
  const doses = await dosesSince(opened, seenAt, now + 1);
  if (!wasSilent) {
    // The relay was not running either, or it would have said so at the time.
    if (!doses.some((dose) => isWatched(dose) && outcomeOf(dose, now) === 'unknown')) return;
    await record(opened, { action: 'alert.silent', since: seenAt });
  }
  const silent = log.lines.findLastIndex(({ fact }) => fact?.action === 'alert.silent');
  const stopped = log.lines
    .slice(silent + 1)
    .filter(({ fact }) => fact?.action === 'alert.done-stopped' || fact?.action === 'alert.done-early');
  const back = await record(opened, { action: 'alert.back' });
  await recordMissed(
    opened,
    doses.filter((dose) => isWatched(dose) && outcomeOf(dose, now) === 'missed'),
  );
  notes.checkedUntil = now;
  await sendSummary(opened, back, stopped, doses);
}
