import type { CareStatus, Done } from '../../shared/care/protocol.ts';
import type { Time } from '../../shared/time.ts';

/** What the relay remembers beside a log. Unlike the log it is overwritten, and nobody signs it. */
export interface Notes {
  v: 1;
  tablet: CareStatus['tablet'];
  done: Done[];
  /** Alerts for reminders have been raised up to this time, and these ones are still not done. */
  checkedUntil: Time;
  missed: { reminder: string; due: Time }[];
  /** The help presses that were last heard of, by the tablet's clock, and when one was last logged. */
  help: { presses: Time[]; loggedAt: Time };
  /** By notice: when a mail server took the mail that tells its reader. */
  told: Record<number, Time>;
  digest: { at: Time; size: number };
}

export function firstNotes(now: Time): Notes {
  return {
    v: 1,
    tablet: null,
    done: [],
    checkedUntil: now,
    missed: [],
    help: { presses: [], loggedAt: 0 },
    told: {},
    digest: { at: now, size: 0 },
  };
}
