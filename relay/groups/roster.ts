/** Who is in a group: its charter, and members' comings and goings. */
import { canonicalJson } from '../../shared/crypto/canonical.ts';
import { verifyText } from '../../shared/crypto/keys.ts';
import { StewardError } from '../../shared/errors.ts';
import {
  groupId,
  isOpen,
  isSound,
  LONGEST_LIFE,
  MAX_GROUP_MEMBERS,
  type Terms,
} from '../../shared/groups/charter.ts';
import { CONTEXTS, within, type Departure, type GroupParams } from '../../shared/groups/protocol.ts';
import { expulsionProof } from '../../shared/groups/unmasking.ts';
import { query } from '../database.ts';
import { append, memberOf, type GroupContext, type MemberRow, type OpenedGroup } from './feed.ts';

const MAX_GROUPS = 10_000;
/** Those who have gone count too, since everyone reads of their coming. */
const MAX_EVER = 4 * MAX_GROUP_MEMBERS;

export function allow(condition: unknown): asserts condition {
  if (!condition) throw new StewardError('not-allowed');
}

export async function create(
  { store, clock, key: relay }: GroupContext,
  key: string,
  terms: Terms,
): Promise<void> {
  const life = terms.expires - clock();
  allow(key === terms.founder.key && terms.relay === relay.key && life > 0 && life <= LONGEST_LIFE);
  const [{ count } = { count: 0 }] = await query<{ count: number }>(
    store,
    'SELECT count(*) AS count FROM event_groups',
  );
  if (count >= MAX_GROUPS) throw new StewardError('group-full');
  const charter = JSON.stringify({ terms, admins: [], sigs: {} });
  await store
    .insertInto('event_groups')
    .values({
      id: groupId(terms),
      charter,
      expires: terms.expires,
      stamp: 0,
      epoch: 0,
      dealt_at: 0,
      changes: 0,
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function ask(
  opened: OpenedGroup,
  key: string,
  { card, proof, ticket: { sealed, sig } }: GroupParams<'ask'>,
): Promise<void> {
  const {
    store,
    row: { id: grp },
    charter,
  } = opened;
  allow(
    card.key === key &&
      (await verifyText(charter.terms.registrar.key, CONTEXTS.ticket, within(grp, { sealed }), sig)),
  );
  if (await memberOf(opened, key)) return;
  const [{ ever, present } = { ever: 0, present: 0 }] = await query<{ ever: number; present: number }>(
    store,
    'SELECT count(*) AS ever, count(sealed) AS present FROM group_members WHERE grp = ?',
    grp,
  );
  if (present >= MAX_GROUP_MEMBERS || ever >= MAX_EVER) throw new StewardError('group-full');
  const member: MemberRow = {
    grp,
    key,
    state: 'asking',
    card: canonicalJson(card),
    proof,
    sealed,
    ticket: expulsionProof(sealed),
    epoch: null,
    escrow: null,
    pinned: 0,
  };
  const made = await store
    .insertInto('group_members')
    .values(member)
    .onConflict((conflict) => conflict.doNothing())
    .returning('key')
    .execute();
  if (made.length === 0) throw new StewardError('number-used');
}

export async function propose(
  opened: OpenedGroup,
  key: string,
  { admins }: GroupParams<'propose'>,
): Promise<void> {
  const charter = { ...opened.charter, admins, sigs: {} };
  allow(
    key === charter.terms.founder.key && !isOpen(opened.charter) && (await isSound(charter, opened.row.id)),
  );
  for (const card of admins) {
    const member = await memberOf(opened, card.key);
    allow(member?.state === 'asking' && member.card === canonicalJson(card));
  }
  opened.charter = charter;
}

export async function endorse(
  opened: OpenedGroup,
  key: string,
  { sig }: GroupParams<'endorse'>,
): Promise<void> {
  const charter = { ...opened.charter, sigs: { ...opened.charter.sigs, [key]: sig } };
  allow(charter.admins.some((admin) => admin.key === key));
  if (!(await isSound(charter, opened.row.id))) throw new StewardError('no-longer-possible');
  opened.charter = charter;
}

export const isAdmin = ({ charter }: OpenedGroup, member: MemberRow | undefined): boolean =>
  isOpen(charter) && charter.admins.some(({ key }) => key === member?.key) && member?.sealed !== null;

async function setState(
  { store, row }: OpenedGroup,
  key: string,
  changes: Partial<MemberRow>,
): Promise<void> {
  await store
    .updateTable('group_members')
    .set(changes)
    .where('grp', '=', row.id)
    .where('key', '=', key)
    .execute();
}

/** Their escrow stays as it is, for those who were there with them. */
export async function depart(
  opened: OpenedGroup,
  member: MemberRow | undefined,
  why: Departure,
): Promise<void> {
  if (member?.state !== 'member' && member?.state !== 'asking') return;
  await setState(opened, member.key, { state: why, sealed: null });
  await query(opened.store, 'DELETE FROM group_keys WHERE grp = ? AND recipient = ?', member.grp, member.key);
  if (member.state === 'asking') return;
  opened.row.changes++;
  await append(opened, { type: 'left', key: member.key, why });
}

export async function admit(
  opened: OpenedGroup,
  key: string,
  { admissions, refused }: GroupParams<'admit'>,
): Promise<void> {
  allow(isAdmin(opened, await memberOf(opened, key)));
  for (const admission of admissions) {
    const { card, sealed, by, sig } = admission;
    const member = await memberOf(opened, card.key);
    if (member?.state !== 'asking') continue;
    allow(
      by === key &&
        member.card === canonicalJson(card) &&
        (await verifyText(by, CONTEXTS.admission, within(opened.row.id, { card, sealed }), sig)),
    );
    await setState(opened, card.key, { state: 'member' });
    opened.row.changes++;
    await append(opened, { type: 'joined', admission });
  }
  for (const one of refused) {
    const member = await memberOf(opened, one);
    if (member?.state === 'asking' && !isAdmin(opened, member)) await depart(opened, member, 'removed');
  }
}
