import { digest } from '../crypto/bytes.ts';
import type { Address } from '../identity/address.ts';
import type { Organisation } from '../identity/organisation.ts';
import type { PhoneKeys } from '../statement/schema.ts';
import type { Time } from '../time.ts';
import type { CircleEvent, EventType, Level, Standing } from './events.ts';

/** The issuers whose badges and attestations count. Unpinning one leaves the past as it was. */
export type Pins = readonly { key: string; until: Time | null }[];

export interface EnrolledPhone extends PhoneKeys {
  /** Null for the first phone. */
  enrolledAt: Time | null;
  /** While the phrase can undo its enrolment. */
  undoUntil: Time | null;
}

export interface Confirmation {
  time: Time;
  /** `alone`: no other confirmed voter existed. `rules-1`: admitted before anyone started unconfirmed. */
  how: 'welcome' | 'age' | 'vouch' | 'badge' | 'alone' | 'rules-1';
  /** The statement that brought it about: for `vouch`, the request. */
  cause: string;
  /** Votes from before this belong to cases that were finished by then, and are not theirs to see. */
  toldFrom: Time;
}

export interface Removal {
  id: string;
  time: Time;
  /** The key of the phone that removed them. */
  by: string;
  /** When they stop being a voter, unless `held`. */
  until: Time;
  /** The phone was suspended before `until`, so they stay a voter until it is restored. */
  held: boolean;
}

/** One membership. Someone who is admitted again gets a new seat, and starts as a new member. */
export interface Seat {
  member: string;
  acceptance: string;
  acceptedAt: Time;
  joinedAt: Time;
  /** The key of the phone that admitted them. */
  admittedBy: string;
  confirmed: Confirmation | null;
  removal: Removal | null;
  /** `put-out`: they were still unconfirmed when a request succeeded. */
  gone: 'left' | 'put-out' | null;
}

export interface Vote {
  statement: string;
  seat: Seat;
  standing: Standing;
  time: Time;
}

export interface Request {
  id: string;
  phone: PhoneKeys;
  samePhone: boolean;
  time: Time;
  /** The recovery key that countersigned it. */
  phraseKey: string | null;
  attestation: { id: string; time: Time; held: boolean } | null;
  vouches: Map<string, Vote & { remote: boolean }>;
}

export interface Circle {
  id: string;
  /** When it moved to rules 2. Until then it is counted as release 0.2 counted it. */
  movedAt: Time | null;
  phone: EnrolledPhone;
  /** The phones before this one, oldest first, to which an undo can go back. */
  earlier: EnrolledPhone[];
  /** Phones whose enrolment was undone. */
  undone: EnrolledPhone[];
  /** The keys whose sessions the relay refuses, and what first cut each off. */
  refused: Map<string, { time: Time; by: 'suspension' | 'enrolment' }>;
  recovery: Address | null;
  /** The recovery keys that are dead, oldest first. */
  formerRecoveries: { address: Address; until: Time }[];
  /** An owned success spent the phrase, so the phone may set a new one without it. */
  phraseSpent: boolean;
  phraseAsked: { id: string; recovery: Address; time: Time } | null;

  roster: string;
  seats: Seat[];
  /** By the hash of their secret. */
  invitations: Map<string, { time: Time; by: string; used: boolean }>;
  /** Acceptances that wait for the owner, by statement id. */
  offers: Map<string, { member: string; invitation: string; time: Time }>;

  level: Level;
  levelSince: Time | null;
  /** The statement that brought the level about. */
  levelCause: string;
  era: string;
  /** When the latest case began. */
  caseSince: Time;
  concerns: Map<string, Vote>;
  flags: Set<string>;
  /** Those whose devices have counted a suspension in this era which no longer shows. */
  upholders: Map<string, Vote>;
  rotations: Map<string, Vote>;

  /** Those that wait, oldest first. */
  requests: Map<string, Request>;
  /** The requests that succeeded, oldest first. */
  restorations: (Request & { restoredAt: Time })[];
  objectors: Set<string>;
  /** After an undo, and until the next success. */
  ownedOnly: boolean;

  events: CircleEvent[];
}

/** Why a statement changed nothing, or that it counted. */
export type Outcome =
  | 'counted'
  /** The signer is nobody here. */
  | 'stranger'
  /** The signer is known, but may not do this now. */
  | 'not-allowed'
  /** It was made for another phone or request, or before a halt or restoration. */
  | 'outdated'
  | 'no-effect'
  /** A change to the roster that the relay has not said that it keeps. */
  | 'unkept'
  /** Dated before a statement that it follows. */
  | 'invalid'
  /** Dated too far ahead to count yet. */
  | 'held';

/** A circle, together with the key logs of its members. */
export interface World {
  pins: Pins;
  circles: Map<string, Circle>;
  organisations: Map<string, Organisation>;
  names: Map<string, string>;
  outcomes: Map<string, Outcome>;
  /** The next time at which the same statements give another result, or Infinity. */
  changesAt: Time;
}

/** The statement being applied, or the one whose deadline passed. */
export interface Cause {
  id: string;
  time: Time;
}

export const eventId = (type: EventType, cause: string): string => digest('steward/event/v1', type, cause);

export function record(
  circle: Circle,
  type: EventType,
  { id, time }: Cause,
  who: Pick<CircleEvent, 'member' | 'standing' | 'by'> = {},
): void {
  circle.events.push({ id: eventId(type, id), type, time, cause: id, ...who });
}

/** For an event that one cause brings about for several members. */
export function recordEach(
  circle: Circle,
  type: EventType,
  { id, time }: Cause,
  members: Iterable<string>,
): void {
  for (const member of members)
    circle.events.push({ id: eventId(type, id + member), type, time, cause: id, member });
}

export const hasMoved = ({ movedAt }: Circle): boolean => movedAt !== null;

/** Whether the phone may still act for its owner. */
export function isLive({ level }: { level: Level }): boolean {
  return level === 'normal' || level === 'flagged';
}

export function isPinned(pins: Pins, key: string, time: Time): boolean {
  return pins.some((pin) => pin.key === key && (pin.until === null || time <= pin.until));
}
