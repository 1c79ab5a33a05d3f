/** Refuses a phone once its circle's votes say so. The relay counts them itself, by the members' own rules. */
import { history } from '../shared/circle/audience.ts';
import { evaluate } from '../shared/circle/evaluate.ts';
import type { Circle, World } from '../shared/circle/state.ts';
import { devicesOf, speaksFor, voters } from '../shared/circle/weights.ts';
import { asDeposits, parcel, sealParcel } from '../shared/client/parcels.ts';
import { StewardError } from '../shared/errors.ts';
import type { Address } from '../shared/identity/address.ts';
import { MAX_EVIDENCE } from '../shared/relay/protocol.ts';
import { KINDS } from '../shared/statement/kinds.ts';
import type { Wire } from '../shared/statement/schema.ts';
import { toWire, trusted, verifyNew, type Statement } from '../shared/statement/statement.ts';
import type { Context } from './context.ts';
import { lock, type Store } from './database.ts';
import { refusedOnKnownRoster } from './rosters.ts';

interface Count {
  world: World;
  circle: Circle | undefined;
  statements: Statement[];
}

interface Verdict {
  refused: string[];
  changed: boolean;
  voters: Address[];
}

async function stored(store: Store, circle: string): Promise<Map<string, Statement>> {
  const rows = await store
    .selectFrom('evidence')
    .select(['id', 'wire'])
    .where('circle', '=', circle)
    .execute();
  return new Map(rows.map(({ id, wire }) => [id, trusted(JSON.parse(wire) as Wire, id)]));
}

function count({ issuers, clock }: Context, id: string, statements: Statement[]): Count {
  const organisations = new Set(statements.map(({ circle }) => circle));
  const withdrawals = issuers.withdrawals.filter(({ circle }) => organisations.has(circle));
  const world = evaluate([...statements, ...withdrawals], issuers.pins, clock());
  return { world, circle: world.circles.get(id), statements };
}

function voterDevices({ clock }: Context, world: World, circle: Circle): Address[] {
  return voters(circle, clock()).flatMap(({ member }) => devicesOf(world, member));
}

async function judge(
  context: Context,
  store: Store,
  { world, statements }: Count,
  circle: Circle,
): Promise<Verdict> {
  const refused = await refusedOnKnownRoster(store, circle, new Set(statements.map(({ id }) => id)));
  const before = await store
    .deleteFrom('refusals')
    .where('circle', '=', circle.id)
    .returning('phone')
    .execute();
  const changesAt = Number.isFinite(world.changesAt) ? world.changesAt : null;
  const rows = refused.map((phone) => ({ phone, circle: circle.id, changes_at: changesAt }));
  if (rows.length > 0) await store.insertInto('refusals').values(rows).execute();
  await context.news.tell(store, 'cut', refused);
  const changed = before.length !== refused.length || before.some(({ phone }) => !refused.includes(phone));
  return { refused, changed, voters: voterDevices(context, world, circle) };
}

/** Cuts open sessions, and tells the voters, so that one who holds a statement that was left out can supply it. */
async function enforce(context: Context, circle: string, verdict: Verdict, except?: string): Promise<void> {
  const { refused, changed } = verdict;
  for (const key of refused) context.hub.cut(key);
  const told = changed ? verdict.voters.filter(({ key }) => key !== except) : [];
  const sealed = await Promise.all(
    told.map((to) => sealParcel(parcel(to, { type: 'recount', circle, refused }))),
  );
  const { deposits, envelopes } = asDeposits(sealed.filter((one) => one.envelopes.length > 0));
  if (deposits.length > 0) await context.mailboxes.deposit(context.key.key, deposits, envelopes);
}

async function keep(store: Store, circle: string, statements: Statement[]): Promise<void> {
  for (const statement of statements) {
    const wire = JSON.stringify(toWire(statement));
    await store
      .insertInto('evidence')
      .values({ circle, id: statement.id, wire })
      .onConflict((conflict) => conflict.columns(['circle', 'id']).doUpdateSet({ wire }))
      .execute();
  }
}

/**
 * Adds to what the relay holds of a circle, and counts again. Evidence that refuses nobody is not kept.
 * @returns the keys that are now refused.
 * @throws `not-allowed` unless `from` speaks for a member or a former one, or `too-large`.
 */
export async function giveEvidence(
  context: Context,
  from: string,
  id: string,
  wires: Wire[],
): Promise<string[]> {
  const known = await stored(context.store, id);
  const countable = wires.filter(({ body }) => body.kind !== 'name' && KINDS[body.kind].class !== 'signal');
  const given = await verifyNew(countable, context.key.key, (one) => known.get(one));

  const verdict = await context.store.transaction().execute(async (store) => {
    await lock(store, id);
    const held = await stored(store, id);
    const fresh = given.filter((statement) => statement.time < (held.get(statement.id)?.time ?? Infinity));
    const counted = count(context, id, [...held.values(), ...fresh]);
    const { world, circle } = counted;
    if (!circle?.seats.some(({ member }) => speaksFor(world, member, from)))
      throw new StewardError('not-allowed');

    const result = await judge(context, store, counted, circle);
    if (held.size === 0 && result.refused.length === 0) return result;
    const useful = new Set(history(world, circle, counted.statements));
    const kept = fresh.filter((statement) => useful.has(statement));
    if (held.size + kept.length > MAX_EVIDENCE) throw new StewardError('too-large');
    await keep(store, id, kept);
    return result;
  });
  await enforce(context, id, verdict, from);
  return verdict.refused;
}

/** Empty for anyone but a voter, whether or not there is any: the phone must not learn of a case by asking. */
export async function readEvidence(context: Context, from: string, id: string): Promise<Wire[]> {
  const { world, circle, statements } = count(context, id, [...(await stored(context.store, id)).values()]);
  const isVoter = circle && voterDevices(context, world, circle).some(({ key }) => key === from);
  return isVoter ? statements.map(toWire) : [];
}

async function recount(context: Context, id: string): Promise<string[]> {
  const verdict = await context.store.transaction().execute(async (store) => {
    await lock(store, id);
    const counted = count(context, id, [...(await stored(store, id)).values()]);
    return counted.circle && judge(context, store, counted, counted.circle);
  });
  if (verdict) await enforce(context, id, verdict);
  return verdict?.refused ?? [];
}

export async function isRefused(context: Context, key: string): Promise<boolean> {
  const rows = await context.store.selectFrom('refusals').selectAll().where('phone', '=', key).execute();
  for (const { circle, changes_at: changesAt } of rows) {
    if (changesAt === null || context.clock() < changesAt) return true;
    if ((await recount(context, circle)).includes(key)) return true;
  }
  return false;
}
