import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pino } from 'pino';
import { ROOT } from '../build/root.ts';
import { startRelay, type RelayOptions, type RunningRelay } from '../relay/index.ts';
import { JobHung, TimedJob } from '../relay/jobs.ts';
import { createMetrics } from '../relay/metrics.ts';
import { readEmail } from '../shared/care/values.ts';
import { fingerprint } from '../shared/identity/codes.ts';
import { HOUR } from '../shared/time.ts';
import { command } from './command.ts';
import { readIssuerCard } from './issuer-files.ts';
import { UsageError } from './read-text.ts';
import { backUpDaily, restore, saveArchive } from './relay-backup.ts';
import { databaseFor, isNew, storageKey } from './relay-folder.ts';
import { readCertificate, readSettings, type RelaySettings } from './relay-settings.ts';

const HELP = `Usage: steward relay [OPTIONS]
       steward relay backup FILE [OPTIONS]
       steward relay restore FILE [--code CODE] [OPTIONS]
       steward relay remove-reader EMAIL [--log ID] [OPTIONS]

Runs a relay until it is interrupted. restore fills a new relay from a backup, or
from a console's file. remove-reader takes a family reader off care logs, each of
which records it. On SQLite, stop the relay before any of the three.

  --data DIR           where it keeps its keys and its SQLite store (steward-relay)
  --database URL       a postgres:// store, which several instances can share
  --port N             8470; 0 takes any free one
  --host ADDRESS       127.0.0.1. Other computers must reach it by HTTPS
  --tls-cert FILE      with --tls-key FILE, to serve HTTPS itself. SIGHUP rereads them
  --trust-proxy ADDR   a proxy whose X-Forwarded-For is believed: an address or a range
  --issuer CARD        an issuer whose badges it counts: the card's file, or its text
  --public-url URL     the HTTPS address that goes into mail
  --smtp URL           smtp://USER:PASSWORD@HOST:587 or smtps://...
  --mail-from ADDRESS  the sender of that mail
  --storage-key FILE   the key of care data and of backups (DIR/storage.key)
  --sms-url URL        a gateway that confirms event groups' numbers, with --sms-token
  --registrar URL      another relay that confirms them in its place
  --backup-dir DIR     make a backup there each day, and keep seven
  --envelope-days N    how long uncollected mail is kept (90)
  --metrics-port N     serve Prometheus /metrics there, on --metrics-host (127.0.0.1)
  --json               print one JSON object once it is listening

Limits: --requests-a-minute, --calls-a-minute, --max-connections,
--max-connections-per-address, --sender-quota, --mailbox-depth.
Each option can be set in the environment: --mail-from is STEWARD_MAIL_FROM.

Exit status: 0 stopped or done, 1 no such reader, 2 it could not start.`;

const PAGES = join(ROOT, 'out/companion');

const REASONS: Record<string, string> = {
  EADDRINUSE: 'that port is in use',
  EADDRNOTAVAIL: 'this computer has no such address',
  ENOTFOUND: 'there is no such address',
  ECONNREFUSED: 'the database does not answer',
  ENOENT: 'a folder or a socket that it needs is missing',
  ENOSPC: 'the disk is full',
  EACCES: 'this user may not use that folder or that port',
  EISDIR: 'that is a folder, not a file',
  EEXIST: '--data names a file, not a folder',
  ENOTDIR: '--data names a file, not a folder',
  SQLITE_BUSY: 'another relay is using that folder',
  SQLITE_NOTADB: 'relay.db in that folder is not a database of this command',
  '28P01': 'the database refused the password',
  '28000': 'the database refused that user',
  '3D000': 'there is no database of that name',
  '42501': 'that user may not make tables in the database',
  'newer-version': 'that was written by a newer Steward',
  'vault-damaged': 'the storage key is not the one that this database was written with',
  'vault-exists': 'that store already holds a relay, and nothing was changed',
  'backup-unreadable': 'that file is not a relay’s archive',
  'backup-damaged': 'that file is damaged or cut short, and nothing was changed',
  'wrong-kit': 'that code or storage key does not open the file',
  'kit-format': 'the code has 28 letters and numbers',
};

/** Only the code is ever logged: a message may quote a key or an address. */
const codeOf = (error: unknown): string => (error as { code?: string }).code ?? 'internal';
const log = pino({ base: null }, process.stderr);

function logFault(error: unknown): void {
  if (error instanceof JobHung) log.error({ code: error.code, job: error.job }, 'A job is taking too long');
  else log.error({ code: codeOf(error) }, 'A request failed');
}

async function explained<T>(failing: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof UsageError
      ? error
      : new UsageError(`${failing}: ${REASONS[codeOf(error)] ?? codeOf(error)}.`);
  }
}

function start(settings: RelaySettings, options: Partial<RelayOptions>): Promise<RunningRelay> {
  return explained('The relay cannot start', async () => {
    const database = databaseFor(settings);
    const key = storageKey(settings.storageKeyFile, await isNew(database));
    return startRelay({
      database,
      clock: Date.now,
      issuers: null,
      ...settings.limits,
      care: {
        ...settings.care,
        ...(options.pages === undefined && { sendMail: null }),
        storageKey: key,
        builtIn: false,
      },
      fault: logFault,
      ...options,
    });
  });
}

