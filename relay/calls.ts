/** What a signed-in session can ask. */
import { StewardError } from '../shared/errors.ts';
import {
  CALLS,
  MAX_DEPOSIT_ENVELOPES,
  type Method,
  type Params,
  type Reply,
} from '../shared/relay/protocol.ts';
import type { Context } from './context.ts';
import type { MailboxDelivery } from './delivery.ts';
import { giveEvidence } from './enforcement.ts';
import { findVoters, keepRoster, readEvidence, readRoster } from './kept-rosters.ts';
import { giveKeyLog } from './key-logs.ts';
import { raiseMark } from './marks.ts';
import { registerRoster } from './rosters.ts';
import { witness, witnessed } from './witness.ts';

export interface Caller {
  context: Context;
  key: string;
  delivery: MailboxDelivery;
  envelopes: Uint8Array[];
}

type Handlers = { [M in Method]: (caller: Caller, params: Params<M>) => Promise<Reply<M>> | Reply<M> };

const HANDLERS: Handlers = {
  async ping({ context, key, delivery }) {
    const uncollected = await context.mailboxes.uncollected(key);
    return { quiet: await delivery.isQuiet(), time: Math.floor(context.clock()), uncollected };
  },
  receipt: ({ context, key }, { subject }) => context.notary.date(subject, key),
  async deposit({ context, key, envelopes }, { deposits }) {
    if (envelopes.length > MAX_DEPOSIT_ENVELOPES) throw new StewardError('too-large');
    return { sequences: await context.mailboxes.deposit(key, deposits, envelopes) };
  },
  async ack({ delivery }, { sequences }) {
    await delivery.acknowledge(sequences);
    return null;
  },
  async 'register-roster'({ context, key }, { ids }) {
    await registerRoster(context.store, key, ids, Math.floor(context.clock()));
    return null;
  },
  'give-evidence': async ({ context, key }, { circle, statements }) => ({
    refused: await giveEvidence(context, key, circle, statements),
  }),
  'read-evidence': async ({ context, key }, { circle }) => ({
    statements: await readEvidence(context, key, circle),
  }),
  'keep-roster': async ({ context, key }, params) => ({ kept: await keepRoster(context, key, params) }),
  'read-roster': ({ context, key }, { circle, held }) => readRoster(context, key, circle, held),
  'find-voters': async ({ context, key }, { circle }) => ({ voters: await findVoters(context, key, circle) }),
  'give-key-log': async ({ context, key }, { organisation, statements }) => ({
    refused: await giveKeyLog(context, key, organisation, statements),
  }),
  mark: async ({ context, key }) => ({ mark: await raiseMark(context.store, key) }),
  async witness({ context }, params) {
    await witness(context.store, params);
    return null;
  },
  witnessed: async ({ context }, { key }) => ({ note: await witnessed(context.store, key) }),
};

/** @throws `bad-input`, or the method's own refusal. */
export async function answer<M extends Method>(
  caller: Caller,
  method: M,
  params: unknown,
): Promise<Reply<M>> {
  const parsed = CALLS[method].params.safeParse(params);
  if (!parsed.success) throw new StewardError('bad-input');
  return HANDLERS[method](caller, parsed.data as Params<M>);
}
