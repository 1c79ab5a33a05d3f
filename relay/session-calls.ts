/** What a signed-in session can ask. */
import { StewardError } from '../shared/errors.ts';
import { CALLS, MAX_DEPOSIT_ENVELOPES } from '../shared/relay/protocol.ts';
import { declareCall, type CallsOf } from './calls.ts';
import type { Context } from './context.ts';
import type { MailboxDelivery } from './delivery.ts';
import { giveEvidence } from './enforcement.ts';
import { findVoters, keepRoster, readEvidence, readRoster } from './kept-rosters.ts';
import { giveKeyLog } from './key-logs.ts';
import { raiseMark } from './marks.ts';
import { registerRoster } from './rosters.ts';
import { witness, witnessed } from './witness.ts';

export interface SessionRequest {
  context: Context;
  key: string;
  delivery: MailboxDelivery;
  envelopes: Uint8Array[];
}

/** The session proved its key when it signed in, and is cut if that key is refused later. */
const signedIn = ({ key }: SessionRequest): string => key;

export const SESSION_CALLS: CallsOf<typeof CALLS, SessionRequest> = {
  ping: declareCall({
    params: CALLS.ping.params,
    caller: signedIn,
    async handle({ context, delivery }, _, key) {
      const uncollected = await context.mailboxes.uncollected(key);
      return { quiet: await delivery.isQuiet(), time: Math.floor(context.clock()), uncollected };
    },
  }),
  receipt: declareCall({
    params: CALLS.receipt.params,
    caller: signedIn,
    handle: ({ context }, { subject }, key) => context.notary.date(subject, key),
  }),
  deposit: declareCall({
    params: CALLS.deposit.params,
    caller: signedIn,
    async handle({ context, envelopes }, { deposits }, key) {
      if (envelopes.length > MAX_DEPOSIT_ENVELOPES) throw new StewardError('too-large');
      return { sequences: await context.mailboxes.deposit(key, deposits, envelopes) };
    },
  }),
  ack: declareCall({
    params: CALLS.ack.params,
    caller: signedIn,
    handle: ({ delivery }, { sequences }) => delivery.acknowledge(sequences),
  }),
  'register-roster': declareCall({
    params: CALLS['register-roster'].params,
    caller: signedIn,
    handle: ({ context }, { ids }, key) =>
      registerRoster(context.store, key, ids, Math.floor(context.clock())),
  }),
  'give-evidence': declareCall({
    params: CALLS['give-evidence'].params,
    caller: signedIn,
    costsByLength: true,
    handle: async ({ context }, { circle, statements }, key) => ({
      refused: await giveEvidence(context, key, circle, statements),
    }),
  }),
  'read-evidence': declareCall({
    params: CALLS['read-evidence'].params,
    caller: signedIn,
    handle: async ({ context }, { circle }, key) => ({
      statements: await readEvidence(context, key, circle),
    }),
  }),
  'keep-roster': declareCall({
    params: CALLS['keep-roster'].params,
    caller: signedIn,
    costsByLength: true,
    handle: async ({ context }, params, key) => ({ kept: await keepRoster(context, key, params) }),
  }),
  'read-roster': declareCall({
    params: CALLS['read-roster'].params,
    caller: signedIn,
    handle: ({ context }, { circle, held }, key) => readRoster(context, key, circle, held),
  }),
  'find-voters': declareCall({
    params: CALLS['find-voters'].params,
    caller: signedIn,
    handle: async ({ context }, { circle }, key) => ({ voters: await findVoters(context, key, circle) }),
  }),
  'give-key-log': declareCall({
    params: CALLS['give-key-log'].params,
    caller: signedIn,
    costsByLength: true,
    handle: async ({ context }, { organisation, statements }, key) => ({
      refused: await giveKeyLog(context, key, organisation, statements),
    }),
  }),
  mark: declareCall({
    params: CALLS.mark.params,
    caller: signedIn,
    handle: async ({ context }, _, key) => ({ mark: await raiseMark(context.store, key) }),
  }),
  witness: declareCall({
    params: CALLS.witness.params,
    caller: signedIn,
    handle: ({ context }, params) => witness(context.store, params),
  }),
  witnessed: declareCall({
    params: CALLS.witnessed.params,
    caller: signedIn,
    handle: async ({ context }, { key }) => ({ note: await witnessed(context.store, key) }),
  }),
};
