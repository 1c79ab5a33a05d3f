/** Keeps what is on screen up to date, wherever it is read from. */
import { useEffect, useEffectEvent, useState } from 'react';
import { toFault } from './useTask.ts';

const watchers = new Set<() => void>();

/** Has everything on screen asked for again. */
export function refresh(): void {
  for (const watcher of watchers) watcher();
}

/**
 * Runs `load` now and after every change, one run at a time, so that an old answer never replaces a newer one.
 * Returns a function that stops it, after which no answer is delivered.
 */
export function watch<T>(
  load: () => Promise<T> | T,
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

export interface Answer<T> {
  value?: T;
  problem?: string;
}

/** The latest answer, and the `question` that it was to. It lives in the component, so it goes when the screen does. */
export function useWatched<T>(question: string, load: () => Promise<T> | T): Answer<T> & { to?: string } {
  const [answer, setAnswer] = useState<Answer<T> & { to?: string }>({});
  const ask = useEffectEvent(load);
  useEffect(
    () =>
      watch(
        () => ask(),
        (value) => setAnswer({ to: question, value }),
        (error) => setAnswer({ to: question, problem: toFault(error).message }),
      ),
    [question],
  );
  return answer;
}
