import type { Database } from './sqlite.ts';

interface Statement<Row> {
  run(...parameters: unknown[]): unknown;
  get(...parameters: unknown[]): Row | undefined;
  all(...parameters: unknown[]): Row[];
  iterate(...parameters: unknown[]): Iterable<Row>;
  /** From now on a row is its first column alone. */
  pluck(): this;
}

const prepared = new WeakMap<Database, Map<string, Statement<unknown>>>();

/** Compiles each piece of SQL once for a connection. Values go in as parameters, never into `sql`. */
export function statement<Row = never>(db: Database, sql: string): Statement<Row> {
  const known = prepared.get(db) ?? new Map<string, Statement<unknown>>();
  const found = known.get(sql) ?? db.prepare(sql);
  prepared.set(db, known.set(sql, found));
  return found as Statement<Row>;
}
