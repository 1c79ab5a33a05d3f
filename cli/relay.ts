import { isIP } from 'node:net';
import { join } from 'node:path';
import { pino } from 'pino';
import { startRelay, type CareSettings, type RelayOptions, type RunningRelay } from '../relay/index.ts';
import { readSmtpUrl, smtpSender } from '../relay/smtp.ts';
import { readEmail } from '../shared/care/values.ts';
import { fingerprint } from '../shared/identity/codes.ts';
import { readRelayUrl } from '../shared/relay/network.ts';
import { command, readOptions, wholeNumber } from './command.ts';
import { readIssuerCard } from './issuer-files.ts';
import { UsageError } from './read-text.ts';
import { openDatabase, storageKey } from './relay-folder.ts';

const HELP = `Usage: steward relay [OPTIONS]
       steward relay remove-reader EMAIL [--log ID] [OPTIONS]

Runs a relay until it is interrupted. remove-reader takes a family reader off
care logs, each of which records it; stop the relay first.

  --data DIR           where it keeps its keys, mailboxes and care logs (steward-relay)
  --port N             8470; 0 takes any free one
  --host ADDRESS       127.0.0.1. Other computers must reach it through an HTTPS proxy
  --issuer CARD        an issuer whose badges it counts: the card's file, or its text
  --public-url URL     the HTTPS address that goes into mail
  --trust-proxy ADDR   a proxy whose X-Forwarded-For is believed: an address or a range
  --smtp URL           smtp://USER:PASSWORD@HOST:587 or smtps://..., or set STEWARD_SMTP
  --mail-from ADDRESS  the sender of that mail
  --storage-key FILE   the key that care data is encrypted under (DIR/storage.key)
  --json               print one JSON object once it is listening

Exit status: 0 stopped, 1 no such reader, 2 it could not start.`;

const text = { type: 'string' } as const;
const OPTIONS = {
  data: { ...text, default: 'steward-relay' },
  port: { ...text, default: '8470' },
  host: { ...text, default: '127.0.0.1' },
  issuer: { ...text, multiple: true },
  'trust-proxy': { ...text, multiple: true },
  'public-url': text,
  smtp: text,
  'mail-from': text,
  'storage-key': text,
  log: text,
} as const;
type Values = ReturnType<typeof readOptions<typeof OPTIONS>>['values'];

const PAGES = join(import.meta.dirname, '../out/companion');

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
  'vault-damaged': 'the storage key is not the one that this database was written with',
};

const codeOf = (error: unknown): string => (error as { code?: string }).code ?? 'internal';

function checked<T>(read: () => T, problem: string): T {
  try {
    return read();
  } catch {
    throw new UsageError(problem);
  }
}

function careSettings({
  smtp = process.env.STEWARD_SMTP,
  'mail-from': from = '',
  'public-url': url,
}: Values): CareSettings {
  const mailProblem =
    'Mail needs --smtp as smtp://USER:PASSWORD@HOST:PORT or smtps://..., and --mail-from as an address.';
  return {
    publicUrl:
      url === undefined ? null : checked(() => readRelayUrl(url), '--public-url takes an https:// address.'),
    sendMail: smtp ? smtpSender(checked(() => readSmtpUrl(smtp, from), mailProblem)) : null,
  };
}

function proxy(given: string): string {
  if (!isIP(given.replace(/\/\d{1,3}$/, '')))
    throw new UsageError('--trust-proxy takes an IP address, or a range such as 127.0.0.0/8.');
  return given;
}

async function start(
  values: Values,
  settings: CareSettings,
  options: Pick<RelayOptions, 'host' | 'port' | 'issuers'>,
): Promise<RunningRelay> {
  const log = pino({ base: null }, process.stderr);
  try {
    const trustedProxies = values['trust-proxy']?.map(proxy);
    const database = openDatabase(values.data);
    const key = storageKey(
      values['storage-key'] ?? join(values.data, 'storage.key'),
      database.pragma('page_count', { simple: true }) === 0,
    );
    return await startRelay({
      ...options,
      database,
      trustedProxies,
      clock: Date.now,
      pages: PAGES,
      care: { ...settings, storageKey: key, builtIn: false },
      // Only the code: a message may quote a key or an address.
      fault: (error) => log.error({ code: codeOf(error) }, 'A request failed'),
    });
  } catch (error) {
    throw error instanceof UsageError
      ? error
      : new UsageError(`The relay cannot start: ${REASONS[codeOf(error)] ?? codeOf(error)}.`);
  }
}

async function removeReader(values: Values, email: string): Promise<number> {
  const relay = await start(values, { ...careSettings(values), sendMail: null }, { issuers: null });
  try {
    const logs = (await relay.care?.removeReader(readEmail(email), values.log)) ?? 0;
    const said =
      logs > 0
        ? `Removed from ${logs} of this relay's care logs. The mail goes out when it next runs.`
        : 'That address reads no such log.';
    console.log(values.json ? JSON.stringify({ ok: logs > 0, logs }) : said);
    return logs > 0 ? 0 : 1;
  } finally {
    await relay.close();
  }
}

async function serve(values: Values): Promise<number> {
  const port = wholeNumber(values.port, 'port', 0, 65_535);
  const issuers = await Promise.all((values.issuer ?? []).map(readIssuerCard));
  const settings = careSettings(values);
  const stopped = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, resolve);
  });
  const relay = await start(values, settings, { host: values.host, port, issuers });
  const facts = { url: relay.url, key: relay.key, fingerprint: fingerprint(relay.key) };
  const lines = [
    `Listening on ${facts.url}`,
    `Fingerprint: ${facts.fingerprint}`,
    `Issuers: ${issuers.map(({ name }) => name).join(', ') || 'none, so no badge counts here (see --issuer)'}`,
    `Mail: ${settings.sendMail ? 'on' : 'off, so family is not told and cannot sign in (see --smtp)'}`,
  ];
  console.log(values.json ? JSON.stringify(facts) : lines.join('\n'));
  await stopped;
  await relay.close();
  return 0;
}

export function run(args: string[]): Promise<number> {
  return command(args, HELP, () => {
    const { values, positionals } = readOptions(args, OPTIONS);
    const [action, email, ...rest] = positionals;
    if (action === undefined) return serve(values);
    if (action === 'remove-reader' && email !== undefined && rest.length === 0)
      return removeReader(values, email);
    throw new UsageError('steward relay takes only options, or remove-reader and an address. See --help.');
  });
}
