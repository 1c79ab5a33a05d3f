/** What the practice screens are given. */
import type { TabletView } from '../care/tablet.ts';
import type { Level } from '../circles/events.ts';
import type { PersonRef } from '../circles/views.ts';

/** What the resident's phone shows in practice. It is read from that phone's own protocol client. */
export interface PhoneView {
  id: string;
  person: PersonRef;
  which: 'original' | 'new';
  screen: 'normal' | 'reconnecting' | 'locked-out' | 'waiting';
  /** The code of its waiting request, in groups of four. */
  code: string | null;
  /** The circle as the phone lists it. Empty unless the screen is `normal`. */
  members: string[];
}

export interface DrillStepView {
  /** From the start of the drill. */
  at: number;
  /** A member's name, or null for the owner, support and `wait`. */
  by: string | null;
  do:
    | 'concern'
    | 'clear'
    | 'rotate'
    | 'vouch'
    | 'object'
    | 'reauth'
    | 'halt'
    | 'request'
    | 'admit'
    | 'welcome'
    | 'remove'
    | 'attest'
    | 'wait';
  /** The user's turn: they sign it on the real screens, or have it played for them. */
  ours: boolean;
  duress: boolean;
  remote: 'separate-channel' | 'same-channel' | null;
  device: 'same' | 'new' | null;
  phrase: boolean;
  /** Whom a `remove` removes. */
  member: string | null;
  /** Once played. `asExpected` is false if the user took the drill somewhere else. */
  result: { level: Level; duressAlerts: number; asExpected: boolean } | null;
}

export interface PracticeView {
  /** The PIN of the practice workspace, which the screens show wherever they ask for it. */
  pin: string;
  drills: { id: string; name: string }[];
  /** Null in the sample shelter. */
  drill: { name: string; person: PersonRef; steps: DrillStepView[]; next: number } | null;
  phones: PhoneView[];
}

export interface CarePracticeView {
  /** What the sample caregiver's authenticator shows. */
  code: string;
  log: string;
  relative: { name: string; email: string };
  tablet: TabletView | null;
  /** Newest first. */
  inbox: { id: string; to: string; subject: string; text: string }[];
}
