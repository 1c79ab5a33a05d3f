/** What the relay does by the clock. It is done here so that a tablet that is switched off cannot stop it. */
import { elapsesAt, NOTICE_PERIOD } from '../../shared/care/readers.ts';
import type { Notice } from '../../shared/care/state.ts';
import { DAY, lapse, MINUTE, type Time } from '../../shared/time.ts';
import type { JobRun } from '../jobs.ts';
import type { Care } from './care.ts';
import { sendDigest } from './letters.ts';
import { append, checkpointOf, type OpenedCareLog } from './logs.ts';
import { watchTablet } from './watch.ts';

const WEEK = 7 * DAY;

// Each duty returns when it must next be done.

/** Notice that was never sent is no notice, so the days count from when a mail server took it. */
export function noticeEndsAt(
  { log, notes, invited }: OpenedCareLog,
  index: number,
  notice: Notice,
): Time | null {
  const earliest = elapsesAt(log.state, notice, invited);
  const told = notes.told[index];
  return earliest === null || told === undefined ? null : Math.max(earliest, lapse(told, NOTICE_PERIOD));
}

async function elapsedNotices(opened: OpenedCareLog): Promise<Time> {
  let next = Infinity;
  for (const [index, notice] of opened.log.state.notices) {
    const endsAt = noticeEndsAt(opened, index, notice) ?? Infinity;
    if (endsAt <= opened.now) await append(opened, { action: 'notice.elapsed', notice: index });
    else next = Math.min(next, endsAt);
  }
  return next;
}

async function weeklyDigest(opened: OpenedCareLog): Promise<Time> {
  const { notes, now, log } = opened;
  if (now - notes.digest.at >= WEEK) {
    if (log.state.endedAt === null) await sendDigest(opened, checkpointOf(opened));
    notes.digest = { at: now - ((now - notes.digest.at) % WEEK), size: log.size };
  }
  return notes.digest.at + WEEK;
}

type Duty = (opened: OpenedCareLog) => Promise<Time>;

const DUTIES: readonly Duty[] = [watchTablet, elapsedNotices, weeklyDigest];

/**
 * One transaction does them all. A duty that fails undoes it, so the others are done again without that one: a digest
 * that cannot be written must not hold back an alert. The log then stays due.
 */
async function doDutiesOfLog(care: Care, id: string, duties: readonly Duty[]): Promise<void> {
  const unfinished = new Set<Duty>();
  try {
    await care.logs.with(care, id, async (opened) => {
      const times = duties.length < DUTIES.length ? [opened.now] : [];
      for (const duty of duties) {
        unfinished.add(duty);
        times.push(await duty(opened));
        unfinished.delete(duty);
      }
      opened.dueAt = Math.min(...times);
    });
  } catch (error) {
    care.fault(error);
    const others = duties.filter((duty) => !unfinished.has(duty));
    if (unfinished.size > 0 && others.length > 0) await doDutiesOfLog(care, id, others);
  }
}

export async function doDuties(care: Care, run: JobRun): Promise<void> {
  // A longer gap between two runs means that the computer was asleep, and could hear no tablet.
  if (Date.now() - care.dutiesRanAt > MINUTE) care.listeningSince = care.clock();
  care.dutiesRanAt = Date.now();
  const due = await care.store
    .selectFrom('care_logs')
    .select('id')
    .where('due_at', '<=', Math.floor(care.clock()))
    .orderBy('due_at')
    .execute();
  for (const { id } of due) {
    await run.step(id, () => doDutiesOfLog(care, id, DUTIES));
    care.dutiesRanAt = Date.now();
  }
}
