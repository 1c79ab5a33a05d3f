import { applyToOrganisation } from '../identity/organisation.ts';
import { CLOCK_TOLERANCE } from '../statement/receipt.ts';
import { isKind, type Statement } from '../statement/statement.ts';
import { wholeSecond, within, type Time } from '../time.ts';
import { applyToCircle } from './apply.ts';
import { nextDeadline, passDeadlines } from './deadlines.ts';
import { order } from './order.ts';
import type { Circle, Outcome, Pins, World } from './state.ts';

function newCircle({ id, body }: Statement<'person'>): Circle {
  return {
    id,
    phone: { ...body.phone, enrolledAt: null, undoUntil: null },
    earlier: [],
    undone: [],
    refused: new Map(),
    recovery: body.recovery,
    formerRecoveries: [],
    phraseSpent: false,
    phraseAsked: null,
    roster: id,
    seats: [],
    invitations: new Map(),
    offers: new Map(),
    level: 'normal',
    levelSince: null,
    levelCause: id,
    era: id,
    concerns: new Map(),
    flags: new Set(),
    rotations: new Map(),
    requests: new Map(),
    restorations: [],
    objectors: new Set(),
    ownedOnly: false,
    events: [],
  };
}

function begin(world: World, statement: Statement): Outcome {
  const { id, body } = statement;
  if (body.kind === 'organisation') {
    const consoles = new Map([[body.console.key, body.console]]);
    world.organisations.set(id, { key: body.signer, consoles, badges: [] });
    return 'counted';
  }
  // A phone must sign its own first record, or anyone could have another's key refused at the relay.
  if (!isKind(statement, 'person') || statement.body.phone.address.key !== body.signer) return 'stranger';
  world.circles.set(id, newCircle(statement));
  return 'counted';
}

function apply(world: World, statement: Statement): Outcome {
  const organisation = world.organisations.get(statement.circle);
  if (organisation) return applyToOrganisation(organisation, statement, world.pins);
  const circle = world.circles.get(statement.circle);
  // Only the relay's word moves time on, never a signer's.
  if (!circle || !statement.receipt) return 'stranger';
  passDeadlines(circle, statement.time);
  const own = world.circles.get(statement.body.by ?? '');
  if (own) passDeadlines(own, statement.time);
  return applyToCircle(world, circle, statement);
}

/**
 * The state that a set of statements gives at a time. Pure, and the same for any order and any repeats.
 * The set holds one circle and the key logs of its members, counted together in one pass, so that a member
 * whose own phone was revoked or replaced votes accordingly.
 *
 * `latest` is the time against which a statement counts as dated ahead. It differs from `now` only on a
 * client that distrusts its clock, and so holds `now` still while it keeps taking in what arrives.
 */
export function evaluate(statements: Iterable<Statement>, pins: Pins, now: Time, latest: Time = now): World {
  const world: World = {
    pins,
    circles: new Map(),
    organisations: new Map(),
    names: new Map(),
    outcomes: new Map(),
    changesAt: Infinity,
  };
  const { ordered, invalid } = order(statements);
  for (const { id } of invalid) world.outcomes.set(id, 'invalid');

  for (const statement of ordered) {
    if (statement.body.circle === null) world.outcomes.set(statement.id, begin(world, statement));
  }
  for (const statement of ordered) {
    if (statement.body.circle === null) continue;
    const due = within(latest, CLOCK_TOLERANCE, statement.time);
    if (!due) world.changesAt = Math.min(world.changesAt, wholeSecond(statement.time) - CLOCK_TOLERANCE);
    world.outcomes.set(statement.id, due ? apply(world, statement) : 'held');
  }
  for (const circle of world.circles.values()) {
    passDeadlines(circle, now);
    world.changesAt = Math.min(world.changesAt, nextDeadline(circle)?.time ?? Infinity);
  }
  return world;
}
