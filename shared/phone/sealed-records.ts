/** What the PIN protects: named records that are held in memory, and sealed one by one into storage. */
import type { CircleNotes, ClientStore, Held, Parcel, Signing } from '../client/store.ts';
import { decode, digest } from '../crypto/bytes.ts';
import { StewardError } from '../errors.ts';
import { Turns } from '../turns.ts';
import { aesKey, openValue, sealValue, type PhoneStorage, type StoredValue } from './storage.ts';

export const RECORD_PREFIX = 'record/';

interface Row {
  name: string;
  order: number;
  value: unknown;
}

export class SealedRecords {
  readonly #storage: PhoneStorage;
  readonly #dataKey: string;
  readonly #key: CryptoKey;
  readonly #turns = new Turns();
  readonly #dirty = new Set<string>();
  #rows: Map<string, Row>;
  #next: number;

  private constructor(storage: PhoneStorage, dataKey: string, key: CryptoKey, rows: Row[]) {
    this.#storage = storage;
    this.#dataKey = dataKey;
    this.#key = key;
    this.#rows = new Map(rows.sort((a, b) => a.order - b.order).map((row) => [row.name, row]));
    this.#next = (rows.at(-1)?.order ?? 0) + 1;
  }

  /** @throws `vault-damaged`. */
  static async open(storage: PhoneStorage, dataKey: string): Promise<SealedRecords> {
    const key = await aesKey(decode(dataKey));
    const sealed = [...(await storage.load())].flatMap(([place, bytes]) =>
      place.startsWith(RECORD_PREFIX) && bytes instanceof Uint8Array ? openValue<Row>(key, place, bytes) : [],
    );
    const rows = await Promise.all(sealed);
    if (!rows.every((row) => row !== null)) throw new StewardError('vault-damaged');
    return new SealedRecords(storage, dataKey, key, rows);
  }

  /** In the order of first insertion. */
  list<T>(prefix: string): T[] {
    return [...this.#rows.values()].flatMap(({ name, value }) =>
      name.startsWith(prefix) ? [value as T] : [],
    );
  }

  put(name: string, value: unknown): void {
    this.#rows.set(name, { name, order: this.#rows.get(name)?.order ?? this.#next++, value });
    this.#touch(name);
  }

  delete(name: string): void {
    if (this.#rows.delete(name)) this.#touch(name);
  }

  deleteAll(prefix: string): void {
    for (const name of [...this.#rows.keys()]) if (name.startsWith(prefix)) this.delete(name);
  }

  transaction<T>(work: () => T): T {
    const before = new Map(this.#rows);
    try {
      return work();
    } catch (error) {
      this.#rows = before;
      throw error;
    }
  }

  /** Resolves once everything so far is in storage. @throws `disk-full`, and keeps it for the next try. */
  saved(): Promise<void> {
    return this.#turns.take(async () => {
      const names = [...this.#dirty];
      if (names.length === 0) return;
      this.#dirty.clear();
      try {
        await this.#storage.write(new Map(await Promise.all(names.map((name) => this.#sealed(name)))));
      } catch {
        for (const name of names) this.#dirty.add(name);
        throw new StewardError('disk-full');
      }
    });
  }

  /** A page can be closed at any moment, so saving starts as soon as the running code ends. `saved` reports a failure. */
  #touch(name: string): void {
    if (this.#dirty.size === 0) this.saved().catch(() => undefined);
    this.#dirty.add(name);
  }

  async #sealed(name: string): Promise<[string, StoredValue | null]> {
    const place = RECORD_PREFIX + digest('steward/phone-record/v1', this.#dataKey, name);
    const row = this.#rows.get(name);
    return [place, row ? await sealValue(this.#key, place, row) : null];
  }
}

/** One client's part of the records. */
export function storeIn(records: SealedRecords, at: string): ClientStore {
  const signings = (): Signing[] => records.list(`${at}signing/`);
  return {
    transaction: (work) => records.transaction(work),
    saved: () => records.saved(),
    circles: () => records.list<CircleNotes>(`${at}circle/`),
    putCircle: (notes) => records.put(`${at}circle/${notes.id}`, notes),
    statements: (circle) => records.list<Held>(`${at}held/${circle}/`),
    putStatement: (circle, held) => records.put(`${at}held/${circle}/${held.statement.id}`, held),
    deleteStatement: (circle, id) => records.delete(`${at}held/${circle}/${id}`),
    openSignings: () => signings().filter(({ state }) => state !== 'received'),
    signings: (circle) => signings().filter(({ statement }) => statement.circle === circle),
    putSigning: (signing) => records.put(`${at}signing/${signing.statement.id}`, signing),
    deleteSigning: (id) => records.delete(`${at}signing/${id}`),
    parcels: () => records.list<Parcel>(`${at}parcel/`),
    putParcel: (parcel) => records.put(`${at}parcel/${parcel.id}`, parcel),
    deleteParcel: (id) => records.delete(`${at}parcel/${id}`),
  };
}
