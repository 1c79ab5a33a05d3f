/** What the vault remembers about a worker's codes. Each function runs inside the caller's transaction. */
import { StewardError } from '../../../shared/errors.ts';
import { delayAfter } from '../../../shared/staff/rules.ts';
import { SECOND, type Time } from '../../../shared/time.ts';
import { STEP_SECONDS, stepAt, type CodeMatch } from '../../core/factors/totp.ts';
import type { Database } from '../../core/vault/sqlite.ts';
import { statement } from '../../core/vault/statements.ts';
import { workerRow } from './worker-row.ts';

/** Steps that are accepted at one moment lie at most this far apart. */
const WINDOW_STEPS = 2;

/**
 * Counts a try as failed before anyone looks at it, so that killing the process gains nothing.
 * Returns a refusal instead of throwing it, as what was written must commit either way.
 */
export function chargeTry(db: Database, worker: string, now: Time): StewardError | null {
  const { codeFailures, codeFailedAt } = workerRow(db, worker);
  // If the clock went back, the delay starts over rather than lasting until the clock catches up.
  const since = Math.min(codeFailedAt, now);
  const wait = since + delayAfter(codeFailures) - now;
  const update = statement(db, 'UPDATE workers SET code_failures = ?, code_failed_at = ? WHERE id = ?');
  if (wait > 0) {
    update.run(codeFailures, since, worker);
    return new StewardError('too-many-tries', { seconds: Math.ceil(wait / SECOND) });
  }
  update.run(codeFailures + 1, now, worker);
  return null;
}

export function spendCode(db: Database, worker: string, step: number, on: 'sign-in' | 'hint'): void {
  statement(db, 'INSERT OR IGNORE INTO spent_codes (worker, step, spent_on) VALUES (?, ?, ?)').run(
    worker,
    step,
    on,
  );
}

export function clearFailures(db: Database, worker: string): void {
  statement(db, 'UPDATE workers SET code_failures = 0, pin_failures = 0 WHERE id = ?').run(worker);
}

/** Spends the code and clears the worker's failures, or returns why not. */
export function redeemCode(
  db: Database,
  worker: string,
  match: CodeMatch | null,
  now: Time,
): StewardError | null {
  const { totpStep } = workerRow(db, worker);
  if (!match) {
    // Earlier than the last sign-in, so the clock is out by at least this much.
    const ahead = stepAt(now) - totpStep;
    return ahead < -1
      ? new StewardError('code-clock-off', { seconds: ahead * STEP_SECONDS })
      : new StewardError('wrong-code');
  }
  const spentOn = statement<{ spentOn: string }>(
    db,
    'SELECT spent_on AS spentOn FROM spent_codes WHERE worker = ? AND step = ?',
  ).get(worker, match.step)?.spentOn;
  if (match.clockOff !== null && spentOn !== 'sign-in') {
    // The hint confirms a code and says when it is good, so a guesser could otherwise wait and use it.
    spendCode(db, worker, match.step, 'hint');
    return new StewardError('code-clock-off', { seconds: match.clockOff });
  }
  const superseded = match.step < totpStep && totpStep - match.step <= WINDOW_STEPS;
  if (spentOn || superseded) return new StewardError('used-code');
  spendCode(db, worker, match.step, 'sign-in');
  statement(db, 'UPDATE workers SET totp_step = ? WHERE id = ?').run(match.step, worker);
  clearFailures(db, worker);
  return null;
}
