/** Keeps the changes to a circle's roster and hands them to its voters, so that none can be held back for later. */
import { heldBy, history, rosterRecord } from '../shared/circles/audience.ts';
import { CLOCK_TOLERANCE } from '../shared/statement/receipt.ts';
import { confirmedByAgeAt } from '../shared/circles/newcomers.ts';
import { hasMoved, isPinned, type Circle, type Seat, type World } from '../shared/circles/state.ts';
import { confirmedVoters, devicesOf, speaksFor } from '../shared/circles/weights.ts';
import { statementParcels } from '../shared/client/parcels.ts';
import { StewardError } from '../shared/errors.ts';
import type { Address } from '../shared/identity/address.ts';
import { shortId } from '../shared/relay/packet.ts';
import { MAX_EVIDENCE, type Params, type Reply } from '../shared/relay/protocol.ts';
import { KINDS } from '../shared/statement/kinds.ts';
import { isTimely } from '../shared/statement/receipt.ts';
import type { Kind, Wire } from '../shared/statement/schema.ts';
import { signStatement, toWire, type Statement } from '../shared/statement/statement.ts';
import type { Time } from '../shared/time.ts';
import {
  addressBook,
  count,
  countStored,
  isNews,
  post,
  presentPeers,
  stored,
  verifyGiven,
  type CircleCount,
} from './circles.ts';
import type { Context } from './context.ts';
import { lock, query, type Store } from './database.ts';

/** For each key, so that a thief cannot use up the room of the phone that comes after. */
const MAX_KEPT = 2000;
const KEPT_FROM = 'SELECT count(*) AS count FROM kept WHERE circle = ? AND sender = ?';
/** A client of release 0.2 cannot read an answer that has one of these. */
const LATER_KINDS: readonly Kind[] = ['rules', 'kept', 'welcome', 'uphold', 'serves'];

/** A phone must bring its own change, and at once. A member's can come from anyone, and counts from now. */
function wordFor({ key, notary }: Context, from: string, change: Statement): Statement {
  const { kind, by, signer, at } = change.body;
  const now = notary.now();
  const isInOrder = KINDS[kind].kept && (by !== null || (signer === from && isTimely(at, now)));
  if (!isInOrder) throw new StewardError('not-allowed');
  return signStatement(key, { circle: change.circle, at: now }, { kind: 'kept', change: change.id });
}

/** Whether all that it rests on is here too. Otherwise its signer could bring the rest out after a case. */
function isWhole({ world, statements }: CircleCount, { id, body }: Statement): boolean {
  const isKnown = (part: string): boolean =>
    !['stranger', 'invalid'].includes(world.outcomes.get(part) ?? 'stranger');
  if (body.kind !== 'admit') return isKnown(id);
  return (
    isKnown(id) &&
    statements.some(
      (one) =>
        one.id === body.acceptance &&
        one.circle === body.circle &&
        one.body.kind === 'accept' &&
        isKnown(one.id),
    )
  );
}

function belongs(world: World, circle: Circle, key: string): boolean {
  return circle.phone.address.key === key || circle.seats.some(({ member }) => speaksFor(world, member, key));
}

async function putKept(store: Store, circle: string, sender: string, statements: Statement[]): Promise<void> {
  const before = (await query<{ count: number }>(store, KEPT_FROM, circle, sender))[0]?.count ?? 0;
  if (before + statements.length > MAX_KEPT) throw new StewardError('too-large');
  for (const statement of statements) {
    const wire = JSON.stringify(toWire(statement));
    await store
      .insertInto('kept')
      .values({ circle, id: statement.id, sender, wire })
      .onConflict((conflict) => conflict.columns(['circle', 'id']).doUpdateSet({ wire }))
      .execute();
  }
}

/**
 * @returns the relay's word that it keeps `change`, which is the same however often it is asked for.
 * @throws `not-allowed` unless the circle is on rules 2 and `from` belongs to it, or `too-large`.
 */
