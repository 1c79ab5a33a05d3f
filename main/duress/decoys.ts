import type { Worker } from '../staff/staff.ts';
import type { NativeBinding } from '../vault/database.ts';
import { fault } from '../workspace/fault.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { buildDecoy } from './decoy.ts';

/** Each worker's decoy. One that has been shown is kept until they use their own PIN, so what was done in it stays done. */
export class Decoys {
  readonly #real: Workspace;
  readonly #nativeBinding: NativeBinding;
  readonly #kept = new Map<string, { workspace: Promise<Workspace>; shown: boolean }>();
  #closing: Promise<unknown> = Promise.resolve();

  constructor(real: Workspace, nativeBinding: NativeBinding) {
    this.#real = real;
    this.#nativeBinding = nativeBinding;
  }

  /** It does nothing until it is shown. */
  readyFor(worker: Worker): Promise<Workspace> {
    const kept = this.#kept.get(worker.id) ?? {
      workspace: buildDecoy(this.#real, worker, this.#nativeBinding),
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

  async shownTo({ id }: Worker): Promise<Workspace | null> {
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
