/** An invitation is a code that opens no file. It works once, on this console, while a colleague has it running. */
import { digest } from '../../../shared/crypto/bytes.ts';
import { StewardError } from '../../../shared/errors.ts';
import { inFours, randomCode, readCode } from '../../../shared/identity/codes.ts';
import { DAY, lapse, type Time } from '../../../shared/time.ts';
import type { Worker } from '../../core/worker.ts';
import type { WorkerServices } from './services.ts';
import { putBlankWorker, putExtras, workerRows, type WorkerRow } from './worker-row.ts';

const LIFE = 3 * DAY;
const hashOf = (code: string): string => digest('steward/staff-invitation/v1', code);

/** Takes away every way in that the worker had. Call it inside a transaction. */
export function invite(
  { vault: { db }, client }: WorkerServices,
  worker: Worker,
  by: string[],
): { code: string; expires: Time } {
  const code = randomCode();
  const at = client.time.latest();
  putBlankWorker(db, worker);
  putExtras(db, worker.id, { invitation: { hash: hashOf(code), at, by } });
  return { code: inFours(code), expires: lapse(at, LIFE) };
}

export const isInvited = ({ client }: WorkerServices, { invitation }: WorkerRow): boolean =>
  invitation !== undefined && client.time.isFresh(invitation.at, LIFE);

/** @throws `wrong-invitation`. */
export function invitedBy(services: WorkerServices, typed: string): WorkerRow {
  const hash = hashOf(readCode(typed) ?? '');
  const row = workerRows(services.vault.db).find(({ invitation }) => invitation?.hash === hash);
  if (!row || !isInvited(services, row)) throw new StewardError('wrong-invitation');
  return row;
}
