/** How much waits in mailboxes. Counting is slow, so an upper bound is kept and checked only when it says no. */
import { SECOND } from '../shared/time.ts';
import { query, type Store } from './database.ts';
import { RESERVE, type Limits } from './limits.ts';

/** Other instances' deposits go unseen for this long. */
const TRUST_FOR = 10 * SECOND;

const FROM_SENDER = 'SELECT count(*) AS count FROM envelopes WHERE mailbox = ? AND sender = ?';
const FROM_ALL =
  'SELECT count(*) AS count FROM (SELECT 1 FROM envelopes WHERE mailbox = ? LIMIT ?) AS waiting';

export class Quotas {
  readonly #limits: Limits;
  readonly #bounds = new Map<string, number>();
  /** Admitted in this transaction, and not yet inserted. */
  readonly #pending = new Map<string, number>();
  readonly #exact = new Set<string>();
  #since = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  /** At the start of each transaction. */
  begin(): void {
    this.#pending.clear();
    this.#exact.clear();
    if (performance.now() - this.#since < TRUST_FOR) return;
    this.#since = performance.now();
    this.#bounds.clear();
  }

  /** Counts the envelopes in if there is room for all of them. */
  async admit(store: Store, sender: string, mailbox: string, count: number): Promise<boolean> {
    const { senderQuota, mailboxDepth } = this.#limits;
    const pair = `${mailbox} ${sender}`;
    const fits = async (name: string, limit: number, sql: string, value: unknown): Promise<boolean> => {
      if ((this.#bounds.get(name) ?? Infinity) + count > limit && !this.#exact.has(name)) {
        const [row] = await query<{ count: number }>(store, sql, mailbox, value);
        this.#bounds.set(name, (row?.count ?? 0) + (this.#pending.get(name) ?? 0));
        this.#exact.add(name);
      }
      return (this.#bounds.get(name) ?? 0) + count <= limit;
    };
    const quota = (await fits(mailbox, mailboxDepth, FROM_ALL, mailboxDepth)) ? senderQuota : RESERVE;
    if (!(await fits(pair, quota, FROM_SENDER, sender))) return false;
    for (const counts of [this.#bounds, this.#pending]) {
      for (const name of [mailbox, pair]) counts.set(name, (counts.get(name) ?? 0) + count);
    }
    return true;
  }
}
