/** Epochs: a new key is shared out, every present member's sealed number is encrypted to it, and it is forgotten. */
import { concatBytes } from '@noble/hashes/utils.js';
import { encode } from '../../shared/crypto/bytes.ts';
import { seal } from '../../shared/crypto/hpke.ts';
import { errorCode } from '../../shared/errors.ts';
import { MAX_GROUP_MEMBERS, type MemberCard } from '../../shared/groups/charter.ts';
import { Fn, randomScalar } from '../../shared/groups/curve.ts';
import { pacer } from '../../shared/groups/pace.ts';
import { sealedAs, type Ballot } from '../../shared/groups/protocol.ts';
import { escrow, split, verifierOf } from '../../shared/groups/threshold.ts';
import { MINUTE } from '../../shared/time.ts';
import { query } from '../database.ts';
import type { JobRun } from '../jobs.ts';
import { append, changeGroup, insertAll, readGroup, type GroupContext } from './feed.ts';

export const EPOCH_EVERY = MINUTE;

export type StoredEscrow = Pick<Ballot, 'escrow' | 'among'>;
export type StoredShare = Pick<Ballot, 'holds'> & { shares: string };

// Whoever has gone, or is being voted on, stays in the epoch that they were in.
const ESCROW = `UPDATE group_members SET epoch = ?, escrow = ? WHERE grp = ? AND key = ? AND state = 'member' AND pinned = 0`;
const REMOVED = `SELECT count(*) AS removed FROM group_members WHERE grp = ? AND state = 'removed' AND epoch IS NOT NULL`;
const PRUNE = `DELETE FROM group_shares WHERE grp = ? AND epoch NOT IN (SELECT epoch FROM group_members WHERE grp = ? AND epoch IS NOT NULL)`;

async function deal(context: GroupContext, id: string): Promise<void> {
  const {
    charter,
    row: { changes },
  } = await readGroup(context, id);
  const present = await context.store
    .selectFrom('group_members')
    .select(['key', 'card', 'sealed'])
    .where('grp', '=', id)
    .where('state', '=', 'member')
    .orderBy('key')
    .execute();
  const secret = randomScalar();
  const pause = pacer();
  const [{ removed } = { removed: 0 }] = await query<{ removed: number }>(context.store, REMOVED, id);
  // Neither threshold may be lowered at will: by organisers who leave, or by one who removes most of the group.
  const among = {
    admins: charter.admins.length,
    members: Math.min(MAX_GROUP_MEMBERS, present.length + removed),
  };
  const shares = {
    admins: await split(secret, 'admins', among.admins),
    members: await split(secret, 'members', among.members),
  };

  const dealt: { key: string; escrow: string; share: Promise<string> }[] = [];
  for (const [at, { key, card, sealed }] of present.entries()) {
    const places = [
      ['members', at],
      ['admins', charter.admins.findIndex((admin) => admin.key === key)],
    ] as const;
    const held = places.flatMap(([route, place]) =>
      place < 0 ? [] : [{ route, index: place + 1, share: shares[route][place] ?? 0n }],
    );
    const holds = held.map(({ share, ...place }) => ({ ...place, verifier: verifierOf(share) }));
    const share = seal(
      (JSON.parse(card) as MemberCard).seal,
      sealedAs('share', id),
      concatBytes(...held.map((one) => Fn.toBytes(one.share))),
    )
      .then(encode, () => 'unusable')
      .then((text) => JSON.stringify({ holds, shares: text } satisfies StoredShare));
    dealt.push({
      key,
      share,
      escrow: JSON.stringify({ escrow: escrow(secret, sealed ?? ''), among } satisfies StoredEscrow),
    });
    await pause();
  }
  const bodies = await Promise.all(dealt.map(({ share }) => share));

  await changeGroup(context, id, async (opened) => {
    const { store, row } = opened;
    const epoch = ++row.epoch;
    row.changes = Math.max(0, row.changes - changes);
    await insertAll(
      store,
      'group_shares',
      dealt.map(({ key }, at) => [id, epoch, key, bodies[at]]),
    );
    for (const one of dealt) await query(store, ESCROW, epoch, one.escrow, id, one.key);
    await query(store, PRUNE, id, id);
    await append(opened, { type: 'epoch' });
  });
}

/** The turn is booked first, so that two instances do not both deal, and a crash is made good a minute later. */
async function bookAndDeal(context: GroupContext, id: string, lastDealt: number): Promise<void> {
  const booked = await context.store
    .updateTable('event_groups')
    .set({ dealt_at: Math.floor(context.clock()) })
    .where('id', '=', id)
    .where('dealt_at', '=', lastDealt)
    .returning('id')
    .execute();
  if (booked.length === 0) return;
  try {
    await deal(context, id);
  } catch (error) {
    if (errorCode(error) !== 'group-gone') throw error;
  }
}

export async function dealWhatIsDue(context: GroupContext, run: JobRun): Promise<void> {
  const due = await context.store
    .selectFrom('event_groups')
    .select(['id', 'dealt_at'])
    .where('changes', '>', 0)
    .where('dealt_at', '<=', Math.floor(context.clock()) - EPOCH_EVERY)
    .orderBy('dealt_at')
    .execute();
  for (const { id, dealt_at: last } of due) await run.step(id, () => bookAndDeal(context, id, last));
}
