import type { SecurityKey } from '../../../shared/care/account.ts';
import type { ConsentView } from '../../../shared/circles/views.ts';
import { StewardError } from '../../../shared/errors.ts';
import { plainName } from '../../../shared/identity/plain-name.ts';
import type { Role } from '../../../shared/staff/terms.ts';
import type { Time } from '../../../shared/time.ts';
import type { Slot } from '../../core/vault/slots.ts';
import type { Database } from '../../core/vault/sqlite.ts';
import { statement } from '../../core/vault/statements.ts';

/** What a worker's own screens show as changed, after their duress PIN. None of it is true. */
export interface Pretence {
  /** The ids of the alerts, unsent votes, proposals and support requests that seem to be gone. */
  gone: string[];
  /** These two are by person. */
  consents: Record<string, ConsentView>;
  safeContacts: Record<string, string>;
  clockConfirmed: boolean;
}

export interface Extras {
  /** Missing until a vault of one passphrase has been signed in to. */
  slot?: Slot;
  key?: SecurityKey;
  biometric?: SecurityKey;
  /** Under the salt of the PIN, so that one stretch checks both. */
  duressHash?: string;
  contacts?: string[];
  /** The duress alert since which this worker's screens have pretended. */
  episode?: string;
  pretence?: Pretence;
  /** `by` names whoever may have seen the code. Release 0.2 did not store it. */
  invitation?: { hash: string; at: Time; by?: string[] };
}

export interface WorkerRow extends Extras {
  id: string;
  name: string;
  role: Role;
  state: 'active' | 'invited' | 'paused';
  /** Empty for someone whose second factor is a key. */
  totpSecret: string;
  totpStep: number;
  codeFailures: number;
  codeFailedAt: number;
  pinHash: string;
  pinFailures: number;
  pinFailedAt: number;
}

const SELECT = `
  SELECT id, name, role, state, totp_secret AS totpSecret, totp_step AS totpStep, code_failures AS codeFailures,
    code_failed_at AS codeFailedAt, pin_hash AS pinHash, pin_failures AS pinFailures, pin_failed_at AS pinFailedAt, extras
  FROM workers`;

function select(db: Database, clause: string, ...values: string[]): WorkerRow[] {
  return statement<WorkerRow & { extras: string }>(db, `${SELECT} ${clause}`)
    .all(...values)
    .map(({ extras, ...row }) => ({ ...(JSON.parse(extras) as Extras), ...row }));
}

/** Oldest first. */
export const workerRows = (db: Database): WorkerRow[] => select(db, 'ORDER BY rowid');

export const findWorker = (db: Database, id: string): WorkerRow | undefined =>
  select(db, 'WHERE id = ?', id)[0];

/** @throws `not-found` */
export function workerRow(db: Database, id: string): WorkerRow {
  const row = findWorker(db, id);
  if (!row) throw new StewardError('not-found');
  return row;
}

export const workerNamed = (db: Database, name: string): WorkerRow | undefined =>
  workerRows(db).find((row) => plainName(row.name) === plainName(name));

/** A value of `undefined` removes it. */
export function putExtras(db: Database, id: string, changes: Extras): void {
  const { extras = '{}' } =
    statement<{ extras: string }>(db, 'SELECT extras FROM workers WHERE id = ?').get(id) ?? {};
  const merged = JSON.stringify({ ...(JSON.parse(extras) as Extras), ...changes });
  statement(db, 'UPDATE workers SET extras = ? WHERE id = ?').run(merged, id);
}

export function setStanding(
  db: Database,
  { id, role, state }: Pick<WorkerRow, 'id' | 'role' | 'state'>,
): void {
  statement(db, 'UPDATE workers SET role = ?, state = ? WHERE id = ?').run(role, state, id);
}

/** Makes a worker who cannot sign in yet, or takes every way in from one who could. */
export function putBlankWorker(db: Database, worker: Pick<WorkerRow, 'id' | 'name' | 'role'>): void {
  const { contacts, episode } = findWorker(db, worker.id) ?? {};
  deleteWorker(db, worker.id);
  statement(
    db,
    `INSERT INTO workers (id, name, role, state, totp_secret, totp_step, pin_hash, extras)
     VALUES (?, ?, ?, 'invited', '', 0, '', ?)`,
  ).run(worker.id, worker.name, worker.role, JSON.stringify({ contacts, episode }));
}

export function deleteWorker(db: Database, id: string): void {
  statement(db, 'DELETE FROM workers WHERE id = ?').run(id);
}
