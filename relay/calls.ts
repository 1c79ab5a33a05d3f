/** How every call to the relay is declared, checked and run, whichever way it travels. */
import type { z } from 'zod';
import { StewardError } from '../shared/errors.ts';

/** `Request` is what a family of calls knows of one that has arrived, such as who signed it. */
export interface RelayCall<Request, Params = unknown, Result = unknown, Caller = unknown> {
  params: z.ZodType<Params>;
  /** Says who is calling, or throws the refusal. It has no default, so that no call is left open by oversight. */
  caller(request: Request, params: NoInfer<Params>): Promise<Caller> | Caller;
  handle(request: Request, params: Params, caller: Caller): Promise<Result> | Result;
  /** Over the socket, it uses up the session's allowance by its length: it needs a signature or two for each kilobyte. */
  costsByLength?: boolean;
  http?: HttpTerms;
}

/** How a call is taken over HTTP. It is a `POST` unless it says otherwise. */
export interface HttpTerms {
  method?: 'GET';
  bodyLimit?: number;
  /** It is counted apart from an address's other requests, and has this many times their rate. */
  ownRate?: number;
  /** A page of any origin may make it. */
  anyOrigin?: boolean;
}

/** A declaration for each call of a protocol in `shared/`, with the parameters and the result that it states. */
export type CallsOf<Protocol extends Record<string, { params: z.ZodType; result: z.ZodType }>, Request> = {
  [Name in keyof Protocol]: RelayCall<
    Request,
    z.infer<Protocol[Name]['params']>,
    // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a call with nothing to say returns nothing
    z.infer<Protocol[Name]['result']> extends null ? void : z.infer<Protocol[Name]['result']>
  >;
};

/** A call as it was read off the wire, with nothing in it believed yet. */
export interface ArrivedCall<Request> {
  params: unknown;
  /** Checks the signature that came with it, if the wire carries one. @throws `not-allowed`. */
  verify(): Promise<Request> | Request;
}

/** Gives `handle` the types of `params` and of what `caller` returns. */
export function declareCall<Request, Params, Result, Caller>(
  call: RelayCall<Request, Params, Result, Caller>,
): RelayCall<Request, Params, Result> {
  return call;
}

/** The `caller` of a call that is open to all. */
export const anyone = (): null => null;

/** @throws `bad-input`. */
export function parseInput<T>(schema: z.ZodType<T>, input: unknown): T {
  const parsed = schema.safeParse(input);
  if (!parsed.success) throw new StewardError('bad-input');
  return parsed.data;
}

/**
 * The parameters are checked first, so that no signature is checked over something of unbounded size or shape.
 * @throws `bad-input`, or the refusal of the signature, the caller or the handler, in that order.
 */
export async function runCall<Request>(
  call: RelayCall<Request>,
  arrived: ArrivedCall<Request>,
): Promise<unknown> {
  const params = parseInput(call.params, arrived.params);
  const request = await arrived.verify();
  const caller = await call.caller(request, params);
  return (await call.handle(request, params, caller)) ?? null;
}
