interface Run {
  first: number;
  last: number;
}

const RANGE = /^(\d{1,15})(?:-(\d{1,15}))?$/;

/** Matches erased entries with the `log.erased` entries that own up to them. */
export class Erasures {
  readonly #erased: Run[] = [];
  readonly #logged: Run[] = [];

  /** Indexes must rise from call to call. */
  erased(index: number): void {
    const latest = this.#erased.at(-1);
    if (latest?.last === index - 1) latest.last = index;
    else this.#erased.push({ first: index, last: index });
  }

  /** `ranges` reads like `0-4,9`. It covers only what lies before `at`, so nobody can log a licence to erase. */
  logged(ranges: string, at: number): void {
    for (const range of ranges.split(',')) {
      const [, first, last = first] = RANGE.exec(range) ?? [];
      if (first) this.#logged.push({ first: Number(first), last: Math.min(Number(last), at - 1) });
    }
  }

  firstUnlogged(): number | null {
    const logged = this.#logged.toSorted((a, b) => a.first - b.first);
    let position = 0;
    let coveredTo = -1;
    for (const { first, last } of this.#erased) {
      for (let index = first; index <= last; index = coveredTo + 1) {
        for (let run = logged[position]; run && run.first <= index; run = logged[++position]) {
          coveredTo = Math.max(coveredTo, run.last);
        }
        if (coveredTo < index) return index;
      }
    }
    return null;
  }
}
