/** Who may ask what of a group. */
import { digest } from '../../shared/crypto/bytes.ts';
import { signText } from '../../shared/crypto/keys.ts';
import { StewardError } from '../../shared/errors.ts';
import type { MemberCard } from '../../shared/groups/charter.ts';
import {
  ADMISSIONS_AT_ONCE,
  CONTEXTS,
  GROUP_CALLS,
  within,
  type GroupParams,
  type GroupReply,
} from '../../shared/groups/protocol.ts';
import { isRingSigned } from '../../shared/groups/ring.ts';
import { SECOND } from '../../shared/time.ts';
import { anyone, declareCall, type CallsOf, type HttpTerms } from '../calls.ts';
import type { StoredEscrow, StoredShare } from './dealer.ts';
import {
  append,
  changeGroup,
  insertAll,
  memberOf,
  presentIn,
  readFeed,
  readGroup,
  type GroupContext,
  type MemberRow,
  type OpenedGroup,
} from './feed.ts';
import type { Registrar } from './registrar.ts';
import * as roster from './roster.ts';
import { allow } from './roster.ts';

const LONGEST_WAIT = 10 * SECOND;
/** A crowd shares a few network addresses, and each of its phones asks again after every message. */
const CROWD = 20;
/** A registrar that runs apart is called from another relay's page. */
const REGISTRAR_TERMS: HttpTerms = { anyOrigin: true };

export interface VerifiedGroupRequest {
  context: GroupContext;
  registrar: Registrar;
  /** Where the registrar is, if not here. */
  elsewhere: string | null;
  /** Empty unless a signature has been checked. */
  key: string;
  /** The relay is closing. */
  gone: AbortSignal;
  /** Counts one message against a key, and says whether it had one left. */
  mayWrite(key: string): boolean;
}

/** What a key may do is for the group to say. An unsigned call has the empty key, which is nobody's. */
const signer = ({ key }: VerifiedGroupRequest): string => key;

function unhurriedSigner(request: VerifiedGroupRequest): string {
  if (!request.mayWrite(request.key)) throw new StewardError('rate-limited');
  return request.key;
}

/** Nobody writes before an epoch has their number, or they could harass and leave with no way to be unmasked. */
async function writer(opened: OpenedGroup, key: string): Promise<MemberRow> {
  const member = await memberOf(opened, key);
  allow(member?.state === 'member');
  if (member.epoch === null) throw new StewardError('group-not-ready');
  return member;
}

async function sync(
  { context }: VerifiedGroupRequest,
  { group, after }: GroupParams<'sync'>,
  key: string,
): Promise<GroupReply<'sync'>> {
  const opened = await readGroup(context, group);
  const { charter, row, store } = opened;
  const member = await memberOf(opened, key);
  allow(member);
  const feed = member.state === 'member' ? await readFeed(opened, key, after) : { entries: [], more: false };
  const admits =
    member.sealed !== null && (key === charter.terms.founder.key || roster.isAdmin(opened, member));
  const asking = store
    .selectFrom('group_members')
    .select(['card', 'proof'])
    .where('grp', '=', group)
    .where('state', '=', 'asking');
  const askers = admits ? await asking.orderBy('key').limit(ADMISSIONS_AT_ONCE).execute() : [];
  return {
    ...feed,
    stamp: row.stamp,
    state: member.state,
    escrowed: member.epoch !== null,
    charter,
    askers: askers.map(({ card, proof }) => ({ card: JSON.parse(card) as MemberCard, proof })),
  };
}

async function wait(
  { context, gone }: VerifiedGroupRequest,
  { group, stamp }: GroupParams<'wait'>,
): Promise<void> {
  let wake = (): void => undefined;
  const woken = new Promise<void>((resolve) => (wake = resolve));
  const timer = setTimeout(wake, LONGEST_WAIT);
  gone.addEventListener('abort', wake);
  context.changes.on(group, wake);
  try {
    if ((await readGroup(context, group)).row.stamp === stamp && !gone.aborted) await woken;
  } finally {
    clearTimeout(timer);
    gone.removeEventListener('abort', wake);
    context.changes.off(group, wake);
  }
}

/** The first ballot on someone keeps them in that epoch, so that churn cannot reset the vote. Their own does not. */
async function ballot(opened: OpenedGroup, voter: string, key: string): Promise<GroupReply<'ballot'>> {
  const {
    store,
    row: { id },
    context,
  } = opened;
  await writer(opened, voter);
  const { epoch = null, escrow = null } = (await memberOf(opened, key)) ?? {};
  const held = await store
    .selectFrom('group_shares')
    .select('body')
    .where('grp', '=', id)
    .where('epoch', '=', epoch ?? 0)
    .where('holder', '=', voter)
    .executeTakeFirst();
  if (!held || epoch === null || escrow === null) throw new StewardError('group-no-share');
  if (voter !== key)
    await store
      .updateTable('group_members')
      .set({ pinned: 1 })
      .where('grp', '=', id)
      .where('key', '=', key)
      .execute();
  const { holds, shares } = JSON.parse(held.body) as StoredShare;
  const signed = { accused: key, voter, epoch, holds, ...(JSON.parse(escrow) as StoredEscrow) };
  return { ballot: { ...signed, sig: signText(context.key, CONTEXTS.ballot, within(id, signed)) }, shares };
}

