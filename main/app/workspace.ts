import type { Groups } from '../../shared/groups/groups.ts';
import { SECOND } from '../../shared/time.ts';
import { Turns } from '../../shared/turns.ts';
import { AuditLog } from '../core/audit/log.ts';
import { searchableWords } from '../core/audit/words.ts';
import { Chores, type Chore } from '../core/chores.ts';
import { despiteFaults, fault } from '../core/fault.ts';
import type { WorkspaceHost } from '../core/host.ts';
import { Watch } from '../core/relay/watch.ts';
import { setting } from '../core/vault/settings.ts';
import type { Vault } from '../core/vault/vault.ts';
import { awaitsColleague } from '../features/alerts/staff-alerts.ts';
import { Journal } from '../features/circles/journal.ts';
import { readsUntil } from '../features/circles/messages.ts';
import { KeysDue } from '../features/consoles/keys-due.ts';
import { groupsOf } from '../features/groups/groups.ts';
import { IssuerDesk } from '../features/issuer/desk.ts';
import { ISSUER_KEY } from '../features/issuer/settings.ts';
import type { StaffWorkspace } from '../features/staff/station.ts';
import { OWN_KEYS } from '../features/sync/settings.ts';
import { SharedRecords } from '../features/sync/shared-records.ts';
import { Siblings } from '../features/sync/siblings.ts';
import { Today } from '../features/today/today.ts';
import { Credentials } from '../features/workers/credentials.ts';
import { findWorker } from '../features/workers/worker-row.ts';
import { Attention } from './attention.ts';
import { choresOf } from './chores.ts';
import { connect, type RelayConnection } from './connection.ts';
import { takeMemo } from './memos.ts';
import type { Services } from './services.ts';

/** What each reconnection replaces. */
interface Parts {
  connection: RelayConnection;
  groups: Groups | null;
  issuerDesk: IssuerDesk | null;
}

/** Builds an organisation's features on its open vault, and keeps them running whoever is at the screen. */
export class Workspace implements StaffWorkspace<Services> {
  readonly services: Services;
  readonly host: WorkspaceHost;
  readonly #attention: Attention;
  readonly #journal: Journal;
  readonly #keysDue: KeysDue;
  readonly #chores: Chore[];
  readonly #parts: Parts;
  #closed = false;
  #timer: NodeJS.Timeout | undefined;
  #lastStanding = '';

