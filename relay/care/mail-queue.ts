/** Mail is queued in the transaction that causes it, and tried until a server takes it. */
import { randomText } from '../../shared/crypto/bytes.ts';
import { DAY, HOUR, MINUTE, type Time } from '../../shared/time.ts';
import type { Store } from '../database.ts';
import type { JobRun } from '../jobs.ts';
import type { Care, OutgoingMail, SendMail } from './care.ts';
import type { CareTables } from './tables.ts';

const MAIL_LIFE = 30 * DAY;
const AT_ONCE = 8;

interface Queued extends Omit<OutgoingMail, 'id'> {
  /** It tells a reader of this notice, whose 7 days begin when it is sent. */
  notice?: number;
}

export async function queueMail(
  care: Care,
  store: Store,
  log: string | null,
  mail: Queued,
  life = MAIL_LIFE,
): Promise<void> {
  const id = randomText(16);
  const now = Math.floor(care.clock());
  // A name may have a line break in it, and a header may not.
  const body = care.sealer.seal(`mail ${id}`, { ...mail, subject: mail.subject.replace(/\s+/g, ' ') });
  await store
    .insertInto('mail')
    .values({ id, log, body, tries: 0, next_at: now, ends_at: now + life })
    .execute();
  care.post();
}

export async function isFailing(store: Store, log: string): Promise<boolean> {
  return (
    (await store
      .selectFrom('mail')
      .select('id')
      .where('log', '=', log)
      .where('tries', '>', 1)
      .limit(1)
      .executeTakeFirst()) !== undefined
  );
}

/** The next try is booked before this one is made, so a crash loses nothing and two relays do not both send. */
async function claim(store: Store, { id, tries }: CareTables['mail'], now: Time): Promise<boolean> {
  const next = { tries: tries + 1, next_at: now + Math.min(HOUR, MINUTE * 2 ** Math.min(tries, 6)) };
  return (
    (
      await store
        .updateTable('mail')
        .set(next)
        .where('id', '=', id)
        .where('tries', '=', tries)
        .returning('id')
        .execute()
    ).length > 0
  );
}

async function tryOnce(care: Care, sendMail: SendMail, row: CareTables['mail']): Promise<void> {
  const { id, log, tries } = row;
  const { notice, ...mail } = care.sealer.open(`mail ${id}`, row.body) as Queued;
  const sent = await sendMail({ id, ...mail }).then(
    () => true,
    () => false,
  );

  const settle = async (transaction: Store): Promise<string[]> => {
    if (sent) await transaction.deleteFrom('mail').where('id', '=', id).execute();
    // A first try counts as failing only once it has failed.
    else if (tries === 0)
      await transaction.updateTable('mail').set({ tries: 2 }).where('id', '=', id).execute();
    const matters = sent ? notice !== undefined || tries > 0 : tries === 0;
    return log !== null && matters ? [log] : [];
  };
  await care.logs.withEach(care, settle, (opened) => {
    if (sent && notice !== undefined) opened.notes.told[notice] = opened.now;
    opened.dueAt = opened.now;
    opened.revision += 1;
  });
}

export async function dropExpiredMail({ store, clock }: Care): Promise<void> {
  await store.deleteFrom('mail').where('ends_at', '<', Math.floor(clock())).execute();
}

/** Resolves when nothing is due. */
export async function sendDueMail(care: Care, run: JobRun): Promise<void> {
  while (care.options.sendMail && !run.stopping.aborted) {
    const { sendMail } = care.options;
    const now = Math.floor(care.clock());
    // Fresh mail first: a call for help must not wait behind a backlog for a dead address.
    const due = await care.store
      .selectFrom('mail')
      .selectAll()
      .where('next_at', '<=', now)
      .where('ends_at', '>=', now)
      .orderBy('tries')
      .orderBy('next_at')
      .limit(AT_ONCE)
      .execute();
    if (due.length === 0) return;
    await Promise.all(
      due.map(async (row) => {
        // A claim that fails must end the run, or this loop would pick the same mail for ever.
        if (await claim(care.store, row, now)) await run.step(row.id, () => tryOnce(care, sendMail, row));
      }),
    );
  }
}
