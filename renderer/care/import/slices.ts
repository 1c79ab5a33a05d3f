import type { Job } from '../../../shared/import/job.ts';

const SLICE_MS = 15;
/** A job that ends sooner reports nothing, so that no bar flickers. */
const REPORT_EVERY_MS = 300;

/** By a message, since timers are slowed to one a second while the window is covered. */
function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Runs a job with pauses in which the page can draw and be hidden. Null if `signal` stopped it. */
export async function inSlices<T>(
  job: Job<T>,
  signal: AbortSignal,
  report: (share: number) => void,
): Promise<T | null> {
  let reportedAt = performance.now();
  for (;;) {
    await nextTurn();
    if (signal.aborted) return null;
    const until = performance.now() + SLICE_MS;
    let step = job.next();
    while (!step.done && performance.now() < until) step = job.next();
    if (step.done) return step.value;
    if (performance.now() - reportedAt < REPORT_EVERY_MS) continue;
    reportedAt = performance.now();
    report(step.value);
  }
}
