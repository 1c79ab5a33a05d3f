/** The relay keeps each log's latest checkpoint: a size and a root, and nothing of what the log says. */
import { decode } from '../shared/crypto/bytes.ts';
import { StewardError } from '../shared/errors.ts';
import { openCheckpoint } from '../shared/log/checkpoint.ts';
import { verifyConsistency } from '../shared/log/merkle.ts';
import type { Params } from '../shared/relay/protocol.ts';
import { lock, type Store } from './database.ts';

export async function witnessed(store: Store, log: string): Promise<string | null> {
  // No key has one, and PostgreSQL takes none.
  if (log.includes('\0')) return null;
  const row = await store.selectFrom('checkpoints').select('note').where('log', '=', log).executeTakeFirst();
  return row?.note ?? null;
}

/** @throws `bad-input`, or `checkpoint-conflict` if the checkpoint does not extend the last one. */
export async function witness(store: Store, { key, note, proof }: Params<'witness'>): Promise<void> {
  const offered = openCheckpoint(note, key);
  await store.transaction().execute(async (transaction) => {
    await lock(transaction, key);
    const last = await witnessed(transaction, key);
    if (last !== null && !verifyConsistency(openCheckpoint(last, key), offered, proof.map(decode))) {
      throw new StewardError('checkpoint-conflict');
    }
    await transaction
      .insertInto('checkpoints')
      .values({ log: key, note })
      .onConflict((conflict) => conflict.column('log').doUpdateSet({ note }))
      .execute();
  });
}
