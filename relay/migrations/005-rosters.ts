import type { Store } from '../database.ts';
import { runStatements } from './statements.ts';

const STATEMENTS = [
  `CREATE TABLE kept (
    circle TEXT NOT NULL, id TEXT NOT NULL, sender TEXT NOT NULL, wire TEXT NOT NULL, PRIMARY KEY (circle, id))`,
  'CREATE TABLE marks (device TEXT PRIMARY KEY, mark BIGINT NOT NULL)',
];

export async function rosters(store: Store): Promise<void> {
  await runStatements(store, STATEMENTS);
}
