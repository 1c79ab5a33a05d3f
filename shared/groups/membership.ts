/** One device's record of one group. */
import { sealingKey, signingKey, type SealingKey, type SigningKey } from '../crypto/keys.ts';
import type { Network, Relay } from '../relay/network.ts';
import type { Clock, Time } from '../time.ts';
import type { MemberCard, Charter } from './charter.ts';
import { randomScalar, writeScalar } from './curve.ts';
import {
  groupCall,
  type Ballot,
  type Departure,
  type GroupMethod,
  type GroupParams,
  type GroupReply,
  type NumberTicket,
} from './protocol.ts';
import type { Ratchet } from './ratchet.ts';
import { ringKeyOf } from './ring.ts';
import type { VoteRoute } from './routes.ts';

export interface GroupStore {
  load(): [name: string, value: unknown][];
  /** All or nothing. Undefined deletes. */
  write(changes: Map<string, unknown>): Promise<void>;
}

export interface GroupHost {
  network: Pick<Network, 'request'>;
  relay: Relay;
  clock: Clock;
  store: GroupStore;
  sleep(milliseconds: number): Promise<void>;
  changed(): void;
  fault(error: unknown): void;
}

export interface Keys {
  signing: SigningKey;
  sealing: SealingKey;
  ring: string;
}

export const newKeys = (): Keys => ({
  signing: signingKey(),
  sealing: sealingKey(),
  ring: writeScalar(randomScalar()),
});
export const cardOf = ({ signing, sealing, ring }: Keys): MemberCard => ({
  key: signing.key,
  seal: sealing.key,
  ring: ringKeyOf(ring),
});

export interface State {
  v: 1;
  keys: Keys;
  charter: Charter;
  /** From the link. */
  secret: string;
  groupKey: string | null;
  /** Kept until the relay has it, since the registrar gives only one. */
  ticket: NumberTicket | null;
  stage: 'number' | 'asking' | 'member' | Departure;
  escrowed: boolean;
  cursor: number;
  /** Where in the feed the last epoch began, and someone last went. */
  epochAt: number;
  departureAt: number;
  /** For announcements, newest last. `covers` is how far its maker had read the feed. */
  epochKeys: { key: string; covers: number }[];
  /** Unmaskings that the relay has yet to be shown. */
  expelling: { member: string; proof: string }[];
}

export interface Member {
  card: MemberCard;
  joinedAt: number;
  gone: { why: Departure; at: number } | null;
  /** Once they are unmasked. */
  number: string | null;
}

export type GroupLine = { id: string; time: Time } & (
  | { type: 'message'; from: string; text: string }
  | { type: 'announcement'; text: string }
  | { type: 'removed' | 'unmasked' | 'false-vote'; about: string }
);

export interface GroupVote extends Pick<Ballot, 'accused' | 'voter' | 'epoch' | 'escrow' | 'among'> {
  parts: { route: VoteRoute; index: number; value: string }[];
}

/** A map that notes each change for the store. */
class Table<T> extends Map<string, T> {
  readonly #note: (name: string, value: T | undefined) => void;

  constructor(note: (name: string, value: T | undefined) => void) {
    super();
    this.#note = note;
  }

  put(name: string, value: T): void {
    this.set(name, value);
    this.#note(name, value);
  }

  drop(name: string): void {
    if (this.delete(name)) this.#note(name, undefined);
  }
}

const KEPT_LINES = 300;

export class GroupMembership {
  readonly host: GroupHost;
  readonly id: string;
  readonly #changes = new Map<string, unknown>();
  readonly #tables = new Map<string, Table<unknown>>();
  readonly #own = this.#table<State>('state');
  readonly members = this.#table<Member>('member');
  readonly channels = this.#table<Ratchet>('channel');
  readonly votes = this.#table<GroupVote>('vote');
  readonly lines = this.#table<GroupLine>('line');
  /** From 0 to 1, while something long is being done. */
  progress: number | null = null;
  #state: State;

  /** `stored` has the names that follow the group's id. */
  constructor(host: GroupHost, id: string, state: State, stored: [string, unknown][] = []) {
    this.host = host;
    this.id = id;
    this.#state = state;
    for (const [path, value] of stored) {
      const [table = '', name = ''] = path.split('/');
      this.#tables.get(table)?.set(name, value);
    }
    if (stored.length === 0) this.change({});
  }

  get state(): Readonly<State> {
    return this.#state;
  }

  get key(): string {
    return this.#state.keys.signing.key;
  }

  get present(): Member[] {
    return [...this.members.values()].filter(({ gone }) => !gone);
  }

  isAdmin(key = this.key): boolean {
    return this.#state.charter.admins.some((admin) => admin.key === key);
  }

  change(changes: Partial<State>): void {
    this.#own.put('', (this.#state = { ...this.#state, ...changes }));
  }

  say(line: GroupLine): void {
    this.lines.put(line.id, line);
    if (this.lines.size <= KEPT_LINES) return;
    const oldest = [...this.lines.values()].reduce((first, one) => (one.time < first.time ? one : first));
    this.lines.drop(oldest.id);
  }

  report(progress: number | null): void {
    this.progress = progress;
    this.host.changed();
  }

  call<M extends Exclude<GroupMethod, 'info' | 'registrar' | 'send-code' | 'confirm' | 'create'>>(
    method: M,
    params: Omit<GroupParams<M>, 'group'>,
  ): Promise<GroupReply<M>> {
    const { network, relay } = this.host;
    return groupCall(
      network,
      relay.url,
      method,
      { group: this.id, ...params } as GroupParams<M>,
      this.#state.keys.signing,
    );
  }

  /** What fails to be stored is tried again with the next changes. */
  async save(): Promise<void> {
    if (this.#changes.size === 0) return;
    await this.host.store.write(new Map(this.#changes));
    this.#changes.clear();
    this.host.changed();
  }

  /** With `all`, the group itself goes too. Otherwise only the fact of having been in it stays. */
  async erase(all: boolean): Promise<void> {
    if (!all) this.change({ groupKey: null, epochKeys: [], secret: '' });
    for (const table of this.#tables.values()) {
      for (const name of all || table !== this.#own ? [...table.keys()] : []) table.drop(name);
    }
    await this.save();
  }

  #table<T>(kind: string): Table<T> {
    const table = new Table<T>((name, value) => this.#changes.set(`${this.id}/${kind}/${name}`, value));
    this.#tables.set(kind, table as Table<unknown>);
    return table;
  }
}
