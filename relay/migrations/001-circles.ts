import type { Store } from '../database.ts';
import { runStatements } from './statements.ts';

const STATEMENTS = [
  `CREATE TABLE envelopes (
    sequence INTEGER PRIMARY KEY, mailbox TEXT NOT NULL, sender TEXT NOT NULL, body BLOB NOT NULL)`,
  'CREATE INDEX envelopes_by_mailbox ON envelopes (mailbox, sequence)',
  'CREATE INDEX envelopes_by_sender ON envelopes (sender, mailbox, sequence)',
  'CREATE TABLE issuers (key TEXT PRIMARY KEY, name TEXT NOT NULL, until BIGINT)',
  'CREATE TABLE withdrawals (id TEXT PRIMARY KEY, organisation TEXT NOT NULL, wire TEXT NOT NULL)',
  'CREATE TABLE rosters (phone TEXT NOT NULL, id TEXT NOT NULL, time BIGINT NOT NULL, PRIMARY KEY (phone, id))',
  'CREATE TABLE evidence (circle TEXT NOT NULL, id TEXT NOT NULL, wire TEXT NOT NULL, PRIMARY KEY (circle, id))',
  `CREATE TABLE refusals (
    phone TEXT NOT NULL, circle TEXT NOT NULL, changes_at BIGINT, PRIMARY KEY (phone, circle))`,
  'CREATE INDEX refusals_by_circle ON refusals (circle)',
  'CREATE TABLE checkpoints (log TEXT PRIMARY KEY, note TEXT NOT NULL)',
];

export async function circles(store: Store): Promise<void> {
  await runStatements(store, STATEMENTS);
}
