import type { CallResult } from '../shared/ipc/contract.ts';
import { useNodeSigner } from '../relay/index.ts';
import { dispatch, type Call } from './ipc/dispatcher.ts';
import type { Platform } from './platform.ts';
import { ConsoleSession } from './session/desk.ts';

export interface Console {
  dispatch(call: Call): Promise<CallResult<unknown>>;
  /** As the Hide button does. */
  hide(): void;
  /** Whether a real workspace is receiving. */
  isWatching(): boolean;
  close(): Promise<void>;
}

/** Everything but the window. */
export function createConsole(platform: Platform): Console {
  useNodeSigner();
  const desk = new ConsoleSession(platform);
  return {
    dispatch: (call) => dispatch(desk, call),
    hide: () => desk.hide(),
    isWatching: () => desk.isWatching,
    close: () => desk.close(),
  };
}
