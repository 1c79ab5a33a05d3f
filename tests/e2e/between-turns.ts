import type { ElectronApplication } from '@playwright/test';

/**
 * The debugger runs `evaluate` in the middle of whatever the main process is doing, and holds the answer weakly until
 * that is over, so a garbage collection meanwhile loses it. From here on each call waits for a turn of its own.
 */
export function evaluateBetweenTurns(electron: ElectronApplication): void {
  const evaluate = electron.evaluate.bind(electron);
  electron.evaluate = (work, input) =>
    evaluate(
      async (modules, [source, given]) => {
        await new Promise((resolve) => setImmediate(resolve));
        // eslint-disable-next-line no-eval -- It is the test's own function, which can only cross as text.
        return (0, eval)(`(${source})`)(modules, given);
      },
      [String(work), input],
    );
}
