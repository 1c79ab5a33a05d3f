/** What a caregiver's screens are given. */
import type {
  PublicKeyCredentialCreationOptionsJSON,
  PublicKeyCredentialRequestOptionsJSON,
} from '@simplewebauthn/browser';
import type { Alarm } from '../care/entries.ts';
import type { FamilyView } from '../care/family.ts';
import type { LogView, NoticeView } from '../care/log-view.ts';
import type { Outdated } from '../care/outdated.ts';
import type { Patch } from '../care/patch.ts';
import type { CareStatus, Done, Reach } from '../care/protocol.ts';
import type { Settings } from '../care/settings.ts';
import type { TabletView } from '../care/tablet.ts';
import type { ErrorCode } from '../errors.ts';
import type { Time } from '../time.ts';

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
export type Progress = 'saved' | 'sent' | 'on-tablet';

export interface PersonInCareSummary {
  id: string;
  name: string;
  /** The relay no longer counts this caregiver as one of theirs. */
  removed: boolean;
  alarm: Alarm | null;
  outdated: Outdated;
  progress: Progress;
  tablet: TabletStatusView;
  readers: number;
  unsaved: number;
  refused: number;
}

export interface CareAlert {
  log: string;
  name: string;
  entry: number;
  kind: 'help' | 'history' | 'missed' | 'silent' | 'concern' | 'computer';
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
  done: Done[];
  family: { id: string; name: string; email: string }[];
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

export interface CarePracticeView {
  /** What the sample caregiver's authenticator shows. */
  code: string;
  log: string;
  relative: { name: string; email: string };
  tablet: TabletView | null;
  /** Newest first. */
  inbox: { id: string; to: string; subject: string; text: string }[];
}

/** Null if the dialog was cancelled. */
type Saved = { path: string } | null;

export interface CareOutputs {
  'factor.beginTotp': { secret: string; qr: string };
  'factor.beginKey': PublicKeyCredentialCreationOptionsJSON;
  'factor.makeCodes': string[];
  /** Null if there is no such authenticator to ask. */
  'factor.challenge': PublicKeyCredentialRequestOptionsJSON | null;
  'caregiver.findAccount': FactorsView;
  'caregiver.givePassphrase': FactorsView;
  /** Alerts come most urgent first. */
  'care.today.get': { alerts: CareAlert[]; people: PersonInCareSummary[]; needsAddress: boolean };
  'care.add': { log: string };
  'care.join': { log: string };
  'care.person.get': PersonInCareView;
  'care.version.get': Patch;
  'care.inviteCaregiver': { invitation: string };
  /** `qr` is null unless another device can open the address. */
  'care.tabletCode': { url: string; qr: string | null };
  'care.picture.put': { hash: string };
  'care.picture.get': string;
  'care.log.get': LogView;
  'care.export': Saved;
  'care.contacts.export': Saved;
  'care.account.get': AccountView;
  'family.address.get': string;
  'family.get': FamilyView;
  'family.log.get': LogView;
  'family.picture.get': string;
  'family.export': Saved;
  'practice.care.get': CarePracticeView;
}
