import type { WorkView } from '../../shared/session/views.ts';

/** Told how much is done, from 0 to 1. */
export type Report = (share: number) => void;

/** Long work that is under way. It is pushed to the screen, since the vault's thread may be too busy to be asked. */
export class Progress {
  readonly #show: (work: WorkView | null) => void;
  readonly #running = new Set<WorkView>();

  constructor(show: (work: WorkView | null) => void) {
    this.#show = show;
  }

  async during<T>(what: WorkView['what'], job: (report: Report) => Promise<T>): Promise<T> {
    const work: WorkView = { what, share: 0 };
    this.#running.add(work);
    this.#tell();
    try {
      return await job((share) => {
        if (share - work.share < 0.01) return;
        work.share = share;
        this.#tell();
      });
    } finally {
      this.#running.delete(work);
      this.#tell();
    }
  }

  #tell(): void {
    const latest = [...this.#running].at(-1);
    this.#show(latest ? { ...latest } : null);
  }
}
