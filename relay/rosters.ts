/** Under rules 1, phones register the ids of their roster changes, so that former members cannot show the relay an old roster. */
import { REMOVAL_GRACE } from '../shared/circles/limits.ts';
import type { Circle } from '../shared/circles/state.ts';
import { StewardError } from '../shared/errors.ts';
import { MAX_EVIDENCE } from '../shared/relay/protocol.ts';
import type { Time } from '../shared/time.ts';
import { lock, type Store } from './database.ts';

function registered(store: Store, phone: string): Promise<{ id: string; time: Time }[]> {
  return store.selectFrom('rosters').select(['id', 'time']).where('phone', '=', phone).execute();
}

/** @throws `too-large`. */
export async function registerRoster(store: Store, phone: string, ids: string[], time: Time): Promise<void> {
  if (ids.length === 0) return;
  await store.transaction().execute(async (transaction) => {
    await lock(transaction, phone);
    await transaction
      .insertInto('rosters')
      .values(ids.map((id) => ({ phone, id, time })))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    if ((await registered(transaction, phone)).length > MAX_EVIDENCE) throw new StewardError('too-large');
  });
}

/**
 * The keys that the circle refuses on a roster which their phones had registered. Changes from the last day before a
 * suspension may be missing: those whom they remove are still voters, and a thief could otherwise register a change
 * that nobody holds.
 */
export async function refusedOnKnownRoster(
  store: Store,
  circle: Circle,
  held: ReadonlySet<string>,
): Promise<string[]> {
  const keys: string[] = [];
  for (const [key, { time, by }] of circle.refused) {
    const settled = by === 'suspension' ? time - REMOVAL_GRACE : time;
    const changes = await registered(store, key);
    if (changes.every((change) => held.has(change.id) || change.time >= settled)) keys.push(key);
  }
  return keys.sort();
}
