import type { Pins } from '../shared/circles/state.ts';
import { StewardError } from '../shared/errors.ts';
import type { Issuer } from '../shared/identity/badge.ts';
import { MAX_EVIDENCE, type Directory } from '../shared/relay/protocol.ts';
import type { Wire } from '../shared/statement/schema.ts';
import { toWire, trusted, verifyStatement, type Statement } from '../shared/statement/statement.ts';
import type { Clock } from '../shared/time.ts';
import { lock, type Store } from './database.ts';
import type { Hub } from './hub.ts';
import type { InstanceNews } from './news.ts';

/** The issuers whose badges this relay counts, and the badges that they have withdrawn. */
export class Issuers {
  readonly #store: Store;
  readonly #hub: Hub;
  readonly #clock: Clock;
  readonly #news: InstanceNews;
  pins: Pins = [];
  withdrawals: Statement[] = [];
  directory: Directory = { issuers: [], withdrawals: [] };

  constructor(store: Store, hub: Hub, clock: Clock, news: InstanceNews) {
    this.#news = news;
    this.#store = store;
    this.#hub = hub;
    this.#clock = clock;
  }

  /** An issuer that is left out stays pinned for the past, so that no suspension lifts by itself. */
  async pin(issuers: readonly Issuer[]): Promise<void> {
    await this.#store.transaction().execute(async (store) => {
      await lock(store, 'issuers');
      await this.#news.tell(store, 'issuers', ['pins']);
      const until = Math.floor(this.#clock());
      await store.updateTable('issuers').set({ until }).where('until', 'is', null).execute();
      for (const { key, name } of issuers) {
        await store
          .insertInto('issuers')
          .values({ key, name, until: null })
          .onConflict((conflict) => conflict.column('key').doUpdateSet({ name, until: null }))
          .execute();
      }
    });
    await this.load();
  }

  /** @throws `bad-input`, `badge-unknown-issuer` or `too-large`. */
  async withdraw(wire: Wire): Promise<void> {
    const statement = wire.body.kind === 'withdraw' ? await verifyStatement(wire, '') : null;
    if (!statement) throw new StewardError('bad-input');
    if (!this.pins.some(({ key }) => key === wire.body.signer))
      throw new StewardError('badge-unknown-issuer');
    if (this.withdrawals.length >= MAX_EVIDENCE) throw new StewardError('too-large');
    await this.#store.transaction().execute(async (store) => {
      await store
        .insertInto('withdrawals')
        .values({ id: statement.id, organisation: statement.circle, wire: JSON.stringify(toWire(statement)) })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
      await this.#news.tell(store, 'issuers', ['withdrawals']);
    });
    await this.load();
  }

  async load(): Promise<void> {
    const issuers = await this.#store.selectFrom('issuers').selectAll().orderBy('key').execute();
    const rows = await this.#store.selectFrom('withdrawals').select(['id', 'wire']).execute();
    this.pins = issuers;
    this.withdrawals = rows.map(({ id, wire }) => trusted(JSON.parse(wire) as Wire, id));
    this.directory = {
      issuers: issuers.filter(({ until }) => until === null).map(({ key, name }) => ({ key, name })),
      withdrawals: this.withdrawals.map(toWire),
    };
    this.#hub.tell(this.directory);
  }
}
