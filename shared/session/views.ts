import type { CareStatusView } from '../care/views.ts';
import type { Language } from '../messages/languages.ts';
import type { Role } from '../staff/terms.ts';
import type { Time } from '../time.ts';

export interface SessionView {
  /**
   * `hidden`: main keeps receiving, and the PIN reopens the screens. `signed-out` takes a full sign-in.
   * `emergency-only` is either of them, after three failures in a row.
   */
  phase: 'first-run' | 'signed-out' | 'hidden' | 'emergency-only' | 'open';
  /** Whose screens these are. It means nothing at first run. */
  kind: 'organisation' | 'caregiver' | 'family';
  practice: boolean;
  /** The console runs on the stand-in Electron, which is not fit for real people's data. */
  standIn: boolean;
  version: string;
  language: Language;
  /** Null unless the phase is `open`. */
  names: { organisation: string; worker: string } | null;
  /** Null unless a worker has the screens open. */
  role: Role | null;
}

export interface TotpSetupView {
  /** Base 32, to type into an authenticator app. Shown once. */
  secret: string;
  /** An SVG `data:` URL. */
  qr: string;
}

export interface DisplayView {
  /** The system can keep this window out of screenshots and screen sharing. */
  canProtect: boolean;
  protect: boolean;
}

export interface StatusView {
  /** The workspace's time. Countdowns run from this, never from the renderer's own clock. */
  now: Time;
  /** In a practice drill, time stands still between steps. */
  paused: boolean;
  relay:
    | { state: 'connected' }
    | { state: 'connecting' }
    | { state: 'blind'; since: Time; reason: 'unreachable' | 'key-changed' | 'port-in-use' };
  clock:
    | { state: 'fine' }
    /** Differs from a hosted relay's; positive when this computer is ahead. Nothing is finalised meanwhile. */
    | { state: 'differs'; by: number }
    /** Jumped under the built-in relay. A person confirms `reads`, or corrects the computer's clock. */
    | { state: 'jumped'; reads: Time; expected: Time };
  /** How many envelopes have been taken in so far, while a backlog is coming in. Otherwise 0. */
  backlog: number;
  /** The relay has witnessed a history that the audit log no longer extends. */
  logConflict: boolean;
  /** How many things on Today need someone. */
  attention: number;
  /** Null in an organisation. */
  care: CareStatusView | null;
  /** Null for a caregiver. `joinCode` is what a console shows until the organisation has approved it. */
  console: {
    joinCode: string | null;
    revoked: boolean;
    isIssuer: boolean;
    groups: boolean;
    countersign: boolean;
  } | null;
}

/** Long work on the vault, and how much of it is done, from 0 to 1. */
export interface WorkView {
  what: 'rekey' | 'backup' | 'care-backup' | 'restore' | 'verify' | 'export';
  share: number;
}
