import type { z } from 'zod';
import type { ErrorCode, ErrorDetails } from '../errors.ts';
import type { WorkView } from '../session/views.ts';
import type { ACTIONS } from './actions.ts';
import type { Returns, UserRole } from './declaration.ts';

type Declared = typeof ACTIONS;

export type Action = keyof Declared;
export type Input<A extends Action> = z.infer<Declared[A]['input']>;
export type Output<A extends Action> = Declared[A]['result'] extends Returns<infer T> ? T : never;
export type Effect<A extends Action> = Declared[A]['effect'];

/** The actions that are open to any of `Who`. */
export type ActionFor<Who extends UserRole> = {
  [A in Action]: [Declared[A]['roles'][number] & Who] extends [never] ? never : A;
}[Action];

export type CallResult<T> = { ok: true; value: T } | { ok: false; code: ErrorCode; details: ErrorDetails };

/**
 * `session`: the phase or the workspace changed, so drop everything. `data`: ask again for what is on screen.
 * `hide`: blank the screen now, ahead of the `session` that will follow. `work` is null once no long work is under way.
 */
export type ScreenChange = 'session' | 'data' | 'hide' | { work: WorkView | null };

/** What the preload script puts at `window.steward`. */
export interface Bridge {
  call<A extends Action>(action: A, input: Input<A>): Promise<CallResult<Output<A>>>;
  /** Returns a function that stops listening. */
  onChange(listener: (change: ScreenChange) => void): () => void;
}

export const CALL_CHANNEL = 'steward:call';
export const CHANGE_CHANNEL = 'steward:change';
