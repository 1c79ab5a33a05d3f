import { randomBytes, randomInt } from 'node:crypto';
import { createServer } from 'node:net';
import {
  archiveOf,
  loadSnapshots,
  startRelay,
  type CareOptions,
  type RelayOptions,
  type RunningRelay,
  type Secrets,
} from '../../../relay/index.ts';
import { signingKey } from '../../../shared/crypto/keys.ts';
import { StewardError } from '../../../shared/errors.ts';
import type { Issuer } from '../../../shared/identity/badge.ts';
import type { Relay } from '../../../shared/relay/network.ts';
import type { Clock } from '../../../shared/time.ts';
import type { Report } from '../progress.ts';
import type { Database } from '../vault/sqlite.ts';
import { systemCode } from '../vault/storage-error.ts';
import type { BuiltIn } from './settings.ts';

const HOST = '127.0.0.1';

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const server = createServer().on('error', () => resolve(false));
    server.listen(port, HOST, () => server.close(() => resolve(true)));
  });
}

/** The port is kept for good, since invitations carry it. It lies below those that systems hand out by themselves. */
export async function newBuiltIn(): Promise<BuiltIn> {
  for (let tries = 0; tries < 50; tries++) {
    const port = randomInt(20_000, 30_000);
    if (await isFree(port)) return { port, key: signingKey(), databaseKey: randomBytes(32).toString('hex') };
  }
  throw new StewardError('relay-unreachable');
}

export function builtInAddress({ port, key }: BuiltIn): Relay {
  return { url: `http://${HOST}:${port}`, key: key.key };
}

export interface BuiltInHost {
  clock: Clock;
  issuers(): Issuer[];
  openDatabase(key: Buffer): Database;
  /** It has been saved for a move, and must take nothing more. */
  isMoving(): boolean;
  pages?: string;
  care?(): CareOptions;
  groups?: RelayOptions['groups'];
  fault(error: unknown): void;
}

/** The relay inside the console. Its keys are in the vault, so it runs only once someone has signed in. */
export class BuiltInRelay {
  readonly #settings: BuiltIn;
  readonly #host: BuiltInHost;
  #running: Promise<RunningRelay | null> = Promise.resolve(null);
  #closed = false;
  portInUse = false;

  constructor(settings: BuiltIn, host: BuiltInHost) {
    this.#settings = settings;
    this.#host = host;
  }

  /** Starts it unless it is running. A failure shows as an unreachable relay, and the next call tries again. */
  async ensureRunning(): Promise<void> {
    await (this.#running = this.#running.then(
      (running) => running ?? (this.#closed || this.#host.isMoving() ? null : this.#start()),
    ));
  }

  async pinIssuers(): Promise<void> {
    await (await this.#running)?.pin(this.#host.issuers());
  }

  async dealGroups(): Promise<void> {
    await (await this.#running)?.groups?.catchUp();
  }

  async care(): Promise<RunningRelay['care']> {
    return (await this.#running)?.care ?? null;
  }

  /** Stops it, and has `save` write out all that it holds. */
  archive(key: Uint8Array, save: (lines: AsyncIterable<string>) => Promise<void>): Promise<void> {
    const saving = this.#running.then(async (running) => {
      await running?.close();
      await save(archiveOf(this.#openDatabase(), this.#secrets(), key));
    });
    this.#running = saving.then(
      () => null,
      () => null,
    );
    return saving;
  }

  /** All that it holds now. It carries on meanwhile, so no alert waits for a slow disk. */
  async *snapshot(key: Uint8Array, report: Report): AsyncGenerator<string> {
    const { snapshotOf } = await loadSnapshots();
    yield* snapshotOf(this.#openDatabase(), this.#secrets(), key, report);
  }

  async close(): Promise<void> {
    this.#closed = true;
    await (await this.#running)?.close();
  }

  #openDatabase(): Database {
    return this.#host.openDatabase(Buffer.from(this.#settings.databaseKey, 'hex'));
  }

  #secrets(): Secrets {
    const storageKey = this.#host.care?.().storageKey;
    return {
      relayKey: this.#settings.key.secret,
      storageKey: storageKey ? Buffer.from(storageKey).toString('hex') : null,
    };
  }

  async #start(): Promise<RunningRelay | null> {
    const { port, key } = this.#settings;
    const host = this.#host;
    try {
      const database = this.#openDatabase();
      const fault = (error: unknown): void => host.fault(error);
      const running = await startRelay({
        database,
        key,
        host: HOST,
        port,
        clock: host.clock,
        issuers: host.issuers(),
        pages: host.pages,
        groups: host.groups,
        care: host.care?.(),
        // Only this computer can connect, so a forwarded address comes from its own tunnel or proxy.
        trustedProxies: [HOST],
        fault,
      });
      this.portInUse = false;
      return running;
    } catch (error) {
      this.portInUse = systemCode(error) === 'EADDRINUSE';
      if (!this.portInUse) host.fault(error);
      return null;
    }
  }
}
