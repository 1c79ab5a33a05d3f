import { beaconSource } from '../circles/signals.ts';
import type { Pins } from '../circles/state.ts';
import { errorCode, isOutage, StewardError } from '../errors.ts';
import { addressOf, type Address, type Device } from '../identity/address.ts';
import type { Issuer } from '../identity/badge.ts';
import type { Arrival } from '../relay/assembler.ts';
import type { Network, Relay } from '../relay/network.ts';
import type { Directory } from '../relay/protocol.ts';
import { statementId, verifyNew, type Statement } from '../statement/statement.ts';
import { SECOND, type Clock, type Time } from '../time.ts';
import { AgreedClock } from './agreed-clock.ts';
import { askAgainIfUnconfirmed, declareOrganisation } from './enforcement.ts';
import { compare, isComparisonDue } from './exchange.ts';
import { credentials, followUp } from './follow-up.ts';
import { receive, takeRevocation } from './inbox.ts';
import { Link } from './link.ts';
import type { Memo } from './memo.ts';
import { dueReceipts, releaseHeldBack, sendDueReceipts } from './messages.ts';
import { Outbox } from './outbox.ts';
import { statementParcels } from './parcels.ts';
import { hasHeardOut, isVoterIn, otherPeers } from './peers.ts';
import { RelayDuties } from './relay-duties.ts';
import { Replica, type CountedCircle } from './replica.ts';
import { newNotes, type CircleNotes, type ClientStore, type Parcel, type Signing } from './store.ts';

/** Deadlines and receipts are reviewed when they fall due. Comparing and hearing out can wait this long. */
const REVIEW_EVERY = 15 * SECOND;

/** The first four run inside the transaction that caused them. If one throws, nothing is stored. */
export interface ClientListener {
  circleChanged?(replica: Replica): void;
  signingMoved?(signing: Signing): void;
  /** A duress alert, whose signer the host must check against those it answers for. It may come more than once. */
  duress?(alert: Statement): void;
  memo?(memo: Memo): void;
  /** Something was stored, or the link's state changed. */
  updated?(): void;
  /** Background work failed for a reason other than the relay. It will be tried again. */
  fault?(error: unknown): void;
}

export interface ClientOptions {
  device: Device;
  /** The person or organisation that this device speaks for in others' circles. */
  identity: string | null;
  relay: Relay;
  network: Network;
  clock: Clock;
  store: ClientStore;
  pins: () => Pins;
  duressContacts?: () => Address[];
  /** Whether the screens show what was signed under duress. They do unless this says otherwise. */
  pretends?: () => boolean;
  /** Until when this member may read a circle's messages. Without it there is no limit. */
  readsUntil?: (circle: string) => Time;
  /** Keys that this device has replaced. A phone that is cut off never hears of that, so their mail is still taken. */
  formerDevices?: readonly Device[];
  /** When the clock was last known to be right, if nothing has vouched for it since. */
  trustedUntil?: Time;
  /** Told the relay's time whenever it is heard, before it is compared with `clock`. */
  heardTime?: (relayTime: Time) => void;
  listener?: ClientListener;
}

/**
 * One phone or console in the protocol. It keeps its circles in step with their other members and with the relay.
 * What a person does with it is in `member.ts` and `owner.ts`. It has no timers: the host calls `tick`.
 */
export class Client {
  readonly device: Device;
  readonly address: Address;
  readonly identity: string | null;
  readonly relay: Relay;
  readonly network: Network;
  readonly clock: Clock;
  readonly time: AgreedClock;
  readonly store: ClientStore;
  readonly pins: () => Pins;
  readonly duressContacts: () => Address[];
  readonly pretends: () => boolean;
  readonly readsUntil: ClientOptions['readsUntil'];
  readonly listener: ClientListener;
  readonly link: Link;
  /** This device's key, and those that it has replaced. */
  readonly keys: readonly string[];
  readonly outbox = new Outbox(this);
  /** The issuers whose badges the relay counts. Null until it has said. */
  relayIssuers: Issuer[] | null = null;
  /** Goes up with every transaction, so a host can tell when nothing is moving. */
  commits = 0;

  readonly #formerLinks: Link[];
  #withdrawals: Statement[] = [];
  #replicas: Map<string, Replica> | null = null;
  readonly #changed = new Set<Replica>();
  readonly #followed = new WeakSet<CountedCircle>();
  readonly #duties = new RelayDuties(this);
  #jobs: Promise<void> = Promise.resolve();
  /** Null once anything has changed since. */
  #reviewed: { at: Time; standsUntil: Time } | null = null;
  #committing = false;
  #flushQueued = false;
  #stopped = false;

