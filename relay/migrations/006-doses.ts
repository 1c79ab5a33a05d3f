import type { Store } from '../database.ts';
import { runStatements } from './statements.ts';

const STATEMENTS = [
  'CREATE TABLE care_doses (log TEXT NOT NULL, day INTEGER NOT NULL, body BLOB NOT NULL, PRIMARY KEY (log, day))',
];

export async function doses(store: Store): Promise<void> {
  await runStatements(store, STATEMENTS);
}
