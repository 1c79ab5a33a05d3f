import { CompiledQuery, Kysely, SqliteDialect, type SqliteDatabase, type SqliteStatement } from 'kysely';
import { randomText } from '../shared/crypto/bytes.ts';
import { signingKey, type SigningKey } from '../shared/crypto/keys.ts';
import { StewardError } from '../shared/errors.ts';
import type { Time } from '../shared/time.ts';
import type { CareTables } from './care/tables.ts';
import type { GroupTables } from './groups/tables.ts';
import { MIGRATIONS } from './migrations/index.ts';

export interface Tables extends CareTables, GroupTables {
  settings: { name: string; value: string };
  envelopes: { sequence: number; mailbox: string; sender: string; body: Uint8Array };
  issuers: { key: string; name: string; until: Time | null };
  withdrawals: { id: string; organisation: string; wire: string };
  rosters: { phone: string; id: string; time: Time };
  evidence: { circle: string; id: string; wire: string };
  /** The rosters of circles on rules 2, with the key that gave each statement. */
  kept: { circle: string; id: string; sender: string; wire: string };
  marks: { device: string; mark: number };
  /** `changes_at`: when the same evidence gives another verdict. */
  refusals: { phone: string; circle: string; changes_at: Time | null };
  checkpoints: { log: string; note: string };
}

export type Store = Kysely<Tables>;

export interface Sqlite extends SqliteDatabase {
  pragma(source: string): unknown;
}

/** Whether other instances, and other connections of this one, may be writing too. */
export const isShared = (store: Store): boolean =>
  store.getExecutor().adapter.supportsMultipleConnections !== false;

/** SQL that both stores read alike, with `?` for each value. */
export async function query<Row>(store: Store, sql: string, ...values: unknown[]): Promise<Row[]> {
  let place = 0;
  const text = isShared(store) ? sql.replaceAll('?', () => `$${++place}`) : sql;
  return (await store.executeQuery<Row>(CompiledQuery.raw(text, values))).rows;
}

/** Until the transaction ends, no other has this name. SQLite runs one at a time as it is. */
export async function lock(transaction: Store, name: string): Promise<void> {
  if (isShared(transaction))
    await query(transaction, 'SELECT pg_advisory_xact_lock(hashtextextended(?, 0))', name);
}

const KEPT_STATEMENTS = 500;

/** Kysely would have SQLite compile every query afresh. */
function rememberingStatements(database: SqliteDatabase): SqliteDatabase {
  const prepared = new Map<string, SqliteStatement>();
  return {
    get inTransaction() {
      return database.inTransaction;
    },
    close: () => database.close(),
    prepare(sql) {
      if (prepared.size >= KEPT_STATEMENTS) prepared.clear();
      const statement = prepared.get(sql) ?? database.prepare(sql);
      prepared.set(sql, statement);
      return statement;
    },
  };
}

async function setting(store: Store, name: string): Promise<string | undefined> {
  const row = await store.selectFrom('settings').select('value').where('name', '=', name).executeTakeFirst();
  return row?.value;
}

export async function putSetting(store: Store, name: string, value: string): Promise<void> {
  await store
    .insertInto('settings')
    .values({ name, value })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
    .execute();
}

async function migrate(store: Store): Promise<void> {
  await lock(store, 'migrations');
  await store.schema
    .createTable('settings')
    .ifNotExists()
    .addColumn('name', 'text', (column) => column.primaryKey())
    .addColumn('value', 'text', (column) => column.notNull())
    .execute();
  const applied = Number((await setting(store, 'version')) ?? 0);
  if (applied > MIGRATIONS.length) throw new StewardError('newer-version');
  for (const migration of MIGRATIONS.slice(applied)) await migration(store);
  await putSetting(store, 'version', String(MIGRATIONS.length));
}

async function connect(database: Sqlite | string): Promise<Store> {
  if (typeof database === 'string')
    return new Kysely({ dialect: (await import('./postgres.ts')).postgresDialect(database) });
  database.pragma('journal_mode = WAL');
  // An envelope is on the disk before it is acknowledged.
  database.pragma('synchronous = FULL');
  database.pragma('secure_delete = ON');
  database.pragma('temp_store = MEMORY');
  // A busy mailbox's index pages are written by every commit, and so copied back less often.
  database.pragma('wal_autocheckpoint = 8000');
  return new Kysely({ dialect: new SqliteDialect({ database: rememberingStatements(database) }) });
}

/**
 * Takes over an open SQLite database, which the store closes when it is destroyed, or connects to a PostgreSQL URL.
 * @throws `newer-version`, having changed nothing.
 */
export async function openStore(database: Sqlite | string): Promise<Store> {
  let store: Store | undefined;
  try {
    store = await connect(database);
    await store.transaction().execute(migrate);
    return store;
  } catch (error) {
    if (typeof database === 'string') await store?.destroy();
    else database.close();
    throw error;
  }
}

/** Stores a value unless the name has one already, and returns the one that stands. */
export async function pinSetting(store: Store, name: string, value: string): Promise<string> {
  await store
    .insertInto('settings')
    .values({ name, value })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return (await setting(store, name)) ?? value;
}

/** The key that clients know this relay by. It is made on first use. */
export async function relayKey(store: Store): Promise<SigningKey> {
  return signingKey(await pinSetting(store, 'secret', randomText()));
}
