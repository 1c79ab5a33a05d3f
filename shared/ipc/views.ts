/** What the screens are given. No secret key appears here; ids and public keys are for "Details" only. */
import type { Beacon, DuressAlert } from '../circles/signals.ts';
import type { News } from '../client/member-news.ts';
import type { Membership, RequestOptions, VoteOptions } from '../client/member-options.ts';
import type { AuditFact, SignedKind } from '../audit/facts.ts';
import type { EventType, Level, Standing } from '../circles/events.ts';
import type { Role } from '../staff/terms.ts';
import type { Time } from '../time.ts';
import type { CareStatusView } from './care-views.ts';
import type { Language } from '../messages/languages.ts';
import type { ConsentView, Handling, ProposalView, ReminderView, StaffAlertView } from './staff-views.ts';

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

export interface PersonRef {
  /** The circle's id, which is the person's. */
  id: string;
  name: string;
}

/** Votes toward a level. Weights come in halves. */
export interface MeterView {
  weight: number;
  needed: number;
  /** False where the circle is too small ever to reach `needed`. */
  reachable: boolean;
  /** `until` is when the vote stops counting toward the level. */
  votes: { name: string | null; ours: boolean; weight: number; until: Time }[];
}

/** Something that the organisation signed, and how far it has travelled. */
export interface DeliveryView {
  id: string;
  person: PersonRef;
  kind: SignedKind;
  signedAt: Time;
  /**
   * `saved`: on this computer only. `stale`: it waited over 30 minutes and was never sent, so the worker
   * is asked again. `sent`: the relay has it. `received`: every recipient has collected it.
   */
  state: 'saved' | 'stale' | 'sent' | 'received';
  collected: number;
  recipients: number;
  /** It reached the circle, but events had overtaken it and the rules gave it no effect. */
  overtaken: boolean;
}

export interface BeaconView extends Beacon {
  person: PersonRef;
  /** It has a position, which the person has not agreed that the organisation may see. */
  withheld: boolean;
}

export type TodayItem =
  | ({ type: 'beacon' } & BeaconView)
  | { type: 'help'; id: string; person: PersonRef; time: Time; text: string; unverified: boolean }
  | ({ type: 'duress'; person: PersonRef } & DuressAlert)
  | ({ type: 'proposal' } & ProposalView)
  | ({ type: 'staff'; person: null } & StaffAlertView)
  | {
      type: 'case';
      id: string;
      person: PersonRef;
      level: Exclude<Level, 'normal'>;
      since: Time;
      /** Flagged: when the first live concern stops counting. Rotating: when the key dies. Otherwise null. */
      deadline: Time | null;
      /** Toward `suspended` when flagged, toward `rotating` when suspended, otherwise null. */
      meter: MeterView | null;
      /** The organisation has a live vote on that meter, or one saved to send. */
      voted: boolean;
    }
  | {
      type: 'recovery';
      id: string;
      person: PersonRef;
      since: Time;
      waiting: number;
      /** When the first chance to object to a support attestation ends. */
      objectUntil: Time | null;
    }
  /** A change to the roster, a reopening or an erased phone. Stays until acknowledged. */
  | { type: 'news'; id: string; person: PersonRef; time: Time; about: News['about']; member: string | null }
  /** The person has written, and the organisation has no consent to read it. */
  | { type: 'unreadable'; id: string; person: PersonRef; time: Time }
  | { type: 'invitation'; id: string; person: PersonRef; text: string; expires: Time }
  | { type: 'lockout'; id: string; person: PersonRef; time: Time }
  /** Members enrolled a new phone without the phrase. Staff should check with the person by their safe contact. */
  | { type: 'undoable'; id: string; person: PersonRef; since: Time; until: Time }
  | ({ type: 'unsent' } & DeliveryView)
  /** Something that happened by itself or by the phrase, such as a deadline passing. Stays until acknowledged. */
  | { type: 'notice'; id: string; person: PersonRef; time: Time; event: EventType };

export interface TodayView {
  /** Most urgent first. Beacons, help requests, staff alerts, notices and `undoable` items go with `today.acknowledge`. */
  items: (TodayItem & { safeContact: string; handling: Handling | null })[];
  reminders: ReminderView[];
  people: number;
}

export interface PersonSummary extends PersonRef {
  membership: Membership;
  /** Null unless the organisation is a voter, since nobody else is told. */
  level: Level | null;
  members: number;
  waiting: number;
  /** The organisation is told of no case yet, so `level` knows only of its own concern. */
  unconfirmed: boolean;
  lockedOut: boolean;
  unread: number;
}

