/**
 * The phone's time. Its wall clock is in its holder's hands, and its uptime may stand still while it sleeps, so it
 * goes by the relay's.
 */
import { isOutage } from '../errors.ts';
import { fetchTime } from '../relay/sessionless.ts';
import { SECOND, type Clock, type Time } from '../time.ts';
import type { PhoneHost } from './host.ts';

/** Two clocks that part by less than this have only drifted, or an answer was slow. */
export const JUMP = 2 * SECOND;
const RETRY_TICKS = 5;

/** Gives the milliseconds since it was started. */
export type Stopwatch = () => number;

/** The host as the phone's parts see it. */
export interface TimedHost extends PhoneHost {
  time: PhoneClock;
  /** `time.now`, as a client takes it. */
  clock: Clock;
}

export class PhoneClock {
  readonly #host: PhoneHost;
  #last: { time: Time; uptime: number; elapsed: number; uncounted: number } | null = null;
  #wallLessUptime: number;
  /** All the time that may have passed without the uptime counting it. */
  #uncounted = 0;
  #isDue = true;
  #isAsking = false;
  #pause = 0;
  /** The relay's time less the wall clock's, when it was last heard. */
  offset = 0;

  constructor(host: PhoneHost) {
    this.#host = host;
    this.#wallLessUptime = host.wallClock() - host.uptime();
  }

  /** Whether the relay has been heard since the page was loaded. From then on `now` can be late, but not early. */
  get isKnown(): boolean {
    return this.#last !== null;
  }

  /** Whether it has also been heard since the last sleep, or change of the wall clock. */
  get isCurrent(): boolean {
    this.#noticeJump();
    return this.#last?.uncounted === this.#uncounted;
  }

  now(): Time {
    const last = this.#last;
    const now = last ? last.time + this.#host.uptime() - last.uptime : this.#host.wallClock() + this.offset;
    return Math.max(0, Math.floor(now));
  }

  hear(relayTime: Time): void {
    const last = this.#last;
    const elapsed = this.#elapsed();
    const unnoticed = last ? relayTime - last.time - (elapsed - last.elapsed) : 0;
    if (unnoticed > JUMP) this.#uncounted += unnoticed;
    // A slow answer does not turn the clock back.
    const isSlow = last !== null && relayTime < this.now() && this.now() - relayTime < JUMP;
    const time = isSlow ? this.now() : relayTime;
    this.#last = { time, uptime: this.#host.uptime(), elapsed: this.#elapsed(), uncounted: this.#uncounted };
    this.offset = time - this.#host.wallClock();
  }

  /** @throws `relay-unreachable` or `rate-limited`. */
  async ask(): Promise<Time> {
    const time = await fetchTime(this.#host.network, this.#host.url);
    this.hear(time);
    return time;
  }

  /** Has the relay asked from the next tick on, until it answers. */
  askSoon(): void {
    this.#isDue = true;
    this.#pause = 0;
  }

  /** For a limit that must never come late. It counts the uptime, a sleep, and a change of the wall clock either way. */
  stopwatch(): Stopwatch {
    const start = this.#elapsed();
    return () => this.#elapsed() - start;
  }

  tick(): void {
    this.#noticeJump();
    if (!this.#isDue || this.#isAsking || --this.#pause > 0) return;
    this.#isDue = false;
    this.#isAsking = true;
    void this.ask()
      .catch((error: unknown) => {
        this.#isDue = true;
        this.#pause = RETRY_TICKS;
        if (!isOutage(error)) this.#host.fault(error);
      })
      .finally(() => (this.#isAsking = false));
  }

  #elapsed(): number {
    this.#noticeJump();
    return this.#host.uptime() + this.#uncounted;
  }

  /** A sleep and a change of the wall clock look the same. Only the relay can tell which it was. */
  #noticeJump(): void {
    const difference = this.#host.wallClock() - this.#host.uptime();
    const jump = Math.abs(difference - this.#wallLessUptime);
    if (jump <= JUMP) return;
    this.#wallLessUptime = difference;
    this.#uncounted += jump;
    this.askSoon();
  }
}

export function withClock(host: PhoneHost): TimedHost {
  const time = new PhoneClock(host);
  return { ...host, time, clock: () => time.now() };
}
