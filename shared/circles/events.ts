import type { Time } from '../time.ts';

export const LEVELS = ['normal', 'flagged', 'suspended', 'rotating', 'rotated'] as const;
export type Level = (typeof LEVELS)[number];

/** What a member's word weighs: `new` is a half, the others are one. */
export type Standing = 'verified' | 'established' | 'new';

export const EVENT_TYPES = [
  // Done by, or to, `member`
  'joined',
  'welcomed',
  'confirmed',
  'removed',
  'removal-undone',
  'put-out',
  'left',
  'concern',
  'clear',
  'rotate',
  'vouch',
  'vouch-remote',
  'object',
  // Done by the phone, the phrase or support
  'reauth',
  'request-new-phone',
  'request-same-phone',
  'attest',
  'phrase-asked',
  'phrase-cancelled',
  'phrase-replaced',
  // What followed
  'flagged',
  'unflagged',
  'suspended',
  'rotating',
  'rotated',
  'halted',
  'undone',
  'attestation-held',
  'request-expired',
  'restored-new-phone',
  'restored-same-phone',
] as const;
export type EventType = (typeof EVENT_TYPES)[number];

/** One line of a circle's history. */
export interface CircleEvent {
  /** The same on every client, and however often the history is counted. */
  id: string;
  type: EventType;
  time: Time;
  /** The statement that caused it, or that started the deadline. */
  cause: string;
  member?: string;
  standing?: Standing;
  /** Who welcomed `member`. */
  by?: string;
}
