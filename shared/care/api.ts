import type { z } from 'zod';
import { signText, type SigningKey } from '../crypto/keys.ts';
import { writeFrame } from '../relay/frame.ts';
import type { Network, Relay } from '../relay/network.ts';
import { ask } from '../relay/sessionless.ts';
import type { Clock } from '../time.ts';
import {
  CARE_CALLS,
  REQUEST_CONTEXT,
  requestText,
  type CareMethod,
  type CareParams,
  type CareReply,
  type CareRequest,
} from './protocol.ts';

export interface CareApi {
  /** @throws `relay-unreachable`, or the code with which the relay refused. */
  call<M extends CareMethod>(method: M, params: CareParams<M>): Promise<CareReply<M>>;
}

/** A computer or a tablet, a reader with a session, or nobody yet. */
export type CareCaller = { device: SigningKey; clock: Clock } | { session: string } | null;

export function careApi(network: Pick<Network, 'request'>, relay: Relay, caller: CareCaller): CareApi {
  function credentials(method: CareMethod, params: unknown): Omit<CareRequest, 'params'> {
    if (!caller || 'session' in caller) return { ...caller };
    const at = Math.floor(caller.clock());
    const sig = signText(caller.device, REQUEST_CONTEXT, requestText(relay.key, method, at, params));
    return { device: { key: caller.device.key, at, sig } };
  }

  return {
    call<M extends CareMethod>(method: M, params: CareParams<M>) {
      const result = CARE_CALLS[method].result as unknown as z.ZodType<CareReply<M>>;
      return ask(
        network,
        `${relay.url}/v1/care/${method}`,
        result,
        writeFrame({ ...credentials(method, params), params }),
      );
    },
  };
}
