import type { Family } from '../../shared/care/family.ts';
import type { Action, Input, Output } from '../../shared/ipc/contract.ts';
import type { Factor } from '../../shared/statement/schema.ts';
import type { NewFactors } from '../care/new-factors.ts';
import type { CareStation } from '../care/station.ts';
import type { CareWorkspace } from '../care/workspace.ts';
import type { Platform } from '../platform.ts';
import type { Worker } from '../staff/staff.ts';
import type { StaffStation } from '../staff/station.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** A worker who is signed in, with the screens open. If the input has a `pin`, the dispatcher has checked it. */
export interface Shift {
  platform: Platform;
  station: StaffStation;
  workspace: Workspace;
  worker: Worker;
  practice: boolean;
  /** In a practice drill, time stands still between steps. */
  paused: boolean;
  /** The PIN that came with this call was the duress PIN. */
  duress: boolean;
  /** What the worker has shown, if a PIN came with this call. */
  factors: Factor[];
  newFactors: NewFactors;
  dropNewFactors: () => void;
}

/** A caregiver who is signed in, with the screens open. */
export interface CareShift {
  platform: Platform;
  station: CareStation;
  workspace: CareWorkspace;
  practice: boolean;
  newFactors: NewFactors;
  dropNewFactors: () => void;
}

/** A relative. What they may read and write is for the relay to say. */
export interface Visit {
  platform: Platform;
  family: Family;
}

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a handler with nothing to say returns nothing
type Answer<A extends Action> = [Output<A>] extends [null] ? void : Output<A>;

export type Handlers<Context, A extends Action> = {
  [Name in A]: (context: Context, input: Input<Name>) => Answer<Name> | Promise<Answer<Name>>;
};

/** Types a feature's handlers by the contract, and remembers which actions they cover. */
export function handlersFor<Context>(): <A extends Action>(
  handlers: Handlers<Context, A>,
) => Handlers<Context, A> {
  return (handlers) => handlers;
}
