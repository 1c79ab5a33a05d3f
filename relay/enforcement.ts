/** Refuses a phone once its circle's votes say so. The relay counts them itself, by the members' own rules. */
import { history } from '../shared/circles/audience.ts';
import { hasMoved, type Circle } from '../shared/circles/state.ts';
import { confirmedVoterDevices, speaksFor } from '../shared/circles/weights.ts';
import { parcel } from '../shared/client/parcels.ts';
import { StewardError } from '../shared/errors.ts';
import type { Address } from '../shared/identity/address.ts';
import { MAX_EVIDENCE } from '../shared/relay/protocol.ts';
import type { Wire } from '../shared/statement/schema.ts';
import type { Time } from '../shared/time.ts';
import {
  count,
  countStored,
  isNews,
  post,
  putEvidence,
  stored,
  verifyGiven,
  type CircleCount,
} from './circles.ts';
import type { Context } from './context.ts';
import { lock, query, type Store } from './database.ts';
import { refusedOnKnownRoster } from './rosters.ts';

const EVIDENCE_HELD = 'SELECT count(*) AS count FROM evidence WHERE circle = ?';

interface Verdict {
  refused: string[];
  changed: boolean;
  voters: Address[];
}

/** Replaces the keys that a circle or an organisation has refused, and returns whether they are others than before. */
export async function putRefusals(
  { news }: Context,
  store: Store,
  circle: string,
  refused: string[],
  changesAt: Time | null,
): Promise<boolean> {
  const before = await store.deleteFrom('refusals').where('circle', '=', circle).returning('phone').execute();
  const rows = refused.map((phone) => ({ phone, circle, changes_at: changesAt }));
  if (rows.length > 0) await store.insertInto('refusals').values(rows).execute();
  await news.tell(store, 'cut', refused);
  return before.length !== refused.length || before.some(({ phone }) => !refused.includes(phone));
}

async function judge(
  context: Context,
  store: Store,
  { world, statements }: CircleCount,
  circle: Circle,
): Promise<Verdict> {
  // Under rules 2 the relay has the roster itself, so nothing that a phone registers can stand in the way.
  const refused = hasMoved(circle)
    ? [...circle.refused.keys()].sort()
    : await refusedOnKnownRoster(store, circle, new Set(statements.map(({ id }) => id)));
  const changesAt = Number.isFinite(world.changesAt) ? world.changesAt : null;
  return {
    refused,
    changed: await putRefusals(context, store, circle.id, refused, changesAt),
    voters: confirmedVoterDevices(world, circle, context.clock()),
  };
}

/** Cuts open sessions, and tells the voters, so that one who holds a statement that was left out can supply it. */
async function enforce(context: Context, circle: string, verdict: Verdict, except?: string): Promise<void> {
  const { refused, changed } = verdict;
  for (const key of refused) context.hub.cut(key);
  const told = changed ? verdict.voters.filter(({ key }) => key !== except) : [];
  await post(
    context,
    told.map((to) => parcel(to, { type: 'recount', circle, refused })),
  );
}

/**
 * Adds to what the relay holds of a circle, and counts again. Evidence that refuses nobody is not kept.
 * @returns the keys that are now refused.
 * @throws `not-allowed` unless `from` speaks for someone who is or was a confirmed member, or `too-large`.
 */
export async function giveEvidence(
  context: Context,
  from: string,
  id: string,
  wires: Wire[],
): Promise<string[]> {
  const given = await verifyGiven(context, id, wires);
  const verdict = await context.store.transaction().execute(async (store) => {
    await lock(store, id);
    const held = await stored(store, id);
    const fresh = given.filter((statement) => isNews(held, statement));
    const counted = count(context, id, [...held.values(), ...fresh]);
    const { world, circle } = counted;
    if (!circle?.seats.some(({ member, confirmed }) => confirmed && speaksFor(world, member, from)))
      throw new StewardError('not-allowed');

    const result = await judge(context, store, counted, circle);
    const before = (await query<{ count: number }>(store, EVIDENCE_HELD, id))[0]?.count ?? 0;
    if (before === 0 && result.refused.length === 0) return result;
    const useful = new Set(history(world, circle, counted.statements));
    const kept = fresh.filter((statement) => useful.has(statement));
    if (before + kept.length > MAX_EVIDENCE) throw new StewardError('too-large');
    await putEvidence(store, id, kept);
    return result;
  });
  await enforce(context, id, verdict, from);
  return verdict.refused;
}

async function recount(context: Context, id: string): Promise<string[]> {
  const verdict = await context.store.transaction().execute(async (store) => {
    await lock(store, id);
    const counted = await countStored(context, id, store);
    return counted.circle && judge(context, store, counted, counted.circle);
  });
  if (verdict) await enforce(context, id, verdict);
  return verdict?.refused ?? [];
}

/** The circle or the organisation that has this key refused, if any does. */
export async function refusedBy(context: Context, key: string): Promise<string | null> {
  const rows = await context.store.selectFrom('refusals').selectAll().where('phone', '=', key).execute();
  for (const { circle, changes_at: changesAt } of rows) {
    if (changesAt === null || context.clock() < changesAt) return circle;
    if ((await recount(context, circle)).includes(key)) return circle;
  }
  return null;
}
