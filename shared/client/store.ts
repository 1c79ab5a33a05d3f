import type { LevelChange } from '../circles/outline.ts';
import type { Address } from '../identity/address.ts';
import type { Packet } from '../relay/packet.ts';
import type { Statement } from '../statement/statement.ts';
import type { Time } from '../time.ts';
import type { Keep } from './keeping.ts';
import type { SignedRole } from './roles.ts';

/** What a client remembers about a circle besides its statements. */
export interface CircleNotes {
  id: string;
  /** `self`: an organisation's own key log. */
  role: 'owner' | 'member' | 'self';
  /** From the invitation, for the time until the owner confirms. */
  joining: { name: string; phone: Address; acceptance: string } | null;
  /** The peers that have been offered the history. Null until the history is first known. */
  greeted: string[] | null;
  comparedAt: Time | null;
  /** What was last left in the recovery key's mailbox. */
  signpost: string | null;
  /** The refused keys for which evidence was last given, and the relay's answer. Null asks for it to be given again. */
  reported: string[] | null;
  relayRefuses: string[];
  /** What had brought about the level at which evidence was last given. */
  reportedCause?: string;
  /** How many of this phone's roster changes under rules 1, or of this organisation's key log, the relay knows of. */
  registered: number;
  /** Shadow mode: messages that wait for the flag to lift, and receipts that wait for their moment. */
  heldBack: string[];
  receiptsDue: { message: string; state: 'delivered' | 'read'; at: Time }[];
  /** This member's objections of which support has been told. */
  objected?: string[];
  /** What the circle's phone has left with this member, and the confirmation for which its share last went back. */
  kept?: Keep;
  reopened?: string;
  /** The finished cases of which this device holds no votes. `of` is the admission or the request that it came with. */
  outline?: { of: string; changes: LevelChange[] };
  /** The admission of which a confirmed member has said that it is confirmed. */
  confirmed?: string;
  /** The relay was asked that today, since no member is left to say it, and did not say so. */
  askedIfConfirmed?: boolean;
  /** The last vouch that this member gave the relay while in doubt, and whether the relay took it. */
  givenVouch?: { id: string; counts: boolean };
  /** All mail up to this time is in, so whoever was confirmed by time alone before it really is. */
  heardUntil?: Time;
  /** What this member last sent a restored phone, having vouched for it. */
  handedOver?: string;
  /** The request whose success ended this member's vote, and whose vouchers they have sent the case. */
  briefed?: string;
  /** An invitation that the circle's phone has sent straight to this former member. */
  invitation?: string | null;
  /** The acceptance with which they answered it. */
  cameBack?: string;
  /** What an organisation last told the phone of its consent to read, and on the phone what each console has told it. */
  toldReading?: string;
  readers?: { signer: string; until: Time; at: Time }[];
  /** On the phone: the request after which its owner has checked the roster, and who is admitted once they accept. */
  reviewed?: string;
  invitedBack?: { member: string; invitation: string }[];
  /** What is to be done with the roster that the relay keeps, and the changes that it has refused to keep. */
  giveRoster?: boolean;
  readRoster?: boolean;
  unkeepable?: string[];
  /** What this circle had at the relay when the mark was last raised. */
  marked?: string;
  /** When the relay was last taken to have lost what it had. */
  givenAgainAt?: Time;
  /** On a device's own circle or key log: its mark at the relay. */
  mark?: { key: string; count: number };
  /** What the owner's phones have said that this member is told, oldest first. */
  roles?: SignedRole[];
  /** The dead recovery keys in whose mailboxes this member has left a notice. */
  cardsReplaced?: string[];
}

export function newNotes(id: string, role: CircleNotes['role']): CircleNotes {
  return {
    id,
    role,
    joining: null,
    greeted: null,
    comparedAt: null,
    signpost: null,
    reported: [],
    relayRefuses: [],
    registered: 0,
    heldBack: [],
    receiptsDue: [],
  };
}

export interface Held {
  statement: Statement;
  /** Signed under duress. It shows on this device as if it counted, and never leaves it. */
  decoy: boolean;
}

/** A member's signature on its way to the circle. */
export interface Signing {
  statement: Statement;
  duress: boolean;
  /** `dated`: it has its receipt, and its parcels wait. */
  state: 'saved' | 'stale' | 'dated' | 'sent' | 'received';
  /** The voters' mailboxes, each with the number that the relay gave the envelope. */
  recipients: { mailbox: string; sequence: number | null; collected: boolean }[];
}

export interface Parcel {
  id: string;
  to: Address;
  packet: Packet;
  /** Send as many envelopes as the packet would fill, with nothing in them. */
  cover: boolean;
  signing: string | null;
  /** When it was posted. Release 0.2 did not note that. */
  at?: Time;
  /** It goes by a drop when there is no session. */
  urgent?: boolean;
}

/** What a client owes others, and what it notes once that is posted. */
export interface FollowUp {
  parcels: Parcel[];
  notes: Partial<CircleNotes>;
}

/** Where a client keeps things. Lists come in the order of first insertion. */
export interface ClientStore {
  /** All or nothing. */
  transaction<T>(work: () => T): T;
  /** For a store that writes later: resolves once all that has committed would outlive a crash. */
  saved?(): Promise<void>;
  circles(): CircleNotes[];
  putCircle(notes: CircleNotes): void;
  statements(circle: string): Held[];
  putStatement(circle: string, held: Held): void;
  deleteStatement(circle: string, id: string): void;
  /** Those not yet `received`. */
  openSignings(): Signing[];
  signings(circle: string): Signing[];
  putSigning(signing: Signing): void;
  deleteSigning(id: string): void;
  parcels(): Parcel[];
  putParcel(parcel: Parcel): void;
  deleteParcel(id: string): void;
}
