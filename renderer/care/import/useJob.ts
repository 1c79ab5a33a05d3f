import { startTransition, useEffect, useState } from 'react';
import type { Job } from '../../../shared/import/job.ts';
import { inSlices } from './slices.ts';

interface JobState<T> {
  /** Of the last job that came to its end. */
  result: T | null;
  /** Null unless a job has been running for more than a moment. */
  share: number | null;
}

/** Runs the job anew whenever `start` changes, and stops it when the component goes. */
export function useJob<T>(start: () => Job<T>): JobState<T> {
  const [state, setState] = useState<JobState<T>>({ result: null, share: null });
  const [failure, setFailure] = useState<{ error: unknown } | null>(null);
  useEffect(() => {
    const stop = new AbortController();
    // React draws a transition in slices too.
    const show = (changes: Partial<JobState<T>>): void =>
      startTransition(() => setState((before) => ({ ...before, ...changes })));
    inSlices(start(), stop.signal, (share) => show({ share })).then(
      (result) => {
        if (result !== null) show({ result, share: null });
      },
      (error: unknown) => setFailure({ error }),
    );
    return () => stop.abort();
  }, [start]);
  if (failure) throw failure.error;
  return state;
}
