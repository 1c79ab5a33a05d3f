/** Puts calls on HTTP routes. */
import type { FastifyInstance } from 'fastify';
import type { Bytes } from '../shared/crypto/bytes.ts';
import { StewardError } from '../shared/errors.ts';
import { readFrame } from '../shared/relay/frame.ts';
import { runCall, type ArrivedCall, type HttpTerms, type RelayCall } from './calls.ts';
import type { InFlight } from './in-flight.ts';
import type { Limits } from './limits.ts';

const ANY_ORIGIN = { 'access-control-allow-origin': '*', 'access-control-allow-headers': 'content-type' };

export interface HttpArrival {
  name: string;
  ip: string;
  header: unknown;
  envelopes: Bytes[];
}

/** Calls that share a path and a wire format. */
export interface CallFamily<Request> {
  /** Each call's path is this and its name. */
  prefix: string;
  calls: Record<string, RelayCall<Request>>;
  /** For a call that does not state its own. */
  usual: HttpTerms & { bodyLimit: number };
  /** Sent with results, and with the calls' own refusals. */
  headers?: Record<string, string>;
  /** Sent with results only. */
  resultHeaders?: Record<string, string>;
  /** Whether its paths answer a browser's `OPTIONS`. */
  answersPreflight?: boolean;
  /** Finds the parameters and the signature in a frame. @throws `bad-input`. */
  read(arrival: HttpArrival): ArrivedCall<Request>;
}

/** @throws `bad-input` or `too-large`. */
function frameIn(body: unknown): Pick<HttpArrival, 'header' | 'envelopes'> {
  if (!Buffer.isBuffer(body)) throw new StewardError('bad-input');
  return readFrame(body as Bytes);
}

/** Once `inFlight` is closing, every call is refused with `relay-unreachable`. */
export function mountCalls<Request>(
  app: FastifyInstance,
  limits: Limits,
  inFlight: InFlight,
  family: CallFamily<Request>,
): void {
  for (const [name, call] of Object.entries(family.calls)) {
    const { method = 'POST', bodyLimit, ownRate, anyOrigin } = { ...family.usual, ...call.http };
    const url = family.prefix + name;
    const originHeaders = anyOrigin ? ANY_ORIGIN : {};
    const headers = { ...originHeaders, ...family.headers };
    if (family.answersPreflight)
      app.options(url, (_, reply) => reply.headers(originHeaders).code(204).send());
    app.route({
      method,
      url,
      bodyLimit,
      config:
        ownRate === undefined ? {} : { rateLimit: { max: Math.ceil(limits.requestsAMinute * ownRate) } },
      async handler({ body, ip }, reply) {
        void reply.headers(headers);
        if (inFlight.closing.aborted) throw new StewardError('relay-unreachable');
        const frame = method === 'GET' ? { header: {}, envelopes: [] } : frameIn(body);
        const result = await inFlight.track(runCall(call, family.read({ name, ip, ...frame })));
        return reply
          .headers(family.resultHeaders ?? {})
          .type('application/json')
          .send(JSON.stringify(result));
      },
    });
  }
}
