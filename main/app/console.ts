import { useNodeSigner } from '../../relay/index.ts';
import type { CallResult } from '../../shared/ipc/contract.ts';
import { dispatch, type IncomingCall } from '../core/actions/dispatcher.ts';
import type { Platform } from '../core/platform.ts';
import { routerOf } from './routes.ts';
import { AppSession } from './session.ts';

export interface Console {
  dispatch(call: IncomingCall): Promise<CallResult<unknown>>;
  /** As the Hide button does. */
  hide(): void;
  /** Whether a real workspace is receiving. */
  isWatching(): boolean;
  close(): Promise<void>;
}

/** Everything but the window. */
export function createConsole(platform: Platform): Console {
  useNodeSigner();
  const session = new AppSession(platform);
  const router = routerOf(session);
  return {
    dispatch: (call) => dispatch(router, call),
    hide: () => session.hide(),
    isWatching: () => session.isWatching,
    close: () => session.close(),
  };
}
