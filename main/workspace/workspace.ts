import { nodeNetwork } from '../../relay/index.ts';
import type { SignedKind } from '../../shared/audit/facts.ts';
import { Client } from '../../shared/client/client.ts';
import type { Address } from '../../shared/identity/address.ts';
import type { Groups } from '../../shared/groups/groups.ts';
import { MINUTE, SECOND, type Clock, type Time } from '../../shared/time.ts';
import { awaitsColleague } from '../alerts/staff-alerts.ts';
import { AuditLog } from '../audit/log.ts';
import { searchableWords } from '../audit/words.ts';
import { Witnessing } from '../audit/witnessing.ts';
import { Journal } from '../circles/journal.ts';
import { readsUntil } from '../circles/messages.ts';
import { vaultStore } from '../circles/store.ts';
import { isUnanswered, today } from '../circles/today.ts';
import { SharedRecords } from '../consoles/records.ts';
import { Siblings } from '../consoles/siblings.ts';
import { groupsOf } from '../groups/station.ts';
import { IssuerDesk } from '../issuer/desk.ts';
import { currentIssuers, pins } from '../organisation/issuers.ts';
import type { Database } from '../sqlite.ts';
import { Staff } from '../staff/staff.ts';
import { findWorker } from '../staff/worker-row.ts';
import { Turns } from '../../shared/turns.ts';
import type { Vault } from '../vault/vault.ts';
import { builtInAddress, BuiltInRelay } from './built-in-relay.ts';
import { Chores } from './chores.ts';
import { fault } from './fault.ts';
import { GuardedClock } from './guarded-clock.ts';
import { takeMemo } from './memos.ts';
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
  alert(sound?: boolean): void;
  /** Nothing has shown that the computer's clock is right. */
  clockUnvouched?: boolean;
  /** In practice, a drill's steps under duress look done to the user. */
  duressContacts?(): Address[];
  /** In practice, takes the place of an SMS gateway, and gives back the last code. */
  sendSms?(to: string, code: string): Promise<void>;
  lastSms?(): string | null;
  signed?(kind: SignedKind, circle: string): void;
}

interface Connection {
  client: Client;
  builtIn: { relay: BuiltInRelay; clock: GuardedClock } | null;
  witnessing: Witnessing;
}

/** How often a locked console repeats itself about something urgent that nobody has taken on. */
const REPEAT_EVERY = 5 * MINUTE;

/** One organisation's open vault, and its connection to its relay. It keeps receiving whoever is at the screen. */
export class Workspace {
  readonly vault: Vault;
  readonly host: WorkspaceHost;
  readonly audit: AuditLog;
  readonly staff: Staff;
  readonly watch: Watch;
  readonly organisation: { id: string; name: string };
  readonly records = new SharedRecords(this);
  readonly siblings = new Siblings(this);
  readonly chores = new Chores(this);
  /** For whatever copies the vault or changes its keyring. */
  readonly fileTurns = new Turns();
  /** Null unless this console holds an issuer's key, and is running. */
  issuerDesk: IssuerDesk | null = null;
  readonly #journal = new Journal(this);
  #connection: Connection;
  #groups: Groups | null = null;
  #closed = false;
  #timer: NodeJS.Timeout | undefined;
  #announcement: NodeJS.Immediate | undefined;
  #lastShown = '';
  #watcher: { worker: string | null; decoy: boolean } = { worker: null, decoy: false };
  #alertDue = false;
  #alertedAt: number | null = null;

