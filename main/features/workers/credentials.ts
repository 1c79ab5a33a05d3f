import { checkAssertion } from '../../../relay/index.ts';
import type { Assertion } from '../../../shared/care/account.ts';
import { randomText } from '../../../shared/crypto/bytes.ts';
import { StewardError } from '../../../shared/errors.ts';
import { LOCKOUT, pinDelayAfter } from '../../../shared/staff/pins.ts';
import type { Role } from '../../../shared/staff/terms.ts';
import { SECOND, type Clock } from '../../../shared/time.ts';
import { Turns } from '../../../shared/turns.ts';
import type { AuditLog } from '../../core/audit/log.ts';
import { matchCode } from '../../core/factors/totp.ts';
import { statement } from '../../core/vault/statements.ts';
import { withStorage } from '../../core/vault/storage-error.ts';
import type { Vault } from '../../core/vault/vault.ts';
import { asWorker, type Worker } from '../../core/worker.ts';
import { chargeTry, clearFailures, redeemCode } from './code-attempts.ts';
import { enrol, type NewWorker } from './newcomer.ts';
import { whichPin } from './pin.ts';
import {
  putBlankWorker,
  putExtras,
  workerNamed,
  workerRow,
  workerRows,
  type WorkerRow,
} from './worker-row.ts';

/** A security key's or a sensor's answer, and the challenge that main gave it. */
export interface KeyAnswer {
  challenge: string | null;
  assertion: Assertion | null;
}

/** Checks what workers show of themselves, and counts what they get wrong. */
export class Credentials {
  readonly #vault: Vault;
  readonly #audit: AuditLog;
  readonly #clock: Clock;
  readonly #quickChecks = new Turns();

  constructor(vault: Vault, audit: AuditLog, clock: Clock) {
    this.#vault = vault;
    this.#audit = audit;
    this.#clock = clock;
  }

  /** @throws `name-taken`. */
  add(newWorker: NewWorker, role: Role = 'administrator'): Worker {
    const worker = { id: randomText(), name: newWorker.name, role };
    this.#vault.transaction(() => {
      const { db } = this.#vault;
      if (workerNamed(db, worker.name)) throw new StewardError('name-taken');
      putBlankWorker(db, worker);
      enrol(db, worker.id, newWorker);
    });
    return worker;
  }

  /**
   * The second factor, of the first worker unless another is named. Call it only after the passphrase was checked.
   * @throws `wrong-code`, `used-code`, `code-clock-off`, `key-refused` or `too-many-tries`.
   */
  async signIn(factor: string | KeyAnswer, id?: string): Promise<Worker> {
    const vault = this.#vault;
    const now = Math.floor(this.#clock());
    const row = withStorage(() => workerRow(vault.db, id ?? workerRows(vault.db)[0]?.id ?? ''));
    const worker = asWorker(row);

    const delayed = vault.transaction(() => chargeTry(vault.db, worker.id, now));
    if (delayed) throw delayed;
    const isCode = typeof factor === 'string';
    const match = isCode && row.totpSecret !== '' ? await matchCode(row.totpSecret, factor, now) : null;
    const touched = !isCode && (await this.#holds(row, 'key', factor));
    const refusal = vault.transaction(() => {
      if (touched) clearFailures(vault.db, worker.id);
      const keyRefusal = touched ? null : new StewardError('key-refused');
      const reason = isCode ? redeemCode(vault.db, worker.id, match, now) : keyRefusal;
      const details = { factor: isCode ? 'totp' : 'hardware-key' };
      this.#audit.append(
        reason
          ? { action: 'staff.sign-in-failed', worker, person: null, details: { reason: reason.code } }
          : { action: 'staff.signed-in', worker, person: null, details },
      );
      return reason;
    });
    if (refusal) throw refusal;
    return worker;
  }

  /**
   * Resolves to whether it was the duress PIN. `accepted` runs in the transaction that resets the count.
   * @throws `wrong-pin`, `too-many-tries`, or `pin-blocked` from the fifth failure until the next full sign-in.
   */
  async checkPin(worker: Worker, pin: string, accepted?: (duress: boolean) => void): Promise<boolean> {
    let duress = false;
    const isRight = async (row: WorkerRow): Promise<boolean> => {
      const which = await whichPin(pin, row);
      duress = which === 'duress';
      return which !== null;
    };
    await this.#quickCheck(worker, 'wrong-pin', isRight, () => {
      this.#setFailures(worker, 0);
      accepted?.(duress);
    });
    return duress;
  }

  /**
   * It shares the PIN's count. Before a signature it resets nothing, or a forced finger would buy endless tries at the PIN.
   * @throws `biometric-refused`, and otherwise as `checkPin` does.
   */
  checkBiometric(worker: Worker, answer: KeyAnswer, resets: boolean): Promise<void> {
    return this.#quickCheck(
      worker,
      'biometric-refused',
      (row) => this.#holds(row, 'biometric', answer),
      ({ pinFailures, pinFailedAt }) => this.#setFailures(worker, resets ? 0 : pinFailures, pinFailedAt),
    );
  }

  async #holds(
    row: WorkerRow,
    which: 'key' | 'biometric',
    { challenge, assertion }: KeyAnswer,
  ): Promise<boolean> {
    const key = row[which];
    if (!key || challenge === null || assertion?.id !== key.id) return false;
    const counter = await checkAssertion(key, challenge, assertion, { verifyUser: which === 'biometric' });
    if (counter === null) return false;
    this.#vault.transaction(() => putExtras(this.#vault.db, row.id, { [which]: { ...key, counter } }));
    return true;
  }

  #setFailures({ id }: Worker, failures: number, at = 0): void {
    const update = 'UPDATE workers SET pin_failures = ?, pin_failed_at = ? WHERE id = ?';
    statement(this.#vault.db, update).run(failures, at, id);
  }

  /** One at a time, or a slow success could wipe out failures that came after it. */
  #quickCheck(
    worker: Worker,
    refusal: 'wrong-pin' | 'biometric-refused',
    isRight: (row: WorkerRow) => Promise<boolean>,
    accept: (before: WorkerRow) => void,
  ): Promise<void> {
    const vault = this.#vault;
    return this.#quickChecks.take(async () => {
      const now = Math.floor(this.#clock());
      const row = withStorage(() => workerRow(vault.db, worker.id));
      if (row.pinFailures >= LOCKOUT.blocked) throw new StewardError('pin-blocked');
      // If the clock went back, the delay starts over rather than lasting until the clock catches up.
      const since = Math.min(row.pinFailedAt, now);
      const wait = since + pinDelayAfter(row.pinFailures) - now;
      const failures = row.pinFailures + (wait > 0 ? 0 : 1);
      // Counted as wrong before it is checked, so that killing the process gains nothing.
      vault.transaction(() => this.#setFailures(worker, failures, wait > 0 ? since : now));
      if (wait > 0) throw new StewardError('too-many-tries', { seconds: Math.ceil(wait / SECOND) });

      if (await isRight(row)) {
        vault.transaction(() => accept(row));
        return;
      }
      const triesLeft = LOCKOUT.blocked - failures;
      this.#audit.append({ action: 'staff.pin-failed', worker, person: null, details: { triesLeft } });
      throw new StewardError(triesLeft === 0 ? 'pin-blocked' : refusal, { triesLeft });
    });
  }
}
