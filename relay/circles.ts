/** What the relay holds of a circle, counted by the members' own rules. */
import { peersOf, type Peer } from '../shared/circles/audience.ts';
import { evaluate } from '../shared/circles/evaluate.ts';
import type { Circle, World } from '../shared/circles/state.ts';
import { asDeposits, sealParcel } from '../shared/client/parcels.ts';
import type { Parcel } from '../shared/client/store.ts';
import { KINDS } from '../shared/statement/kinds.ts';
import type { Wire } from '../shared/statement/schema.ts';
import { toWire, trusted, verifyNew, type Statement } from '../shared/statement/statement.ts';
import type { Context } from './context.ts';
import { query, type Store } from './database.ts';

export interface CircleCount {
  world: World;
  circle: Circle | undefined;
  statements: Statement[];
}

export type HeldStatements = Map<string, Statement>;

const STORED =
  'SELECT id, wire FROM kept WHERE circle = ? UNION ALL SELECT id, wire FROM evidence WHERE circle = ?';

/** Whether it is not held, or held only with a later receipt. */
export const isNews = (held: HeldStatements, { id, time }: Statement): boolean =>
  time < (held.get(id)?.time ?? Infinity);

/** The roster that is kept, and any evidence. */
export async function stored(store: Store, circle: string): Promise<HeldStatements> {
  const held: HeldStatements = new Map();
  for (const { id, wire } of await query<{ id: string; wire: string }>(store, STORED, circle, circle)) {
    const statement = trusted(JSON.parse(wire) as Wire, id);
    if (isNews(held, statement)) held.set(id, statement);
  }
  return held;
}

export async function putEvidence(
  store: Store,
  circle: string,
  statements: readonly Statement[],
): Promise<void> {
  for (const statement of statements) {
    const wire = JSON.stringify(toWire(statement));
    await store
      .insertInto('evidence')
      .values({ circle, id: statement.id, wire })
      .onConflict((conflict) => conflict.columns(['circle', 'id']).doUpdateSet({ wire }))
      .execute();
  }
}

/** Those that are genuine and not yet held. The relay takes no name and no message. */
export async function verifyGiven(
  { store, key }: Context,
  circle: string,
  wires: readonly Wire[],
): Promise<Statement[]> {
  const held = await stored(store, circle);
  const countable = wires.filter(({ body }) => body.kind !== 'name' && KINDS[body.kind].class !== 'signal');
  return verifyNew(countable, key.key, (id) => held.get(id));
}

export function count({ issuers, clock }: Context, id: string, statements: Statement[]): CircleCount {
  const organisations = new Set(statements.map(({ circle }) => circle));
  const withdrawals = issuers.withdrawals.filter(({ circle }) => organisations.has(circle));
  const world = evaluate([...statements, ...withdrawals], issuers.pins, clock());
  return { world, circle: world.circles.get(id), statements };
}

export async function countStored(
  context: Context,
  id: string,
  store: Store = context.store,
): Promise<CircleCount> {
  return count(context, id, [...(await stored(store, id)).values()]);
}

/**
 * A world for finding members' devices. It takes in what the relay knows from their own circles and key logs, of which
 * this circle may not have heard. Nothing of that is counted toward this circle, or handed to it.
 */
export async function addressBook(
  context: Context,
  { world, statements }: CircleCount,
  circle: Circle,
): Promise<World> {
  const members = circle.seats.map(({ member }) => member);
  if (members.length === 0) return world;
  const { store } = context;
  const changed = await store
    .selectFrom('evidence')
    .select('circle')
    .distinct()
    .where('circle', 'in', members)
    .execute();
  const logs = await Promise.all(changed.map((row) => stored(store, row.circle)));
  return logs.length === 0
    ? world
    : count(context, circle.id, [...statements, ...logs.flatMap((log) => [...log.values()])]).world;
}

export async function presentPeers(context: Context, counted: CircleCount, circle: Circle): Promise<Peer[]> {
  return peersOf(await addressBook(context, counted, circle), circle, context.clock());
}

/** `sender` is whose quota they use. */
export async function post(
  context: Context,
  parcels: readonly Parcel[],
  sender: string = context.key.key,
): Promise<void> {
  const sealed = await Promise.all(parcels.map(sealParcel));
  const { deposits, envelopes } = asDeposits(sealed.filter((one) => one.envelopes.length > 0));
  if (deposits.length > 0) await context.mailboxes.deposit(sender, deposits, envelopes);
}