  /** Does nothing by itself until `start`. */
  constructor(vault: Vault, host: WorkspaceHost) {
    this.vault = vault;
    this.host = host;
    this.audit = new AuditLog(vault, () => this.client.clock(), searchableWords);
    this.staff = new Staff(vault, this.audit, host.clock);
    this.watch = new Watch(vault, this.audit);
    const { id, name } = setting(vault.db, 'organisation');
    this.organisation = { id, name };
    this.#connection = this.#connect(host.clockUnvouched ?? false);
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

  get groups(): Groups {
    return (this.#groups ??= groupsOf(this));
  }

  /** The best guess at the time: where this computer's clock differs from the relay's, the relay's. */
  now(): Time {
    return Math.floor(this.client.clock() - (this.client.time.difference ?? 0));
  }

  async start(): Promise<void> {
    await this.builtIn?.relay.ensureRunning();
    if (this.#closed) return;
    void this.client.link.connect();
    this.groups.start();
    const key = setting(this.vault.db, 'issuerKey');
    this.issuerDesk ??= key && new IssuerDesk(this, key);
    this.#timer ??= setInterval(() => this.#tick(), SECOND);
  }

  /** Has `change` store another relay or key, then connects with whichever is stored. */
  async reconnect(change: () => void): Promise<void> {
    const doubted = this.client.time.inDoubt || Boolean(this.builtIn?.clock.jump);
    await this.#disconnect();
    try {
      this.client.commit(change);
    } finally {
      this.#connection = this.#connect(doubted);
      await this.start();
    }
  }

  /** Who has the screens open, and whether they are being shown a decoy instead. */
  watchedBy(worker: string | null, decoy: boolean): void {
    this.#watcher = { worker, decoy };
    this.#alertedAt = this.host.uptime();
    this.announce();
  }

  /** Draws a worker's attention. Under a decoy, which has nothing to show for it, that waits. */
  alert(): void {
    this.#alertDue = true;
    this.announce();
  }

  async close(): Promise<void> {
    this.#closed = true;
    const wasRunning = this.#timer !== undefined;
    try {
      await this.#disconnect();
      await this.fileTurns.take(() => undefined);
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
      if (this.#alertDue && !this.#watcher.decoy) {
        this.#alertDue = false;
        this.#alertedAt = this.host.uptime();
        this.host.alert(this.#hasSound());
      }
      this.host.changed();
    });
  }

  #hasSound(): boolean {
    try {
      return setting(this.vault.db, 'desk').sound;
    } catch {
      return true;
    }
  }

  #pretends(): boolean {
    const { worker } = this.#watcher;
    return (
      this.host.duressContacts !== undefined || findWorker(this.vault.db, worker ?? '')?.episode !== undefined
    );
  }

  #connect(doubted: boolean): Connection {
    const { vault, host } = this;
    const hosted = setting(vault.db, 'hostedRelay');
    const local = setting(vault.db, 'builtInRelay');
    const { ranAt } = setting(vault.db, 'watch');
    const own = setting(vault.db, 'organisation');
    const guarded = hosted ? null : new GuardedClock(host.clock, host.uptime, ranAt, doubted);
    const clock = guarded?.now ?? host.clock;
    const client = new Client({
      device: own.console,
      formerDevices: own.formerConsoles,
      trustedUntil: hosted && doubted ? ranAt : undefined,
      pretends: () => this.#pretends(),
      readsUntil: (circle) => readsUntil(this, circle),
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
        memo: (memo) => takeMemo(this, memo),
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
        relay: new BuiltInRelay(local, {
          clock,
          issuers,
          openDatabase,
          fault,
          pages: host.pages,
          groups: { sendSms: host.sendSms?.bind(host) },
          isMoving: () => setting(vault.db, 'relayMoving'),
        }),
      },
      witnessing: new Witnessing(this.audit, client.link),
    };
  }

  async #disconnect(): Promise<void> {
    clearInterval(this.#timer);
    this.#timer = undefined;
    await this.chores.inTurn(() => undefined);
    await this.#groups?.stop();
    this.#groups = null;
    await this.issuerDesk?.stop();
    this.issuerDesk = null;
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
      this.issuerDesk?.tick();
      this.chores.tick();
      const { items } = today(this, null);
      const isDue = this.host.uptime() - (this.#alertedAt ?? Infinity) >= REPEAT_EVERY;
      if (this.#watcher.worker === null && isDue && (items.some(isUnanswered) || awaitsColleague(this)))
        this.alert();
      // Time alone changes what is shown, as when a concern stops counting.
      const shown = JSON.stringify([
        items,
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
