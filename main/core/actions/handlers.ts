import type { Action, Effect, Input, Output } from '../../../shared/ipc/contract.ts';
import type { Factor } from '../../../shared/statement/schema.ts';
import type { NewFactors } from '../factors/new-factors.ts';
import type { Platform } from '../platform.ts';
import type { Worker } from '../worker.ts';

/** A worker who is signed in, with the screens open. The dispatcher has checked any PIN that the action takes. */
export interface Shift<Services> {
  platform: Platform;
  /** Those of the workspace on the screen, which after the duress PIN is a decoy. */
  services: Services;
  /** Those of the real workspace, even behind a decoy. */
  real: Services;
  worker: Worker;
  practice: boolean;
  /** In a practice drill, time stands still between steps. */
  paused: boolean;
  /** The PIN that came with this call was the duress PIN. */
  duress: boolean;
  newFactors: NewFactors;
}

/** What the worker has shown for a signature. Nothing is signed without it, and only a `sign` action is handed it. */
export interface Signature {
  factors: Factor[];
}

type Shown<A extends Action> = Effect<A> extends 'sign' ? Signature : unknown;

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a handler with nothing to say returns nothing
type Answer<A extends Action> = [Output<A>] extends [null] ? void : Output<A>;

export type Handlers<Context, A extends Action> = {
  [Name in A]: (context: Context & Shown<Name>, input: Input<Name>) => Answer<Name> | Promise<Answer<Name>>;
};

/** Types a feature's handlers by their declarations, and remembers which actions they cover. */
export function handlersFor<Context>(): <A extends Action>(
  handlers: Handlers<Context, A>,
) => Handlers<Context, A> {
  return (handlers) => handlers;
}
