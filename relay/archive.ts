/**
 * A relay in one file, for a backup or a move to another store. After a line of JSON, each line is some rows of one
 * table, sealed under its own number. A last line marks the end.
 */
import { randomText } from '../shared/crypto/bytes.ts';
import { StewardError } from '../shared/errors.ts';
import { Sealer } from './care/sealer.ts';
import { isShared, query, type Store, type Tables } from './database.ts';
import type { GroupTables } from './groups/tables.ts';
import { MIGRATIONS } from './migrations/index.ts';

const VERSION = 1;

/** Event groups are left out, so that no backup outlives one. */
type Archived = Exclude<keyof Tables, keyof GroupTables>;

/** Each table's key, by which it is read in pages. */
const KEYS: Record<Archived, string[]> = {
  settings: ['name'],
  issuers: ['key'],
  withdrawals: ['id'],
  rosters: ['phone', 'id'],
  evidence: ['circle', 'id'],
  kept: ['circle', 'id'],
  marks: ['device'],
  refusals: ['phone', 'circle'],
  checkpoints: ['log'],
  care_logs: ['id'],
  care_entries: ['log', 'position'],
  care_doses: ['log', 'day'],
  care_access: ['who', 'log'],
  care_invitations: ['who', 'log'],
  care_languages: ['who'],
  care_pictures: ['log', 'hash'],
  care_accounts: ['caregiver'],
  care_computers: ['key'],
  care_links: ['token'],
  care_typed_codes: ['log'],
  care_sessions: ['token'],
  mail: ['id'],
  envelopes: ['sequence'],
};

type Row = Record<string, string | number | null | Uint8Array>;
type Written = Record<string, string | number | null | [base64: string]>;

/** What a relay keeps outside its tables. */
export interface Secrets {
  relayKey: string;
  /** Hexadecimal. Null for a relay that carried no care logs. */
  storageKey: string | null;
}

type Part = { secrets: Secrets; migrations: number } | { table: Archived; rows: Written[] } | { end: true };

const convert = <A, B>(row: Record<string, A>, each: (value: A) => B): Record<string, B> =>
  Object.fromEntries(Object.entries(row).map(([column, value]) => [column, each(value)]));

async function* pages(store: Store, table: Archived): AsyncGenerator<Part> {
  const key = KEYS[table];
  const size = table === 'care_pictures' ? 10 : 200;
  for (let last: Row | undefined, more = true; more;) {
    const after = last ? `WHERE (${key.join()}) > (${key.map(() => '?').join()})` : '';
    const from: unknown[] = last ? key.map((column) => last?.[column]) : [];
    const rows: Row[] = await query<Row>(
      store,
      `SELECT * FROM ${table} ${after} ORDER BY ${key.join()} LIMIT ${size}`,
      ...from,
    );
    last = rows.at(-1);
    more = rows.length === size;
    const written = rows.map((row) =>
      convert(row, (value): Written[string] =>
        value instanceof Uint8Array ? [Buffer.from(value).toString('base64')] : value,
      ),
    );
    if (last) yield { table, rows: written };
  }
}

async function* parts(store: Store, secrets: Secrets): AsyncGenerator<Part> {
  yield { secrets, migrations: MIGRATIONS.length };
  const starting = store.startTransaction();
  const snapshot = await (
    isShared(store) ? starting.setIsolationLevel('repeatable read') : starting
  ).execute();
  try {
    for (const table of Object.keys(KEYS) as Archived[])
      if (table !== 'envelopes') yield* pages(snapshot, table);
  } finally {
    await snapshot.rollback().execute();
  }
  // Nothing refers to an envelope, so the relay can carry on while these are copied.
  yield* pages(store, 'envelopes');
  yield { end: true };
}

export async function* writeArchive(store: Store, secrets: Secrets, key: Uint8Array): AsyncGenerator<string> {
  const sealer = new Sealer(key);
  const id = randomText();
  yield `${JSON.stringify({ steward: 'relay', v: VERSION, id })}\n`;
  let index = 0;
  for await (const part of parts(store, secrets))
    yield `${sealer.seal(`archive ${id} ${index++}`, part).toString('base64')}\n`;
}

async function* readParts(lines: AsyncIterable<string>, key: Uint8Array): AsyncGenerator<Part> {
  const sealer = new Sealer(key);
  let id = '';
  let index = 0;
  for await (const line of lines) {
    if (line.trim() === '') continue;
    if (id === '') {
      const [, version, found] = /^\{"steward":"relay","v":(\d+),"id":"([\w-]+)"/.exec(line.trim()) ?? [];
      if (!found) throw new StewardError('backup-unreadable');
      if (Number(version) > VERSION) throw new StewardError('newer-version');
      id = found;
      continue;
    }
    let part: Part;
    try {
      part = sealer.open(`archive ${id} ${index}`, Buffer.from(line, 'base64')) as Part;
    } catch {
      throw new StewardError(index === 0 ? 'wrong-kit' : 'backup-damaged');
    }
    index++;
    if ('end' in part) return;
    yield part;
  }
  throw new StewardError(id === '' ? 'backup-unreadable' : 'backup-damaged');
}

/**
 * Fills a store that has never been a relay's, with all of the archive or none. `before` runs ahead of the commit.
 * @throws `vault-exists`, `backup-unreadable`, `wrong-kit`, `backup-damaged` or `newer-version`.
 */
export function readArchive(
  store: Store,
  lines: AsyncIterable<string>,
  key: Uint8Array,
  before: (secrets: Secrets) => void,
): Promise<void> {
  return store.transaction().execute(async (transaction) => {
    const used = await transaction
      .selectFrom('settings')
      .select('name')
      .where('name', '!=', 'version')
      .execute();
    if (used.length > 0) throw new StewardError('vault-exists');
    let secrets: Secrets | null = null;
    for await (const part of readParts(lines, key)) {
      if ('secrets' in part) {
        if (part.migrations > MIGRATIONS.length) throw new StewardError('newer-version');
        ({ secrets } = part);
        await transaction
          .insertInto('settings')
          .values({ name: 'secret', value: secrets.relayKey })
          .execute();
      } else if ('table' in part) {
        const rows = part.rows.map((row) =>
          convert(row, (value) => (Array.isArray(value) ? Buffer.from(value[0], 'base64') : value)),
        );
        await transaction
          .insertInto(part.table)
          .values(rows)
          .onConflict((conflict) => conflict.doNothing())
          .execute();
      }
    }
    if (!secrets) throw new StewardError('backup-damaged');
    before(secrets);
  });
}
