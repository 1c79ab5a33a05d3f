/** What needs no session. A frame's header is the call's parameters. */
import { z } from 'zod';
import type { Bytes } from '../shared/crypto/bytes.ts';
import { verifyText } from '../shared/crypto/keys.ts';
import { StewardError } from '../shared/errors.ts';
import { ENVELOPE_BYTES } from '../shared/relay/envelope.ts';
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
import { anyone, declareCall, type RelayCall } from './calls.ts';
import type { Context } from './context.ts';
import { query } from './database.ts';
import type { CallFamily } from './mount.ts';
import type { Sessions } from './sessions.ts';

const HEADER_BYTES = 8192;
const NO_PARAMS = z.strictObject({});

interface PlainRequest {
  context: Context;
  sessions: Sessions;
  envelopes: Bytes[];
}

/** A drop is signed, so that nobody can use up another sender's quota. */
async function dropSigner(
  { envelopes }: PlainRequest,
  { from, deposits, sig }: z.infer<typeof dropSchema>,
): Promise<string> {
  if (!(await verifyText(from, DROP_CONTEXT, dropText(deposits, envelopes), sig)))
    throw new StewardError('not-allowed');
  return from;
}

// Those with a rate of their own have it so that other requests from the same address cannot use up a beacon's turn.
const PLAIN_CALLS: Record<string, RelayCall<PlainRequest>> = {
  healthz: declareCall({
    params: NO_PARAMS,
    caller: anyone,
    http: { method: 'GET', ownRate: 1 },
    async handle({ context, sessions }) {
      const isWell = sessions.isAccepting && (await query(context.store, 'SELECT 1').catch(() => null));
      if (!isWell) throw new StewardError('relay-unreachable');
      return { ok: true };
    },
  }),
  'v1/info': declareCall({
    params: NO_PARAMS,
    caller: anyone,
    http: { method: 'GET' },
    handle: ({ context }): RelayInfo => ({
      v: 1,
      key: context.key.key,
      time: Math.floor(context.clock()),
      directory: context.issuers.directory,
    }),
  }),
  'v1/receipts': declareCall({
    params: CALLS.receipt.params,
    caller: anyone,
    http: { ownRate: 1 },
    handle: ({ context }, { subject }) => context.notary.date(subject, null),
  }),
  'v1/drop': declareCall({
    params: dropSchema,
    caller: dropSigner,
    http: { ownRate: 1, bodyLimit: HEADER_BYTES + MAX_DROP_ENVELOPES * ENVELOPE_BYTES },
    handle: async ({ context, envelopes }, { deposits }, sender) => ({
      sequences: await context.mailboxes.deposit(sender, deposits, envelopes),
    }),
  }),
  // Anyone may bring a beacon or a withdrawal, since the statement's own signature is what counts.
  'v1/beacons': declareCall({
    params: forwardSchema,
    caller: anyone,
    http: { ownRate: 1 },
    async handle({ context }, { beacon, reached }) {
      await forwardBeacon(context, beacon, reached);
      return {};
    },
  }),
  'v1/withdrawals': declareCall({
    params: wireSchema,
    caller: anyone,
    async handle({ context }, withdrawal) {
      await context.issuers.withdraw(withdrawal);
      return {};
    },
  }),
};

export function plainFamily(context: Context, sessions: Sessions): CallFamily<PlainRequest> {
  return {
    prefix: '/',
    calls: PLAIN_CALLS,
    usual: { bodyLimit: HEADER_BYTES },
    read: ({ header, envelopes }) => ({ params: header, verify: () => ({ context, sessions, envelopes }) }),
  };
}
