/** Requests and what makes them succeed. Each function is reached only once its signer has been checked. */
import type { Statement } from '../statement/statement.ts';
import { lapse } from '../time.ts';
import { beginEra, recordVote, setLevel } from './levels.ts';
import { RESTORE_WEIGHT, UNDO_WINDOW } from './limits.ts';
import { dropRecovery } from './phrase-powers.ts';
import { record, type Cause, type Circle, type Outcome, type Request, type Vote } from './state.ts';
import { isMember, totalWeight } from './weights.ts';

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

/** Someone who is out of the circle must not be able to enrol a phone of their own. */
export function vouchCounts(circle: Circle, request: Request, { seat }: Pick<Vote, 'seat'>): boolean {
  return isMember(seat) || hasPhrase(circle, request);
}

function succeeds(circle: Circle, request: Request): boolean {
  const owned = ownedBy(circle, request) !== null;
  if (needsOwning(circle) && !owned) return false;
  const vouches = [...request.vouches.values()].filter((vouch) => vouchCounts(circle, request, vouch));
  if (totalWeight(vouches) >= RESTORE_WEIGHT || vouches.some((vouch) => vouch.standing === 'verified')) {
    return true;
  }
  return owned && circle.level !== 'rotated' && vouches.some((vouch) => vouch.standing === 'established');
}

export function restoreIfDue(circle: Circle, request: Request, cause: Cause): void {
  if (!succeeds(circle, request)) return;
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
  for (const { removal } of circle.seats) {
    if (removal) removal.held = false;
  }
  circle.phraseSpent ||= owned;
  circle.phraseAsked = null;
  circle.ownedOnly = false;
  circle.objectors.clear();
  circle.restorations.push(request);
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

export function vouch(circle: Circle, statement: Statement<'vouch'>, vote: Vote): Outcome {
  const found = waiting(circle, statement.body);
  if (!found) return 'outdated';
  if (statement.body.how === 'same-channel' || !vouchCounts(circle, found, vote)) return 'not-allowed';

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
export function mayObject(circle: Circle, { seat, standing }: Pick<Vote, 'seat' | 'standing'>): boolean {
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
