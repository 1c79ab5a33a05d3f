const SLICE_MS = 20;

/** `map`, with pauses in which the window can draw and be hidden. It stops early once `signal` is aborted. */
export async function inSlices<T, R>(
  items: readonly T[],
  work: (item: T, place: number) => R,
  signal: AbortSignal,
): Promise<R[]> {
  const results: R[] = [];
  let since = performance.now();
  for (const [place, item] of items.entries()) {
    if (signal.aborted) break;
    results.push(work(item, place));
    if (performance.now() - since < SLICE_MS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    since = performance.now();
  }
  return results;
}
