/** Requests and what makes them succeed. Each function is reached only once its signer has been checked. */
import type { Statement } from '../statement/statement.ts';
import { lapse, type Time } from '../time.ts';
import { beginEra, recordVote, setLevel } from './levels.ts';
import { RESTORE_WEIGHT, UNDO_WINDOW } from './limits.ts';
import { confirm, putOutUnconfirmed, weekEndsAt } from './newcomers.ts';
import { dropRecovery } from './phrase-powers.ts';
import {
  hasMoved,
  record,
  type Cause,
  type Circle,
  type Outcome,
  type Request,
  type Vote,
  type World,
} from './state.ts';
import { isMember, isVoter, seatOf, standingOf, totalWeight } from './weights.ts';

function hasPhrase(circle: Circle, request: Request): boolean {
  return request.phraseKey !== null && request.phraseKey === circle.recovery?.key;
}

export function ownedBy(circle: Circle, request: Request): 'phrase' | 'support' | null {
  if (hasPhrase(circle, request)) return 'phrase';
  return request.attestation?.held ? 'support' : null;
}

export function needsOwning(circle: Circle): boolean {
  return circle.level === 'rotated' || circle.ownedOnly;
}

/** Someone who was removed can help the owner back. Unless they are verified, they cannot enrol a phone of their own. */
export function vouchCounts(circle: Circle, request: Request, { seat, standing }: Vote, time: Time): boolean {
  if (isMember(seat)) return true;
  if (!hasMoved(circle)) return hasPhrase(circle, request);
  const stillVotes = isVoter(seat, time) && seatOf(circle, seat.member) === seat;
  return stillVotes && (standing === 'verified' || ownedBy(circle, request) !== null);
}

function succeeds(circle: Circle, request: Request, time: Time): boolean {
  const owned = ownedBy(circle, request) !== null;
  if (needsOwning(circle) && !owned) return false;
  const vouches = [...request.vouches.values()].filter((vouch) => vouchCounts(circle, request, vouch, time));
  if (totalWeight(vouches) >= RESTORE_WEIGHT || vouches.some((vouch) => vouch.standing === 'verified')) {
    return true;
  }
  return owned && circle.level !== 'rotated' && vouches.some((vouch) => vouch.standing === 'established');
}

/** Whatever a thief may have left behind ends with the success. */
function clearRoster(circle: Circle, owned: boolean, cause: Cause): void {
  for (const { removal } of circle.seats) {
    if (removal) removal.held = false;
    if (removal && owned && hasMoved(circle)) removal.until = Math.min(removal.until, cause.time);
  }
  if (!hasMoved(circle)) return;
  putOutUnconfirmed(circle, cause);
  circle.invitations.clear();
  circle.offers.clear();
}

export function restoreIfDue(circle: Circle, request: Request, cause: Cause): void {
  if (!succeeds(circle, request, cause.time)) return;
  const owned = ownedBy(circle, request) !== null;
  const { key } = circle.phone.address;

  if (request.samePhone) {
    circle.refused.delete(key);
  } else {
    if (!circle.refused.has(key)) circle.refused.set(key, { time: cause.time, by: 'enrolment' });
    circle.earlier.push(circle.phone);
    circle.phone = { ...request.phone, enrolledAt: cause.time, undoUntil: lapse(cause.time, UNDO_WINDOW) };
  }
  if (owned) {
    for (const phone of [...circle.earlier, circle.phone]) phone.undoUntil = null;
    // The card has been out, or support stood in for it. It is dead at once, not when the phone replaces it.
    dropRecovery(circle, cause.time);
  }
  clearRoster(circle, owned, cause);
  circle.phraseSpent ||= owned;
  circle.phraseAsked = null;
  circle.ownedOnly = false;
  circle.objectors.clear();
  circle.restorations.push({ ...request, restoredAt: cause.time });
  // Named after the request, not the last vouch, so that a vouch heard late does not void later votes.
  beginEra(circle, request.id);
  setLevel(circle, 'normal', request.samePhone ? 'restored-same-phone' : 'restored-new-phone', cause);
}

export function request(circle: Circle, statement: Statement<'request'>): Outcome {
  const { id, body, time } = statement;
  const samePhone = body.signer === circle.phone.address.key;
  if (body.phone.address.key !== body.signer || circle.level === 'rotating') return 'not-allowed';
  if (samePhone ? circle.level === 'rotated' : circle.refused.has(body.signer)) return 'not-allowed';

  // A key that only later becomes the recovery key proves nothing now.
  const phraseKey = body.proof && body.proof.key === circle.recovery?.key ? body.proof.key : null;
  circle.requests.set(id, {
    id,
    phone: body.phone,
    samePhone,
    time,
    phraseKey,
    attestation: null,
    vouches: new Map(),
  });
  record(circle, samePhone ? 'request-same-phone' : 'request-new-phone', statement);
  return 'counted';
}

function waiting(circle: Circle, { request: id, key }: { request: string; key: string }): Request | null {
  const found = circle.requests.get(id);
  return found?.phone.address.key === key ? found : null;
}

export function vouch(world: World, circle: Circle, statement: Statement<'vouch'>, cast: Vote): Outcome {
  const { seat, time } = cast;
  const found = waiting(circle, statement.body);
  if (!found) return 'outdated';
  if (statement.body.how === 'same-channel') return 'not-allowed';
  // Rules 2 keep a removed member's vouch, since support may yet make the request owned.
  if (!hasMoved(circle) && !vouchCounts(circle, found, cast, time)) return 'not-allowed';
  if (!seat.confirmed) {
    // Nobody sends them a request, so the owner has shown it to them.
    if (!isMember(seat) || time < weekEndsAt(seat) || !ownedBy(circle, found)) return 'not-allowed';
    confirm(circle, seat, 'vouch', { id: found.id, time });
  }
  const vote = { ...cast, standing: standingOf(world, seat, time) };

  const remote = statement.body.how === 'separate-channel';
  found.vouches.set(vote.seat.member, { ...vote, remote });
  recordVote(circle, remote ? 'vouch-remote' : 'vouch', vote);
  restoreIfDue(circle, found, statement);
  return 'counted';
}

export function attest(circle: Circle, statement: Statement<'attest'>): Outcome {
  const found = waiting(circle, statement.body);
  if (!found) return 'outdated';
  if (found.attestation) return 'no-effect';
  found.attestation = { id: statement.id, time: statement.time, held: false };
  record(circle, 'attest', statement);
  return 'counted';
}

/** Once each, so that one hostile member cannot keep the person out for ever. */
function mayObject(circle: Circle, { seat, standing }: Pick<Vote, 'seat' | 'standing'>): boolean {
  return isMember(seat) && standing !== 'new' && !circle.objectors.has(seat.member);
}

export function object(circle: Circle, { body }: Statement<'object'>, vote: Vote): Outcome {
  const found = [...circle.requests.values()].find(({ attestation }) => attestation?.id === body.attestation);
  if (!found || found.attestation?.held) return 'outdated';
  if (!mayObject(circle, vote)) return 'not-allowed';
  found.attestation = null;
  circle.objectors.add(vote.seat.member);
  recordVote(circle, 'object', vote);
  return 'counted';
}