  /** Does nothing by itself until `start`. */
  constructor(vault: Vault, host: WorkspaceHost) {
    this.host = host;
    const attention = (this.#attention = new Attention(host, vault));
    const audit = new AuditLog(vault, () => services.client.clock(), searchableWords);
    const connection = this.#connect({ vault, audit }, host.clockUnvouched ?? false);
    const { id, name } = setting(vault.db, OWN_KEYS);
    const parts: Parts = { connection, groups: null, issuerDesk: null };
    let records: SharedRecords | undefined;
    let siblings: Siblings | undefined;
    let today: Today | undefined;
    const services: Services = {
      vault,
      audit,
      organisation: { id, name },
      credentials: new Credentials(vault, audit, host.clock),
      watch: new Watch(vault, audit),
      chores: new Chores(),
      progress: host.progress,
      fileTurns: new Turns(),
      get client() {
        return parts.connection.client;
      },
      get builtIn() {
        return parts.connection.builtIn;
      },
      get witnessing() {
        return parts.connection.witnessing;
      },
      get issuerDesk() {
        return parts.issuerDesk;
      },
      get groups() {
        return (parts.groups ??= groupsOf(services));
      },
      get records() {
        return (records ??= new SharedRecords(services));
      },
      get siblings() {
        return (siblings ??= new Siblings(services));
      },
      get today() {
        return (today ??= new Today(services));
      },
      now: () => Math.floor(services.client.clock() - (services.client.time.difference ?? 0)),
      alert: () => attention.alert(),
      announce: () => attention.announce(),
      reconnect: (change) => this.#reconnect(change),
      signed: (kind, circle) => host.signed?.(kind, circle),
      lastSms: () => host.lastSms?.() ?? null,
    };
    this.#parts = parts;
    this.services = services;
    this.#journal = new Journal(services);
    this.#keysDue = new KeysDue(services);
    this.#chores = choresOf(services, host.uptime);
  }

  async start(): Promise<void> {
    const { services } = this;
    await services.builtIn?.relay.ensureRunning();
    if (this.#closed) return;
    void services.client.link.connect();
    services.groups.start();
    const key = setting(services.vault.db, ISSUER_KEY);
    this.#parts.issuerDesk ??= key && new IssuerDesk(services, key);
    this.#timer ??= setInterval(() => this.#tick(), SECOND);
  }

  watchedBy(worker: string | null, decoy: boolean): void {
    this.#attention.watchedBy(worker, decoy);
  }

  async close(): Promise<void> {
    const { services } = this;
    this.#closed = true;
    const wasRunning = this.#timer !== undefined;
    try {
      await this.#disconnect();
      await services.fileTurns.take(() => undefined);
      if (wasRunning) services.watch.update(services.client, true);
    } finally {
      this.#attention.stop();
      services.vault.close();
    }
  }

  #connect(base: Pick<Services, 'vault' | 'audit'>, doubted: boolean): RelayConnection {
    return connect(base, this.host, doubted, {
      pretends: () =>
        this.host.duressContacts !== undefined ||
        findWorker(base.vault.db, this.#attention.watcher ?? '')?.episode !== undefined,
      readsUntil: (circle) => readsUntil(this.services, circle),
      listener: {
        circleChanged: (replica) => this.#journal.circleChanged(replica),
        signingMoved: (signing) => this.#journal.signingMoved(signing),
        memo: (memo) => takeMemo(this.services, memo),
        updated: () => this.#attention.announce(),
        fault,
      },
    });
  }

  async #reconnect(change: () => void): Promise<void> {
    const doubted = !this.#isClockTrusted();
    await this.#disconnect();
    try {
      this.services.client.commit(change);
    } finally {
      this.#parts.connection = this.#connect(this.services, doubted);
      await this.start();
    }
  }

  async #disconnect(): Promise<void> {
    const { services } = this;
    const parts = this.#parts;
    clearInterval(this.#timer);
    this.#timer = undefined;
    await services.chores.inTurn(() => undefined);
    await parts.groups?.stop();
    parts.groups = null;
    await parts.issuerDesk?.stop();
    parts.issuerDesk = null;
    await services.witnessing.finish();
    await services.client.stop();
    await services.builtIn?.relay.close();
  }

  #isClockTrusted(): boolean {
    const { client, builtIn } = this.services;
    return !client.time.inDoubt && !builtIn?.clock.jump;
  }

  /** A failure in one step stops no other. */
  #tick(): void {
    const { services } = this;
    const { client, builtIn, witnessing, issuerDesk, chores, today } = services;
    const steps = [
      () => builtIn?.relay.ensureRunning(),
      () => client.tick(),
      () => this.#journal.catchUp(),
      () => witnessing.tick(),
      () => issuerDesk?.tick(),
      // Not among the chores: replacing the keys reconnects, which waits for them.
      () => this.#keysDue.tick(),
      () => {
        if (!client.link.isCatchingUp)
          chores.tick(this.host.uptime(), this.#chores, () => this.#isClockTrusted());
      },
      () => this.#attention.repeatIf(() => today.isUnanswered() || awaitsColleague(services)),
      () => this.#announceIfMoved(),
    ];
    for (const step of steps) despiteFaults(step);
  }

  /** Time alone changes what is shown, as when a concern stops counting or the relay goes quiet. */
  #announceIfMoved(): void {
    const { client, builtIn, witnessing, watch, today, announce } = this.services;
    const standing = JSON.stringify([
      watch.relay(client, builtIn?.relay.portInUse ?? false),
      builtIn?.clock.jump === null,
      client.time.difference === null,
      witnessing.conflict,
    ]);
    if (today.passedDeadline() || standing !== this.#lastStanding) announce();
    this.#lastStanding = standing;
    if (watch.update(client)) announce();
  }
}
