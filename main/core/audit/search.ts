import { z } from 'zod';
import { AUDIT_GROUPS, type AuditAction, type AuditFact } from '../../../shared/audit/facts.ts';
import type { AuditPage, AuditRow } from '../../../shared/audit/views.ts';
import { StewardError } from '../../../shared/errors.ts';
import type { Input } from '../../../shared/ipc/contract.ts';
import { toBase64 } from '../../../shared/log/base64.ts';
import { wordsOf } from '../../../shared/words.ts';
import type { Database } from '../vault/sqlite.ts';
import { statement } from '../vault/statements.ts';
import { nodeReader, treeSize } from './tree.ts';

type Query = Input<'audit.search'>;
interface Stored {
  position: number;
  entry: string | null;
}

const PAGE = 100;
const LONG_PERIOD = 20_000;
/** Words that fewer than one entry in so many has are left to the index. */
const RARE = 16;

const GROUP_OF = new Map(
  Object.entries(AUDIT_GROUPS).flatMap(([group, actions]) =>
    actions.map((action) => [action, group] as const),
  ),
);

/** @throws `bad-input` for an action that is not in the list. */
export function groupOf(action: AuditAction): string {
  const group = GROUP_OF.get(action);
  if (!group) throw new StewardError('bad-input');
  return group;
}

const named = z.object({ id: z.string(), name: z.string() }).nullable();
const entrySchema = z.object({
  action: z.enum([...GROUP_OF.keys()]),
  worker: named,
  person: named,
  details: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])),
  time: z.number(),
});

/** The filters are in the full-text index too, or a common word with a rare filter would visit every entry. */
function tagsOf(group: string | null, person: string | null): string[] {
  return [group, person].filter((tag) => tag !== null).map((tag) => Buffer.from(tag).toString('hex'));
}

export function indexEntry(db: Database, index: number, fact: AuditFact, sentence: string): void {
  const words = wordsOf([sentence, fact.person?.name, fact.worker?.name].join(' '));
  statement(db, 'INSERT INTO audit_search (rowid, words, tags) VALUES (?, ?, ?)').run(
    index,
    [...new Set(words)].join(' '),
    tagsOf(groupOf(fact.action), fact.person?.id ?? null).join(' '),
  );
}

/** Words hold no quote or operator, and are quoted besides, so nothing typed can become FTS syntax. */
function matchOf(words: string[], { group, person }: Query): string {
  const terms = [...new Set(words)].map((word) => `words : "${word}"*`);
  return [...terms, ...tagsOf(group, person).map((tag) => `tags : "${tag}"`)].join(' AND ');
}

/** Only fixed fragments go into the SQL. Every source yields its rows newest first, with no sorting. */
function sourceSql(query: Query, withText: boolean): string {
  const index =
    query.person === null
      ? query.group === null
        ? 'NOT INDEXED'
        : 'INDEXED BY audit_by_group'
      : 'INDEXED BY audit_by_person';
  const source = withText
    ? 'audit_search CROSS JOIN audit_entries ON position = audit_search.rowid'
    : `audit_entries ${index}`;
  const order = withText ? 'audit_search.rowid' : 'position';
  const conditions = [
    `${order} BETWEEN :first AND :last`,
    withText && 'audit_search MATCH :match',
    query.person !== null && 'person = :person',
    query.group !== null && 'action_group = :group',
    query.from !== null && 'time >= :from',
    query.to !== null && 'time < :to',
  ].filter(Boolean);
  return `FROM ${source} WHERE ${conditions.join(' AND ')} ORDER BY ${order} DESC`;
}

export const searchSql = (query: Query, withText: boolean): string =>
  `SELECT position, entry ${sourceSql(query, withText)} LIMIT ${PAGE + 1}`;

/**
 * The index gathers every entry that has a prefix before it yields one, which is slow for a common word. A page of
 * those is found sooner by reading the newest entries. Null once the words prove too rare for that.
 */
function amongNewest(db: Database, query: Query, values: object, words: string[]): Stored[] | null {
  const sql = `SELECT position, entry, (SELECT ' ' || words FROM audit_search WHERE rowid = position) AS words ${sourceSql(query, false)}`;
  const found: Stored[] = [];
  let read = 0;
  for (const row of statement<Stored & { words: string | null }>(db, sql).iterate(values)) {
    if (words.every((word) => row.words?.includes(` ${word}`))) found.push(row);
    if (found.length > PAGE) break;
    if (++read > RARE * (found.length + 4)) return null;
  }
  return found;
}

/** A clock can go back, so a period's entries need not be neighbours. These bounds only narrow the scan. */
function boundsOf(db: Database, { from, to, before }: Query, size: number): { first: number; last: number } {
  const last = Math.min(before ?? size, size) - 1;
  if (from === null && to === null) return { first: 0, last };
  // The end of a long period that runs to the present is known, and a page fills long before its start.
  const long = `SELECT 1 FROM audit_entries INDEXED BY audit_by_time WHERE time >= ? LIMIT 1 OFFSET ${LONG_PERIOD}`;
  if (to === null && statement<object>(db, long).get(from)) return { first: 0, last };
  const period = statement<{ first: number | null; last: number | null }>(
    db,
    'SELECT min(position) AS first, max(position) AS last FROM audit_entries INDEXED BY audit_by_time WHERE time >= ? AND time < ?',
  ).get(from ?? Number.MIN_SAFE_INTEGER, to ?? Number.MAX_SAFE_INTEGER);
  return { first: period?.first ?? 0, last: Math.min(last, period?.last ?? -1) };
}

function readEntry(text: string | null): AuditRow['entry'] {
  try {
    return text === null ? null : entrySchema.parse(JSON.parse(text));
  } catch {
    // Showing it as erased would pass damage off as routine.
    throw new StewardError('vault-damaged');
  }
}

export function searchEntries(db: Database, query: Query): AuditPage {
  const size = treeSize(db);
  const words = wordsOf(query.text);
  if (words.length === 0 && query.text.trim() !== '') return { rows: [], next: null, size };
  const { first, last } = boundsOf(db, query, size);
  const values = {
    ...query,
    // The driver binds numbers as reals, and FTS5 narrows its scan only by integers.
    first: BigInt(first),
    last: BigInt(last),
    match: matchOf(words, query),
  };
  const found =
    (words.length > 0 ? amongNewest(db, query, values, words) : null) ??
    statement<Stored>(db, searchSql(query, words.length > 0)).all(values);
  const read = nodeReader(db);
  const rows = found.slice(0, PAGE).map(({ position, entry }) => ({
    index: position,
    entry: readEntry(entry),
    leaf: toBase64(read(0, position)),
  }));
  return { rows, next: found.length > PAGE ? (rows.at(-1)?.index ?? null) : null, size };
}
