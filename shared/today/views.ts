import type { EventType, Level } from '../circles/events.ts';
import type { DuressAlert } from '../circles/signals.ts';
import type { BeaconView, DeliveryView, MeterView, PersonRef, ProposalView } from '../circles/views.ts';
import type { News } from '../client/member-news.ts';
import type { Time } from '../time.ts';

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

/** Who has taken an alert on. */
export interface Handling {
  holder: string;
  yours: boolean;
  /** Who handed it over, and what they said. */
  from: string | null;
  note: string;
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
