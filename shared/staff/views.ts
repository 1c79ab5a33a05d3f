import type { Time } from '../time.ts';
import type { Emergency, Role } from './terms.ts';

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

export interface PolicyView {
  idleMinutes: number;
  sound: boolean;
  emergency: Emergency;
}

export interface StaffInvitationView {
  code: string;
  expires: Time;
}
