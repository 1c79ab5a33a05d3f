import { CLOCK_TOLERANCE } from '../statement/receipt.ts';
import { lapse, type Clock, type Time } from '../time.ts';

/**
 * The time by which deadlines pass. It stands still while this device's clock is in doubt: after a jump, until
 * the relay confirms it, and for as long as the two differ. A wrong clock then finalises nothing.
 */
export class AgreedClock {
  readonly #clock: Clock;
  readonly #heard: ((relayTime: Time) => void) | undefined;
  #lastReading: Time;
  #agreed: Time;
  #inDoubt = false;
  #offset = 0;

  /** `trustedUntil` is for a clock that nothing has vouched for since then. */
  constructor(clock: Clock, trustedUntil?: Time, heard?: (relayTime: Time) => void) {
    this.#heard = heard;
    this.#clock = clock;
    this.#lastReading = clock();
    this.#agreed = trustedUntil ?? this.#lastReading;
    this.#inDoubt = Math.abs(this.#lastReading - this.#agreed) > CLOCK_TOLERANCE;
  }

  now(): Time {
    const reading = this.#clock();
    if (Math.abs(reading - this.#lastReading) > CLOCK_TOLERANCE) this.#inDoubt = true;
    this.#lastReading = reading;
    if (!this.#inDoubt) this.#agreed = reading;
    return this.#agreed;
  }

  /** The latest that it could be. What arrives is not held back because of a clock in doubt. */
  latest(): Time {
    return Math.max(this.now(), this.#lastReading, this.#lastReading - this.#offset);
  }

  /**
   * Whether something that was dated by `latest` is still in its life. Dated by `now`, what is made just after a sleep
   * would lapse at once. What a wrong clock dated in the future lapses when the clock is put right.
   */
  isFresh(madeAt: Time, life: number): boolean {
    const latest = this.latest();
    return latest < lapse(madeAt, life) && madeAt <= latest + CLOCK_TOLERANCE;
  }

  /** How far this device is ahead of the relay, if that is more than the tolerance. */
  get difference(): number | null {
    return Math.abs(this.#offset) > CLOCK_TOLERANCE ? this.#offset : null;
  }

  get inDoubt(): boolean {
    this.now();
    return this.#inDoubt;
  }

  compare(relayTime: Time): void {
    this.#heard?.(relayTime);
    this.#lastReading = this.#clock();
    this.#offset = this.#lastReading - relayTime;
    this.#inDoubt = this.difference !== null;
    if (this.#inDoubt) this.#agreed = Math.min(this.#agreed, relayTime);
  }
}
