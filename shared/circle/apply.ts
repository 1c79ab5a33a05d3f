/** Who may sign what. Every statement about a circle passes through here on its way to a rule. */
import { isKind, type Statement } from '../statement/statement.ts';
import { clear, concern, reauth, rotate } from './levels.ts';
import { askForPhrase, cancelPhrase, halt, replacePhrase } from './phrase-powers.ts';
import { attest, object, request, vouch } from './recovery.ts';
import { accept, admit, invite, leave, remove } from './roster.ts';
import { isLive, isPinned, type Circle, type Outcome, type World } from './state.ts';
import { isVoter, seatOf, speaksFor, standingOf } from './weights.ts';

/** The first name stands, so that a thief cannot rename a resident out of the staff's sight. */
function name(world: World, { body }: Statement<'name'>, identity: string): Outcome {
  if (world.names.has(identity)) return 'no-effect';
  world.names.set(identity, body.name);
  return 'counted';
}

function fromPhone(world: World, circle: Circle, statement: Statement): Outcome {
  const { signer, factors, kind } = statement.body;
  if (circle.refused.has(signer)) return 'not-allowed';
  if (signer !== circle.phone.address.key || !isLive(circle)) return 'stranger';

  if (isKind(statement, 'name')) return name(world, statement, circle.id);
  if (isKind(statement, 'invite')) return invite(circle, statement);
  if (isKind(statement, 'admit')) return admit(circle, statement);
  if (isKind(statement, 'remove')) return remove(circle, statement);
  if (isKind(statement, 'phrase-replace')) return replacePhrase(circle, statement);
  if (isKind(statement, 'phrase-ask')) return askForPhrase(circle, statement);
  if (kind === 'reauth' && factors.includes('biometric')) return reauth(circle, statement);
  return 'not-allowed';
}

function fromVoter(world: World, circle: Circle, statement: Statement, member: string): Outcome {
  const { id, body, time } = statement;
  const seat = seatOf(circle, member);
  if (!seat) return 'stranger';
  if (!isVoter(seat, time) || !body.factors.includes('pin')) return 'not-allowed';
  if ('era' in body && (body.era !== circle.era || body.device !== circle.phone.address.key))
    return 'outdated';

  const vote = { statement: id, seat, standing: standingOf(world, seat, time), time };
  if (body.kind === 'concern') return concern(world, circle, vote);
  if (body.kind === 'clear') return clear(circle, vote);
  if (body.kind === 'rotate') return rotate(circle, vote);
  if (isKind(statement, 'vouch')) return vouch(circle, statement, vote);
  if (isKind(statement, 'object')) return object(circle, statement, vote);
  return 'not-allowed';
}

function fromMember(world: World, circle: Circle, statement: Statement, member: string): Outcome {
  if (!speaksFor(world, member, statement.body.signer)) return 'stranger';
  if (isKind(statement, 'accept')) return accept(circle, statement, member);
  if (statement.body.kind === 'leave') return leave(circle, statement, member);
  if (!isKind(statement, 'name')) return fromVoter(world, circle, statement, member);
  const known =
    seatOf(circle, member) ?? [...circle.offers.values()].find((offer) => offer.member === member);
  return known ? name(world, statement, member) : 'stranger';
}

export function applyToCircle(world: World, circle: Circle, statement: Statement): Outcome {
  const { kind, signer, by } = statement.body;
  if (isKind(statement, 'request')) return request(circle, statement);
  if (isKind(statement, 'attest')) {
    return isPinned(world.pins, signer, statement.time) ? attest(circle, statement) : 'stranger';
  }
  if (kind === 'halt' || kind === 'phrase-cancel') {
    if (signer !== circle.recovery?.key) return 'stranger';
    return kind === 'halt' ? halt(circle, statement) : cancelPhrase(circle, statement);
  }
  return by === null ? fromPhone(world, circle, statement) : fromMember(world, circle, statement, by);
}
