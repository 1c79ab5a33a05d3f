/* eslint-disable no-restricted-globals -- it measures the processor's time, which no rule depends on */
const STRETCH = 10;

/** For a long loop: await it in each turn, and it lets other work in every few milliseconds. */
export function pacer(onPause?: (done: number) => void): () => Promise<void> | undefined {
  let since = performance.now();
  let done = 0;
  return () => {
    done++;
    if (performance.now() - since < STRETCH) return undefined;
    onPause?.(done);
    return new Promise<void>((resolve) => setTimeout(resolve)).then(() => {
      since = performance.now();
    });
  };
}
