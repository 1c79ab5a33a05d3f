/** Long work that can be paused. The command line runs it to its end, and the console's page runs it in slices. */

/** It yields the share of it that is done, from 0 to 1, wherever it may be paused. */
export type Job<T> = Generator<number, T, void>;

export function finish<T>(job: Job<T>): T {
  let step = job.next();
  while (!step.done) step = job.next();
  return step.value;
}

/** Runs `job` as the part of a larger one that lies between two of its shares. */
export function* part<T>(from: number, to: number, job: Job<T>): Job<T> {
  let step = job.next();
  while (!step.done) {
    yield from + step.value * (to - from);
    step = job.next();
  }
  return step.value;
}

/** `forEach`, with a pause after each item. */
export function* each<T>(items: readonly T[], work: (item: T, place: number) => void): Job<void> {
  for (const [place, item] of items.entries()) {
    work(item, place);
    yield (place + 1) / items.length;
  }
}

/** `map`, with a pause after each item. */
export function* mapped<T, R>(items: readonly T[], work: (item: T) => R): Job<R[]> {
  const results: R[] = [];
  yield* each(items, (item) => results.push(work(item)));
  return results;
}

/** Runs a job for each item, and joins their lists. Only the items that are done count toward the share. */
export function* flatMapped<T, R>(items: readonly T[], start: (item: T) => Job<R[]>): Job<R[]> {
  const results: R[] = [];
  for (const [place, item] of items.entries()) {
    const share = place / items.length;
    for (const result of yield* part(share, share, start(item))) results.push(result);
    yield (place + 1) / items.length;
  }
  return results;
}
