/** What a caregiver's screens are given. */
import type { ErrorCode } from '../errors.ts';
import type { Time } from '../time.ts';
import type { Alarm } from './entries.ts';
import type { Lagging } from './lagging.ts';
import type { NoticeView, ReaderView } from './log-view.ts';
import type { Outdated } from './outdated.ts';
import type { Patch } from './patch.ts';
import type { Plan } from './plans.ts';
import type { CareStatus, Done, Reach } from './protocol.ts';
import type { Settings } from './settings.ts';

/** Which ways of confirming a caregiver has. */
export interface FactorsView {
  totp: boolean;
  key: boolean;
  /** On this computer. */
  biometric: boolean;
}

export interface CareStatusView {
  factors: FactorsView;
  /** When the session ends, and whether being active would put that off. */
  ends: { at: Time; idle: boolean };
  /** The relay has no session for this computer, so nothing goes out until a second factor is shown. */
  needsFactor: boolean;
  computerRemoved: boolean;
  /** Null until the relay has answered. */
  mail: Reach['mail'] | null;
  builtIn: boolean;
}

export interface TabletStatusView {
  /** `waiting`: a code has been made, and no tablet has used it. */
  stage: 'none' | 'waiting' | 'enrolled';
  /** When it was set up. */
  since: Time | null;
  health: CareStatus['tablet'];
}

/** How far the latest settings have travelled. */
export type SettingsStage = 'saved' | 'sent' | 'on-tablet';

export interface PersonInCareSummary {
  id: string;
  name: string;
  /** The relay no longer counts this caregiver as one of theirs. */
  removed: boolean;
  alarm: Alarm | null;
  outdated: Outdated;
  progress: SettingsStage;
  tablet: TabletStatusView;
  lagging: Lagging | null;
  /** Unless it is over. */
  away: Settings['person.away'];
  endedAt: Time | null;
  /** Without those who are known not to have accepted. */
  readers: number;
  unsaved: number;
  refused: number;
}

export interface CareAlert {
  log: string;
  name: string;
  entry: number;
  kind: 'help' | 'history' | 'stopped' | 'early' | 'missed' | 'twin' | 'silent' | 'concern' | 'computer';
  time: Time;
  sentence: string;
  remark: string;
}

export interface PersonInCareView extends PersonInCareSummary {
  /** With what is saved here and not yet sent. */
  settings: Settings;
  /** That of the log, whatever is waiting. */
  version: number;
  draft: Patch;
  outbox: { id: string; sentence: string; refusal: ErrorCode | null; isChange: boolean }[];
  /** Those of the log that still bear on today, and the presses that the relay has heard of. */
  plans: Plan[];
  done: Done[];
  family: ReaderView[];
  notices: NoticeView[];
  caregivers: { key: string; name: string; email: string; own: boolean }[];
  /** Where other devices reach the relay. Null while they cannot. */
  address: string | null;
}

export interface AccountView {
  name: string;
  email: string;
  totp: boolean;
  keys: string[];
  biometric: boolean;
  recoveryCodes: number;
  idle: number;
  computers: { key: string; name: string; own: boolean }[];
  relay: { url: string; fingerprint: string; builtIn: boolean; moving: boolean; address: string | null };
  /** The built-in relay's mail server, without its password. */
  smtp: { host: string; port: number; user: string; from: string } | null;
}
