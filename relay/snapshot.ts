/** The archive of a SQLite relay that is running, and the way back. */
import { Kysely, SqliteDialect } from 'kysely';
import { readArchive, writeArchive, type Secrets } from './archive.ts';
import { openStore, type Sqlite, type Tables } from './database.ts';

/** A stored byte is put into base64 twice. */
const GROWTH = 16 / 9;

function sizeOf(database: Sqlite): number {
  const [{ page_count: pages }] = database.pragma('page_count') as [{ page_count: number }];
  const [{ page_size: size }] = database.pragma('page_size') as [{ page_size: number }];
  return pages * size;
}

/**
 * `database` is a second connection to the relay's file, and is closed afterwards. It only reads, so it never waits
 * for the relay nor the relay for it.
 */
export async function* snapshotOf(
  database: Sqlite,
  secrets: Secrets,
  key: Uint8Array,
  report: (share: number) => void,
): AsyncGenerator<string> {
  try {
    const store = new Kysely<Tables>({ dialect: new SqliteDialect({ database }) });
    const expected = sizeOf(database) * GROWTH;
    let written = 0;
    for await (const line of writeArchive(store, secrets, key)) {
      yield line;
      report(Math.min(1, (written += line.length) / expected));
    }
  } finally {
    database.close();
  }
}

/** Fills an empty database, and closes it. @throws as `readArchive` does. */
export async function restoreInto(
  database: Sqlite,
  lines: AsyncIterable<string>,
  key: Uint8Array,
): Promise<Secrets> {
  const store = await openStore(database);
  try {
    let secrets!: Secrets;
    await readArchive(store, lines, key, (found) => (secrets = found));
    return secrets;
  } finally {
    await store.destroy();
  }
}
