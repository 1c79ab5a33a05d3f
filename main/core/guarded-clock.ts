import { CLOCK_TOLERANCE } from '../../shared/statement/receipt.ts';
import { SECOND, type Clock, type Time } from '../../shared/time.ts';

/**
 * The time for a console that is its own relay, and so has no other clock to compare with. When the computer's
 * clock jumps, this one runs on by the uptime until a person confirms the jump or the clock is put right.
 */
export class GuardedClock {
  readonly #clock: Clock;
  readonly #uptime: () => number;
  #anchor: { time: Time; uptime: number };
  #jumped: boolean;

  /** A sign-in code vouches for a clock that is ahead of `ranAt`, unless it is `doubted`. Nothing vouches for one behind. */
  constructor(clock: Clock, uptime: () => number, ranAt: Time, doubted = false) {
    this.#clock = clock;
    this.#uptime = uptime;
    this.#jumped = (doubted ? Math.abs(clock() - ranAt) : ranAt - clock()) > CLOCK_TOLERANCE;
    this.#anchor = { time: this.#jumped ? ranAt : clock(), uptime: uptime() };
  }

  readonly now = (): Time => {
    const reading = this.#clock();
    // Reading the uptime is a system call, and this runs for every count of a circle.
    if (!this.#jumped && Math.abs(reading - this.#anchor.time) < SECOND) return reading;
    const uptime = this.#uptime();
    const expected = this.#anchor.time + uptime - this.#anchor.uptime;
    this.#jumped = Math.abs(reading - expected) > CLOCK_TOLERANCE;
    if (this.#jumped) return expected;
    this.#anchor = { time: reading, uptime };
    return reading;
  };

  get jump(): { reads: Time; expected: Time } | null {
    const expected = this.now();
    return this.#jumped ? { reads: this.#clock(), expected } : null;
  }

  confirm(): void {
    this.#anchor = { time: this.#clock(), uptime: this.#uptime() };
    this.#jumped = false;
  }
}