export interface MemberView {
  id: string;
  /** Null until their name has arrived. */
  name: string | null;
  ours: boolean;
  organisation: boolean;
  confirmed: boolean;
  canWelcome: boolean;
  standing: Standing;
  weight: number;
  joinedAt: Time;
  /** When a new member starts to weigh 1. */
  establishedAt: Time;
  /** A removed member who is still a voter: until this time, or, if null, until the phone is restored. */
  removed: { voterUntil: Time | null } | null;
}

export interface TimelineEntry {
  id: string;
  type: EventType;
  time: Time;
  member: { name: string | null; ours: boolean } | null;
  /** Who welcomed them. */
  by: { name: string | null; ours: boolean } | null;
  weight: number | null;
}

export interface RequestView {
  id: string;
  newPhone: boolean;
  since: Time;
  expires: Time;
  /** What shows that the request is the person's own. */
  owned: 'phrase' | 'support' | null;
  /** A support attestation in its 48 hours. */
  attestation: { since: Time; until: Time; canObject: boolean } | null;
  vouches: { name: string | null; ours: boolean; weight: number; remote: boolean; counts: boolean }[];
  /** What the organisation's approval would do now, or has left to be done. */
  effect: RequestOptions['effect'];
  approved: boolean;
}

/** One circle, for the People, Case and Recovery screens. */
export interface CircleView extends PersonSummary {
  /** While an acceptance waits: six digits that the person's phone shows too, for both sides to compare. */
  joinCode: string | null;
  /** That acceptance answers an invitation from the phone itself, so nobody compares the code. */
  invitedBack: boolean;
  /** The person has got their access back since the organisation was removed. */
  restoredSinceRemoval: boolean;
  /** Null where none was recorded. */
  consent: ConsentView | null;
  safeContact: string;
  /** What one worker has signed and a second has yet to. */
  proposals: ProposalView[];
  roster: MemberView[];
  ourWeight: number;
  levelSince: Time | null;
  suspend: MeterView;
  rotate: MeterView;
  /** Who has a flag on the phone now. A flag outlives its 30 minutes on the meter. */
  flags: { name: string | null; ours: boolean }[];
  rotatesAt: Time | null;
  undoUntil: Time | null;
  /** Whether the relay has confirmed that it refuses the phone. Null while it has no reason to. */
  relayRefuses: boolean | null;
  can: VoteOptions;
  canRecover: boolean;
  requests: RequestView[];
  lockout: { id: string; time: Time } | null;
  /** The latest few, newest first. */
  beacons: BeaconView[];
  /** Newest first. */
  timeline: TimelineEntry[];
  /** Newest first. */
  deliveries: DeliveryView[];
  details: { circle: string; phoneKey: string | null };
}

export interface InvitationView {
  name: string;
  expires: Time;
}

/** What a new phone scans at the desk to learn where to send its request. */
export interface TicketView {
  text: string;
  /** An SVG `data:` URL. */
  qr: string;
  /** The relay's address is on this computer, so only a client on this computer can use the ticket. */
  localOnly: boolean;
}

export interface IssuerView {
  key: string;
  name: string;
  /** Groups of characters to compare with the issuer over the phone. */
  fingerprint: string;
  /** Whether the relay counts this issuer's badges too. Null while the relay is unreachable. */
  onRelay: boolean | null;
}

export interface OrganisationView {
  /** The issuer needs this to make a badge. */
  id: string;
  name: string;
  relay: {
    kind: 'built-in' | 'hosted';
    url: string;
    fingerprint: string;
    canChange: boolean;
    moving: boolean;
  };
  badge: {
    state: 'valid' | 'expired' | 'withdrawn' | 'unpinned';
    name: string;
    issuer: string;
    expires: Time;
  } | null;
  /** The last application for a badge, until one comes. */
  application: { issuer: string; at: Time; declined: string | null } | null;
  /** The ID in a form to read out. */
  fingerprint: string;
  issuers: IssuerView[];
  /** Issuers that the relay's users have pinned and this console has not. `text` goes to `issuers.pin`. */
  suggested: (IssuerView & { text: string })[];
}

export interface AuditRow {
  index: number;
  /** Null where the entry was erased. */
  entry: (AuditFact & { time: Time }) | null;
  /** The leaf hash, base64. */
  leaf: string;
}

export interface AuditPage {
  /** Newest first. */
  rows: AuditRow[];
  /** Pass as `before` for the next page. Null at the end. */
  next: number | null;
  /** How many entries the whole log has. */
  size: number;
}

export type LogFault =
  'edited' | 'missing' | 'reordered' | 'shortened' | 'rewritten' | 'wrong-key' | 'erased-unlogged';

export interface AuditCheck {
  size: number;
  fault: { kind: LogFault; index: number | null } | null;
  /** How many entries the relay has witnessed. Null if it could not be asked. */
  witnessed: number | null;
  /** The witness is the built-in relay, which whoever controls this computer controls too. */
  witnessIsLocal: boolean;
  /** The verifier key, for `steward verify --key`. */
  key: string;
}
