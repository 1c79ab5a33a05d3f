import { rotatesAt } from '../../../shared/circles/levels.ts';
import { undoable } from '../../../shared/circles/phrase-powers.ts';
import { isLive, type Circle, type Seat } from '../../../shared/circles/state.ts';
import type { CircleView, MemberView, PersonSummary, TimelineEntry } from '../../../shared/circles/views.ts';
import { establishedAt, members, standingOf, voters, weightOf } from '../../../shared/circles/weights.ts';
import { visibleEvents } from '../../../shared/client/member-news.ts';
import {
  isInvitedBack,
  lockoutIn,
  ownWeight,
  pendingAcceptance,
  restorationSinceRemoval,
  shownRequests,
  unconfirmedUntil,
  voteOptions,
  welcomable,
} from '../../../shared/client/member-options.ts';
import { joinCode } from '../../../shared/identity/codes.ts';
import type { Worker } from '../../core/worker.ts';
import { beaconViews } from './beacons.ts';
import { consentOf, safeContactOf } from './consent.ts';
import { deliveryOf } from './deliveries.ts';
import { unreadIn } from './messages.ts';
import { meterViews, NO_METER } from './meters.ts';
import { who, witnessedEvents, type Place } from './place.ts';
import { proposalViews } from './proposals.ts';
import { requestView } from './requests.ts';

const SHOWN = { beacons: 5, deliveries: 20, timeline: 500 };

export function personSummary(place: Place): PersonSummary {
  const { person, membership, informed, circle, sight } = place;
  const known = informed ? circle : undefined;
  return {
    ...person,
    membership,
    level: known?.level ?? null,
    members: known ? members(known).length : 0,
    waiting: known?.requests.size ?? 0,
    unconfirmed: informed && unconfirmedUntil(sight) !== null,
    lockedOut: lockoutIn(sight) !== undefined,
    unread: unreadIn(place),
  };
}

function memberView(place: Place, seat: Seat, canWelcome: boolean): MemberView {
  const confirmed = seat === place.seat ? unconfirmedUntil(place.sight) === null : seat.confirmed !== null;
  const standing = confirmed ? standingOf(place.world, seat, place.now) : 'new';
  const { member, joinedAt, removal } = seat;
  return {
    id: member,
    ...who(place, member),
    organisation: place.world.organisations.has(member),
    confirmed,
    canWelcome,
    standing,
    weight: weightOf(standing),
    joinedAt,
    establishedAt: establishedAt(seat),
    removed: removal && { voterUntil: removal.held ? null : removal.until },
  };
}

function timeline(place: Place): TimelineEntry[] {
  const events = place.informed ? visibleEvents(place.sight) : witnessedEvents(place);
  return events
    .slice(-SHOWN.timeline)
    .reverse()
    .map(({ id, type, time, member, standing, by }) => ({
      id,
      type,
      time,
      member: member ? who(place, member) : null,
      by: by ? who(place, by) : null,
      weight: standing ? weightOf(standing) : null,
    }));
}

function asVoter(place: Place, circle: Circle): Partial<CircleView> {
  const newcomers = welcomable(place.sight);
  const roster = voters(circle, place.now).map((seat) => memberView(place, seat, newcomers.includes(seat)));
  const lockout = lockoutIn(place.sight);
  const { key } = circle.phone.address;
  // A suspension that was signed under duress must look as complete as any other.
  const isPretence = !place.replica.truth.circle?.refused.has(key);
  return {
    roster,
    ourWeight: ownWeight(place.sight),
    levelSince: circle.levelSince,
    ...meterViews(place, circle),
    flags: [...circle.flags].map((member) => who(place, member)),
    rotatesAt: rotatesAt(circle),
    undoUntil: undoable(circle, place.now)?.undoUntil ?? null,
    relayRefuses: isLive(circle) ? null : isPretence || place.replica.notes.relayRefuses.includes(key),
    can: voteOptions(place.sight),
    canRecover: circle.level !== 'rotating',
    requests: shownRequests(circle).map((request) => requestView(place, circle, request)),
    lockout: lockout ? { id: lockout.id, time: lockout.time } : null,
    details: { circle: circle.id, phoneKey: key },
  };
}

export function circleView(place: Place, viewer: Worker): CircleView {
  const { circle, informed, membership, replica, services } = place;
  const acceptance = pendingAcceptance(place.sight);
  const signings = services.client.store.signings(replica.id).slice(-SHOWN.deliveries).reverse();
  return {
    ...personSummary(place),
    joinCode: acceptance && joinCode(acceptance),
    invitedBack: isInvitedBack(place.sight),
    restoredSinceRemoval: restorationSinceRemoval(place.sight) !== undefined,
    consent: consentOf(place),
    safeContact: membership === 'ended' ? '' : safeContactOf(services, replica.id),
    proposals: proposalViews(place, viewer),
    roster: [],
    ourWeight: 0,
    levelSince: null,
    suspend: NO_METER,
    rotate: NO_METER,
    flags: [],
    rotatesAt: null,
    undoUntil: null,
    relayRefuses: null,
    can: { concern: null, clear: null, rotate: null },
    canRecover: false,
    requests: [],
    lockout: null,
    beacons: informed ? beaconViews(place).slice(0, SHOWN.beacons) : [],
    timeline: timeline(place),
    deliveries: signings.flatMap((signing) => deliveryOf(place, signing)),
    details: { circle: replica.id, phoneKey: null },
    ...(informed && circle && asVoter(place, circle)),
  };
}
