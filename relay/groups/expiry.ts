/** Deletes groups and registrations whose time is up. */
import { lock, type Store } from '../database.ts';
import type { JobRun } from '../jobs.ts';
import type { GroupContext } from './feed.ts';

const TABLES = ['group_keys', 'group_announced', 'group_feed', 'group_shares', 'group_members'] as const;

export async function dropExpiredRegistrations({ store, clock }: GroupContext): Promise<void> {
  await store.deleteFrom('registrations').where('expires', '<=', Math.floor(clock())).execute();
}

function dropGroup(store: Store, id: string): Promise<void> {
  return store.transaction().execute(async (transaction) => {
    // An epoch that is being dealt meanwhile must not leave its shares behind.
    await lock(transaction, `group ${id}`);
    for (const table of TABLES) await transaction.deleteFrom(table).where('grp', '=', id).execute();
    await transaction.deleteFrom('event_groups').where('id', '=', id).execute();
  });
}

export async function dropExpiredGroups({ store, clock }: GroupContext, run: JobRun): Promise<void> {
  const expired = await store
    .selectFrom('event_groups')
    .select('id')
    .where('expires', '<=', Math.floor(clock()))
    .execute();
  for (const { id } of expired) await run.step(id, () => dropGroup(store, id));
}
