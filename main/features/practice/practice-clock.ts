import type { Time } from '../../../shared/time.ts';

/** The only clock in the console that can be moved. It stands still until it is told to run. */
export class PracticeClock {
  readonly #uptime: () => number;
  #time: Time;
  #runningSince: number | null = null;

  constructor(uptime: () => number, time: Time) {
    this.#uptime = uptime;
    this.#time = time;
  }

  readonly now = (): Time =>
    this.#time + (this.#runningSince === null ? 0 : this.#uptime() - this.#runningSince);

  get paused(): boolean {
    return this.#runningSince === null;
  }

  set(time: Time): void {
    this.#time += time - this.now();
  }

  run(): void {
    this.#runningSince ??= this.#uptime();
  }
}
