import type { FastifyError, FastifyInstance } from 'fastify';
import { StewardError, type ErrorCode } from '../shared/errors.ts';
import type { Context } from './context.ts';

const STATUS: Partial<Record<ErrorCode, number>> = {
  'not-allowed': 403,
  'badge-unknown-issuer': 403,
  'not-found': 404,
  'too-large': 413,
  'rate-limited': 429,
  'too-many-tries': 429,
  internal: 500,
  'relay-unreachable': 503,
};

function codeOf(error: FastifyError): ErrorCode {
  if (error instanceof StewardError) return error.code;
  const { statusCode = 500 } = error;
  if (statusCode === 413) return 'too-large';
  if (statusCode === 429) return 'rate-limited';
  return statusCode < 500 ? 'bad-input' : 'internal';
}

/** Every refusal is `{ error }` with one of our codes. A library's message could quote the request. */
export function answerRefusals(app: FastifyInstance, context: Context): void {
  app.setNotFoundHandler((_, reply) => reply.code(404).send({ error: 'not-found' }));
  app.setErrorHandler((error: FastifyError, _, reply) => {
    const code = codeOf(error);
    if (code === 'internal') context.fault(error);
    else context.counts.refused(code);
    const seconds = error instanceof StewardError ? error.details.seconds : undefined;
    return reply.code(STATUS[code] ?? 400).send({ error: code, seconds });
  });
}
