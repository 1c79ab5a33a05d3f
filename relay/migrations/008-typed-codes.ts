import type { Store } from '../database.ts';
import { runStatements } from './statements.ts';

const STATEMENTS = [
  `CREATE TABLE care_typed_codes (
    log TEXT PRIMARY KEY, code TEXT NOT NULL UNIQUE, body BLOB NOT NULL, made_at BIGINT NOT NULL)`,
];

export async function typedCodes(store: Store): Promise<void> {
  await runStatements(store, STATEMENTS);
}
