/**
 * Anyone can write any address into a log, so a reader is listed and mailed only once they have accepted. That is kept
 * beside the log. It only ever makes the relay refuse more than the rules do, so every release can still check the log.
 */
import type { CareLine } from '../../shared/care/log.ts';
import type { CareReply, CareStatus } from '../../shared/care/protocol.ts';
import type { InvitationState } from '../../shared/care/readers.ts';
import type { CareState, Reader } from '../../shared/care/state.ts';
import { DAY } from '../../shared/time.ts';
import { lock, type Store } from '../database.ts';
import type { Care } from './care.ts';
import type { OpenedCareLog } from './logs.ts';

/** To one address. Further invitations stand, but are not mailed, and their caregivers see that. */
const MAILED_A_DAY = 5;
const LISTED = 20;

/** The readers of a log who have not accepted, by address. `closed`: a caregiver has given notice, so they cannot. */
export type Invited = Map<string, { state: InvitationState; closed: boolean }>;

type Listed = CareReply<'invitations'>['invitations'][number];

const whoIs = ({ sealer }: Care, email: string): string => sealer.blind('who', email);

export async function invitedTo(care: Care, store: Store, { id, readers }: CareState): Promise<Invited> {
  const rows = await store
    .selectFrom('care_invitations')
    .select(['who', 'state', 'closed'])
    .where('log', '=', id)
    .execute();
  const invited: Invited = new Map();
  for (const { email } of rows.length > 0 ? readers.values() : []) {
    const blinded = whoIs(care, email);
    const row = rows.find(({ who }) => who === blinded);
    if (row) invited.set(email, { state: row.state, closed: row.closed !== 0 });
  }
  return invited;
}

/** The readers who have accepted. Only they read the log, are mailed, or count as family. */
export function followers({ log, invited }: OpenedCareLog): Reader[] {
  return [...log.state.readers.values()].filter(({ email }) => !invited.has(email));
}

export function invitedStatus({ log, invited }: OpenedCareLog): CareStatus['invited'] {
  return [...log.state.readers].flatMap(([reader, { email }]) => {
    const state = invited.get(email)?.state;
    return state ? [{ reader, state }] : [];
  });
}

/** Null where the address took another's place. */
export const inviter = ({ fact, by }: CareLine): string | null => (fact?.action === 'signed' ? by : null);

async function invite(opened: OpenedCareLog, email: string, line: CareLine): Promise<void> {
  const { care, store, now } = opened;
  const { id: log, settings } = opened.log.state;
  const who = whoIs(care, email);
  await lock(store, `invitations ${who}`);
  const recent = await store
    .selectFrom('care_invitations')
    .select('log')
    .where('who', '=', who)
    .where('made_at', '>', now - DAY)
    .limit(MAILED_A_DAY)
    .execute();
  // Or one log could remove and add an address all day.
  const isRepeat = recent.some((row) => row.log === log);
  const state: InvitationState = recent.length < MAILED_A_DAY && !isRepeat ? 'mailed' : 'unmailed';
  const about = { person: settings['person.name'], by: inviter(line) };
  const row = { state, closed: 0, made_at: now, body: care.sealer.seal(`invitation ${who} ${log}`, about) };
  await store
    .insertInto('care_invitations')
    .values({ who, log, ...row })
    .onConflict((conflict) => conflict.columns(['who', 'log']).doUpdateSet(row))
    .execute();
  opened.invited.set(email, { state, closed: false });
}

export async function updateInvitation(
  { care, store, log, invited }: OpenedCareLog,
  email: string,
  { state, closed }: { state: InvitationState; closed: boolean },
): Promise<void> {
  await store
    .updateTable('care_invitations')
    .set({ state, closed: Number(closed) })
    .where('who', '=', whoIs(care, email))
    .where('log', '=', log.state.id)
    .execute();
  invited.set(email, { state, closed });
}

export async function dropInvitation(opened: OpenedCareLog, email: string): Promise<void> {
  await opened.store
    .deleteFrom('care_invitations')
    .where('who', '=', whoIs(opened.care, email))
    .where('log', '=', opened.log.state.id)
    .execute();
  opened.invited.delete(email);
}

/** After each entry: every new address is invited, and an invitation is closed while a notice names it, or once care has ended. */
export async function trackInvitations(
  opened: OpenedCareLog,
  line: CareLine,
  readersBefore: Reader[],
): Promise<void> {
  const { readers, notices, endedAt } = opened.log.state;
  for (const { email } of readers.values())
    if (!readersBefore.some((before) => before.email === email)) await invite(opened, email, line);

  const open = new Set(endedAt === null ? [...readers.values()].map(({ email }) => email) : []);
  for (const [index, { reader }] of notices) {
    const email = readers.get(reader)?.email ?? '';
    open.delete(email);
    // They are sent no notice, so its days cannot wait for one.
    if (opened.invited.has(email)) opened.notes.told[index] ??= opened.now;
  }
  for (const [email, { state, closed }] of opened.invited)
    if (closed === open.has(email)) await updateInvitation(opened, email, { state, closed: !closed });
}

/** The logs in which this address has accepted. */
export async function followedBy(care: Care, store: Store, email: string, limit: number): Promise<string[]> {
  const who = whoIs(care, email);
  const rows = await store
    .selectFrom('care_access')
    .select('log')
    .where('who', '=', who)
    .where('log', 'not in', store.selectFrom('care_invitations').select('log').where('who', '=', who))
    .orderBy('log')
    .limit(limit)
    .execute();
  return rows.map(({ log }) => log);
}

/** The newest that can be accepted. That to the log `first` leads, even if it was declined, so that none can bury it. */
export async function invitationsFor(
  care: Care,
  store: Store,
  email: string,
  first = '',
): Promise<CareReply<'invitations'>> {
  const who = whoIs(care, email);
  const open = store.selectFrom('care_invitations').where('who', '=', who).where('closed', '=', 0);
  const others = open.where('state', '!=', 'declined').where('log', '!=', first);
  const named = await open.selectAll().where('log', '=', first).execute();
  const newest = await others.selectAll().orderBy('made_at', 'desc').orderBy('log').limit(LISTED).execute();
  const { count } = await others.select(({ fn }) => fn.countAll().as('count')).executeTakeFirstOrThrow();
  return {
    invitations: [...named, ...newest].map(({ log, made_at: at, body }) => ({
      ...(care.sealer.open(`invitation ${who} ${log}`, body) as Pick<Listed, 'person' | 'by'>),
      log,
      at,
    })),
    more: Number(count) - newest.length,
  };
}
