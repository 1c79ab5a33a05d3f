// The store under a test's relay: SQLite, or PostgreSQL where the test runs in that project.
import { randomBytes } from 'node:crypto';
import Sqlite from 'better-sqlite3-multiple-ciphers';

/** Set by tests/relay/on-postgres.ts. */
export const chosen = { postgres: null };

async function ask(url, sql) {
  const client = new (await import('pg')).default.Client(url);
  await client.connect();
  return client
    .query(sql)
    .then(({ rows }) => rows)
    .finally(() => client.end());
}

/** A schema of its own, which is much quicker to make than a database. */
export async function newPostgresStore(cluster = chosen.postgres) {
  const schema = `relay_${randomBytes(6).toString('hex')}`;
  await ask(cluster, `CREATE SCHEMA ${schema}`);
  return `${cluster}?options=${encodeURIComponent(`-c search_path=${schema}`)}`;
}

/** `open` gives what `startRelay` takes, again after each restart. */
export async function newStore(file = ':memory:') {
  const url = chosen.postgres && (await newPostgresStore());
  let database;
  const store = {
    open: () => url || (database = new Sqlite(file)),
    async rows(sql) {
      if (url) return ask(url, sql);
      const statement = database.prepare(sql);
      return statement.reader ? statement.all() : statement.run();
    },
    /** Everything that it holds. */
    async dump() {
      if (!url) return database.serialize();
      const tables = await ask(url, 'SELECT tablename FROM pg_tables WHERE schemaname = current_schema()');
      const rows = await Promise.all(tables.map(({ tablename }) => ask(url, `SELECT * FROM ${tablename}`)));
      return Buffer.concat(
        rows
          .flat()
          .flatMap(Object.values)
          .map((value) => Buffer.from(Buffer.isBuffer(value) ? value : String(value))),
      );
    },
  };
  return store;
}
