/** What needs no session. */
import type { FastifyInstance } from 'fastify';
import type { z } from 'zod';
import type { Bytes } from '../shared/crypto/bytes.ts';
import { verifyText } from '../shared/crypto/keys.ts';
import { StewardError } from '../shared/errors.ts';
import { ENVELOPE_BYTES } from '../shared/relay/envelope.ts';
import { readFrame } from '../shared/relay/frame.ts';
import {
  CALLS,
  DROP_CONTEXT,
  dropSchema,
  dropText,
  forwardSchema,
  MAX_DROP_ENVELOPES,
  type RelayInfo,
} from '../shared/relay/protocol.ts';
import { wireSchema } from '../shared/statement/schema.ts';
import { forwardBeacon } from './beacons.ts';
import type { Context } from './context.ts';

const HEADER_BYTES = 8192;

/** @throws `bad-input`. */
export function framed<T>(body: unknown, schema: z.ZodType<T>): { header: T; envelopes: Bytes[] } {
  if (!Buffer.isBuffer(body)) throw new StewardError('bad-input');
  const { header, envelopes } = readFrame(body as Bytes);
  const parsed = schema.safeParse(header);
  if (!parsed.success) throw new StewardError('bad-input');
  return { header: parsed.data, envelopes };
}

export function addRoutes(app: FastifyInstance, context: Context): void {
  app.get('/v1/info', (): RelayInfo => {
    return {
      v: 1,
      key: context.key.key,
      time: Math.floor(context.clock()),
      directory: context.issuers.directory,
    };
  });

  // Each is counted apart, so that other requests from the same address cannot use up a beacon's turn.
  const config = { rateLimit: { max: context.limits.requestsAMinute } };
  app.post('/v1/receipts', { config, bodyLimit: HEADER_BYTES }, ({ body }) =>
    context.notary.date(framed(body, CALLS.receipt.params).header.subject, null),
  );

  app.post(
    '/v1/drop',
    { config, bodyLimit: HEADER_BYTES + MAX_DROP_ENVELOPES * ENVELOPE_BYTES },
    async ({ body }) => {
      const { header, envelopes } = framed(body, dropSchema);
      const { from, deposits, sig } = header;
      // Signed, so that nobody can use up another sender's quota.
      if (!(await verifyText(from, DROP_CONTEXT, dropText(deposits, envelopes), sig))) {
        throw new StewardError('not-allowed');
      }
      return { sequences: await context.mailboxes.deposit(from, deposits, envelopes) };
    },
  );

  app.post('/v1/beacons', { config, bodyLimit: HEADER_BYTES }, async ({ body }) => {
    const { beacon, reached } = framed(body, forwardSchema).header;
    await forwardBeacon(context, beacon, reached);
    return {};
  });

  app.post('/v1/withdrawals', { bodyLimit: HEADER_BYTES }, async ({ body }) => {
    await context.issuers.withdraw(framed(body, wireSchema).header);
    return {};
  });
}
