import type { Store } from '../database.ts';
import { runStatements } from './statements.ts';

const STATEMENTS = [
  `CREATE TABLE event_groups (id TEXT PRIMARY KEY, charter TEXT NOT NULL, expires BIGINT NOT NULL,
    stamp BIGINT NOT NULL, epoch INTEGER NOT NULL, dealt_at BIGINT NOT NULL, changes INTEGER NOT NULL)`,
  `CREATE TABLE group_members (grp TEXT NOT NULL, key TEXT NOT NULL, state TEXT NOT NULL, card TEXT NOT NULL,
    proof TEXT NOT NULL, sealed TEXT, ticket TEXT NOT NULL, epoch INTEGER, escrow TEXT, pinned INTEGER NOT NULL,
    PRIMARY KEY (grp, key), UNIQUE (grp, ticket))`,
  'CREATE INDEX group_members_by_state ON group_members (grp, state, key)',
  `CREATE TABLE group_shares (grp TEXT NOT NULL, epoch INTEGER NOT NULL, holder TEXT NOT NULL, body TEXT NOT NULL,
    PRIMARY KEY (grp, epoch, holder))`,
  `CREATE TABLE group_feed (grp TEXT NOT NULL, position BIGINT NOT NULL, time BIGINT NOT NULL, pairwise INTEGER NOT NULL,
    event TEXT NOT NULL, PRIMARY KEY (grp, position))`,
  `CREATE TABLE group_keys (grp TEXT NOT NULL, recipient TEXT NOT NULL, position BIGINT NOT NULL, body TEXT NOT NULL,
    PRIMARY KEY (grp, recipient, position))`,
  'CREATE TABLE group_announced (grp TEXT NOT NULL, hash TEXT NOT NULL, PRIMARY KEY (grp, hash))',
  `CREATE TABLE registrations (tag TEXT PRIMARY KEY, code TEXT, sent_at BIGINT NOT NULL, sends INTEGER NOT NULL,
    tries INTEGER NOT NULL, admitted INTEGER NOT NULL, attempt TEXT, sealed TEXT, expires BIGINT NOT NULL)`,
];

export async function groups(store: Store): Promise<void> {
  await runStatements(store, STATEMENTS);
}
