/** What the screens for staff, consoles, records and the issuer's desk are given. */
import type { Membership } from '../client/member-options.ts';
import type { PublicKeyCredentialRequestOptionsJSON } from '@simplewebauthn/server';
import type { ErrorCode } from '../errors.ts';
import type {
  DuressStep,
  Emergency,
  ID_CHECKS,
  Retention,
  Role,
  Scope,
  StaffChange,
  Total,
} from '../staff/terms.ts';
import type { Time } from '../time.ts';
import type { PersonRef } from './views.ts';

/** All that a bystander may learn. */
export interface DoorView {
  /** In a row, by anyone. */
  failures: number;
  /** Those whose PIN opens the screens, the last one at the desk first. */
  onShift: { id: string; initials: string; biometric: boolean }[];
  /** Someone has signed in since Steward started, so it is receiving. */
  running: boolean;
}

export interface ColleagueView {
  id: string;
  name: string;
  role: Role;
  /** The name of their console, unless it is this one. */
  elsewhere: string | null;
}

export interface StaffMemberView {
  id: string;
  name: string;
  role: Role;
  /** `lapsed`: their invitation ran out. `paused`: they came back with a backup, and wait to be let in again. */
  state: 'active' | 'invited' | 'lapsed' | 'paused';
  pinBlocked: boolean;
  you: boolean;
}

/** It does not say whether there is a duress PIN, since a coercer would then ask for both. */
export interface OwnAccountView {
  factor: 'totp' | 'hardware-key';
  biometric: boolean;
  contacts: string[];
  /** Who is alerted under duress, given those choices. */
  alerted: string[];
}

export interface CountersignView {
  on: boolean;
  /** This console holds the organisation's key, and sets the rules for all of them. */
  isMain: boolean;
  /** What it would take the viewer. `wait`: the administrators have changed lately. */
  turningOff: { how: 'alone' } | { how: 'together'; others: string[] } | { how: 'wait'; until: Time };
  /** Once it is agreed to, it waits only for the main console to hear. */
  request: { id: string; by: string; until: Time; agreedBy: string | null; mayAgree: boolean } | null;
  changes: { what: StaffChange; name: string; by: string | null; until: Time }[];
}

export interface PolicyView {
  idleMinutes: number;
  sound: boolean;
  emergency: Emergency;
}

/**
 * The first three wait for the relay. `outdated`: the backup is from before the keys were replaced. `not-main`: the
 * backup is of a lost console that only the main one can revoke.
 */
export type KeysDueState = 'restored' | 'lost' | 'new-kit' | 'outdated' | 'not-main';

export interface ConsolesView {
  isMain: boolean;
  isCertified: boolean;
  hasKit: boolean;
  /** The organisation's key, sealed to the kit of the console that is named. */
  spare: { main: string; kitMadeAt: Time } | null;
  /** When a lost main console was revoked from here, if that was lately. */
  lostRevokedAt: Time | null;
  consoles: { key: string; name: string | null; fingerprint: string; own: boolean }[];
  /** The names of those that were revoked lately, and that the relay has not said it refuses. */
  unrefused: string[];
  /** The names of the computers that have used an invitation and wait for approval. */
  waiting: string[];
  keySince: Time;
  /** The relay's address is on this computer, where no other can reach it. */
  localOnly: boolean;
}

export interface ConsentView {
  scope: Scope[];
  by: string;
  at: Time;
  expires: Time;
  expired: boolean;
}

/** Who has taken an alert on. */
export interface Handling {
  holder: string;
  yours: boolean;
  /** Who handed it over, and what they said. */
  from: string | null;
  note: string;
}

export interface ProposalView {
  id: string;
  person: PersonRef;
  kind: 'vouch' | 'rotate';
  /** For an approval: how the first worker knew the person. */
  how: 'in-person' | 'separate-channel' | null;
  by: string;
  yours: boolean;
  until: Time;
}

export interface StaffAlertView {
  id: string;
  about: 'duress' | 'lockout' | 'call' | 'kit';
  /** Null where nobody knows who it was, and always for `duress`, whose card anyone at the desk may see. */
  worker: string | null;
  /** The console's name, unless it is this one. */
  elsewhere: string | null;
  time: Time;
}

