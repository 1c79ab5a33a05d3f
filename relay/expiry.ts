/** Drops envelopes that nobody has collected. */
import { DAY, HOUR } from '../shared/time.ts';
import type { Context } from './context.ts';
import { pinSetting, putSetting, query } from './database.ts';
import { TimedJob } from './jobs.ts';

const SWEEP_EVERY = HOUR;
/** A sender's newest in a mailbox may be the signpost by which a recovery phrase finds its circle. */
const NEWEST_KEPT = 730 * DAY;
const AT_ONCE = 500;

const EXPIRE = `DELETE FROM envelopes WHERE sequence IN (
  SELECT sequence FROM envelopes AS old WHERE sequence > ? AND sequence < ? AND (sequence < ? OR EXISTS (
    SELECT 1 FROM envelopes AS newer
    WHERE newer.sender = old.sender AND newer.mailbox = old.mailbox AND newer.sequence > old.sequence))
  ORDER BY sequence LIMIT ${AT_ONCE}) RETURNING sequence`;

/** Each sweep believes in at most two hours more than the last, so a clock that jumps ahead erases next to nothing. */
async function expireEnvelopes({ store, clock, counts }: Context, life: number): Promise<void> {
  const now = Math.floor(clock());
  const believed = Math.min(now, Number(await pinSetting(store, 'swept', String(now))) + 2 * SWEEP_EVERY);
  await putSetting(store, 'swept', String(believed));
  for (let after = 0, more = true; more;) {
    const gone = await query<{ sequence: number }>(
      store,
      EXPIRE,
      after,
      (believed - life) * 1000,
      (believed - NEWEST_KEPT) * 1000,
    );
    counts.expired(gone.length);
    after = Math.max(after, ...gone.map(({ sequence }) => sequence));
    more = gone.length === AT_ONCE;
    await new Promise((resolve) => setImmediate(resolve));
  }
}

export function startEnvelopeExpiry(context: Context, life: number): TimedJob {
  const run = (): Promise<void> => expireEnvelopes(context, life);
  return new TimedJob(
    { name: 'envelope-expiry', every: SWEEP_EVERY, patience: SWEEP_EVERY, run },
    context.fault,
  );
}
