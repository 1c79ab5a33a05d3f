/** What an issuer's desk keeps. */
import type { Ticket } from '../../../shared/client/tokens.ts';
import type { Address } from '../../../shared/identity/address.ts';
import { plainName } from '../../../shared/identity/plain-name.ts';
import type { FromDesk } from '../../../shared/issuer/memos.ts';
import type { ApplicantView, SupportCaseView } from '../../../shared/issuer/views.ts';
import type { Time } from '../../../shared/time.ts';
import type { Database } from '../../core/vault/sqlite.ts';
import { statement } from '../../core/vault/statements.ts';

interface Correspondent {
  id: string;
  name: string;
  contact: string;
  reply: Address;
  /** An answer that the relay has yet to take. */
  unsent: FromDesk | null;
}

export interface Files {
  /** By the organisation's id. */
  applicant: Correspondent &
    Pick<ApplicantView, 'about' | 'appliedAt' | 'expires' | 'remark'> & {
      state: Exclude<ApplicantView['state'], 'expired'>;
    };
  /** These two are by the phone's key. */
  card: { id: string; name: string; detail: string; ticket: Ticket; since: Time };
  support: Correspondent &
    Pick<SupportCaseView, 'since' | 'check'> & {
      ticket: Ticket | null;
      request: { id: string; time: Time } | null;
      attestation: { id: string; time: Time; objected: boolean } | null;
      restored: boolean;
    };
}

function select<K extends keyof Files>(
  db: Database,
  clause: string,
  kind: K,
  ...values: string[]
): Files[K][] {
  return statement<{ json: string }>(db, `SELECT json FROM desk_files WHERE kind = ? ${clause}`)
    .all(kind, ...values)
    .map(({ json }) => JSON.parse(json) as Files[K]);
}

export const filesOf = <K extends keyof Files>(db: Database, kind: K): Files[K][] =>
  select(db, 'ORDER BY rowid', kind);

export const fileOf = <K extends keyof Files>(db: Database, kind: K, id: string): Files[K] | undefined =>
  select(db, 'AND id = ?', kind, id)[0];

/** By the whole name only, so that nobody can browse the cards. */
export const cardsNamed = (db: Database, name: string): Files['card'][] =>
  select(db, 'AND plain_name = ? ORDER BY rowid LIMIT 50', 'card', plainName(name));

export function countOf(db: Database, kind: keyof Files): number {
  return (
    statement<{ count: number }>(db, 'SELECT count(*) AS count FROM desk_files WHERE kind = ?').get(kind)
      ?.count ?? 0
  );
}

export function putFile<K extends keyof Files>(db: Database, kind: K, file: Files[K]): void {
  statement(
    db,
    `INSERT INTO desk_files (kind, id, plain_name, json) VALUES (?, ?, ?, ?)
     ON CONFLICT DO UPDATE SET plain_name = excluded.plain_name, json = excluded.json`,
  ).run(kind, file.id, plainName(file.name), JSON.stringify(file));
}

export function deleteFile(db: Database, kind: keyof Files, id: string): void {
  statement(db, 'DELETE FROM desk_files WHERE kind = ? AND id = ?').run(kind, id);
}
