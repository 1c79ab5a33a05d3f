/** Who may ask what of a group. */
import { digest } from '../../shared/crypto/bytes.ts';
import { signText } from '../../shared/crypto/keys.ts';
import { StewardError } from '../../shared/errors.ts';
import type { MemberCard } from '../../shared/groups/charter.ts';
import {
  ADMISSIONS_AT_ONCE,
  CONTEXTS,
  within,
  type GroupMethod,
  type GroupParams,
  type GroupReply,
} from '../../shared/groups/protocol.ts';
import { isRingSigned } from '../../shared/groups/ring.ts';
import { SECOND } from '../../shared/time.ts';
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
  type Opened,
} from './feed.ts';
import type { Registrar } from './registrar.ts';
import * as roster from './roster.ts';
import { allow } from './roster.ts';

const LONGEST_WAIT = 10 * SECOND;

export interface Call {
  context: GroupContext;
  registrar: Registrar;
  /** Where the registrar is, if not here. */
  elsewhere: string | null;
  /** Empty unless a signature has been checked. */
  key: string;
  gone: AbortSignal;
}

/** Nobody writes before an epoch has their number, or they could harass and leave with no way to be unmasked. */
async function writer(opened: Opened, key: string): Promise<MemberRow> {
  const member = await memberOf(opened, key);
  allow(member?.state === 'member');
  if (member.epoch === null) throw new StewardError('group-not-ready');
  return member;
}

async function sync(
  { context, key }: Call,
  { group, after }: GroupParams<'sync'>,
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

async function wait({ context, gone }: Call, { group, stamp }: GroupParams<'wait'>): Promise<void> {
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
async function ballot(opened: Opened, voter: string, key: string): Promise<GroupReply<'ballot'>> {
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

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a method with nothing to say returns nothing
type Answer<M extends GroupMethod> = GroupReply<M> extends null ? void : GroupReply<M>;

const changing =
  <P extends { group: string }, T>(work: (opened: Opened, key: string, params: P) => Promise<T>) =>
  ({ context, key }: Call, params: P): Promise<T> =>
    changeGroup(context, params.group, (opened) => work(opened, key, params));

export const GROUP_HANDLERS: {
  [M in GroupMethod]: (call: Call, params: GroupParams<M>) => Promise<Answer<M>> | Answer<M>;
} = {
  info: ({ context, elsewhere }) => ({ registrar: elsewhere, time: Math.floor(context.clock()) }),
  registrar: ({ registrar }) => registrar.card,
  'send-code': ({ registrar }, params) => registrar.sendCode(params),
  confirm: ({ registrar }, params) => registrar.confirm(params),

  create: ({ context, key }, { terms }) => roster.create(context, key, terms),
  read: async ({ context }, { group }) => (await readGroup(context, group)).charter,
  ask: changing(roster.ask),
  propose: changing(roster.propose),
  endorse: changing(roster.endorse),
  admit: changing(roster.admit),
  sync,
  wait,

  send: changing(async (opened, from, { group, body, keys }) => {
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
  announce: changing(async (opened, _, { group, under, body, signature }) => {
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
  ballot: changing((opened, key, { accused }) => ballot(opened, key, accused)),

  leave: changing(async (opened, key) => {
    const member = await memberOf(opened, key);
    allow(member);
    await roster.depart(opened, member, 'left');
  }),
  remove: changing(async (opened, key, params) => {
    const member = await memberOf(opened, params.member);
    allow(roster.isAdmin(opened, await writer(opened, key)) && !roster.isAdmin(opened, member));
    await roster.depart(opened, member, 'removed');
  }),
  expel: changing(async (opened, key, params) => {
    const member = await memberOf(opened, params.member);
    await writer(opened, key);
    allow(member?.ticket === params.proof);
    await roster.depart(opened, member, 'unmasked');
  }),
};
