import type { SigningKey } from '../crypto/keys.ts';
import { StewardError } from '../errors.ts';
import type { Device } from '../identity/address.ts';
import { Assembler, type Arrival } from '../relay/assembler.ts';
import type { Network, Relay } from '../relay/network.ts';
import { MAIL_BATCH, type Directory, type Reply } from '../relay/protocol.ts';
import { Session, type SessionEnd } from '../relay/session.ts';
import type { Wire } from '../statement/schema.ts';
import type { Time } from '../time.ts';
import type { AgreedClock } from './agreed-clock.ts';

// In ticks, which the host gives about once a second. They do not depend on a clock that may jump.
const PING_EVERY = 10;
const GIVE_UP_AFTER = 25;
const LONGEST_WAIT = 8;

export interface LinkHost {
  network: Network;
  relay: Relay;
  device: Device;
  /** For a device whose key has been replaced: the key that replaced it. */
  successor?: SigningKey;
  time: AgreedClock;
  /** Runs jobs one after another. */
  enqueue(job: () => Promise<void> | void): void;
  /** Resolves once the arrivals are stored, after which they are acknowledged. */
  receive(arrivals: Arrival[]): Promise<void>;
  directory(directory: Directory): Promise<void>;
  /** The relay's mark for this device, at each sign-in. */
  marked?(mark: number): void;
  revoked?(keyLog: Wire[]): Promise<void>;
  pinged(reply: Reply<'ping'>): void;
  stateChanged(): void;
}

/** `connected` only once the backlog is in: until then, silence means nothing. */
export type LinkState = 'connecting' | 'connected' | SessionEnd;

/** Keeps a session with the relay: signs in, takes the mail, notices silence and tries again. */
export class Link {
  readonly #host: LinkHost;
  #session: Session | null = null;
  #opening: Promise<void> = Promise.resolve();
  #opened: Promise<Arrival[]> = Promise.resolve([]);
  #stopped = false;
  #failures = 0;
  #wait = 0;
  #silence = 0;
  #heard = 0;
  #pingSoon = false;
  state: LinkState = 'connecting';
  /** How many envelopes of a backlog have been stored so far. It stays 0 for less than a batch. */
  backlog = 0;
  /** When the relay last said that nothing more was on its way. */
  quietAt: Time | null = null;

  constructor(host: LinkHost) {
    this.#host = host;
  }

  get isOpen(): boolean {
    return this.#session?.isOpen ?? false;
  }

  /** Whether there is a session with a relay that keeps rosters, key logs and marks. */
  get isRevised(): boolean {
    return this.isOpen && this.session.revision >= 2;
  }

  /** The backlog is still coming in, and may hold a halt. */
  get isCatchingUp(): boolean {
    return this.state === 'connecting' || (this.isOpen && this.state !== 'connected');
  }

  /** @throws `relay-unreachable`. */
  get session(): Session {
    if (!this.#session?.isOpen) throw new StewardError('relay-unreachable');
    return this.#session;
  }

  /** Resolves once the relay has accepted the session, or the attempt has failed. */
  connect(): Promise<void> {
    if (this.#session || this.#stopped) return this.#opening;
    const host = this.#host;
    const assembler = new Assembler(host.device);
    const unacknowledged: number[] = [];
    this.#heard = this.#silence = 0;
    return (this.#opening = new Promise((resolve) => {
      const session: Session = new Session(
        host.network,
        host.relay,
        host.device,
        {
          opened: (relayTime, mark) => {
            host.time.compare(relayTime);
            if (mark !== undefined) host.enqueue(() => host.marked?.(mark));
            this.#queuePing();
            resolve();
          },
          revoked: (keyLog) => {
            host.enqueue(() => host.revoked?.(keyLog));
          },
          directory: (directory) => {
            host.enqueue(() => host.directory(directory));
          },
          mail: (letters) => {
            // Opened at once, while the last batch's acknowledgement is still being answered.
            const opening = (this.#opened = this.#opened.then(() => assembler.take(letters)));
            opening.catch(() => (this.#opened = Promise.resolve([])));
            host.enqueue(() => this.#take(session, opening, letters.length === MAIL_BATCH, unacknowledged));
          },
          ended: (reason) => {
            this.#session = null;
            this.#wait = Math.min(LONGEST_WAIT, 2 ** this.#failures++);
            this.#become(reason);
            resolve();
          },
        },
        host.successor,
      );
      this.#session = session;
    }));
  }

  /** Returns whether nothing more is on its way. */
  async ping(): Promise<boolean> {
    const { session } = this;
    const reply = await session.call('ping', {});
    this.#host.time.compare(reply.time);
    this.#host.pinged(reply);
    if (reply.quiet && session.isOpen) {
      this.#failures = 0;
      this.quietAt = this.#host.time.now();
      this.#become('connected');
    }
    return reply.quiet;
  }

  pingSoon(): void {
    this.#pingSoon = true;
  }

  tick(): void {
    const session = this.#session;
    if (!session) {
      if (--this.#wait <= 0) void this.connect();
      return;
    }
    this.#silence = session.heard === this.#heard ? this.#silence + 1 : 0;
    this.#heard = session.heard;
    if (this.#silence >= GIVE_UP_AFTER) session.end();
    else if (this.#silence === PING_EVERY || this.#pingSoon || this.#host.time.inDoubt) this.#queuePing();
  }

  stop(): void {
    this.#stopped = true;
    this.#session?.end();
  }

  #queuePing(): void {
    this.#pingSoon = false;
    this.#host.enqueue(async () => {
      await this.ping();
    });
  }

  async #take(
    session: Session,
    opening: Promise<Arrival[]>,
    isFull: boolean,
    unacknowledged: number[],
  ): Promise<void> {
    const acknowledge = (): Promise<null> => session.call('ack', { sequences: unacknowledged.splice(0) });
    try {
      const arrivals = await opening;
      // Each `ack` brings one more batch. In a backlog it is sent a batch late, and before the work and not after,
      // so that the next is opened while this one is stored. Nothing is acknowledged before it is stored.
      const asking = isFull || unacknowledged.length > 0 ? acknowledge() : null;
      asking?.catch(() => undefined);
      await this.#host.receive(arrivals);
      if (this.state !== 'connected' && (isFull || this.backlog > 0)) this.backlog += arrivals.length;
      await asking;
      unacknowledged.push(...arrivals.flatMap(({ sequences }) => sequences));
      if (opening === this.#opened) await acknowledge();
    } catch (error) {
      // What could not be stored stays on the relay, and the next session brings it again.
      session.end();
      throw error;
    }
    if (this.state === 'connected') this.pingSoon();
    else if (opening === this.#opened) this.#queuePing();
  }

  #become(state: LinkState): void {
    this.backlog = 0;
    if (state === this.state || this.#stopped) return;
    this.state = state;
    this.#host.stateChanged();
  }
}
