/** Joining and leaving. Each function is reached only once its signer has been checked. */
import { digest } from '../crypto/bytes.ts';
import type { Statement } from '../statement/statement.ts';
import { DAY, lapse, within, type Time } from '../time.ts';
import { dropFormerVotersFlags } from './levels.ts';
import {
  INVITATION_LIFE,
  INVITATIONS_A_DAY,
  MAX_MEMBERS,
  REMOVAL_GRACE,
  VERIFIED_REMOVAL_GRACE,
} from './limits.ts';
import { confirmationOnAdmission } from './newcomers.ts';
import { hasMoved, record, recordEach, type Cause, type Circle, type Outcome, type World } from './state.ts';
import { isMember, isVerified, members, seatOf } from './weights.ts';

export function invitationHash(secret: string): string {
  return digest('steward/invitation/v1', secret);
}

function isSeated(circle: Circle, member: string): boolean {
  const seat = seatOf(circle, member);
  return seat !== undefined && isMember(seat);
}

export function isInvitationOpen(circle: Circle, hash: string, time: Time): boolean {
  const invitation = circle.invitations.get(hash);
  return invitation?.used === false && within(invitation.time, INVITATION_LIFE, time);
}

/** The acceptances whose invitations have not run out. */
export function openOffers(circle: Circle, time: Time): [acceptance: string, offer: { member: string }][] {
  return [...circle.offers].filter(([, { invitation }]) => isInvitationOpen(circle, invitation, time));
}

/** So that the owner is not asked to confirm someone whose invitation is spent or void. */
function dropClosedOffers(circle: Circle): void {
  for (const [acceptance, { invitation }] of circle.offers) {
    if (circle.invitations.get(invitation)?.used !== false) circle.offers.delete(acceptance);
  }
}

/** Nothing moves a circle back, an undo included, so a thief cannot choose the old rules. */
export function moveToNewRules(circle: Circle, cause: Cause): Outcome {
  if (hasMoved(circle)) return 'no-effect';
  circle.movedAt = cause.time;
  dropFormerVotersFlags(circle, cause);
  return 'counted';
}

export function invite(circle: Circle, { body, time }: Statement<'invite'>): Outcome {
  const today = [...circle.invitations.values()].filter((sent) => within(sent.time, DAY, time));
  if (today.length >= INVITATIONS_A_DAY || members(circle).length >= MAX_MEMBERS) return 'not-allowed';
  if (circle.invitations.has(body.secretHash)) return 'no-effect';
  circle.invitations.set(body.secretHash, { time, by: body.signer, used: false });
  return 'counted';
}

export function accept(circle: Circle, { id, body, time }: Statement<'accept'>, member: string): Outcome {
  const invitation = invitationHash(body.secret);
  if (!circle.invitations.has(invitation)) return 'stranger';
  if (!isInvitationOpen(circle, invitation, time)) return 'outdated';
  if (member === circle.id || isSeated(circle, member)) return 'not-allowed';
  circle.offers.set(id, { member, invitation, time });
  return 'counted';
}

export function admit(world: World, circle: Circle, statement: Statement<'admit'>): Outcome {
  const { id, body, time } = statement;
  const offer = circle.offers.get(body.acceptance);
  const invitation = offer && circle.invitations.get(offer.invitation);
  if (!offer || !invitation || !isInvitationOpen(circle, offer.invitation, time)) return 'outdated';
  const { member } = offer;
  if (isSeated(circle, member) || members(circle).length >= MAX_MEMBERS) return 'not-allowed';

  invitation.used = true;
  dropClosedOffers(circle);
  const { acceptance, signer: admittedBy } = body;
  const confirmed = confirmationOnAdmission(world, circle, member, statement);
  circle.seats.push({
    member,
    acceptance,
    acceptedAt: offer.time,
    joinedAt: time,
    admittedBy,
    confirmed,
    removal: null,
    gone: null,
  });
  circle.roster = id;
  record(circle, 'joined', statement, { member });
  return 'counted';
}

export function remove(world: World, circle: Circle, statement: Statement<'remove'>): Outcome {
  const { id, body, time } = statement;
  const seat = seatOf(circle, body.member);
  if (!seat || !isMember(seat)) return 'no-effect';
  const grace =
    hasMoved(circle) && isVerified(world, seat.member, time) ? VERIFIED_REMOVAL_GRACE : REMOVAL_GRACE;
  seat.removal = { id, time, by: body.signer, until: lapse(time, grace), held: false };
  circle.roster = id;
  record(circle, 'removed', statement, { member: body.member });
  return 'counted';
}

/** Also open to someone who was removed, so that no undo can put them back against their will. */
export function leave(circle: Circle, cause: Statement, member: string): Outcome {
  // Anyone can have the relay keep an old one, which must not end a membership that was accepted after it was signed.
  const signedAt = cause.receipt?.time ?? cause.time;
  if (circle.seats.some((seat) => seat.member === member && seat.acceptedAt > signedAt)) return 'outdated';
  const seats = circle.seats.filter((seat) => seat.member === member);
  const offers = [...circle.offers].filter(([, offer]) => offer.member === member);
  for (const [acceptance] of offers) circle.offers.delete(acceptance);
  if (seats.every((seat) => seat.gone === 'left')) return offers.length > 0 ? 'counted' : 'no-effect';

  for (const seat of seats) seat.gone = 'left';
  circle.roster = cause.id;
  record(circle, 'left', cause, { member });
  dropFormerVotersFlags(circle, cause);
  return 'counted';
}

export function voidRosterChanges(circle: Circle, phones: ReadonlySet<string>, cause: Cause): void {
  circle.seats = circle.seats.filter((seat) => !phones.has(seat.admittedBy));
  for (const seat of circle.seats) {
    if (!seat.removal || !phones.has(seat.removal.by)) continue;
    seat.removal = null;
    if (seat.gone === 'put-out') seat.gone = null;
    if (hasMoved(circle) && !seat.gone) recordEach(circle, 'removal-undone', cause, [seat.member]);
  }
  for (const [hash, { by }] of circle.invitations) {
    if (phones.has(by)) circle.invitations.delete(hash);
  }
  dropClosedOffers(circle);
}
