import { StewardError } from '../../shared/errors.ts';
import type { Action, Bridge, Input, Output } from '../../shared/ipc/contract.ts';
import { refresh } from '../../ui/design/watch.ts';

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

/** Like `call`, for what changes something. */
export function act<A extends Action>(action: A, input: Input<A>): Promise<Output<A>> {
  return call(action, input).finally(refresh);
}
