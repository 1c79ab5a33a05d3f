import type { DoseMark } from '../../shared/care/doses.ts';
import type { CareLog } from '../../shared/care/log.ts';
import type { CareStatus, Done } from '../../shared/care/protocol.ts';
import type { Time } from '../../shared/time.ts';

/** What the relay remembers beside a log. Unlike the log it is overwritten, and nobody signs it. */
export interface Notes {
  v: 2;
  tablet: CareStatus['tablet'];
  /** Every dose whose deadline is up to this time has been dealt with. These ones were missed, and are still not done. */
  checkedUntil: Time;
  missed: { reminder: string; due: Time }[];
  /** When the tablet last came back into reach. */
  heardSince?: Time;
  /** The next deadline. A report from then on tells what became of its dose. */
  awaitedAt?: Time;
  /** The help presses that were last heard of, by the tablet's clock, and when one was last logged. */
  help: { presses: Time[]; loggedAt: Time };
  /** The requests for a call that were mailed in the last day. */
  calls?: { contact: string; at: Time }[];
  /** By notice: when a mail server took the mail that tells its reader. */
  told: Record<number, Time>;
  digest: { at: Time; size: number };
}

/** Release 0.2 kept two weeks of presses here. */
export type StoredNotes = Notes | (Omit<Notes, 'v'> & { v: 1; done: Done[] });

export function firstNotes(now: Time): Notes {
  return {
    v: 2,
    tablet: null,
    checkedUntil: now,
    missed: [],
    help: { presses: [], loggedAt: 0 },
    told: {},
    digest: { at: now, size: 0 },
  };
}

/** The notes in today's form, and the marks that must be kept for nothing to be lost by that. */
export function upgradeNotes(stored: StoredNotes, log: CareLog): { notes: Notes; marks: DoseMark[] } {
  if (stored.v === 2) return { notes: stored, marks: [] };
  const { done, ...notes } = stored;
  const logged = log.lines.flatMap(({ fact }) =>
    fact && 'reminder' in fact
      ? { reminder: fact.reminder.id, due: fact.due, at: 'at' in fact ? fact.at : null }
      : [],
  );
  return { notes: { ...notes, v: 2 }, marks: [...done, ...logged] };
}
