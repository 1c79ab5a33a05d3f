import { StewardError } from '../errors.ts';
import { SECOND } from '../time.ts';
import type { CareApi } from './api.ts';
import type { CareCopy } from './copy.ts';

const BETWEEN_ROUNDS = SECOND / 2;
const AFTER_FAILURE = 3 * SECOND;

export type Sleep = (milliseconds: number) => Promise<void>;

export interface Following {
  /** Sends what waits, and fetches what is new. */
  round(): Promise<void>;
  /** Resolves when another round may be worth making. */
  wait(): Promise<unknown>;
  /** After every round, with what it threw or null. */
  settled(error: unknown): void;
  sleep: Sleep;
}

/** Resolves when one of the logs changes, and otherwise within ten seconds. */
export function waitForNews(api: CareApi, copies: Iterable<CareCopy>): Promise<{ changed: string[] }> {
  // A log that the relay has lost would count as changed for ever.
  const logs = [...copies].flatMap(({ log, status, alarm }) =>
    status && alarm !== 'shortened' ? [{ log: log.state.id, stamp: status.stamp }] : [],
  );
  return api.call('wait', { logs });
}

/** Keeps a device in step with its relay, one round at a time. */
export class Follower {
  readonly #following: Following;
  #waiting: ((error: unknown) => void)[] = [];
  #interrupt = (): void => undefined;
  #running: Promise<void> | null = null;
  #stopped = false;

  constructor(following: Following) {
    this.#following = following;
  }

  /** Starts it if need be. Resolves after a round that began later than this call, to what that threw or null. */
  wake(): Promise<unknown> {
    if (this.#stopped) return Promise.resolve(new StewardError('relay-unreachable'));
    const round = new Promise((resolve) => this.#waiting.push(resolve));
    this.#interrupt();
    this.#running ??= this.#run();
    return round;
  }

  /** Resolves once the round that is under way has ended. */
  async stop(): Promise<void> {
    this.#stopped = true;
    this.#interrupt();
    await this.#running;
  }

  async #run(): Promise<void> {
    const following = this.#following;
    while (!this.#stopped) {
      const woken = new Promise<void>((resolve) => (this.#interrupt = resolve));
      const waiting = this.#waiting.splice(0);
      const error = await following.round().then(
        () => null,
        (thrown: unknown) => thrown,
      );
      following.settled(error);
      for (const resolve of waiting) resolve(error);
      if (this.#waiting.length === 0) await Promise.race([woken, this.#pause(error !== null)]);
    }
    for (const resolve of this.#waiting.splice(0)) resolve(new StewardError('relay-unreachable'));
  }

  async #pause(failed: boolean): Promise<void> {
    const following = this.#following;
    if (this.#stopped) return;
    // If the wait fails, the next round finds out why.
    await (failed
      ? following.sleep(AFTER_FAILURE)
      : Promise.allSettled([following.wait(), following.sleep(BETWEEN_ROUNDS)]));
  }
}
