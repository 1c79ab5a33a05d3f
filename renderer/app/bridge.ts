import { StewardError } from '../../shared/errors.ts';
import type { Action, Bridge, Input, Output } from '../../shared/ipc/contract.ts';

declare global {
  interface Window {
    steward: Bridge;
  }
}

/** @throws the `StewardError` that main answered with. */
export async function call<A extends Action>(action: A, input: Input<A>): Promise<Output<A>> {
  const result = await window.steward.call(action, input);
  if (!result.ok) throw new StewardError(result.code, result.details);
  return result.value;
}

const watchers = new Set<() => void>();

/** Has everything on screen asked for again. */
export function refresh(): void {
  for (const watcher of watchers) watcher();
}

/** Like `call`, for what changes something. */
export function act<A extends Action>(action: A, input: Input<A>): Promise<Output<A>> {
  return call(action, input).finally(refresh);
}

/**
 * Runs `load` now and after every change, one run at a time, so that an old answer never replaces a newer one.
 * Returns a function that stops it, after which no answer is delivered.
 */
export function watch<T>(
  load: () => Promise<T>,
  onValue: (value: T) => void,
  onError: (error: unknown) => void,
): () => void {
  let runs = Promise.resolve();
  let queued = false;
  const watcher = (): void => {
    if (queued) return;
    queued = true;
    runs = runs.then(async () => {
      queued = false;
      try {
        const value = await load();
        if (watchers.has(watcher)) onValue(value);
      } catch (error) {
        if (watchers.has(watcher)) onError(error);
      }
    });
  };
  watchers.add(watcher);
  watcher();
  return () => void watchers.delete(watcher);
}
