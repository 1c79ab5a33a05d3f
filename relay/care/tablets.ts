import { MAX_MARKS } from '../../shared/care/calls/tablet.ts';
import type { CareParams } from '../../shared/care/protocol.ts';
import { NEWEST } from '../../shared/care/signed/versions.ts';
import { tabletCodeHash } from '../../shared/care/tokens.ts';
import { StewardError } from '../../shared/errors.ts';
import { MINUTE } from '../../shared/time.ts';
import { announceAlerts } from './alert-letters.ts';
import { append, type OpenedCareLog } from './logs.ts';
import { heardFrom, takeEarlyPresses, takeMarks } from './watch.ts';

/** Someone who is frightened presses many times, and one mail serves them better than fifty. */
const BETWEEN_HELP_ALERTS = 2 * MINUTE;

/** The same tablet may ask again, in case it never heard the answer. @throws `tablet-code-spent`. */
export async function enrolTablet(opened: OpenedCareLog, tablet: string, code: string): Promise<void> {
  if (opened.log.state.tablet?.key === tablet) return;
  await append(opened, { action: 'tablet.enrolled', tablet, codeHash: tabletCodeHash(code) });
  opened.notes.tablet = { seenAt: opened.now, battery: null, applied: 0, alarm: null, silent: false };
  opened.notes.checkedUntil = opened.now;
}

async function takeHelp(opened: OpenedCareLog, presses: number[]): Promise<void> {
  const { help } = opened.notes;
  const fresh = presses.filter((at) => !help.presses.includes(at));
  help.presses = [...help.presses, ...fresh].slice(-100);
  if (fresh.length === 0 || Math.abs(opened.now - help.loggedAt) < BETWEEN_HELP_ALERTS) return;
  help.loggedAt = opened.now;
  await append(opened, { action: 'alert.help', at: Math.max(...fresh) });
}

/** Release 0.2 passes over a change that it cannot read, and claims the versions after it. */
function trulyApplied({ log }: OpenedCareLog, applied: number, reads: number): number {
  if (reads >= NEWEST.act) return applied;
  const unread = log.lines.findIndex(
    ({ fact }) => fact?.action === 'signed' && fact.signed.body.v > reads && 'patch' in fact.signed.body.act,
  );
  return unread === -1 ? applied : Math.min(applied, unread);
}

/** A report can be sent twice without any alert being raised twice. */
export async function takeReport(
  opened: OpenedCareLog,
  key: string,
  { battery, applied: claimed, reads = 1, alarm, sound, wakeLock, done, help }: CareParams<'report'>,
): Promise<void> {
  const { notes, log, now } = opened;
  if (log.state.tablet?.key !== key) throw new StewardError('not-allowed');
  const before = notes.tablet;
  await takeHelp(opened, help);
  if (alarm && !before?.alarm) await append(opened, { action: 'alert.history', alarm });
  const alerts = [...(await takeEarlyPresses(opened, done)), ...(await takeMarks(opened, done))];
  if (!before?.silent) await announceAlerts(opened, alerts);
  // Until its last press is in, nothing can be called missed.
  if (before && done.length === MAX_MARKS) {
    notes.tablet = { ...before, alarm };
    return;
  }
  const applied = trulyApplied(opened, claimed, reads);
  notes.tablet = { battery, applied, alarm, sound, wakeLock, seenAt: now, silent: false };
  if (before) await heardFrom(opened, before);
}
