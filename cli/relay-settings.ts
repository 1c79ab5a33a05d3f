/** The settings of `steward relay`, from flags and the environment. All are checked before anything is opened. */
import { readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { join } from 'node:path';
import { createSecureContext } from 'node:tls';
import type { GroupOptions } from '../relay/groups/service.ts';
import { smsGateway } from '../relay/groups/sms.ts';
import type { CareSettings } from '../relay/index.ts';
import { LIMITS, type Limits } from '../relay/limits.ts';
import type { Certificate } from '../relay/server.ts';
import { readSmtpUrl, smtpSender } from '../relay/smtp.ts';
import { readRelayUrl } from '../shared/relay/network.ts';
import { DAY } from '../shared/time.ts';
import { readOptions, wholeNumber } from './command.ts';
import { UsageError } from './read-text.ts';

const text = { type: 'string' } as const;
const LIMIT_FLAGS = {
  'requests-a-minute': 'requestsAMinute',
  'calls-a-minute': 'callsAMinute',
  'max-connections': 'connections',
  'max-connections-per-address': 'connectionsPerAddress',
  'sender-quota': 'senderQuota',
  'mailbox-depth': 'mailboxDepth',
} as const;
const SINGLE = [
  ...([
    'data',
    'database',
    'host',
    'port',
    'tls-cert',
    'tls-key',
    'public-url',
    'smtp',
    'mail-from',
  ] as const),
  ...(['storage-key', 'metrics-host', 'metrics-port', 'envelope-days', 'backup-dir', 'code', 'log'] as const),
  ...(['sms-url', 'sms-token', 'registrar'] as const),
  ...(Object.keys(LIMIT_FLAGS) as (keyof typeof LIMIT_FLAGS)[]),
];
const OPTIONS = {
  ...(Object.fromEntries(SINGLE.map((name) => [name, text])) as Record<(typeof SINGLE)[number], typeof text>),
  issuer: { ...text, multiple: true },
  'trust-proxy': { ...text, multiple: true },
} as const;
type Values = ReturnType<typeof readOptions<typeof OPTIONS>>['values'];

export interface RelaySettings {
  values: Values;
  data: string;
  /** Null for SQLite in the data folder. */
  postgres: string | null;
  storageKeyFile: string;
  host: string;
  port: number;
  metrics: { host: string; port: number } | null;
  envelopeLife: number;
  limits: Partial<Limits>;
  trustedProxies: string[] | undefined;
  care: CareSettings;
  groups: GroupOptions;
}

function checked<T>(read: () => T, problem: string): T {
  try {
    return read();
  } catch {
    throw new UsageError(problem);
  }
}

/** A flag wins. `--mail-from` is `STEWARD_MAIL_FROM`, and a list is divided by commas. */
function withEnvironment(values: Values): Values {
  const inherited = Object.entries(OPTIONS).flatMap(([name, option]) => {
    const value =
      name === 'log' ? '' : process.env[`STEWARD_${name.toUpperCase().replaceAll('-', '_')}`]?.trim();
    return value ? [[name, 'multiple' in option ? value.split(/\s*,\s*/) : value]] : [];
  });
  return { ...(Object.fromEntries(inherited) as Values), ...values };
}

function careSettings({ smtp, 'mail-from': from = '', 'public-url': url }: Values): CareSettings {
  const mailProblem =
    'Mail needs --smtp as smtp://USER:PASSWORD@HOST:PORT or smtps://..., and --mail-from as an address.';
  return {
    publicUrl:
      url === undefined ? null : checked(() => readRelayUrl(url), '--public-url takes an https:// address.'),
    sendMail: smtp ? smtpSender(checked(() => readSmtpUrl(smtp, from), mailProblem)) : null,
  };
}

function groupSettings({ 'sms-url': url, 'sms-token': token, registrar }: Values): GroupOptions {
  return {
    sendSms:
      url === undefined
        ? null
        : checked(() => smsGateway(url, token), '--sms-url takes an https:// address.'),
    registrar:
      registrar === undefined
        ? null
        : checked(() => readRelayUrl(registrar), '--registrar takes an https:// address.'),
  };
}

function proxy(given: string): string {
  const [, address = '', bits = '1'] = /^([^/]*)(?:\/(\d{1,3}))?$/.exec(given) ?? [];
  const most = { 4: 32, 6: 128 }[isIP(address)] ?? 0;
  if (Number(bits) < 1 || Number(bits) > most)
    throw new UsageError('--trust-proxy takes an IP address, or a range such as 127.0.0.0/8.');
  return given;
}

/** Read anew each time, since certificates are renewed. @throws `UsageError`. */
export function readCertificate({ 'tls-cert': cert, 'tls-key': key }: Values): Certificate | undefined {
  if (cert === undefined && key === undefined) return undefined;
  return checked(() => {
    const pair = { cert: readFileSync(cert ?? ''), key: readFileSync(key ?? '') };
    if (pair.cert.length === 0 || pair.key.length === 0) throw new RangeError();
    createSecureContext(pair);
    return pair;
  }, '--tls-cert and --tls-key take PEM files that this user can read: a certificate chain, and its own key.');
}

/** @throws `UsageError`. */
export function readSettings(args: string[]): { settings: RelaySettings; positionals: string[] } {
  const { values: flags, positionals } = readOptions(args, OPTIONS);
  const values = withEnvironment(flags);
  const {
    data = 'steward-relay',
    database: postgres = null,
    host = '127.0.0.1',
    'metrics-port': metricsPort,
  } = values;
  if (postgres !== null && !/^postgres(?:ql)?:\/\//.test(postgres))
    throw new UsageError('--database takes a postgres:// URL. Leave it out for SQLite.');
  const limits = Object.entries(LIMIT_FLAGS).map(([flag, name]) => [
    name,
    wholeNumber(values[flag as keyof typeof LIMIT_FLAGS] ?? String(LIMITS[name]), flag, 1, 1e9),
  ]);
  const settings: RelaySettings = {
    values,
    data,
    postgres,
    host,
    storageKeyFile: values['storage-key'] ?? join(data, 'storage.key'),
    port: wholeNumber(values.port ?? '8470', 'port', 0, 65_535),
    metrics:
      metricsPort === undefined
        ? null
        : {
            host: values['metrics-host'] ?? '127.0.0.1',
            port: wholeNumber(metricsPort, 'metrics-port', 0, 65_535),
          },
    envelopeLife: wholeNumber(values['envelope-days'] ?? '90', 'envelope-days', 8, 730) * DAY,
    limits: Object.fromEntries(limits) as Partial<Limits>,
    trustedProxies: values['trust-proxy']?.map(proxy),
    care: careSettings(values),
    groups: groupSettings(values),
  };
  return { settings, positionals };
}
