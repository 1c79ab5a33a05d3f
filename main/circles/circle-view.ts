import type { Level } from '../../shared/circle/events.ts';
import { rotatesAt } from '../../shared/circle/levels.ts';
import { REMOVAL_GRACE } from '../../shared/circle/limits.ts';
import { undoable } from '../../shared/circle/phrase-powers.ts';
import { openLockout } from '../../shared/circle/signals.ts';
import { isLive, type Circle, type Seat } from '../../shared/circle/state.ts';
import { establishedAt, members, standingOf, voters, weightOf } from '../../shared/circle/weights.ts';
import { suppose, type Act } from '../../shared/client/member.ts';
import { joinCode } from '../../shared/identity/codes.ts';
import type { CircleView, MemberView, PersonSummary, TimelineEntry } from '../../shared/ipc/views.ts';
import { lapse } from '../../shared/time.ts';
import type { Worker } from '../staff/staff.ts';
import { beaconsIn } from './beacons.ts';
import { consentOf, safeContactOf } from './consent.ts';
import { deliveryOf, savedSignings } from './deliveries.ts';
import { unreadIn } from './messages.ts';
import { NO_METER, rotateMeter, suspendMeter } from './meters.ts';
import { who, witnessedEvents, type Place } from './place.ts';
import { proposalViews } from './proposals.ts';
import { requestView } from './requests.ts';

const SHOWN = { beacons: 5, deliveries: 20, timeline: 500, requests: 20 };

export function personSummary(place: Place): PersonSummary {
  const { person, membership, informed, circle, signals } = place;
  const known = informed ? circle : undefined;
  return {
    ...person,
    membership,
    level: known?.level ?? null,
    members: known ? members(known).length : 0,
    waiting: known?.requests.size ?? 0,
    lockedOut: membership === 'member' && circle !== undefined && openLockout(circle, signals) !== undefined,
    unread: unreadIn(place),
  };
}

function memberView(place: Place, seat: Seat): MemberView {
  const standing = standingOf(place.world, seat, place.now);
  const { member, joinedAt, removal } = seat;
  return {
    id: member,
    ...who(place, member),
    organisation: place.world.organisations.has(member),
    standing,
    weight: weightOf(standing),
    joinedAt,
    establishedAt: establishedAt(seat),
    removed: removal && { voterUntil: removal.held ? null : lapse(removal.time, REMOVAL_GRACE) },
  };
}

function timeline(place: Place): TimelineEntry[] {
  const events = place.informed ? (place.circle?.events ?? []) : witnessedEvents(place);
  return events
    .slice(-SHOWN.timeline)
    .reverse()
    .map(({ id, type, time, member, standing }) => ({
      id,
      type,
      time,
      member: member ? who(place, member) : null,
      weight: standing ? weightOf(standing) : null,
    }));
}

function leadsTo(place: Place, act: Act): Level | null {
  if (savedSignings(place).some(({ statement }) => statement.body.kind === act.kind)) return null;
  const { outcome, circle } = suppose(place.workspace.client, place.person.id, act);
  return outcome === 'counted' ? (circle?.level ?? null) : null;
}

function asVoter(place: Place, circle: Circle): Partial<CircleView> {
  const roster = voters(circle, place.now).map((seat) => memberView(place, seat));
  const lockout = place.membership === 'member' ? openLockout(circle, place.signals) : undefined;
  const { key } = circle.phone.address;
  // A suspension that was signed under duress must look as complete as any other.
  const isPretence = !place.replica.truth.circle?.refused.has(key);
  return {
    roster,
    ourWeight: roster.find(({ ours }) => ours)?.weight ?? 0,
    levelSince: circle.levelSince,
    suspend: suspendMeter(place, circle),
    rotate: rotateMeter(place, circle),
    flags: [...circle.flags].map((member) => who(place, member)),
    rotatesAt: rotatesAt(circle),
    undoUntil: undoable(circle, place.now)?.undoUntil ?? null,
    relayRefuses: isLive(circle) ? null : isPretence || place.replica.notes.relayRefuses.includes(key),
    can: {
      concern: leadsTo(place, { kind: 'concern' }),
      clear: leadsTo(place, { kind: 'clear' }),
      rotate: leadsTo(place, { kind: 'rotate', confirmed: true }),
    },
    canRecover: circle.level !== 'rotating',
    // Anyone with a ticket can ask, so those that somebody has answered are never crowded out.
    requests: [...circle.requests.values()]
      .filter(
        ({ attestation, vouches }, index, all) =>
          attestation !== null || vouches.size > 0 || all.length - index <= SHOWN.requests,
      )
      .map((request) => requestView(place, circle, request)),
    lockout: lockout ? { id: lockout.id, time: lockout.time } : null,
    details: { circle: circle.id, phoneKey: key },
  };
}

export function circleView(place: Place, viewer: Worker): CircleView {
  const { circle, informed, membership, replica, workspace } = place;
  const { joining } = replica.notes;
  const signings = workspace.client.store.signings(replica.id).slice(-SHOWN.deliveries).reverse();
  return {
    ...personSummary(place),
    joinCode: membership === 'waiting' && joining ? joinCode(joining.acceptance) : null,
    consent: consentOf(place),
    safeContact: membership === 'ended' ? '' : safeContactOf(workspace, replica.id),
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
    beacons: membership === 'member' ? beaconsIn(place).slice(0, SHOWN.beacons) : [],
    timeline: timeline(place),
    deliveries: signings.flatMap((signing) => deliveryOf(place, signing)),
    details: { circle: replica.id, phoneKey: null },
    ...(informed && circle && asVoter(place, circle)),
  };
}
