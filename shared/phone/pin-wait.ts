/** The wait after wrong PINs. It runs by uptime and starts again with the page. Only the relay's time shortens it. */
import { pinDelayAfter } from '../staff/pins.ts';
import { SECOND } from '../time.ts';
import type { TimedHost } from './clock.ts';
import type { LockScreenStore } from './lock-screen-store.ts';

const ASK_EVERY = 5 * SECOND;

export class PinWait {
  readonly #host: TimedHost;
  readonly #lockScreen: LockScreenStore;
  /** The uptime at the last failure, or when the page was loaded. */
  #start: number;
  #nextAsking = -Infinity;

  constructor(host: TimedHost, lockScreen: LockScreenStore) {
    this.#host = host;
    this.#lockScreen = lockScreen;
    this.#start = host.uptime();
  }

  get left(): number {
    const { time } = this.#host;
    const { failures, failedBy } = this.#lockScreen.state;
    const byRelay = failedBy !== null && time.isKnown ? time.now() - failedBy : 0;
    return Math.max(0, pinDelayAfter(failures) - Math.max(this.#host.uptime() - this.#start, byRelay));
  }

  restart(): void {
    this.#start = this.#host.uptime();
    this.#nextAsking = -Infinity;
  }

  /** Dates the last failure by a time that is asked for after it, since the phone's own may be late. */
  async tick(): Promise<void> {
    const { failures, failedBy } = this.#lockScreen.state;
    if (failedBy !== null || this.left === 0 || this.#host.uptime() < this.#nextAsking) return;
    this.#nextAsking = this.#host.uptime() + ASK_EVERY;
    const waited = this.#host.uptime() - this.#start;
    const now = await this.#host.time.ask();
    if (this.#lockScreen.state.failures === failures)
      await this.#lockScreen.change({ failedBy: Math.ceil(now - waited) });
  }
}
