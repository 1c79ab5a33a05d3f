/** The logs of one signed-in relative. Each is fetched and checked by itself, so that none can hold up or hide another. */
import { equalBytes } from '@noble/curves/utils.js';
import { errorCode, isOutage, StewardError } from '../errors.ts';
import { signedBy } from '../log/checkpoint.ts';
import type { Relay } from '../relay/network.ts';
import { DAY, SECOND, type Clock } from '../time.ts';
import type { CareApi } from './api.ts';
import { MAX_LISTED_LOGS } from './calls/reader.ts';
import { CareCopy } from './copy.ts';
import type { Alarm } from './entries.ts';
import { awaitedLogs, noteRead, type FamilyMemory } from './family-memory.ts';
import { waitForNews, type Sleep } from './follower.ts';
import { MAX_LOGS } from './protocol.ts';

/** A round goes on without a log that takes longer, which is shown whenever it comes. */
const PATIENCE = 10 * SECOND;

export interface FollowingHost {
  relay: Relay;
  clock: Clock;
  sleep: Sleep;
  recall(): FamilyMemory;
  remember(memory: FamilyMemory): void;
  changed(): void;
}

export interface FollowedLog {
  copy: CareCopy;
  alarm: Alarm | null;
  /** The last try to fetch it failed. */
  stale: boolean;
  /** `digest`: it extends a mailed checkpoint. `nothing`: the device began to watch it within the last day. */
  comparedWith: 'digest' | 'device' | 'nothing';
}

interface Tracked {
  copy?: CareCopy;
  /** Set once it has been read to the end. */
  read?: Omit<FollowedLog, 'stale'>;
  /** The round in which it was last tried, and why that failed. */
  round: number;
  error: unknown;
  busy: boolean;
}

function faultAgainst({ log, key }: CareCopy, note: string): Alarm | null {
  const head = signedBy(note, key);
  if (head && head.size > log.size) return 'shortened';
  return head && equalBytes(log.rootAt(head.size), head.root) ? null : 'rewritten';
}

const isRefused = ({ error }: Tracked): boolean => errorCode(error) === 'not-allowed';

export class Followed {
  readonly email: string;
  /** The log on the screen, or the one that a link named. It is first in every round. */
  first: string | null = null;
  readonly #host: FollowingHost;
  readonly #api: CareApi;
  /** From a link that was opened in this visit, in case the device stores nothing. */
  readonly #linked: ReadonlyMap<string, string>;
  #logs = new Map<string, Tracked>();
  #offered = new Set<string>();
  #rounds = 0;
  #closed = false;

  constructor(host: FollowingHost, api: CareApi, email: string, linked: ReadonlyMap<string, string>) {
    this.#host = host;
    this.#api = api;
    this.email = email;
    this.#linked = linked;
  }

  get(id: string): FollowedLog | undefined {
    const tracked = this.#logs.get(id);
    return tracked?.read && !isRefused(tracked)
      ? { ...tracked.read, stale: tracked.error !== null }
      : undefined;
  }

