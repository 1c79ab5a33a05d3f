import type { CareParams, Done } from '../../shared/care/protocol.ts';
import { tabletCodeHash } from '../../shared/care/tokens.ts';
import { StewardError } from '../../shared/errors.ts';
import { DAY, MINUTE } from '../../shared/time.ts';
import { append, type OpenedCareLog } from './logs.ts';

const DONE_KEPT = { span: 14 * DAY, count: 5000 };
/** Someone who is frightened presses many times, and one mail serves them better than fifty. */
const BETWEEN_HELP_ALERTS = 2 * MINUTE;

/** The same tablet may ask again, in case it never heard the answer. @throws `tablet-code-spent`. */
export async function enrolTablet(opened: OpenedCareLog, tablet: string, code: string): Promise<void> {
  if (opened.log.state.tablet?.key === tablet) return;
  await append(opened, { action: 'tablet.enrolled', tablet, codeHash: tabletCodeHash(code) });
  opened.notes.tablet = { seenAt: opened.now, battery: null, applied: 0, alarm: null, silent: false };
}

async function takeDone(opened: OpenedCareLog, reported: Done[]): Promise<void> {
  const { notes, log, now } = opened;
  for (const done of reported) {
    const isSame = (other: { reminder: string; due: number }): boolean =>
      other.reminder === done.reminder && other.due === done.due;
    if (notes.done.some(isSame)) continue;
    notes.done.push(done);
    const reminder = log.state.settings.reminders[done.reminder];
    if (!reminder || !notes.missed.some(isSame)) continue;
    notes.missed = notes.missed.filter((missed) => !isSame(missed));
    const { text, kind } = reminder;
    await append(opened, {
      action: 'alert.done-late',
      reminder: { id: done.reminder, text, kind },
      due: done.due,
      at: done.at,
    });
  }
  notes.done = notes.done.filter(({ due }) => due > now - DONE_KEPT.span).slice(-DONE_KEPT.count);
}

async function takeHelp(opened: OpenedCareLog, presses: number[]): Promise<void> {
  const { help } = opened.notes;
  const fresh = presses.filter((at) => !help.presses.includes(at));
  help.presses = [...help.presses, ...fresh].slice(-100);
  if (fresh.length === 0 || Math.abs(opened.now - help.loggedAt) < BETWEEN_HELP_ALERTS) return;
  help.loggedAt = opened.now;
  await append(opened, { action: 'alert.help', at: Math.max(...fresh) });
}

/** A report can be sent twice without any alert being raised twice. */
export async function takeReport(
  opened: OpenedCareLog,
  key: string,
  { battery, applied, alarm, done, help }: CareParams<'report'>,
): Promise<void> {
  const { notes, log, now } = opened;
  if (log.state.tablet?.key !== key) throw new StewardError('not-allowed');
  const before = notes.tablet;
  notes.tablet = { battery, applied, alarm, seenAt: now, silent: false };
  await takeHelp(opened, help);
  if (before?.silent) await append(opened, { action: 'alert.back' });
  if (alarm && !before?.alarm) await append(opened, { action: 'alert.history', alarm });
  await takeDone(opened, done);
}
