/** PostgreSQL as the store of several relay instances, which hear of each other's work by LISTEN and NOTIFY. */
import { CompiledQuery, PostgresDialect, type Dialect } from 'kysely';
import pg from 'pg';
import { SECOND } from '../shared/time.ts';
import { CHANNEL } from './channel.ts';
import { TimedJob } from './jobs.ts';

const PATIENCE = 5 * SECOND;

const connection = (url: string): pg.ClientConfig => ({
  connectionString: url,
  connectionTimeoutMillis: PATIENCE,
  keepAlive: true,
  // An instance that hangs inside a transaction must not keep its locks from the others.
  idle_in_transaction_session_timeout: 6 * PATIENCE,
  // Times and envelope numbers stay below 2^53.
  types: {
    getTypeParser: (id, format) =>
      id === pg.types.builtins.INT8 ? Number : (pg.types.getTypeParser(id, format) as unknown),
  },
});

export function postgresDialect(url: string): Dialect {
  const pool = new pg.Pool(connection(url));
  // Whoever was using the connection gets the error too, and an idle one is simply replaced.
  pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));
  return new PostgresDialect({
    pool,
    async onCreateConnection(opened) {
      // An envelope is on the disk before it is acknowledged, whatever the server's default.
      await opened.executeQuery(
        CompiledQuery.raw(
          `SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'`,
        ),
      );
    },
  });
}

export interface Ear {
  heard(payload: string): void;
  /** Whatever is said from now until `listening` is missed. */
  deaf(): void;
  listening(): Promise<void>;
}

/** Resolves once it is listening, to a function that stops it. It connects again by itself. */
export async function listen(
  url: string,
  ear: Ear,
  fault: (error: unknown) => void,
): Promise<() => Promise<void>> {
  let client: pg.Client | null = null;

  function lose(lost: pg.Client): void {
    if (client !== lost) return;
    client = null;
    ear.deaf();
    lost.end().catch(() => undefined);
  }

  async function check(): Promise<void> {
    const current = client ?? new pg.Client({ ...connection(url), query_timeout: PATIENCE });
    try {
      if (client) {
        await current.query('SELECT 1');
        return;
      }
      client = current;
      current.on('notification', ({ payload = '' }) => ear.heard(payload));
      current.on('error', () => lose(current)).on('end', () => lose(current));
      await current.connect();
      await current.query(`LISTEN ${CHANNEL}`);
      await ear.listening();
      if (client !== current) ear.deaf();
    } catch (error) {
      lose(current);
      throw error;
    }
  }

  await check();
  // A check that fails is no fault of the relay's: `ear.deaf` has dealt with it, and the next one connects again.
  const run = (): Promise<void> => check().catch(() => undefined);
  const job = new TimedJob({ name: 'postgres-listener', every: SECOND / 2, run }, fault);
  return async () => {
    await job.stop();
    const last = client;
    client = null;
    await last?.end();
  };
}
