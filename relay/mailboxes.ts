import { StewardError } from '../shared/errors.ts';
import { MAIL_BATCH, type Deposits } from '../shared/relay/protocol.ts';
import type { Context } from './context.ts';
import { isShared, lock, query, type Store, type Tables } from './database.ts';
import { LIMITS } from './limits.ts';
import { Quotas } from './quotas.ts';

export const SENDER_QUOTA = LIMITS.senderQuota;
const ROWS_A_STATEMENT = 64;
const ENVELOPES_A_COMMIT = 2048;

type Envelope = Tables['envelopes'];
type Host = Pick<Context, 'store' | 'hub' | 'clock' | 'news' | 'limits' | 'counts'>;

// Every session runs these all the time, so they are not built anew for each call.
const READ = `SELECT sequence, sender, body FROM envelopes WHERE mailbox = ? AND sequence > ? ORDER BY sequence LIMIT ${MAIL_BATCH}`;
const UNCOLLECTED =
  'SELECT mailbox, min(sequence) AS oldest FROM envelopes WHERE sender = ? GROUP BY mailbox LIMIT 20000';
const LAST = 'SELECT max(sequence) AS last FROM envelopes';
const NEXT = `INSERT INTO settings (name, value) VALUES ('sequence', ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value`;
const STORED = `SELECT value FROM settings WHERE name = 'sequence'`;
const repeated = (text: string, times: number): string => Array<string>(times).fill(text).join();
const INSERT = Array.from(
  { length: ROWS_A_STATEMENT + 1 },
  (_, rows) =>
    `INSERT INTO envelopes (sequence, mailbox, sender, body) VALUES ${repeated('(?,?,?,?)', rows)}`,
);

interface Job {
  size: number;
  /** Adds to `rows` what is to be inserted, and gives what to do after the commit. */
  run(store: Store, rows: Envelope[]): Promise<() => void>;
  fail(error: unknown): void;
}

/** Deposits and acknowledgements that arrive together share one transaction, and so one sync of the disk. */
export class Mailboxes {
  readonly #host: Host;
  readonly #quotas: Quotas;
  readonly #jobs: Job[] = [];
  #writing = false;
  #last = 0;

  constructor(host: Host) {
    this.#host = host;
    this.#quotas = new Quotas(host.limits);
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
    return this.#write(bodies.length, async (store, rows) => {
      const numbers: (number | null)[] = [];
      let offset = 0;
      for (const { mailbox, count } of deposits) {
        const parts = bodies.slice(offset, (offset += count));
        const fits = await this.#quotas.admit(store, sender, mailbox, count);
        if (fits) for (const body of parts) rows.push({ sequence: ++this.#last, mailbox, sender, body });
        else this.#host.counts.refused('mailbox-full');
        numbers.push(fits ? this.#last : null);
      }
      return numbers;
    });
  }

  read(mailbox: string, after: number): Promise<Omit<Envelope, 'mailbox'>[]> {
    return query(this.#host.store, READ, mailbox, after);
  }

  async acknowledge(mailbox: string, sequences: readonly number[]): Promise<void> {
    if (sequences.length === 0) return;
    const sql = `DELETE FROM envelopes WHERE mailbox = ? AND sequence IN (${repeated('?', sequences.length)})`;
    await this.#write(sequences.length, (store) => query(store, sql, mailbox, ...sequences));
  }

  /** For each mailbox that still holds something from this sender, the oldest such envelope. */
  async uncollected(sender: string): Promise<Record<string, number>> {
    const rows = await query<{ mailbox: string; oldest: number }>(this.#host.store, UNCOLLECTED, sender);
    return Object.fromEntries(rows.map(({ mailbox, oldest }) => [mailbox, oldest]));
  }

  #write<T>(size: number, work: (store: Store, rows: Envelope[]) => Promise<T>): Promise<T> {
    return new Promise((resolve, fail) => {
      this.#jobs.push({
        size,
        fail,
        run: (store, rows) => work(store, rows).then((result) => () => resolve(result)),
      });
      this.#schedule();
    });
  }

  /** After the sockets have been read, so that all that is waiting in them joins in. */
  #schedule(): void {
    if (this.#writing || this.#jobs.length === 0) return;
    this.#writing = true;
    setImmediate(() => {
      let size = 0;
      const over = this.#jobs.findIndex((job) => (size += job.size) >= ENVELOPES_A_COMMIT);
      const jobs = this.#jobs.splice(0, over < 0 ? Infinity : over + 1);
      void this.#commit(jobs)
        .catch((error: unknown) => jobs.forEach((job) => job.fail(error)))
        .finally(() => {
          this.#writing = false;
          this.#schedule();
        });
    });
  }

  async #commit(jobs: Job[]): Promise<void> {
    const { store, hub, news, counts } = this.#host;
    const rows: Envelope[] = [];
    const endings: (() => void)[] = [];
    const woken = await store.transaction().execute(async (transaction) => {
      await this.#catchUp(transaction);
      this.#quotas.begin();
      for (const job of jobs) endings.push(await job.run(transaction, rows));
      for (let start = 0; start < rows.length; start += ROWS_A_STATEMENT) {
        const part = rows.slice(start, start + ROWS_A_STATEMENT);
        await query(
          transaction,
          INSERT[part.length] ?? '',
          ...part.flatMap(({ sequence, mailbox, sender, body }) => [sequence, mailbox, sender, body]),
        );
      }
      if (rows.length > 0 && isShared(store)) await query(transaction, NEXT, String(this.#last));
      const mailboxes = [...new Set(rows.map(({ mailbox }) => mailbox))];
      await news.tell(transaction, 'mail', mailboxes);
      return mailboxes;
    });
    counts.stored(rows.length);
    for (const mailbox of woken) hub.wake(mailbox);
    for (const end of endings) end();
  }

  /**
   * Numbers follow the clock in microseconds: a plain counter would show a flagged phone how busy its circle is.
   * Instances take turns, because a reader who has seen one number must never be sent a lower one.
   */
  async #catchUp(store: Store): Promise<void> {
    if (this.#last === 0) this.#last = (await query<{ last: number | null }>(store, LAST))[0]?.last ?? 0;
    if (isShared(store)) {
      await lock(store, 'envelopes');
      this.#last = Math.max(
        this.#last,
        Number((await query<{ value: string }>(store, STORED))[0]?.value ?? 0),
      );
    }
    this.#last = Math.max(this.#last, Math.floor(this.#host.clock()) * 1000);
  }
}
