import { StewardError } from '../../shared/errors.ts';
import type { Database } from '../sqlite.ts';
import { statement } from '../vault/statements.ts';

export interface WorkerRow {
  id: string;
  name: string;
  totpSecret: string;
  totpStep: number;
  codeFailures: number;
  codeFailedAt: number;
  pinHash: string;
  pinFailures: number;
}

const SELECT = `
  SELECT id, name, totp_secret AS totpSecret, totp_step AS totpStep, code_failures AS codeFailures,
    code_failed_at AS codeFailedAt, pin_hash AS pinHash, pin_failures AS pinFailures
  FROM workers`;

/** @throws `not-found` */
export function workerRow(db: Database, id: string): WorkerRow {
  const row = statement<WorkerRow>(db, `${SELECT} WHERE id = ?`).get(id);
  if (!row) throw new StewardError('not-found');
  return row;
}

/** The worker whose passphrase opens the vault. There is one passphrase, so there is one worker. */
export function soleWorker(db: Database): WorkerRow | null {
  return statement<WorkerRow>(db, SELECT).get() ?? null;
}
