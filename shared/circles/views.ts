import type { SignedKind } from '../audit/facts.ts';
import type { Membership, RequestOptions, VoteOptions } from '../client/member-options.ts';
import type { Scope } from '../staff/terms.ts';
import type { Time } from '../time.ts';
import type { EventType, Level, Standing } from './events.ts';
import type { Beacon } from './signals.ts';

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

export interface ConsentView {
  scope: Scope[];
  by: string;
  at: Time;
  expires: Time;
  expired: boolean;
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
