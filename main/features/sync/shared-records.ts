import type { CoreServices } from '../../core/services.ts';
import { statement } from '../../core/vault/statements.ts';
import { putIssuer } from './pinned-issuers.ts';
import {
  readChange,
  type RecordChange,
  type RecordKind,
  type RecordRow,
  type RecordValue,
} from './record-kinds.ts';

type Stored = Omit<RecordRow, 'value'> & { json: string };

export interface ListedRecord<K extends RecordKind> {
  id: string;
  circle: string | null;
  value: RecordValue<K>;
}

interface RecordsHost extends Pick<CoreServices, 'vault' | 'client'> {
  readonly siblings: { readonly ownKey: string; share(rows: readonly RecordRow[], cover: boolean): void };
}

/** The records that consoles share. The later of two changes stands, whichever arrives first. Write inside `client.commit`. */
export class SharedRecords {
  readonly #services: RecordsHost;
  readonly #revisions = new Map<string, number>();

  constructor(services: RecordsHost) {
    this.#services = services;
  }

  get<K extends RecordKind>(kind: K, id: string): RecordValue<K> | null {
    return JSON.parse(this.#stored(kind, id)?.json ?? 'null') as RecordValue<K> | null;
  }

  list<K extends RecordKind>(kind: K, circle?: string): ListedRecord<K>[] {
    const rows =
      circle === undefined
        ? this.#select('WHERE kind = ?', kind)
        : this.#select('WHERE circle = ? AND kind = ?', circle, kind);
    return rows.filter(({ value }) => value !== null) as ListedRecord<K>[];
  }

  /** Goes up whenever a record about this circle changes. */
  revision(circle: string): number {
    return this.#revisions.get(circle) ?? 0;
  }

  all(): RecordRow[] {
    return this.#select('');
  }

  put(...changes: RecordChange[]): void {
    const rows = this.#stamped(changes);
    for (const row of rows) this.#store(row);
    this.#services.siblings.share(rows, false);
  }

  /** Sends the other consoles as much as `put` would, with nothing in it, and stores nothing. */
  cover(...changes: RecordChange[]): void {
    this.#services.siblings.share(this.#stamped(changes), true);
  }

  /** Takes another console's rows, and returns those that were news. */
  take(rows: readonly RecordRow[]): RecordChange[] {
    return rows.flatMap((row) => {
      const change = readChange(row);
      const held = this.#stored(row.kind, row.id);
      const isLater = !held || row.at > held.at || (row.at === held.at && row.console > held.console);
      // Nothing is kept about someone whose circle is not.
      if (!change || !isLater || (row.circle !== null && !this.#services.client.find(row.circle))) return [];
      this.#store({ ...row, value: change.value });
      return [change];
    });
  }

  /** Here only, and leaving no trace. */
  erase(kind: RecordKind, id: string): void {
    statement(this.#services.vault.db, 'DELETE FROM records WHERE kind = ? AND id = ?').run(kind, id);
    this.#revise(id);
  }

  /** Always after what it replaces, even if that was dated by a wrong clock. */
  #stamped(changes: RecordChange[]): RecordRow[] {
    const { client, siblings } = this.#services;
    return changes.map(({ circle = null, ...change }) => ({
      ...change,
      circle,
      at: Math.max(Math.floor(client.time.now()), (this.#stored(change.kind, change.id)?.at ?? 0) + 1),
      console: siblings.ownKey,
    }));
  }

  #store(row: RecordRow): void {
    const { db } = this.#services.vault;
    statement(
      db,
      'INSERT OR REPLACE INTO records (kind, id, circle, json, at, console) VALUES (:kind, :id, :circle, :json, :at, :console)',
    ).run({ ...row, json: JSON.stringify(row.value) });
    this.#revise(row.circle ?? row.id);
    // The person's phone is told whether the organisation may read its messages.
    const consented = row.kind === 'consent' && this.#services.client.find(row.id);
    if (consented) this.#services.client.changed(consented);
    const issuer = row.kind === 'issuer' && this.get('issuer', row.id);
    if (issuer) putIssuer(db, { key: row.id, name: issuer.name }, issuer.until);
  }

  #revise(circle: string): void {
    this.#revisions.set(circle, this.revision(circle) + 1);
  }

  #stored(kind: string, id: string): Stored | undefined {
    return statement<Stored>(this.#services.vault.db, 'SELECT * FROM records WHERE kind = ? AND id = ?').get(
      kind,
      id,
    );
  }

  #select(clause: string, ...values: string[]): RecordRow[] {
    return statement<Stored>(this.#services.vault.db, `SELECT * FROM records ${clause}`)
      .all(...values)
      .map(({ json, ...row }) => ({ ...row, value: JSON.parse(json) as unknown }));
  }
}
