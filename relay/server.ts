import { Server as SecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import helmet from '@fastify/helmet';
import rateLimit from '@fastify/rate-limit';
import websocket from '@fastify/websocket';
import Fastify, { type FastifyInstance } from 'fastify';
import type { SigningKey } from '../shared/crypto/keys.ts';
import type { Issuer } from '../shared/identity/badge.ts';
import { MAX_FRAME_BYTES } from '../shared/relay/frame.ts';
import type { Relay } from '../shared/relay/network.ts';
import { MINUTE, SECOND, type Clock } from '../shared/time.ts';
import { writeArchive } from './archive.ts';
import type { CareOptions } from './care/care.ts';
import type { CareService } from './care/service.ts';
import { createContext, type Context, type Counts } from './context.ts';
import { openStore, relayKey, type Sqlite } from './database.ts';
import { startEnvelopeExpiry } from './expiry.ts';
import type { GroupOptions, GroupService } from './groups/service.ts';
import { InFlight } from './in-flight.ts';
import { LIMITS, type Limits } from './limits.ts';
import { mountCalls } from './mount.ts';
import { useNodeSigner } from './node-signer.ts';
import { plainFamily } from './plain-calls.ts';
import type { Ear } from './postgres.ts';
import { answerRefusals } from './refusals.ts';
import { Sessions } from './sessions.ts';

export interface Certificate {
  key: Buffer;
  cert: Buffer;
}

export interface RelayOptions extends Partial<Limits> {
  /** SQLite that is open, and keyed if it is encrypted, which the relay closes. Or a PostgreSQL URL. */
  database: Sqlite | string;
  /** For a host that keeps the relay's key itself. Otherwise it is kept in the database. */
  key?: SigningKey;
  clock: Clock;
  /** Null keeps those that it had. */
  issuers: readonly Issuer[] | null;
  host?: string;
  /** Any free one if left out. */
  port?: number;
  tls?: Certificate;
  /** Addresses or ranges of proxies whose `X-Forwarded-For` is believed. */
  trustedProxies?: string[];
  /** How long an uncollected envelope is kept. For good if left out. */
  envelopeLife?: number;
  /** Without it the relay carries circles only. */
  care?: CareOptions;
  /** Without it the relay carries no event groups. */
  groups?: GroupOptions;
  /** The folder of the built companion pages. */
  pages?: string;
  counts?: Counts;
  fault?: (error: unknown) => void;
}

export interface RunningRelay extends Relay {
  port: number;
  care: CareService | null;
  groups: GroupService | null;
  pin(issuers: readonly Issuer[]): Promise<void>;
  /** Does now what it does each hour. */
  sweep(): Promise<void>;
  /** All that it holds, sealed under `key`. */
  archive(key: Uint8Array): AsyncIterable<string>;
  renew(certificate: Certificate): void;
  close(): Promise<void>;
}

async function addPlugins(app: FastifyInstance, context: Context): Promise<void> {
  await app.register(helmet);
  await app.register(rateLimit, { max: context.limits.requestsAMinute, timeWindow: MINUTE });
  await app.register(websocket, {
    options: { maxPayload: MAX_FRAME_BYTES },
    errorHandler: (_, socket) => socket.terminate(),
  });
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
  answerRefusals(app, context);
}

/** An instance that cannot hear the others could keep a suspended phone's socket open, so it drops them all. */
async function hearOtherInstances(
  url: string,
  context: Context,
  sessions: Sessions,
): Promise<() => Promise<void>> {
  const ear: Ear = {
    heard: (payload) => context.news.heard(payload),
    deaf() {
      sessions.isAccepting = false;
      sessions.cutAll();
    },
    async listening() {
      await context.issuers.load();
      sessions.isAccepting = true;
    },
  };
  return (await import('./postgres.ts')).listen(url, ear, context.fault);
}

const limitsIn = (options: Partial<Limits>): Limits =>
  Object.fromEntries(
    Object.entries(LIMITS).map(([name, usual]) => [name, options[name as keyof Limits] ?? usual]),
  ) as unknown as Limits;

/** @throws `newer-version`, or the system's error if the port cannot be had. The database is closed by then. */
export async function startRelay(options: RelayOptions): Promise<RunningRelay> {
  const {
    database,
    clock,
    host = '127.0.0.1',
    port = 0,
    tls,
    envelopeLife,
    fault = () => undefined,
  } = options;
  useNodeSigner();
  const store = await openStore(database);
  // Undone from the last to the first.
  const endings: (() => Promise<unknown>)[] = [() => store.destroy()];
  const close = async (): Promise<void> => {
    for (const end of endings.splice(0).reverse()) await end();
  };

  try {
    const settings = {
      forceCloseConnections: true,
      requestTimeout: 30 * SECOND,
      trustProxy: options.trustedProxies ?? false,
    };
    const app = Fastify({ ...settings, ...(tls && { https: tls }) }) as unknown as FastifyInstance;
    endings.push(() => app.close());
    const context = createContext(store, options.key ?? (await relayKey(store)), clock, fault, {
      limits: limitsIn(options),
      counts: options.counts,
    });
    await (options.issuers ? context.issuers.pin(options.issuers) : context.issuers.load());
    await addPlugins(app, context);
    // Closed after the rest, so that beacons and halts get through for as long as they can.
    const plainCalls = new InFlight();
    endings.push(() => plainCalls.close());
    // Loaded only where they are wanted, so that a drill does not wait for them.
    const care = options.care
      ? await (await import('./care/service.ts')).CareService.start(app, context, options.care)
      : null;
    if (care) endings.push(() => care.close());
    const groups = options.groups
      ? new (await import('./groups/service.ts')).GroupService(app, context, options.groups)
      : null;
    if (groups) endings.push(() => groups.close());
    if (options.pages)
      await (await import('./pages.ts')).servePages(app, options.pages, options.groups?.registrar);

    const sessions = new Sessions(context);
    endings.push(() => sessions.close());
    sessions.serve(app);
    mountCalls(app, context.limits, plainCalls, plainFamily(context, sessions));
    if (typeof database === 'string') endings.push(await hearOtherInstances(database, context, sessions));
    const expiry = envelopeLife ? startEnvelopeExpiry(context, envelopeLife) : null;
    if (expiry) endings.push(() => expiry.stop());
    await app.listen({ host, port, backlog: 4096 });

    const bound = (app.server.address() as AddressInfo).port;
    const secrets = {
      relayKey: context.key.secret,
      storageKey: options.care ? Buffer.from(options.care.storageKey).toString('hex') : null,
    };
    return {
      key: context.key.key,
      port: bound,
      care,
      groups,
      sweep: async () => expiry?.runNow(),
      close,
      url: `${tls ? 'https' : 'http'}://${host.includes(':') ? `[${host}]` : host}:${bound}`,
      pin: (issuers) => context.issuers.pin(issuers),
      archive: (key) => writeArchive(store, secrets, key),
      renew: (certificate) => {
        if (app.server instanceof SecureServer) app.server.setSecureContext(certificate);
      },
    };
  } catch (error) {
    await close();
    throw error;
  }
}
