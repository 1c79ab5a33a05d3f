/** One set of device keys and the client that uses them. A phone has a second while it asks for its owner's access. */
import { RECONNECTING_AFTER } from '../circles/limits.ts';
import type { Circle, Pins } from '../circles/state.ts';
import { Client } from '../client/client.ts';
import type { KeptCircle } from '../client/keeping.ts';
import type { Memo } from '../client/memo.ts';
import { Owner, type PhoneSecrets } from '../client/owner.ts';
import type { Ticket } from '../client/tokens.ts';
import type { Address } from '../identity/address.ts';
import type { Relay } from '../relay/network.ts';
import type { Statement } from '../statement/statement.ts';
import { SECOND, type Time } from '../time.ts';
import type { Stopwatch, TimedHost } from './clock.ts';
import { storeIn, type SealedRecords } from './sealed-records.ts';

/** Phones already hold records under this prefix, so it cannot follow the class's name. */
export const DEVICE_RECORDS = 'life/';
const NOTE_SESSION_EVERY = 20 * SECOND;

export interface Unsent {
  id: string;
  circle: string;
  kind: 'message' | 'help';
  text: string;
  at: Time;
}

export interface DeviceClientState {
  secrets: PhoneSecrets;
  /** Null until support has said which circle is this person's. */
  identity: string | null;
  /** The relay's time at the last session. A page that has not heard the relay lets no deadline pass after it. */
  lastSession: Time;
  request: { statement: Statement; code: string; ticket: Ticket } | null;
  /** `told` is the last thing that the desk has been sent. */
  support: { issuer: string; told: 'support' | 'asked' | 'restored' } | null;
  /** Memos that have been acknowledged, and wait to be acted on. */
  memos: Memo[];
  /** Others' circles that this phone has yet to find its way back into. */
  rejoining: KeptCircle[];
  unsent: Unsent[];
  /** For each recurring chore, what it was last done for. */
  done: Record<string, string>;
}

export interface DeviceClientHost extends TimedHost {
  records: SealedRecords;
  relay: Relay;
  pins(): Pins;
  duressContacts(): Address[];
}

export const newDeviceClientState = (
  secrets: PhoneSecrets,
  identity: string | null,
  now: Time,
): DeviceClientState => ({
  secrets,
  identity,
  lastSession: now,
  request: null,
  support: null,
  memos: [],
  rejoining: [],
  unsent: [],
  done: {},
});

export class DeviceClient {
  readonly host: DeviceClientHost;
  readonly client: Client;
  readonly owner: Owner | null;
  #state: DeviceClientState;
  /** Null until this page has had a session. A circle that it has just begun has nothing to hide. */
  #sinceSession: Stopwatch | null;

  constructor(host: DeviceClientHost, state: DeviceClientState, first?: Statement) {
    this.host = host;
    this.#state = state;
    this.#sinceSession = first ? host.time.stopwatch() : null;
    const { secrets, identity } = state;
    this.client = new Client({
      ...host,
      device: secrets.device,
      identity,
      store: storeIn(host.records, `client/${this.key}/`),
      trustedUntil: host.time.isKnown ? host.clock() : state.lastSession,
      heardTime: (relayTime) => this.#heardInSession(relayTime),
      listener: {
        memo: (memo) => this.change({ memos: [...this.#state.memos, memo].slice(-50) }),
        updated: () => host.changed(),
        fault: (error) => host.fault(error),
      },
    });
    this.change({});
    this.owner = identity === null ? null : new Owner(this.client, secrets, first);
  }

  get key(): string {
    return this.#state.secrets.device.signing.key;
  }

  get state(): Readonly<DeviceClientState> {
    return this.#state;
  }

  /** The owner's circle, once it has this phone for its own. */
  get circle(): Circle | null {
    const circle = this.owner?.replica.truth.circle;
    return circle?.phone.address.key === this.key ? circle : null;
  }

  /** Suspension and poor signal are one and the same here. Neither a reload nor the wall clock puts it off. */
  get isReconnecting(): boolean {
    return !this.client.link.isOpen && (this.#sinceSession?.() ?? Infinity) > RECONNECTING_AFTER;
  }

  change(changes: Partial<DeviceClientState>): void {
    this.#state = { ...this.#state, ...changes };
    this.host.records.put(DEVICE_RECORDS + this.key, this.#state);
    this.host.changed();
  }

  /** Does `work` unless it was last done for the same `facts`. */
  async whenChanged(chore: string, facts: unknown, work: () => unknown): Promise<void> {
    const label = JSON.stringify(facts);
    if (this.#state.done[chore] === label) return;
    await work();
    this.change({ done: { ...this.#state.done, [chore]: label } });
  }

  async erase(): Promise<void> {
    await this.client.stop();
    this.host.records.deleteAll(`client/${this.key}/`);
    this.host.records.delete(DEVICE_RECORDS + this.key);
  }

  #heardInSession(relayTime: Time): void {
    this.host.time.hear(relayTime);
    this.#sinceSession = this.host.time.stopwatch();
    if (Math.abs(relayTime - this.#state.lastSession) >= NOTE_SESSION_EVERY)
      this.change({ lastSession: relayTime });
  }
}