  constructor(options: ClientOptions) {
    ({ device: this.device, identity: this.identity, relay: this.relay, network: this.network } = options);
    ({ clock: this.clock, store: this.store, pins: this.pins, listener: this.listener = {} } = options);
    this.duressContacts = options.duressContacts ?? (() => []);
    this.readsUntil = options.readsUntil;
    this.address = addressOf(this.device);
    this.pretends = options.pretends ?? (() => true);
    this.time = new AgreedClock(this.clock, options.trustedUntil, options.heardTime);
    const { formerDevices = [] } = options;
    this.keys = [this.device, ...formerDevices].map(({ signing }) => signing.key);
    const receiving = {
      ...options,
      time: this.time,
      enqueue: (job: () => Promise<void> | void) => this.#enqueue(job),
      receive: (arrivals: Arrival[]) => receive(this, arrivals),
    };
    const ignore = (): undefined => undefined;
    const deaf = { directory: () => Promise.resolve(), pinged: ignore, stateChanged: ignore };
    this.#formerLinks = formerDevices.map(
      (device) => new Link({ ...receiving, ...deaf, device, successor: this.device.signing }),
    );
    this.link = new Link({
      ...receiving,
      directory: (directory) => this.#takeDirectory(directory),
      marked: (mark) => this.#duties.compareMark(mark),
      revoked: (keyLog) => takeRevocation(this, keyLog),
      pinged: ({ uncollected }) => {
        this.outbox.noteCollected(uncollected);
        this.#queueFlush();
      },
      stateChanged: () => {
        this.#reviewed = null;
        this.listener.updated?.();
      },
    });
  }

  replicas(): Replica[] {
    return [...this.#loaded().values()];
  }

  find(circle: string): Replica | undefined {
    return this.#loaded().get(circle);
  }

  /** @throws `not-found`. */
  replica(circle: string): Replica {
    const replica = this.find(circle);
    if (!replica) throw new StewardError('not-found');
    return replica;
  }

  /** Starts a copy of a circle, or returns the one there is. Call it inside `commit`. */
  track(id: string, role: CircleNotes['role']): Replica {
    const known = this.find(id);
    if (known) return known;
    const notes = newNotes(id, role);
    this.store.putCircle(notes);
    const replica = new Replica(this, notes);
    this.#loaded().set(id, replica);
    return replica;
  }

  /** Drops a copy that the host has deleted from the store. Call it inside `commit`. */
  forget(id: string): void {
    const replica = this.find(id);
    if (replica) this.#changed.delete(replica);
    this.#loaded().delete(id);
  }

  post(parcels: readonly Parcel[]): void {
    for (const parcel of parcels) this.store.putParcel({ ...parcel, at: this.time.latest() });
  }

  /** Has the follow-up for this circle done before the transaction ends. */
  changed(replica: Replica): void {
    this.#changed.add(replica);
  }

  /** Leaves the follow-up for this circle to the next review, which waits for the backlog. A restart reviews every circle. */
  changedQuietly(replica: Replica): void {
    this.#followed.delete(replica.pretended);
  }

  /** Stores the work together with all that follows from it, or nothing. Then sends what there is to send. */
  commit<T>(work: () => T): T {
    // Inside another, it is part of that one.
    if (this.#committing) return work();
    let result: T;
    this.#committing = true;
    try {
      result = this.store.transaction(() => {
        const value = work();
        for (const replica of this.#changed) this.#follow(replica);
        return value;
      });
    } catch (error) {
      // The copies in memory may be ahead of what was stored.
      this.#replicas = this.#reviewed = null;
      throw error;
    } finally {
      this.#committing = false;
      this.#changed.clear();
    }
    this.commits += 1;
    this.#reviewed = null;
    this.listener.updated?.();
    this.#queueFlush();
    return result;
  }

  /** Counts every circle again, as is needed when the pins or this member's credentials change. Call it inside `commit`. */
  recountAll(): void {
    for (const replica of this.replicas()) {
      replica.recount();
      this.changed(replica);
    }
  }

  /** About once a second. */
  tick(): void {
    for (const link of [this.link, ...this.#formerLinks]) link.tick();
    // A halt may be waiting in the mailbox, so no deadline is announced before the backlog is in.
    if (this.link.isCatchingUp) return;
    this.#enqueue(() => {
      if (this.#isReviewDue()) this.#review();
    });
    this.#enqueue(() => (this.link.isOpen ? undefined : this.outbox.whileOffline()));
  }

  /** Resolves when this client has nothing left to do, and says whether the relay has nothing more for it. */
  async settle(): Promise<boolean> {
    await this.idle();
    const quiet = this.link.isOpen ? await this.link.ping().catch(() => false) : true;
    this.#enqueue(() => {
      this.#review();
    });
    await this.idle();
    return quiet;
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    for (const link of [this.link, ...this.#formerLinks]) link.stop();
    await this.idle();
  }

  #loaded(): Map<string, Replica> {
    return (this.#replicas ??= new Map(
      this.store.circles().map((notes) => [notes.id, new Replica(this, notes)]),
    ));
  }

  #isReviewDue(): boolean {
    const now = this.time.now();
    return !this.#reviewed || now < this.#reviewed.at || now >= this.#reviewed.standsUntil;
  }

  /** Follows up on whatever time alone has changed. */
  #review(): void {
    const moved = this.replicas().filter(
      (replica) => !this.#followed.has(replica.pretended) || hasHeardOut(this, replica),
    );
    const comparing = this.link.isOpen
      ? this.replicas().filter((replica) => isComparisonDue(this, replica))
      : [];
    if (moved.length > 0 || comparing.length > 0) {
      this.commit(() => {
        for (const replica of moved) this.changed(replica);
        for (const replica of comparing) this.post(compare(this, replica));
      });
    }
    const at = this.time.now();
    let standsUntil = at + REVIEW_EVERY;
    for (const { truth, pretended, notes } of this.replicas()) {
      const receipts = notes.receiptsDue.map((receipt) => receipt.at);
      standsUntil = Math.min(standsUntil, truth.world.changesAt, pretended.world.changesAt, ...receipts);
    }
    this.#reviewed = { at, standsUntil };
    // Only a receipt can be overdue.
    if (standsUntil <= at) this.#queueFlush();
  }

  #follow(replica: Replica): void {
    const { role } = replica.notes;
    if (hasHeardOut(this, replica)) replica.note({ heardUntil: this.link.quietAt ?? 0 });
    if (role === 'self') declareOrganisation(this, replica);
    if (role === 'member' && isVoterIn(this, replica.truth)) {
      const fresh = replica.add(credentials(this));
      const peers = fresh.length > 0 ? otherPeers(this, replica) : [];
      this.post(peers.flatMap(({ address }) => statementParcels(address, replica.id, fresh)));
    }
    replica.add(this.#withdrawals.filter(({ circle }) => replica.truth.world.organisations.has(circle)));
    replica.prune((signal) => {
      const { circle } = replica.truth;
      return (
        signal.body.kind !== 'beacon' || (circle !== undefined && beaconSource(circle, signal) !== undefined)
      );
    });

    const { parcels, notes } = followUp(this, replica, replica.truth);
    this.post(parcels);
    replica.note(notes);
    releaseHeldBack(this, replica);
    this.#duties.review(replica);
    this.listener.circleChanged?.(replica);
    this.#followed.add(replica.pretended);
  }

  async #takeDirectory({ issuers, withdrawals }: Directory): Promise<void> {
    this.relayIssuers = issuers;
    askAgainIfUnconfirmed(this);
    const known = new Map(this.#withdrawals.map((statement) => [statement.id, statement]));
    const verified = await verifyNew(withdrawals, this.relay.key, (id) => known.get(id));
    const fresh = verified.filter(({ body }) => body.kind === 'withdraw');
    this.#withdrawals = [...this.#withdrawals, ...fresh];
    // Left to the next review, which waits for the backlog.
    if (fresh.length > 0) for (const replica of this.replicas()) replica.recount();
    this.#reviewed = null;
    this.listener.updated?.();
    await this.#duties.restoreWithdrawals(new Set(withdrawals.map(({ body }) => statementId(body))));
  }

  #queueFlush(): void {
    if (this.#flushQueued) return;
    this.#flushQueued = true;
    this.#enqueue(async () => {
      this.#flushQueued = false;
      if (!this.link.isOpen) return;
      await this.outbox.flush();
      await this.#duties.perform();
      // Receipts wait for the backlog, and go one circle at a time, so that no vote or beacon queues behind them.
      if (this.link.isCatchingUp) return;
      const next = this.replicas().find((replica) => dueReceipts(this, replica).length > 0);
      if (next) await sendDueReceipts(this, next.id);
    });
  }

  #enqueue(job: () => Promise<void> | void): void {
    this.#jobs = this.#jobs
      .then(() => (this.#stopped ? undefined : job()))
      .catch((error: unknown) => {
        if (!isOutage(error) && errorCode(error) !== 'clock-differs') {
          this.listener.fault?.(error);
        }
      });
  }

  /** Resolves when the work that is queued, and any that it queues, is done. */
  async idle(): Promise<void> {
    for (let jobs; jobs !== this.#jobs;) await (jobs = this.#jobs);
  }
}
