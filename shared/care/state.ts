import type { Time } from '../time.ts';
import { DEFAULTS, type Settings } from './settings.ts';

export interface Caregiver {
  name: string;
  email: string;
  /** Every address that they have had here. */
  emails: Set<string>;
  /** Those that the log has seen. */
  computers: Set<string>;
}

export interface Reader {
  name: string;
  email: string;
  /** The entry from which their seniority counts. */
  since: number;
}

/** A caregiver has asked to remove a reader or, if there is an `email`, to send their mail there. */
export interface Notice {
  reader: string;
  email: string | null;
  time: Time;
}

/** What a care log adds up to. */
export interface CareState {
  id: string;
  settings: Settings;
  /** How long the log was just after the settings last changed. */
  version: number;
  /** The first entry that is too new for this release. The settings stay as they were before it. */
  firstNewer: number | null;
  /** When a caregiver ended care. */
  endedAt: Time | null;
  /** By their key. */
  caregivers: Map<string, Caregiver>;
  removedComputers: Set<string>;
  /** By the invitation's key. */
  invitations: Map<string, { by: string; time: Time }>;
  readers: Map<string, Reader>;
  /** By the entry that gave notice. */
  notices: Map<number, Notice>;
  tabletCode: { hash: string; time: Time } | null;
  tablet: { key: string; since: Time } | null;
  /** How long the log was when each was revoked or replaced. */
  formerTablets: Map<string, number>;
  /** The entry of each act, by the act's id. */
  acts: Map<string, number>;
}

export function emptyState(id: string): CareState {
  return {
    id,
    settings: DEFAULTS,
    version: 0,
    firstNewer: null,
    endedAt: null,
    caregivers: new Map(),
    removedComputers: new Set(),
    invitations: new Map(),
    readers: new Map(),
    notices: new Map(),
    tabletCode: null,
    tablet: null,
    formerTablets: new Map(),
    acts: new Map(),
  };
}

/** Where an entry stands in its log. */
export interface EntryPosition {
  index: number;
  time: Time;
}