  all(): FollowedLog[] {
    return [...this.#logs.keys()].flatMap((id) => this.get(id) ?? []);
  }

  /** How many that the relay offers have not been read: those still to come, and those that failed. */
  unread(): { coming: number; failed: number } {
    const unread = [...this.#logs].filter(([id]) => this.#offered.has(id) && !this.get(id));
    const failed = unread.filter(([, { error }]) => error !== null).length;
    return { coming: unread.length - failed, failed };
  }

  missing(): string[] {
    return awaitedLogs(this.#host.recall(), this.email).filter((id) => {
      const tracked = this.#logs.get(id);
      return (
        !tracked || isRefused(tracked) || (tracked.error !== null && !tracked.read && !this.#offered.has(id))
      );
    });
  }

  /** Resolves to the logs that have changed, within ten seconds. */
  async news(): Promise<string[]> {
    const watched = this.#inTurn().flatMap(([, { read, error, busy }]) =>
      read && error === null && !busy ? [read.copy] : [],
    );
    return (await waitForNews(this.#api, watched.slice(0, MAX_LOGS))).changed;
  }

  /**
   * Fetches the logs that have `changed` or, with none, those that have waited longest: never so many that the relay's
   * rate limit would stop an objection.
   * @throws if the session has ended, or if the relay answered for none of them.
   */
  async round(offered: string[], changed: string[]): Promise<void> {
    const memory = this.#host.recall();
    const known = awaitedLogs(memory, this.email);
    this.#offered = new Set(offered);
    // A full list may have left some out, so those that this device knows of are asked for by name.
    const named = offered.length >= MAX_LISTED_LOGS ? [...(this.first ? [this.first] : []), ...known] : [];
    const fresh = (): Tracked => ({ round: 0, error: null, busy: false });
    const ids = new Set([...named, ...known.filter((id) => this.#offered.has(id)), ...offered]);
    this.#logs = new Map([...ids].map((id) => [id, this.#logs.get(id) ?? fresh()]));

    this.#rounds += 1;
    const idle = this.#inTurn().filter(([, { busy }]) => !busy);
    const due = idle.filter(
      ([id], place) => place < (changed.length > 0 ? 2 : MAX_LOGS) || changed.includes(id),
    );
    await Promise.race([
      Promise.all(due.map(([id, tracked]) => this.#fetch(id, tracked, memory))),
      this.#host.sleep(PATIENCE),
    ]);
    const errors = due.map(([, { error }]) => error);
    if (errors.some((error) => errorCode(error) === 'session-ended')) throw new StewardError('session-ended');
    if (errors.length > 0 && errors.length === this.#logs.size && errors.every(isOutage)) throw errors[0];
  }

  /** What is still on its way is then dropped. */
  close(): void {
    this.#closed = true;
  }

  #inTurn(): [string, Tracked][] {
    const place = ([id, { round }]: [string, Tracked]): number => (id === this.first ? -1 : round);
    return [...this.#logs].sort((a, b) => place(a) - place(b));
  }

  /** `before` is the memory from before the fetch, since a checkpoint that came later may be longer than what it gives. */
  async #fetch(id: string, tracked: Tracked, before: FamilyMemory): Promise<void> {
    const known = before.logs[id];
    const linked = tracked.read?.comparedWith === 'digest' ? undefined : this.#linked.get(id);
    const mailed = [...(known?.mailed ?? []), ...(linked ? [linked] : [])];
    tracked.round = this.#rounds;
    tracked.busy = true;
    try {
      const kept = { checkpoint: known?.checkpoint ?? null, entries: [] };
      tracked.copy ??= await CareCopy.open(this.#host.relay.key, id, kept);
      await tracked.copy.sync(this.#api);
      if (!this.#closed) tracked.read = this.#check(tracked.copy, mailed, tracked.read);
      tracked.error = null;
    } catch (error) {
      tracked.error = error;
    } finally {
      tracked.busy = false;
    }
    if (!this.#closed) this.#host.changed();
  }

  #check(copy: CareCopy, mailed: string[], earlier: Tracked['read']): Tracked['read'] {
    const { id } = copy.log.state;
    const faults = mailed.map((note) => faultAgainst(copy, note));
    const fault = faults.find((one) => one !== null) ?? null;
    const extended = copy.hasDiverged || fault ? [] : mailed;
    const now = this.#host.clock();

    const memory = this.#host.recall();
    const stored = JSON.stringify(memory.logs[id]);
    const checkpoint = copy.remembered;
    if (checkpoint !== null) noteRead(memory, id, { checkpoint, email: this.email, at: now, extended });
    if (JSON.stringify(memory.logs[id]) !== stored) this.#host.remember(memory);

    const isNew = now - (memory.logs[id]?.firstRead ?? -Infinity) < DAY;
    const byDigest = extended.length > 0 || earlier?.comparedWith === 'digest';
    const comparedWith = (byDigest && 'digest') || (isNew && 'nothing') || 'device';
    return { copy, alarm: copy.alarm ?? fault, comparedWith };
  }
}
