/** Who may sign what. Every statement about a circle passes through here on its way to a rule. */
import { KINDS } from '../statement/kinds.ts';
import { isKind, type Statement } from '../statement/statement.ts';
import { clear, concern, reauth, rotate, uphold } from './levels.ts';
import { welcome } from './newcomers.ts';
import { askForPhrase, cancelPhrase, halt, replacePhrase } from './phrase-powers.ts';
import { attest, object, request, vouch } from './recovery.ts';
import { accept, admit, invite, leave, moveToNewRules, remove } from './roster.ts';
import { hasMoved, isLive, isPinned, type Circle, type Outcome, type World } from './state.ts';
import { isVoter, seatOf, speaksFor, standingOf } from './weights.ts';

/** Whether it counts only by the relay's word that it keeps it, and from the time of that word. */
export function mustBeKept(circle: Circle, { body }: Statement): boolean {
  return KINDS[body.kind].kept === true && (hasMoved(circle) || body.kind === 'rules');
}

/** The first name stands, so that a thief cannot rename a resident out of the staff's sight. */
function name(world: World, { body }: Statement<'name'>, identity: string): Outcome {
  if (world.names.has(identity)) return 'no-effect';
  world.names.set(identity, body.name);
  return 'counted';
}

function fromPhone(world: World, circle: Circle, statement: Statement, isUnkept: boolean): Outcome {
  const { signer, factors, kind } = statement.body;
  if (circle.refused.has(signer)) return 'not-allowed';
  if (signer !== circle.phone.address.key || !isLive(circle)) return 'stranger';
  if (isUnkept) return 'unkept';

  if (isKind(statement, 'name')) return name(world, statement, circle.id);
  if (kind === 'rules') return moveToNewRules(circle, statement);
  if (isKind(statement, 'invite')) return invite(circle, statement);
  if (isKind(statement, 'admit')) return admit(world, circle, statement);
  if (isKind(statement, 'remove')) return remove(world, circle, statement);
  if (isKind(statement, 'phrase-replace')) return replacePhrase(circle, statement);
  if (isKind(statement, 'phrase-ask')) return askForPhrase(circle, statement);
  if (kind === 'reauth' && factors.includes('biometric')) return reauth(circle, statement);
  return 'not-allowed';
}

function fromVoter(world: World, circle: Circle, statement: Statement, member: string): Outcome {
  const { id, body, time } = statement;
  const seat = seatOf(circle, member);
  if (!seat) return 'stranger';
  if (!isVoter(seat, time)) return 'not-allowed';
  const isOutdated = 'era' in body && (body.era !== circle.era || body.device !== circle.phone.address.key);
  const vote = { statement: id, seat, standing: standingOf(world, seat, time), time };
  if (body.kind === 'uphold' && hasMoved(circle))
    return isOutdated ? 'outdated' : uphold(world, circle, vote);
  if (!body.factors.includes('pin')) return 'not-allowed';
  // An unconfirmed member may not know of a halt, so their word counts by its time alone.
  if (isOutdated && seat.confirmed) return 'outdated';

  if (body.kind === 'concern') return concern(world, circle, vote);
  if (body.kind === 'clear') return clear(circle, vote);
  if (isKind(statement, 'vouch')) return vouch(world, circle, statement, vote);
  if (!seat.confirmed) return 'not-allowed';
  if (body.kind === 'rotate') return rotate(circle, vote);
  if (isKind(statement, 'welcome')) return welcome(circle, statement, seat);
  if (isKind(statement, 'object')) return object(circle, statement, vote);
  return 'not-allowed';
}

function fromMember(
  world: World,
  circle: Circle,
  statement: Statement,
  member: string,
  isUnkept: boolean,
): Outcome {
  if (!speaksFor(world, member, statement.body.signer)) return 'stranger';
  if (isKind(statement, 'accept')) return accept(circle, statement, member);
  const known =
    seatOf(circle, member) ?? [...circle.offers.values()].find((offer) => offer.member === member);
  if (!known) return 'stranger';
  if (isUnkept) return 'unkept';
  if (statement.body.kind === 'leave') return leave(circle, statement, member);
  if (isKind(statement, 'name')) return name(world, statement, member);
  return fromVoter(world, circle, statement, member);
}

export function applyToCircle(world: World, circle: Circle, statement: Statement, isKept: boolean): Outcome {
  const { kind, signer, by } = statement.body;
  if (isKind(statement, 'request')) return request(circle, statement);
  if (isKind(statement, 'attest')) {
    return isPinned(world.pins, signer, statement.time) ? attest(circle, statement) : 'stranger';
  }
  if (kind === 'halt' || kind === 'phrase-cancel') {
    if (signer !== circle.recovery?.key) return 'stranger';
    return kind === 'halt' ? halt(circle, statement) : cancelPhrase(circle, statement);
  }
  const isUnkept = !isKept && mustBeKept(circle, statement);
  return by === null
    ? fromPhone(world, circle, statement, isUnkept)
    : fromMember(world, circle, statement, by, isUnkept);
}
