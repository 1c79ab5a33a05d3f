import { CompiledQuery } from 'kysely';
import { StewardError } from '../shared/errors.ts';
import type { Deposits } from '../shared/relay/protocol.ts';
import type { Clock } from '../shared/time.ts';
import type { Store, Tables } from './database.ts';
import type { Hub } from './hub.ts';

/** Envelopes that one sender may have waiting in one mailbox, so that nobody can crowd out another's. */
export const SENDER_QUOTA = 2000;
export const BATCH = 64;

type Envelope = Tables['envelopes'];

// Every session runs these all the time, so they are not built anew for each call.
const READ = `SELECT sequence, sender, body FROM envelopes WHERE mailbox = ? AND sequence > ? ORDER BY sequence LIMIT ${BATCH}`;
const UNCOLLECTED =
  'SELECT mailbox, min(sequence) AS oldest FROM envelopes WHERE sender = ? GROUP BY mailbox';

async function query<Row>(store: Store, sql: string, ...values: unknown[]): Promise<Row[]> {
  return (await store.executeQuery<Row>(CompiledQuery.raw(sql, values))).rows;
}

export class Mailboxes {
  readonly #store: Store;
  readonly #hub: Hub;
  readonly #clock: Clock;
  #last = 0;

  constructor(store: Store, hub: Hub, clock: Clock) {
    this.#store = store;
    this.#hub = hub;
    this.#clock = clock;
  }

  /**
   * Resolves once the envelopes are on the disk. Each deposit is stored whole or not at all.
   * @returns for each deposit the number of its last envelope, or null where the sender's quota is full.
   * @throws `bad-input` if the deposits do not add up to the envelopes.
   */
  async deposit(
    sender: string,
    deposits: Deposits,
    bodies: readonly Uint8Array[],
  ): Promise<(number | null)[]> {
    if (deposits.reduce((sum, { count }) => sum + count, 0) !== bodies.length)
      throw new StewardError('bad-input');
    const sequences = await this.#store.transaction().execute(async (store) => {
      const used = await this.#used(store, sender, deposits);
      await this.#catchUp(store);
      const rows: Envelope[] = [];
      let offset = 0;
      const numbers = deposits.map(({ mailbox, count }) => {
        const parts = bodies.slice(offset, (offset += count));
        const total = (used.get(mailbox) ?? 0) + count;
        if (total > SENDER_QUOTA) return null;
        used.set(mailbox, total);
        for (const body of parts) rows.push({ sequence: ++this.#last, mailbox, sender, body });
        return this.#last;
      });
      if (rows.length > 0) await store.insertInto('envelopes').values(rows).execute();
      return numbers;
    });
    for (const mailbox of new Set(deposits.map((deposit) => deposit.mailbox))) this.#hub.wake(mailbox);
    return sequences;
  }

  read(mailbox: string, after: number): Promise<Omit<Envelope, 'mailbox'>[]> {
    return query(this.#store, READ, mailbox, after);
  }

  async acknowledge(mailbox: string, sequences: readonly number[]): Promise<void> {
    if (sequences.length === 0) return;
    await this.#store
      .deleteFrom('envelopes')
      .where('mailbox', '=', mailbox)
      .where('sequence', 'in', sequences)
      .execute();
  }

  /** For each mailbox that still holds something from this sender, the oldest such envelope. */
  async uncollected(sender: string): Promise<Record<string, number>> {
    const rows = await query<{ mailbox: string; oldest: number }>(this.#store, UNCOLLECTED, sender);
    return Object.fromEntries(rows.map(({ mailbox, oldest }) => [mailbox, oldest]));
  }

  async #used(store: Store, sender: string, deposits: Deposits): Promise<Map<string, number>> {
    const rows = await store
      .selectFrom('envelopes')
      .select(({ fn }) => ['mailbox', fn.countAll<number>().as('count')])
      .where('sender', '=', sender)
      .where('mailbox', 'in', [...new Set(deposits.map(({ mailbox }) => mailbox))])
      .groupBy('mailbox')
      .execute();
    return new Map(rows.map(({ mailbox, count }) => [mailbox, count]));
  }

  /** Numbers follow the clock in microseconds. A plain counter would show a flagged phone how busy its circle is. */
  async #catchUp(store: Store): Promise<void> {
    if (this.#last === 0) {
      const row = await store
        .selectFrom('envelopes')
        .select(({ fn }) => fn.max<number | null>('sequence').as('last'))
        .executeTakeFirst();
      this.#last = row?.last ?? 0;
    }
    this.#last = Math.max(this.#last, Math.floor(this.#clock()) * 1000);
  }
}
