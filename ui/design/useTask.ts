import { useRef, useState } from 'react';
import { StewardError, type ErrorCode } from '../../shared/errors.ts';
import { describeError } from '../../shared/messages/errors.ts';

/** Thrown by a form's own checks, to put a sentence beside one of its fields. */
export class FieldFault extends Error {
  readonly field: string;

  constructor(field: string, message: string) {
    super(message);
    this.field = field;
  }
}

export interface Fault {
  /** Null where no one field is to blame. */
  field: string | null;
  message: string;
}

export interface Task {
  pending: boolean;
  fault: Fault | null;
  /** Does nothing while an earlier run is under way, so a double click signs once. */
  run: (work: () => unknown) => void;
  errorAt: (field: string) => string | undefined;
}

/** The field beside which each error belongs. */
export type Blame = Partial<Record<ErrorCode, string>>;

export function toFault(error: unknown, blame: Blame = {}): Fault {
  if (error instanceof FieldFault) return { field: error.field, message: error.message };
  const { code, details } = error instanceof StewardError ? error : new StewardError('internal');
  return { field: blame[code] ?? null, message: describeError(code, details) };
}

/** Runs what a button or a form does, and keeps its progress and its error. */
export function useTask(blame: Blame = {}): Task {
  const [pending, setPending] = useState(false);
  const [fault, setFault] = useState<Fault | null>(null);
  const busy = useRef(false);

  async function attempt(work: () => unknown): Promise<void> {
    busy.current = true;
    setPending(true);
    setFault(null);
    try {
      await work();
    } catch (error) {
      setFault(toFault(error, blame));
    } finally {
      busy.current = false;
      setPending(false);
    }
  }

  return {
    pending,
    fault,
    run(work) {
      if (!busy.current) void attempt(work);
    },
    errorAt: (field) => (fault?.field === field ? fault.message : undefined),
  };
}
