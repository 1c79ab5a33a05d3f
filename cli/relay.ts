import { closeSync, mkdirSync, openSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3-multiple-ciphers';
import { pino } from 'pino';
import { startRelay, type RelayOptions, type RunningRelay } from '../relay/index.ts';
import { fingerprint } from '../shared/identity/codes.ts';
import { command, readOptions, wholeNumber } from './command.ts';
import { readIssuerCard } from './issuer-files.ts';
import { UsageError } from './read-text.ts';

const HELP = `Usage: steward relay [--data DIR] [--port N] [--host ADDRESS] [--issuer CARD]... [--json]

Runs a relay until it is interrupted.

  --data DIR      where it keeps its key and its mailboxes (steward-relay)
  --port N        8470; 0 takes any free one
  --host ADDRESS  127.0.0.1. Other computers must reach it through an HTTPS proxy
  --issuer CARD   an issuer whose badges it counts: the card's file, or its text
  --json          print one JSON object once it is listening

Exit status: 0 stopped, 2 it could not start.`;

const OPTIONS = {
  data: { type: 'string', default: 'steward-relay' },
  port: { type: 'string', default: '8470' },
  host: { type: 'string', default: '127.0.0.1' },
  issuer: { type: 'string', multiple: true },
} as const;

const REASONS: Record<string, string> = {
  EADDRINUSE: 'that port is in use',
  EADDRNOTAVAIL: 'this computer has no such address',
  ENOTFOUND: 'this computer has no such address',
  EACCES: 'this user may not use that folder or that port',
  EEXIST: '--data names a file, not a folder',
  ENOTDIR: '--data names a file, not a folder',
  SQLITE_BUSY: 'another relay is using that folder',
  SQLITE_NOTADB: 'relay.db in that folder is not a database of this command',
  'newer-version': 'that folder was written by a newer Steward',
};

const codeOf = (error: unknown): string => (error as { code?: string }).code ?? 'internal';

async function start(folder: string, options: Omit<RelayOptions, 'database'>): Promise<RunningRelay> {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const file = join(folder, 'relay.db');
    // It holds the relay's key. SQLite gives its journals the same mode.
    closeSync(openSync(file, 'a', 0o600));
    const database = new Sqlite(file, { timeout: 0 });
    // A second relay on the same file would not hear of this one's mail or suspensions.
    database.pragma('locking_mode = EXCLUSIVE');
    return await startRelay({ ...options, database });
  } catch (error) {
    throw new UsageError(`The relay cannot start: ${REASONS[codeOf(error)] ?? codeOf(error)}.`);
  }
}

export function run(args: string[]): Promise<number> {
  return command(args, HELP, async () => {
    const { values, positionals } = readOptions(args, OPTIONS);
    if (positionals.length > 0) throw new UsageError('steward relay takes only options. See --help.');
    const port = wholeNumber(values.port, 'port', 0, 65_535);
    const issuers = await Promise.all((values.issuer ?? []).map(readIssuerCard));
    const log = pino({ base: null }, process.stderr);
    const stopped = new Promise((resolve) => {
      for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, resolve);
    });

    const relay = await start(values.data, {
      host: values.host,
      port,
      issuers,
      clock: Date.now,
      // Only the code: a message may quote a key or an address.
      fault: (error) => log.error({ code: codeOf(error) }, 'A request failed'),
    });
    const facts = { url: relay.url, key: relay.key, fingerprint: fingerprint(relay.key) };
    const pinned =
      issuers.map(({ name }) => name).join(', ') || 'none, so no badge counts here (see --issuer)';
    console.log(
      values.json
        ? JSON.stringify(facts)
        : `Listening on ${facts.url}\nFingerprint: ${facts.fingerprint}\nIssuers: ${pinned}`,
    );
    await stopped;
    await relay.close();
    return 0;
  });
}
