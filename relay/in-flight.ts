import { setMaxListeners } from 'node:events';

/** Work that has begun, and must end before the store closes under it. */
export class InFlight {
  readonly #running = new Set<Promise<unknown>>();
  readonly #closing = new AbortController();
  /** Aborted when the relay starts to close, so that whatever waits can end early. */
  readonly closing = this.#closing.signal;

  constructor() {
    setMaxListeners(0, this.closing);
  }

  track<T>(work: Promise<T>): Promise<T> {
    this.#running.add(work);
    return work.finally(() => this.#running.delete(work));
  }

  async close(): Promise<void> {
    this.#closing.abort();
    // What is running may start more.
    while (this.#running.size > 0) await Promise.allSettled(this.#running);
  }
}
