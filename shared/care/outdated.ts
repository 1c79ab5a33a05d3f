/** Whether a reader of a care log needs updating. */
import { MINUTE } from '../time.ts';
import type { CareCopy } from './copy.ts';

/** `here`: this device has met an entry that is too new for it. `tablet`: the tablet seems to have. */
export type Outdated = 'here' | 'tablet' | null;

/** A tablet fetches the log before it reports, but a report can cross with a change. */
const TIME_TO_APPLY = MINUTE;

/** A report has no field for this. A tablet that goes on reporting older settings has met what it cannot apply. */
function isTabletStuck({ log, status }: CareCopy): boolean {
  const { tablet } = log.state;
  const health = status?.tablet;
  if (!tablet || !health || health.alarm) return false;
  const missed = log.lines
    .slice(health.applied)
    .find(({ fact, valid }) => valid && fact?.action === 'signed' && 'patch' in fact.signed.body.act);
  return missed !== undefined && health.seenAt > Math.max(missed.time, tablet.since) + TIME_TO_APPLY;
}

export function outdatedReader(copy: CareCopy): Outdated {
  if (copy.log.state.firstNewer !== null) return 'here';
  return isTabletStuck(copy) ? 'tablet' : null;
}
