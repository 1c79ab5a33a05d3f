import { sql } from 'kysely';
import type { Store } from '../database.ts';

/** Migrations are written for SQLite, and two of its types have other names in PostgreSQL. */
export async function runStatements(store: Store, statements: readonly string[]): Promise<void> {
  const isPostgres = store.getExecutor().adapter.supportsMultipleConnections !== false;
  for (const statement of statements) {
    const text = isPostgres
      ? statement.replaceAll(' BLOB', ' BYTEA').replace('INTEGER PRIMARY KEY', 'BIGINT PRIMARY KEY')
      : statement;
    await sql.raw(text).execute(store);
  }
}
