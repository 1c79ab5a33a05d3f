/** One group inside a transaction, and its feed. */
import type { EventEmitter } from 'node:events';
import { StewardError } from '../../shared/errors.ts';
import type { Charter } from '../../shared/groups/charter.ts';
import type { FeedEntry, GroupEvent } from '../../shared/groups/protocol.ts';
import type { Context } from '../context.ts';
import { lock, query, type Store } from '../database.ts';
import type { GroupTables } from './tables.ts';

const PAGE = 200;
/** So that a page arrives in time on a poor signal, whatever someone has sent. */
const PAGE_CHARACTERS = 150_000;
const ROWS_AT_ONCE = 200;

export interface GroupContext extends Context {
  /** Emits a group's id when something has happened in it. */
  changes: EventEmitter;
}

export interface OpenedGroup {
  context: GroupContext;
  store: Store;
  row: GroupTables['event_groups'];
  charter: Charter;
  now: number;
}

export type MemberRow = GroupTables['group_members'];

/** @throws `group-gone`, from the moment that it expires. */
export async function readGroup(
  context: GroupContext,
  id: string,
  store = context.store,
): Promise<OpenedGroup> {
  const now = Math.floor(context.clock());
  const row = await store.selectFrom('event_groups').selectAll().where('id', '=', id).executeTakeFirst();
  if (!row || row.expires <= now) throw new StewardError('group-gone');
  return { context, store, row, now, charter: JSON.parse(row.charter) as Charter };
}

/** Stores what `work` leaves in `row` and `charter`, and wakes whoever waits. */
export async function changeGroup<T>(
  context: GroupContext,
  id: string,
  work: (opened: OpenedGroup) => Promise<T> | T,
): Promise<T> {
  const result = await context.store.transaction().execute(async (store) => {
    await lock(store, `group ${id}`);
    const opened = await readGroup(context, id, store);
    const value = await work(opened);
    const { row, charter } = opened;
    await store
      .updateTable('event_groups')
      .set({ ...row, charter: JSON.stringify(charter), stamp: row.stamp + 1 })
      .where('id', '=', id)
      .execute();
    await context.news.tell(store, 'group', [id]);
    return value;
  });
  context.changes.emit(id);
  return result;
}

export function memberOf({ store, row }: OpenedGroup, key: string): Promise<MemberRow | undefined> {
  return store
    .selectFrom('group_members')
    .selectAll()
    .where('grp', '=', row.id)
    .where('key', '=', key)
    .executeTakeFirst();
}

export async function presentIn({ store, row }: OpenedGroup): Promise<Set<string>> {
  const rows = await store
    .selectFrom('group_members')
    .select('key')
    .where('grp', '=', row.id)
    .where('state', '=', 'member')
    .execute();
  return new Set(rows.map(({ key }) => key));
}

export async function append({ store, row, now }: OpenedGroup, event: GroupEvent): Promise<number> {
  const position = ++row.stamp;
  await store
    .insertInto('group_feed')
    .values({
      grp: row.id,
      position,
      time: now,
      pairwise: Number(event.type === 'message'),
      event: JSON.stringify(event),
    })
    .execute();
  return position;
}

/** Rows of four columns, in the table's order. */
export async function insertAll(
  store: Store,
  table: 'group_keys' | 'group_shares',
  rows: unknown[][],
): Promise<void> {
  for (let start = 0; start < rows.length; start += ROWS_AT_ONCE) {
    const some = rows.slice(start, start + ROWS_AT_ONCE);
    await query(
      store,
      `INSERT INTO ${table} VALUES ${some.map(() => '(?,?,?,?)').join()} ON CONFLICT DO NOTHING`,
      ...some.flat(),
    );
  }
}

const READ = `SELECT feed.position, feed.time, feed.event, mine.body AS key FROM group_feed AS feed
  LEFT JOIN group_keys AS mine ON mine.grp = feed.grp AND mine.recipient = ? AND mine.position = feed.position
  WHERE feed.grp = ? AND feed.position > ? AND (feed.pairwise = 0 OR mine.body IS NOT NULL)
  ORDER BY feed.position LIMIT ${PAGE}`;

/** The caller has stored all up to `after`, so those keys go. */
export async function readFeed(
  { store, row: { id } }: OpenedGroup,
  key: string,
  after: number,
): Promise<{ entries: FeedEntry[]; more: boolean }> {
  await query(
    store,
    'DELETE FROM group_keys WHERE grp = ? AND recipient = ? AND position <= ?',
    id,
    key,
    after,
  );
  const rows = await query<Omit<FeedEntry, 'event'> & { event: string }>(store, READ, key, id, after);
  let length = 0;
  const page = rows.filter(({ event }) => (length += event.length) <= PAGE_CHARACTERS);
  return {
    entries: page.map((one) => ({ ...one, event: JSON.parse(one.event) as GroupEvent })),
    more: rows.length === PAGE || page.length < rows.length,
  };
}
