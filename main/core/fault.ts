import { errorCode } from '../../shared/errors.ts';

/** Only the code is logged: a library's message may quote a name or a key. */
export function fault(error: unknown): void {
  console.error(`Background work failed, and will be tried again: ${errorCode(error)}`);
}

/** For work whose failure must not stop what it goes with. */
export function despiteFaults(work: () => unknown): void {
  try {
    work();
  } catch (error) {
    fault(error);
  }
}
