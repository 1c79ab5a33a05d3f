import { fault } from '../../core/fault.ts';
import type { Worker } from '../../core/worker.ts';

/** Each worker's decoy. One that has been shown is kept until they use their own PIN, so what was done in it stays done. */
export class Decoys<Decoy extends { start(): Promise<void>; close(): Promise<void> }> {
  readonly #build: (worker: Worker) => Promise<Decoy>;
  readonly #kept = new Map<string, { workspace: Promise<Decoy>; shown: boolean }>();
  #closing: Promise<unknown> = Promise.resolve();

  constructor(build: (worker: Worker) => Promise<Decoy>) {
    this.#build = build;
  }

  /** It does nothing until it is shown. */
  readyFor(worker: Worker): Promise<Decoy> {
    const kept = this.#kept.get(worker.id) ?? {
      workspace: this.#build(worker),
      shown: false,
    };
    this.#kept.set(worker.id, kept);
    kept.workspace.catch(() => this.#kept.delete(worker.id));
    return kept.workspace;
  }

  show(worker: string): void {
    const kept = this.#kept.get(worker);
    if (!kept) return;
    kept.shown = true;
    kept.workspace.then((workspace) => workspace.start()).catch(fault);
  }

  async shownTo({ id }: Worker): Promise<Decoy | null> {
    const kept = this.#kept.get(id);
    return kept?.shown ? kept.workspace : null;
  }

  drop(worker: string): void {
    const closed = this.#kept.get(worker)?.workspace.then((workspace) => workspace.close());
    this.#kept.delete(worker);
    this.#closing = Promise.all([this.#closing, closed?.catch(fault)]);
  }

  async close(): Promise<void> {
    for (const worker of this.#kept.keys()) this.drop(worker);
    await this.#closing;
  }
}
