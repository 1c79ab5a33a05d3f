/** What was done to the roster before a recovery, which its owner checks first: a thief may have done it. */
import { isInvitationOpen } from '../circles/roster.ts';
import type { Circle } from '../circles/state.ts';
import { isMember, isVerified, seatOf } from '../circles/weights.ts';
import { DAY, within, type Time } from '../time.ts';
import type { PhoneAccount } from './account.ts';

/** Before the phone was cut off. A thief may have had it for that long. */
const LATELY = 14 * DAY;
const OFFERED_FOR = 30 * DAY;

export interface RosterChange {
  member: string;
  name: string | null;
  verified: boolean;
  what: 'joined' | 'removed' | 'put-out' | 'removal-undone' | 'admission-undone' | 'approved';
  time: Time;
  /** They vouched for a move that the owner's card undid. */
  approvedUndone: boolean;
  /** Where they stand now. */
  now: 'member' | 'out' | 'invited' | 'back';
}

/** When the trouble began that the last recovery ended. */
function troubleAt({ events, restorations }: Circle): Time {
  const last = restorations.at(-1)?.restoredAt ?? 0;
  const before = restorations.at(-2)?.restoredAt ?? 0;
  const isTrouble = (type: string): boolean => type === 'suspended' || type === 'undone';
  return events.find(({ type, time }) => isTrouble(type) && time > before && time <= last)?.time ?? last;
}

const LISTED = ['joined', 'removed', 'put-out', 'removal-undone', 'approved'] as const;
const isListed = (type: string): type is (typeof LISTED)[number] => LISTED.some((one) => one === type);

function undoneApprovals({
  restorations,
  undone,
}: Circle): { type: 'approved'; time: Time; member: string }[] {
  return restorations
    .filter(({ phone }) => undone.some(({ address }) => address.key === phone.address.key))
    .flatMap(({ vouches, restoredAt }) =>
      [...vouches.keys()].map((member) => ({ type: 'approved' as const, time: restoredAt, member })),
    );
}

/** Empty once the owner has checked them. One line for each person, with the latest that happened to them. */
export function changesToCheck(account: PhoneAccount): RosterChange[] {
  const { circle, owner, client } = account.live;
  const request = circle?.restorations.at(-1);
  if (!circle || !owner || !request || account.self.episode || account.lockScreen.state.guarded) return [];
  const { notes, truth } = owner.replica;
  const now = client.time.now();
  if (notes.reviewed === request.id || !within(request.restoredAt, OFFERED_FOR, now)) return [];

  // One that only looks sent has no hash.
  const isOpen = (hash: string): boolean => hash === '' || isInvitationOpen(circle, hash, now);
  const from = troubleAt(circle) - LATELY;
  const changes = new Map<string, RosterChange>();
  const approvals = undoneApprovals(circle).filter(({ time }) => time >= from);
  // A change to their seat takes the place of the bare approval.
  for (const { type, time, member = '' } of [...approvals, ...circle.events]) {
    const seat = seatOf(circle, member);
    if (!isListed(type) || time < from || time > request.restoredAt || seat?.gone === 'left') continue;
    if (!seat && type !== 'joined') continue;
    const what = seat ? type : 'admission-undone';
    const whileOut = notes.invitedBack?.some((one) => one.member === member && isOpen(one.invitation))
      ? 'invited'
      : 'out';
    const whileIn = seat && seat.joinedAt > request.restoredAt ? 'back' : 'member';
    const joinedAt = circle.seats.findLast((one) => one.member === member && one.joinedAt <= time)?.joinedAt;
    changes.set(member, {
      member,
      name: truth.world.names.get(member) ?? null,
      verified: isVerified(truth.world, member, now),
      what,
      time: what === 'put-out' ? (joinedAt ?? time) : time,
      approvedUndone: approvals.some((one) => one.member === member),
      now: seat && isMember(seat) ? whileIn : whileOut,
    });
  }
  return [...changes.values()].sort((a, b) => b.time - a.time);
}

export function markChecked({ live: { circle, owner, client } }: PhoneAccount): void {
  client.commit(() => owner?.replica.note({ reviewed: circle?.restorations.at(-1)?.id }));
}