/** For one job on a relay that exists. It takes no callers and sends no mail. */
async function using<T>(settings: RelaySettings, work: (relay: RunningRelay) => Promise<T>): Promise<T> {
  const relay = await start(settings, {});
  return work(relay).finally(() => relay.close());
}

function say({ values: { json } }: RelaySettings, facts: object, text: string): void {
  console.log(json ? JSON.stringify(facts) : text);
}

async function removeReader(settings: RelaySettings, email: string): Promise<number> {
  const logs = await using(
    settings,
    async ({ care }) => (await care?.removeReader(readEmail(email), settings.values.log)) ?? 0,
  );
  say(
    settings,
    { ok: logs > 0, logs },
    logs > 0
      ? `Removed from ${logs} of this relay's care logs. The mail goes out when it next runs.`
      : 'That address reads no such log.',
  );
  return logs > 0 ? 0 : 1;
}

async function backUp(settings: RelaySettings, file: string): Promise<number> {
  if (existsSync(file)) throw new UsageError(`${file} is there already.`);
  if (!existsSync(settings.storageKeyFile))
    throw new UsageError(`There is no relay's key at ${settings.storageKeyFile}. Check --data.`);
  const key = storageKey(settings.storageKeyFile, false);
  await using(settings, (relay) =>
    explained('The backup failed', () => saveArchive(relay.archive(key), file)),
  );
  say(
    settings,
    { ok: true },
    `Saved. It opens only with ${settings.storageKeyFile}, so keep a copy of that elsewhere.`,
  );
  return 0;
}

/** Returns a function that stops it. */
function keepBackups(
  relay: RunningRelay,
  { storageKeyFile, values: { 'backup-dir': folder } }: RelaySettings,
): () => Promise<void> {
  if (folder === undefined) return () => Promise.resolve();
  const key = storageKey(storageKeyFile, false);
  const run = async (): Promise<void> => {
    if (await backUpDaily(() => relay.archive(key), folder)) log.info('Made a backup');
  };
  const job = new TimedJob({ name: 'backup', every: HOUR, patience: HOUR, run }, (error) =>
    log.error({ code: codeOf(error) }, 'The backup failed'),
  );
  void job.runNow();
  return () => job.stop();
}

async function serve(settings: RelaySettings): Promise<number> {
  const { values, host, port, trustedProxies, envelopeLife, care } = settings;
  const issuers = await Promise.all((values.issuer ?? []).map(readIssuerCard));
  const tls = readCertificate(values);
  const stopped = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, resolve);
  });
  const metrics = settings.metrics && { ...createMetrics(), at: settings.metrics };
  try {
    const metricsPort =
      metrics &&
      (await explained('The relay cannot serve its metrics', () =>
        metrics.listen(metrics.at.host, metrics.at.port),
      ));
    const relay = await start(settings, {
      host,
      port,
      tls,
      issuers,
      trustedProxies,
      envelopeLife,
      pages: PAGES,
      groups: settings.groups,
      counts: metrics?.counts,
    });
    if (tls) process.on('SIGHUP', () => renew(relay, settings));
    void relay.sweep();
    const stopBackups = keepBackups(relay, settings);
    const facts = {
      url: relay.url,
      key: relay.key,
      fingerprint: fingerprint(relay.key),
      ...(metrics && { metricsPort }),
    };
    const lines = [
      `Listening on ${facts.url}`,
      `Fingerprint: ${facts.fingerprint}`,
      `Issuers: ${issuers.map(({ name }) => name).join(', ') || 'none, so no badge counts here (see --issuer)'}`,
      `Mail: ${care.sendMail ? 'on' : 'off, so family is not told and cannot sign in (see --smtp)'}`,
    ];
    say(settings, facts, lines.join('\n'));
    await stopped;
    await stopBackups();
    await relay.close();
    return 0;
  } finally {
    metrics?.close();
  }
}

function renew(relay: RunningRelay, { values }: RelaySettings): void {
  try {
    const certificate = readCertificate(values);
    if (certificate) relay.renew(certificate);
    log.info('Read the certificate again');
  } catch {
    log.error('The new certificate is unusable, so the old one stays');
  }
}

export function run(args: string[]): Promise<number> {
  return command(args, HELP, async () => {
    const { settings, positionals } = readSettings(args);
    const [action, given, ...rest] = positionals;
    if (action === undefined) return serve(settings);
    if (given !== undefined && rest.length === 0) {
      if (action === 'remove-reader') return removeReader(settings, given);
      if (action === 'backup') return backUp(settings, given);
      if (action === 'restore') {
        await explained('Nothing was restored', () => restore(settings, given));
        say(settings, { ok: true }, 'Restored. Start the relay with the same options.');
        return 0;
      }
    }
    throw new UsageError(
      'steward relay takes only options, or backup, restore or remove-reader and one more word. See --help.',
    );
  });
}