/** What should be seen to soon, and is no emergency. */
export type ReminderView =
  | { about: 'badge'; expires: Time }
  | { about: 'consent'; person: PersonRef; expires: Time | null }
  | { about: 'messages'; person: PersonRef; count: number }
  | { about: 'no-kit' | 'kit-known' | 'no-backup' | 'rekey' | 'paused' | 'console-waiting' | 'issuer' }
  | { about: 'countersign-asked' | 'staff-changed' | 'lost-revoked' };

export interface MessageView {
  id: string;
  /** Null for a member whose name has not arrived. */
  from: string | null;
  ours: boolean;
  text: string;
  time: Time;
  help: boolean;
  /** The phone sent it while it was flagged, or has been flagged or cut off since without being cleared. */
  unverified: boolean;
  /** Ours, and kept from the phone for now. */
  heldBack: boolean;
}

export interface RecordsView {
  retention: Retention;
  isMain: boolean;
  people: (PersonRef & {
    membership: Membership;
    hold: { reason: string; by: string; at: Time } | null;
    erasesAt: Time | null;
  })[];
}

export interface ReportView {
  organisation: string;
  from: Time;
  /** Exclusive. */
  to: Time;
  /** People, rounded. Null where there are too few to say. */
  totals: Record<Total, number | null>;
}

export interface BackupView {
  /** `opensSpare`: other consoles have held the organisation's key under it, so a new kit means new keys. */
  kit: { madeAt: Time; by: string; opensSpare: boolean } | null;
  every: 'day' | 'week' | 'never';
  folder: string | null;
  lastAt: Time | null;
  /** Why the last scheduled backup failed. */
  failure: ErrorCode | null;
}

export interface ApplicantView {
  id: string;
  name: string;
  contact: string;
  about: string;
  fingerprint: string;
  /** When it applied, while that waits for an answer. */
  appliedAt: Time | null;
  state: 'none' | 'valid' | 'expired' | 'withdrawn' | 'declined';
  expires: Time | null;
  /** The last decision's record. */
  remark: string;
}

export interface IssuerDeskView {
  name: string;
  fingerprint: string;
  card: string;
  /** Whether the relay counts this issuer's badges. Null while it is unreachable. */
  onRelay: boolean | null;
  applicants: ApplicantView[];
}

export interface SupportCaseView {
  phone: string;
  name: string;
  contact: string;
  since: Time;
  /** `checked`: the phone has yet to use the ticket. `waiting`: in the 48 hours. `held`: they passed. */
  state: 'new' | 'checked' | 'waiting' | 'objected' | 'held' | 'lapsed' | 'restored';
  until: Time | null;
  check: { kind: (typeof ID_CHECKS)[number]; note: string; by: string; at: Time } | null;
}

interface Invited {
  code: string;
  expires: Time;
}

export interface StaffOutputs {
  'session.keyChallenge': PublicKeyCredentialRequestOptionsJSON;
  'session.biometricChallenge': PublicKeyCredentialRequestOptionsJSON | null;
  'door.get': DoorView;
  'emergency.get': Emergency;
  /** How many other consoles it goes to. */
  'emergency.call': { consoles: number; connected: boolean };
  /** Null if no file was chosen. `name` is the one on an invitation, and `madeAt` is a backup's. */
  'enrol.begin': { name: string | null; madeAt: Time | null } | null;
  'setup.readInvitation': { organisation: string; relay: string };
  'account.get': OwnAccountView;
  'staff.list': StaffMemberView[];
  'colleagues.list': ColleagueView[];
  'staff.invite': Invited;
  'staff.reset': Invited;
  'policy.get': PolicyView;
  'policy.countersign.get': CountersignView;
  'consoles.list': ConsolesView;
  'consoles.keysDue.get': KeysDueState | null;
  'consoles.invite': { text: string };
  'alerts.readDuress': { worker: string; steps: { what: DuressStep; time: Time }[] };
  'people.withdrawConsent': { id: string };
  /** Null without the person's consent. */
  'messages.list': { messages: MessageView[] } | null;
  'case.countersign': { id: string };
  'records.get': RecordsView;
  'records.export': { entries: number; path: string } | null;
  'records.report.get': ReportView;
  'backup.get': BackupView;
  'backup.beginKit': { code: string };
  'backup.now': { path: string } | null;
  'issuer.get': IssuerDeskView | null;
  'support.list': SupportCaseView[];
  'support.find': { key: string; name: string; detail: string; since: Time }[];
}
