import { nodeNetwork } from '../../relay/index.ts';
import type { SignedKind } from '../../shared/audit/actions.ts';
import { Client } from '../../shared/client/client.ts';
import { errorCode } from '../../shared/errors.ts';
import type { Address } from '../../shared/identity/address.ts';
import { describeAudit } from '../../shared/messages/audit.ts';
import { SECOND, type Clock, type Time } from '../../shared/time.ts';
import { AuditLog } from '../audit/log.ts';
import { Witnessing } from '../audit/witnessing.ts';
import { Journal } from '../circles/journal.ts';
import { vaultStore } from '../circles/store.ts';
import { today } from '../circles/today.ts';
import { currentIssuers, pins } from '../organisation/issuers.ts';
import type { Database } from '../sqlite.ts';
import { Staff } from '../staff/staff.ts';
import type { Vault } from '../vault/vault.ts';
import { builtInAddress, BuiltInRelay } from './built-in-relay.ts';
import { GuardedClock } from './guarded-clock.ts';
import { setting } from './settings.ts';
import { Watch } from './watch.ts';

/** What differs between a real workspace and practice. */
export interface WorkspaceHost {
  clock: Clock;
  uptime: () => number;
  /** The folder of the companion pages, for the built-in relay to serve. */
  pages?: string;
  openRelayDatabase(key: Buffer): Database;
  /** What is on screen may be out of date. */
  changed(): void;
  /** Something needs a worker. */
  alert(): void;
  duressContacts?(): Address[];
  signed?(kind: SignedKind, circle: string): void;
}

interface Connection {
  client: Client;
  builtIn: { relay: BuiltInRelay; clock: GuardedClock } | null;
  witnessing: Witnessing;
}

/** Only the code is logged: a library's message may quote a name or a key. */
export function fault(error: unknown): void {
  console.error(`Background work failed, and will be tried again: ${errorCode(error)}`);
}

/** One organisation's open vault, and its connection to its relay. It keeps receiving whoever is at the screen. */
export class Workspace {
  readonly vault: Vault;
  readonly host: WorkspaceHost;
  readonly audit: AuditLog;
  readonly staff: Staff;
  readonly watch: Watch;
  readonly organisation: { id: string; name: string };
  readonly #journal = new Journal(this);
  #connection: Connection;
  #timer: NodeJS.Timeout | undefined;
  #announcement: NodeJS.Immediate | undefined;
  #lastShown = '';

  /** Does nothing by itself until `start`. */
  constructor(vault: Vault, host: WorkspaceHost) {
    this.vault = vault;
    this.host = host;
    this.audit = new AuditLog(vault, () => this.client.clock(), describeAudit);
    this.staff = new Staff(vault, this.audit, host.clock);
    this.watch = new Watch(vault, this.audit);
    const { id, name } = setting(vault.db, 'organisation');
    this.organisation = { id, name };
    this.#connection = this.#connect();
  }

  get client(): Client {
    return this.#connection.client;
  }

  get builtIn(): Connection['builtIn'] {
    return this.#connection.builtIn;
  }

  get witnessing(): Witnessing {
    return this.#connection.witnessing;
  }

  /** The best guess at the time: where this computer's clock differs from the relay's, the relay's. */
  now(): Time {
    return Math.floor(this.client.clock() - (this.client.time.difference ?? 0));
  }

  async start(): Promise<void> {
    await this.builtIn?.relay.ensureRunning();
    void this.client.link.connect();
    this.#timer ??= setInterval(() => this.#tick(), SECOND);
  }

  /** Has `change` store another relay, then connects to whichever is stored. */
  async switchRelay(change: () => void): Promise<void> {
    await this.#disconnect();
    try {
      this.vault.transaction(change);
    } finally {
      this.#connection = this.#connect();
      await this.start();
    }
  }

  async close(): Promise<void> {
    const wasRunning = this.#timer !== undefined;
    try {
      await this.#disconnect();
      if (wasRunning) this.watch.update(this.client, true);
    } finally {
      clearImmediate(this.#announcement);
      this.vault.close();
    }
  }

  /** Tells the screen, and a worker if need be, once for everything that happens in this turn. */
  announce(): void {
    this.#announcement ??= setImmediate(() => {
      this.#announcement = undefined;
      if (this.#journal.takeAlert()) this.host.alert();
      this.host.changed();
    });
  }

  #connect(): Connection {
    const { vault, host } = this;
    const hosted = setting(vault.db, 'hostedRelay');
    const local = setting(vault.db, 'builtInRelay');
    const guarded = hosted
      ? null
      : new GuardedClock(host.clock, host.uptime, setting(vault.db, 'watch').ranAt);
    const clock = guarded?.now ?? host.clock;
    const client = new Client({
      device: setting(vault.db, 'organisation').console,
      identity: this.organisation.id,
      relay: hosted ?? builtInAddress(local),
      network: nodeNetwork,
      clock,
      store: vaultStore(vault),
      pins: () => pins(vault.db),
      duressContacts: () => host.duressContacts?.() ?? [],
      listener: {
        circleChanged: (replica) => this.#journal.circleChanged(replica),
        signingMoved: (signing) => this.#journal.signingMoved(signing),
        updated: () => this.announce(),
        fault,
      },
    });
    const issuers = (): ReturnType<typeof currentIssuers> => currentIssuers(vault.db);
    const openDatabase = (key: Buffer): Database => host.openRelayDatabase(key);
    return {
      client,
      builtIn: guarded && {
        clock: guarded,
        relay: new BuiltInRelay(local, { clock, issuers, openDatabase, fault }),
      },
      witnessing: new Witnessing(this.audit, client.link),
    };
  }

  async #disconnect(): Promise<void> {
    clearInterval(this.#timer);
    this.#timer = undefined;
    await this.witnessing.finish();
    await this.client.stop();
    await this.builtIn?.relay.close();
  }

  #tick(): void {
    try {
      void this.builtIn?.relay.ensureRunning();
      this.client.tick();
      this.#journal.catchUp();
      this.witnessing.tick();
      // Time alone changes what is shown, as when a concern stops counting.
      const shown = JSON.stringify([
        today(this).items,
        this.watch.relay(this.client, this.builtIn?.relay.portInUse ?? false),
        [this.builtIn?.clock.jump === null, this.client.time.difference === null, this.witnessing.conflict],
      ]);
      if (this.watch.update(this.client) || shown !== this.#lastShown) this.announce();
      this.#lastShown = shown;
    } catch (error) {
      fault(error);
    }
  }
}