export async function keepRoster(
  context: Context,
  from: string,
  params: Params<'keep-roster'>,
): Promise<Wire | null> {
  const { circle: id } = params;
  const given = await verifyGiven(context, id, params.statements);
  const { counted, circle, word, news } = await context.store.transaction().execute(async (store) => {
    await lock(store, id);
    const held = await stored(store, id);
    const fresh = given.filter((statement) => isNews(held, statement));
    const all = [...held.values(), ...fresh];
    const change = all.find((one) => one.id === params.change && one.circle === id);
    if (params.change !== null && !change) throw new StewardError('not-allowed');
    const earlier = all.find(
      ({ circle, body }) =>
        circle === id &&
        body.kind === 'kept' &&
        body.signer === context.key.key &&
        body.change === change?.id,
    );
    const made = change && !earlier ? [wordFor(context, from, change)] : [];

    const counted = count(context, id, [...all, ...made]);
    const { world, circle } = counted;
    if (
      !circle ||
      !hasMoved(circle) ||
      !belongs(world, circle, from) ||
      (change && !isWhole(counted, change))
    )
      throw new StewardError('not-allowed');
    const useful = new Set(history(world, circle, counted.statements));
    const added = [...fresh, ...made].filter((statement) => useful.has(statement));
    await putKept(store, id, from, added);
    const news = change && made.length > 0 ? new Set([change, ...rosterRecord(world, circle, added)]) : [];
    return { counted, circle, word: earlier ?? made[0], news: [...news] };
  });

  if (news.length > 0) {
    const peers = await presentPeers(context, counted, circle);
    await post(
      context,
      peers.flatMap(({ address }) => statementParcels(address, id, news)),
    );
  }
  return word ? toWire(word) : null;
}

/** A member's clock may be a little ahead, and they ask only once a day. */
function isConfirmed(circle: Circle, seat: Seat, now: Time): boolean {
  return seat.confirmed !== null || (confirmedByAgeAt(circle, seat) ?? Infinity) <= now + CLOCK_TOLERANCE;
}

/** What `from` may hold and lacks. Empty for anyone but a voter or the phone, and the phone learns of no case. */
export async function readRoster(
  context: Context,
  from: string,
  id: string,
  held: readonly string[],
): Promise<Reply<'read-roster'>> {
  const counted = await countStored(context, id);
  const { world, circle, statements } = counted;
  const peer =
    circle && (await presentPeers(context, counted, circle)).find(({ address }) => address.key === from);
  if (!circle || !peer) return { statements: [], confirmed: false };
  const known = new Set(held);
  const wires = heldBy(peer, world, circle, history(world, circle, statements))
    .filter((statement) => !known.has(shortId(statement.id)))
    .sort((a, b) => a.time - b.time)
    .slice(0, MAX_EVIDENCE)
    .map(toWire);
  return {
    statements: wires,
    confirmed: peer.seat !== null && isConfirmed(circle, peer.seat, context.clock()),
  };
}

/** The same, as clients of release 0.2 ask for it. */
export async function readEvidence(context: Context, from: string, id: string): Promise<Wire[]> {
  const { statements } = await readRoster(context, from, id, []);
  return statements.filter(({ body }) => !LATER_KINDS.includes(body.kind));
}

/**
 * Where a request may go. A thief can leave a signpost or rewrite the card that support holds, and a planted member who
 * got a request could confirm himself by vouching for it. The phrase is told of former voters too, whom its undo brings back.
 */
export async function findVoters(context: Context, from: string, id: string): Promise<Address[] | null> {
  const counted = await countStored(context, id);
  const { circle } = counted;
  const isSupport = isPinned(context.issuers.pins, from, context.clock());
  if (!circle || !hasMoved(circle) || (!isSupport && from !== circle.recovery?.key)) return null;
  const world = await addressBook(context, counted, circle);
  const seats = isSupport
    ? confirmedVoters(circle, context.clock())
    : circle.seats.filter(({ confirmed, gone }) => confirmed && !gone);
  return [...new Set(seats.map(({ member }) => member))].flatMap((member) => devicesOf(world, member));
}
