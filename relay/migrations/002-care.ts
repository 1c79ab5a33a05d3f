import type { Store } from '../database.ts';
import { runStatements } from './statements.ts';

const STATEMENTS = [
  'CREATE TABLE care_logs (id TEXT PRIMARY KEY, notes BLOB NOT NULL, revision BIGINT NOT NULL, due_at BIGINT NOT NULL)',
  'CREATE INDEX care_logs_by_due ON care_logs (due_at)',
  `CREATE TABLE care_entries (
    log TEXT NOT NULL, position INTEGER NOT NULL, leaf TEXT NOT NULL, body BLOB NOT NULL, PRIMARY KEY (log, position))`,
  'CREATE TABLE care_access (who TEXT NOT NULL, log TEXT NOT NULL, PRIMARY KEY (who, log))',
  'CREATE INDEX care_access_by_log ON care_access (log)',
  'CREATE TABLE care_pictures (log TEXT NOT NULL, hash TEXT NOT NULL, body BLOB NOT NULL, PRIMARY KEY (log, hash))',
  'CREATE TABLE care_accounts (caregiver TEXT PRIMARY KEY, access TEXT NOT NULL UNIQUE, body BLOB NOT NULL)',
  `CREATE TABLE care_computers (
    key TEXT PRIMARY KEY, caregiver TEXT NOT NULL, idle BIGINT NOT NULL, idle_at BIGINT NOT NULL, ends_at BIGINT NOT NULL)`,
  `CREATE TABLE care_links (
    token TEXT PRIMARY KEY, code TEXT NOT NULL UNIQUE, who TEXT NOT NULL, body BLOB NOT NULL, made_at BIGINT NOT NULL)`,
  'CREATE INDEX care_links_by_who ON care_links (who)',
  'CREATE TABLE care_sessions (token TEXT PRIMARY KEY, body BLOB NOT NULL, ends_at BIGINT NOT NULL)',
  `CREATE TABLE mail (
    id TEXT PRIMARY KEY, log TEXT, body BLOB NOT NULL, tries INTEGER NOT NULL, next_at BIGINT NOT NULL, ends_at BIGINT NOT NULL)`,
  'CREATE INDEX mail_by_next ON mail (next_at)',
  'CREATE INDEX mail_by_log ON mail (log)',
];

export async function care(store: Store): Promise<void> {
  await runStatements(store, STATEMENTS);
}
