/** Giving a log to those who may read it. Who they are is read from the log at every request. */
import type { CareParams, CareReply, CareStatus } from '../../shared/care/protocol.ts';
import { readerWith } from '../../shared/care/readers.ts';
import { StewardError } from '../../shared/errors.ts';
import { DAY, SECOND } from '../../shared/time.ts';
import { reachOf, type Care } from './care.ts';
import { noticeEndsAt } from './duties.ts';
import { invitedStatus } from './invitations.ts';
import { checkpointOf, lastLeaf, type OpenedCareLog } from './logs.ts';
import { isFailing } from './mail-queue.ts';
import { marksBetween } from './marks.ts';

const PAGE_CHARACTERS = 500_000;
const DONE_SHOWN = 14 * DAY;
const LONGEST_WAIT = 10 * SECOND;

/** A caregiver's computer, a reader, or a device that may be a tablet. */
export type Visitor = { caregiver: string; key: string } | { email: string } | { key: string };

export function mayRead({ log: { state }, invited }: OpenedCareLog, visitor: Visitor): boolean {
  if ('email' in visitor)
    return readerWith(state, visitor.email) !== undefined && !invited.has(visitor.email);
  if ('caregiver' in visitor)
    return state.caregivers.has(visitor.caregiver) && !state.removedComputers.has(visitor.key);
  return state.tablet?.key === visitor.key;
}

/** @throws `not-allowed` unless the visitor may read the log. */
export function reading<T>(
  care: Care,
  log: string,
  who: Visitor,
  work: (opened: OpenedCareLog) => Promise<T>,
): Promise<T> {
  return care.logs.with(care, log, (opened) => {
    if (!mayRead(opened, who)) throw new StewardError('not-allowed');
    return work(opened);
  });
}

/** A tablet's own reports must not wake it. */
function stampOf({ log, revision }: OpenedCareLog, visitor: Visitor): string {
  return `${lastLeaf(log) ?? ''} ${'email' in visitor || 'caregiver' in visitor ? revision : ''}`;
}

async function statusOf(opened: OpenedCareLog, visitor: Visitor): Promise<CareStatus> {
  const {
    care,
    store,
    notes,
    now,
    log: { state },
  } = opened;
  const common = {
    ...reachOf(care, await isFailing(store, state.id)),
    time: now,
    stamp: stampOf(opened, visitor),
  };
  if (!mayRead(opened, visitor))
    return { ...common, stamp: '', tablet: null, done: [], notices: [], invited: [] };
  const notices = [...state.notices].map(([notice, terms]) => ({
    notice,
    elapsesAt: noticeEndsAt(opened, notice, terms),
  }));
  const marks = await marksBetween(opened, now - DONE_SHOWN, now + DAY);
  const done = marks.flatMap(({ reminder, due, at }) => (at === null ? [] : { reminder, due, at }));
  return { ...common, tablet: state.tablet && notes.tablet, done, notices, invited: invitedStatus(opened) };
}

export async function page(
  opened: OpenedCareLog,
  visitor: Visitor,
  from: number,
): Promise<CareReply<'sync'>> {
  const { log } = opened;
  // A former tablet reads as far as its revocation, so that it can check that before it forgets everything.
  const size = mayRead(opened, visitor)
    ? log.size
    : log.state.formerTablets.get('key' in visitor ? visitor.key : '');
  if (size === undefined) throw new StewardError('not-allowed');
  const entries: string[] = [];
  let end = Math.min(from, size);
  for (let length = 0; end < size && length < PAGE_CHARACTERS; end++) {
    const text = log.texts[end] ?? '';
    entries.push(text);
    length += text.length;
  }
  return { checkpoint: checkpointOf(opened, end), entries, size, status: await statusOf(opened, visitor) };
}

/** A log that the visitor may not read counts as changed, so that their next `sync` says why. */
export async function waitForChange(
  care: Care,
  visitor: Visitor,
  { logs }: CareParams<'wait'>,
  gone: AbortSignal,
): Promise<string[]> {
  const outdated = async (): Promise<string[]> => {
    const ids: string[] = [];
    for (const { log, stamp } of logs) {
      const same = await care.logs
        .with(care, log, (opened) => mayRead(opened, visitor) && stampOf(opened, visitor) === stamp)
        .catch(() => false);
      if (!same) ids.push(log);
    }
    return ids;
  };
  let wake = (): void => undefined;
  const woken = new Promise<void>((resolve) => (wake = resolve));
  const timer = setTimeout(wake, LONGEST_WAIT);
  gone.addEventListener('abort', wake);
  for (const { log } of logs) care.logs.changes.on(log, wake);
  try {
    const already = await outdated();
    if (already.length > 0 || gone.aborted) return already;
    await woken;
    return await outdated();
  } finally {
    clearTimeout(timer);
    gone.removeEventListener('abort', wake);
    for (const { log } of logs) care.logs.changes.off(log, wake);
  }
}
