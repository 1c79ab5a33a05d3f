/** What one instance has to tell the others that share its store. */
import { sql } from 'kysely';
import { randomText } from '../shared/crypto/bytes.ts';
import { CHANNEL } from './channel.ts';
import { isShared, type Store } from './database.ts';

export type Topic = 'mail' | 'cut' | 'issuers' | 'care' | 'group';

/** NOTIFY takes 8,000 bytes, and a name has at most 56. */
const NAMES_A_NOTICE = 120;

export class InstanceNews {
  readonly #instance = randomText(9);
  readonly #listeners = new Map<string, (name: string) => void>();

  on(topic: Topic, listener: (name: string) => void): void {
    this.#listeners.set(topic, listener);
  }

  /** Call it in the transaction that it is about, so that it is heard exactly if that commits. */
  async tell(store: Store, topic: Topic, names: readonly string[]): Promise<void> {
    if (!isShared(store)) return;
    for (let start = 0; start < names.length; start += NAMES_A_NOTICE) {
      const payload = [this.#instance, topic, ...names.slice(start, start + NAMES_A_NOTICE)].join(' ');
      await sql`SELECT pg_notify(${CHANNEL}, ${payload})`.execute(store);
    }
  }

  heard(payload: string): void {
    const [instance, topic = '', ...names] = payload.split(' ');
    if (instance !== this.#instance) for (const name of names) this.#listeners.get(topic)?.(name);
  }
}
