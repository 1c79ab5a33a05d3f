import type { Store } from '../database.ts';
import { runStatements } from './statements.ts';

/** A row is a reader who has not accepted. So those from before there were invitations stay readers. */
const STATEMENTS = [
  `CREATE TABLE care_invitations (
    who TEXT NOT NULL, log TEXT NOT NULL, state TEXT NOT NULL, closed INTEGER NOT NULL, made_at BIGINT NOT NULL,
    body BLOB NOT NULL, PRIMARY KEY (who, log))`,
  'CREATE INDEX care_invitations_by_log ON care_invitations (log)',
];

export async function invitations(store: Store): Promise<void> {
  await runStatements(store, STATEMENTS);
}
