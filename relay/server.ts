import type { AddressInfo } from 'node:net';
import helmet from '@fastify/helmet';
import rateLimit from '@fastify/rate-limit';
import websocket from '@fastify/websocket';
import Fastify from 'fastify';
import type { SigningKey } from '../shared/crypto/keys.ts';
import type { Issuer } from '../shared/identity/badge.ts';
import { MAX_FRAME_BYTES } from '../shared/relay/frame.ts';
import type { Relay } from '../shared/relay/network.ts';
import { MINUTE, SECOND, type Clock } from '../shared/time.ts';
import type { CareOptions } from './care/care.ts';
import type { CareService } from './care/service.ts';
import { Connection } from './connection.ts';
import { createContext } from './context.ts';
import { openStore, relayKey, type Sqlite } from './database.ts';
import { useNodeSigner } from './node-signer.ts';
import { answerRefusals } from './refusals.ts';
import { addRoutes } from './routes.ts';

export const REQUESTS_A_MINUTE = 1200;

export interface RelayOptions {
  /** Open, and keyed if it is encrypted. The relay closes it. */
  database: Sqlite;
  /** For a host that keeps the relay's key itself. Otherwise it is kept in the database. */
  key?: SigningKey;
  clock: Clock;
  /** Null keeps those that it had. */
  issuers: readonly Issuer[] | null;
  host?: string;
  /** Any free one if left out. */
  port?: number;
  /** From one network address. */
  requestsAMinute?: number;
  /** Addresses or ranges of proxies whose `X-Forwarded-For` is believed. */
  trustedProxies?: string[];
  /** Without it the relay carries circles only. */
  care?: CareOptions;
  /** The folder of the built companion pages. */
  pages?: string;
  fault?: (error: unknown) => void;
}

export interface RunningRelay extends Relay {
  port: number;
  care: CareService | null;
  pin(issuers: readonly Issuer[]): Promise<void>;
  close(): Promise<void>;
}

/** @throws `newer-version`, or the system's error if the port cannot be had. The database is closed by then. */
export async function startRelay(options: RelayOptions): Promise<RunningRelay> {
  const { clock, host = '127.0.0.1', port = 0, fault = () => undefined } = options;
  useNodeSigner();
  const store = await openStore(options.database);
  const app = Fastify({
    forceCloseConnections: true,
    requestTimeout: 30 * SECOND,
    trustProxy: options.trustedProxies ?? false,
  });
  const connections = new Set<Connection>();
  let care: CareService | null = null;
  const close = async (): Promise<void> => {
    const open = [...connections];
    for (const connection of open) connection.cut();
    await care?.close();
    await app.close();
    await Promise.all(open.map(({ work }) => work));
    await store.destroy();
  };

  try {
    const context = createContext(store, options.key ?? (await relayKey(store)), clock, fault);
    await (options.issuers ? context.issuers.pin(options.issuers) : context.issuers.load());
    await app.register(helmet);
    await app.register(rateLimit, { max: options.requestsAMinute ?? REQUESTS_A_MINUTE, timeWindow: MINUTE });
    await app.register(websocket, {
      options: { maxPayload: MAX_FRAME_BYTES },
      errorHandler: (_, socket) => socket.terminate(),
    });
    app.removeAllContentTypeParsers();
    app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
    answerRefusals(app, context);
    addRoutes(app, context);
    app.get('/v1/session', { websocket: true }, (socket) => {
      const connection = new Connection(context, socket);
      connections.add(connection);
      socket.on('close', () => void connection.work.then(() => connections.delete(connection)));
    });
    // Loaded only where they are wanted, so that a drill does not wait for them.
    if (options.care)
      care = await (await import('./care/service.ts')).CareService.start(app, context, options.care);
    if (options.pages) await (await import('./pages.ts')).servePages(app, options.pages);
    await app.listen({ host, port });

    const bound = (app.server.address() as AddressInfo).port;
    const url = `http://${host.includes(':') ? `[${host}]` : host}:${bound}`;
    return {
      url,
      key: context.key.key,
      port: bound,
      care,
      pin: (issuers) => context.issuers.pin(issuers),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