const changing =
  <Params extends { group: string }, Caller, Result>(
    work: (opened: OpenedGroup, caller: Caller, params: Params) => Promise<Result>,
  ) =>
  ({ context }: VerifiedGroupRequest, params: Params, caller: Caller): Promise<Result> =>
    changeGroup(context, params.group, (opened) => work(opened, caller, params));

export const DECLARED_GROUP_CALLS: CallsOf<typeof GROUP_CALLS, VerifiedGroupRequest> = {
  info: declareCall({
    params: GROUP_CALLS.info.params,
    caller: anyone,
    handle: ({ context, elsewhere }) => ({ registrar: elsewhere, time: Math.floor(context.clock()) }),
  }),
  registrar: declareCall({
    params: GROUP_CALLS.registrar.params,
    caller: anyone,
    http: REGISTRAR_TERMS,
    handle: ({ registrar }) => registrar.card,
  }),
  'send-code': declareCall({
    params: GROUP_CALLS['send-code'].params,
    caller: anyone,
    http: REGISTRAR_TERMS,
    handle: ({ registrar }, params) => registrar.sendCode(params),
  }),
  confirm: declareCall({
    params: GROUP_CALLS.confirm.params,
    caller: anyone,
    http: REGISTRAR_TERMS,
    handle: ({ registrar }, params) => registrar.confirm(params),
  }),

  create: declareCall({
    params: GROUP_CALLS.create.params,
    caller: signer,
    handle: ({ context }, { terms }, key) => roster.create(context, key, terms),
  }),
  read: declareCall({
    params: GROUP_CALLS.read.params,
    caller: anyone,
    handle: async ({ context }, { group }) => (await readGroup(context, group)).charter,
  }),
  ask: declareCall({
    params: GROUP_CALLS.ask.params,
    caller: signer,
    handle: changing(roster.ask),
  }),
  propose: declareCall({
    params: GROUP_CALLS.propose.params,
    caller: signer,
    handle: changing(roster.propose),
  }),
  endorse: declareCall({
    params: GROUP_CALLS.endorse.params,
    caller: signer,
    handle: changing(roster.endorse),
  }),
  admit: declareCall({
    params: GROUP_CALLS.admit.params,
    caller: signer,
    http: { bodyLimit: 200_000 },
    handle: changing(roster.admit),
  }),
  sync: declareCall({
    params: GROUP_CALLS.sync.params,
    caller: signer,
    http: { ownRate: CROWD },
    handle: sync,
  }),
  wait: declareCall({
    params: GROUP_CALLS.wait.params,
    caller: anyone,
    http: { ownRate: CROWD },
    handle: wait,
  }),

  send: declareCall({
    params: GROUP_CALLS.send.params,
    caller: unhurriedSigner,
    http: { bodyLimit: 2_000_000 },
    handle: changing(async (opened, from, { group, body, keys }) => {
      await writer(opened, from);
      const present = await presentIn(opened);
      const position = await append(opened, { type: 'message', from, body });
      await insertAll(
        opened.store,
        'group_keys',
        keys.flatMap(([to, key]) => (present.has(to) ? [[group, to, position, key]] : [])),
      );
      return { position, time: opened.now };
    }),
  }),
  announce: declareCall({
    params: GROUP_CALLS.announce.params,
    // Its ring signature shows that an organiser wrote it, and not which.
    caller: anyone,
    handle: changing(async (opened, _, { group, under, body, signature }) => {
      const ring: string[] = [];
      for (const admin of opened.charter.admins)
        if (roster.isAdmin(opened, await memberOf(opened, admin.key))) ring.push(admin.ring);
      allow(isRingSigned(ring, within(group, { under, body }), signature));
      // Whoever has seen one could otherwise post it again as news.
      const isNew = await opened.store
        .insertInto('group_announced')
        .values({ grp: group, hash: digest('steward/announcement/v1', body) })
        .onConflict((conflict) => conflict.doNothing())
        .returning('hash')
        .executeTakeFirst();
      if (isNew) await append(opened, { type: 'announcement', under, body, signature });
    }),
  }),
  ballot: declareCall({
    params: GROUP_CALLS.ballot.params,
    caller: signer,
    handle: changing((opened, key, { accused }) => ballot(opened, key, accused)),
  }),

  leave: declareCall({
    params: GROUP_CALLS.leave.params,
    caller: signer,
    handle: changing(async (opened, key) => {
      const member = await memberOf(opened, key);
      allow(member);
      await roster.depart(opened, member, 'left');
    }),
  }),
  remove: declareCall({
    params: GROUP_CALLS.remove.params,
    caller: signer,
    handle: changing(async (opened, key, params) => {
      const member = await memberOf(opened, params.member);
      allow(roster.isAdmin(opened, await writer(opened, key)) && !roster.isAdmin(opened, member));
      await roster.depart(opened, member, 'removed');
    }),
  }),
  expel: declareCall({
    params: GROUP_CALLS.expel.params,
    caller: signer,
    handle: changing(async (opened, key, params) => {
      const member = await memberOf(opened, params.member);
      await writer(opened, key);
      allow(member?.ticket === params.proof);
      await roster.depart(opened, member, 'unmasked');
    }),
  }),
};
