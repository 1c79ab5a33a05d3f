/** The vault's copy of one care log. */
import type { SignedAct } from '../../../shared/care/acts.ts';
import type { Patch } from '../../../shared/care/patch.ts';
import type { CareStatus } from '../../../shared/care/protocol.ts';
import type { ErrorCode } from '../../../shared/errors.ts';
import type { Database } from '../../core/vault/sqlite.ts';
import { statement } from '../../core/vault/statements.ts';

export interface LogNotes {
  checkpoint: string | null;
  status: CareStatus | null;
  draft: Patch;
  /** Entries whose alerts have been dealt with. */
  acknowledged: number[];
  removed: boolean;
}

export interface Queued {
  id: string;
  signed: SignedAct;
  sent: boolean;
  refusal: ErrorCode | null;
}

export function storedLogs(db: Database): string[] {
  return statement<{ id: string }>(db, 'SELECT id FROM care_logs ORDER BY rowid')
    .all()
    .map(({ id }) => id);
}

export class LogStore {
  readonly #db: Database;
  readonly #log: string;

  constructor(db: Database, log: string) {
    this.#db = db;
    this.#log = log;
  }

  notes(): LogNotes {
    const row = statement<{ json: string }>(this.#db, 'SELECT json FROM care_logs WHERE id = ?').get(
      this.#log,
    );
    return row
      ? (JSON.parse(row.json) as LogNotes)
      : { checkpoint: null, status: null, draft: [], acknowledged: [], removed: false };
  }

  /** Makes the log's row if there is none. */
  note(changes: Partial<LogNotes>): void {
    statement(
      this.#db,
      `INSERT INTO care_logs (id, json) VALUES (?, ?)
       ON CONFLICT (id) DO UPDATE SET json = excluded.json WHERE json <> excluded.json`,
    ).run(this.#log, JSON.stringify({ ...this.notes(), ...changes }));
  }

  erase(): void {
    statement(this.#db, 'DELETE FROM care_logs WHERE id = ?').run(this.#log);
  }

  entries(): string[] {
    return statement<{ entry: string }>(
      this.#db,
      'SELECT entry FROM care_entries WHERE log = ? ORDER BY position',
    )
      .all(this.#log)
      .map(({ entry }) => entry);
  }

  putEntries(texts: readonly string[], from: number): void {
    const put = statement(
      this.#db,
      'INSERT OR REPLACE INTO care_entries (log, position, entry) VALUES (?, ?, ?)',
    );
    texts.slice(from).forEach((text, offset) => put.run(this.#log, from + offset, text));
  }

  picture(hash: string): string | undefined {
    const sql = 'SELECT picture FROM care_pictures WHERE log = ? AND hash = ?';
    return statement<{ picture: string }>(this.#db, sql).get(this.#log, hash)?.picture;
  }

  putPicture(hash: string, picture: string): void {
    const sql = 'INSERT OR IGNORE INTO care_pictures (log, hash, picture) VALUES (?, ?, ?)';
    statement(this.#db, sql).run(this.#log, hash, picture);
  }

  outbox(): Queued[] {
    return statement<{ id: string; signed: string; sent: number; refusal: ErrorCode | null }>(
      this.#db,
      'SELECT id, signed, sent, refusal FROM care_outbox WHERE log = ? ORDER BY rowid',
    )
      .all(this.#log)
      .map((row) => ({ ...row, signed: JSON.parse(row.signed) as SignedAct, sent: row.sent === 1 }));
  }

  enqueue(id: string, signed: SignedAct): void {
    const sql = 'INSERT INTO care_outbox (id, log, signed) VALUES (?, ?, ?)';
    statement(this.#db, sql).run(id, this.#log, JSON.stringify(signed));
  }

  /** Records the relay's answer. */
  settle(id: string, refusal: ErrorCode | null): void {
    const sql = 'UPDATE care_outbox SET sent = ?, refusal = ? WHERE id = ?';
    statement(this.#db, sql).run(Number(refusal === null), refusal, id);
  }

  dequeue(id: string): void {
    statement(this.#db, 'DELETE FROM care_outbox WHERE id = ?').run(id);
  }
}
