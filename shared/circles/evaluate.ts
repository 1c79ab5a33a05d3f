import { applyToOrganisation } from '../identity/organisation.ts';
import { CLOCK_TOLERANCE } from '../statement/receipt.ts';
import { isKind, type Statement } from '../statement/statement.ts';
import { wholeSecond, within, type Time } from '../time.ts';
import { applyToCircle, mustBeKept } from './apply.ts';
import { nextDeadline, passDeadlines } from './deadlines.ts';
import { order } from './order.ts';
import { applyLevelChange, turnOf, type Outline } from './outline.ts';
import type { Circle, Outcome, Pins, World } from './state.ts';

function newCircle({ id, body }: Statement<'person'>): Circle {
  return {
    id,
    movedAt: null,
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
    caseSince: 0,
    concerns: new Map(),
    flags: new Set(),
    upholders: new Map(),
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

function apply(world: World, statement: Statement, isKept = false): Outcome {
  const organisation = world.organisations.get(statement.circle);
  if (organisation) return applyToOrganisation(organisation, statement, world.pins);
  const circle = world.circles.get(statement.circle);
  // Only the relay's word moves time on, never a signer's.
  if (!circle || !statement.receipt) return 'stranger';
  passDeadlines(world, circle, statement.time);
  const own = world.circles.get(statement.body.by ?? '');
  if (own) passDeadlines(world, own, statement.time);
  return applyToCircle(world, circle, statement, isKept);
}

/** The changes that the relay has said it keeps, by the id of its word. */
function keptChanges(statements: readonly Statement[]): Map<string, Statement> {
  const byId = new Map(statements.map((statement) => [statement.id, statement]));
  const changes = new Map<string, Statement>();
  for (const { id, circle, body } of statements) {
    const change = body.kind === 'kept' ? byId.get(body.change) : undefined;
    if (change?.circle === circle && change.receipt?.relay === body.signer) changes.set(id, change);
  }
  return changes;
}

/**
 * Counts statements in their order. A change that must be kept counts where the relay's word stands, whatever its
 * own receipt and links say, so that its signer can neither move it nor refute it later.
 */
function counter(world: World, all: readonly Statement[]): (statement: Statement) => void {
  const changes = keptChanges(all);
  const kept = new Set([...changes.values()].map(({ id }) => id));
  const applied = new Set<string>();
  const waitsForKeeping = (change: Statement): boolean => {
    const circle = world.circles.get(change.circle);
    return circle !== undefined && kept.has(change.id) && mustBeKept(circle, change);
  };
  const count = (statement: Statement, isKept: boolean): void => {
    applied.add(statement.id);
    world.outcomes.set(statement.id, apply(world, statement, isKept));
  };

  return (statement) => {
    const { id, time } = statement;
    const change = changes.get(id);
    if (change) {
      if (!applied.has(change.id) && waitsForKeeping(change)) count({ ...change, time }, true);
      world.outcomes.set(id, world.outcomes.get(change.id) === 'stranger' ? 'stranger' : 'counted');
    } else if (!applied.has(id)) {
      if (waitsForKeeping(statement)) world.outcomes.set(id, 'held');
      else count(statement, false);
    }
  };
}

/**
 * The state that a set of statements gives at a time. Pure, and the same for any order and any repeats.
 * The set holds one circle and the key logs of its members, counted together in one pass, so that a member
 * whose own phone was revoked or replaced votes accordingly.
 *
 * `latest` is the time against which a statement counts as dated ahead. It differs from `now` only on a
 * client that distrusts its clock, and so holds `now` still while it keeps taking in what arrives.
 * `outline` stands in for the votes of finished cases, for a client that was not told of them.
 */
export function evaluate(
  statements: Iterable<Statement>,
  pins: Pins,
  now: Time,
  latest: Time = now,
  outline?: Outline,
): World {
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
  const count = counter(world, [...ordered, ...invalid]);
  const outlined = outline && world.circles.get(outline.circle);
  const changes = [...(outline?.changes ?? [])].sort((a, b) => turnOf(a) - turnOf(b));
  const passOutline = (before: Time): void => {
    for (let [change] = changes; outlined && change && turnOf(change) < before; [change] = changes) {
      passDeadlines(world, outlined, change.time);
      applyLevelChange(outlined, change);
      changes.shift();
    }
  };

  for (const statement of ordered) {
    if (statement.body.circle === null) continue;
    passOutline(statement.time);
    const due = within(latest, CLOCK_TOLERANCE, statement.time);
    if (due) count(statement);
    else {
      world.changesAt = Math.min(world.changesAt, wholeSecond(statement.time) - CLOCK_TOLERANCE);
      if (!world.outcomes.has(statement.id)) world.outcomes.set(statement.id, 'held');
    }
  }
  passOutline(Infinity);
  for (const circle of world.circles.values()) {
    passDeadlines(world, circle, now);
    world.changesAt = Math.min(world.changesAt, nextDeadline(world, circle)?.time ?? Infinity);
  }
  return world;
}
