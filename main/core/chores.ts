import { MINUTE } from '../../shared/time.ts';
import { Turns } from '../../shared/turns.ts';
import { fault } from './fault.ts';

export type Chore = () => Promise<void> | void;

/** Runs what a console does by itself, about once a minute and one at a time. A failure stops no other. */
export class Chores {
  readonly #turns = new Turns();
  #ranAt = -Infinity;

  /** Has them done at the next tick. */
  hurry(): void {
    this.#ranAt = -Infinity;
  }

  inTurn(chore: Chore): Promise<void> {
    return this.#turns.take(chore);
  }

  /** `mayRun` is asked again before each. */
  tick(uptime: number, chores: readonly Chore[], mayRun: () => boolean): void {
    if (uptime - this.#ranAt < MINUTE || !mayRun()) return;
    this.#ranAt = uptime;
    for (const chore of chores) this.inTurn(() => (mayRun() ? chore() : this.hurry())).catch(fault);
  }
}
