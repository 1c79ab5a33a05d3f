import { randomText } from '../../shared/crypto/bytes.ts';
import { nameSchema } from '../../shared/crypto/schemas.ts';
import { StewardError } from '../../shared/errors.ts';
import { passphraseProblem, pinProblem } from '../../shared/staff/rules.ts';
import type { Clock, Time } from '../../shared/time.ts';
import type { AuditLog } from '../audit/log.ts';
import { Turns } from '../turns.ts';
import { statement } from '../vault/statements.ts';
import { withStorage } from '../vault/storage-error.ts';
import type { Vault } from '../vault/vault.ts';
import { chargeTry, redeemCode, spendCode } from './code-attempts.ts';
import { hashPin, pinMatches } from './pin.ts';
import { currentStep, isTotpSecret, matchCode } from './totp.ts';
import { soleWorker, workerRow } from './worker-row.ts';

const PIN_TRIES = 5;

export interface Worker {
  id: string;
  name: string;
}

export interface NewWorker {
  name: string;
  totpSecret: string;
  /** The step of the code that proved the authenticator. */
  totpStep: number;
  pinHash: string;
}

/**
 * Does the slow part of adding a worker, so that `Staff.add` fits in a transaction.
 * @throws `weak-passphrase`, `weak-pin`, `wrong-code`, `code-clock-off` or `bad-input`.
 */
export async function prepareWorker(
  input: { name: string; passphrase: string; pin: string; totpSecret: string; code: string },
  now: Time,
): Promise<NewWorker> {
  const { name, totpSecret } = input;
  if (!nameSchema.safeParse(name).success || !isTotpSecret(totpSecret)) throw new StewardError('bad-input');
  if (passphraseProblem(input.passphrase)) throw new StewardError('weak-passphrase');
  if (pinProblem(input.pin)) throw new StewardError('weak-pin');
  const totpStep = await currentStep(totpSecret, input.code, now);
  return { name: name.trim(), totpSecret, totpStep, pinHash: await hashPin(input.pin) };
}

export class Staff {
  readonly #vault: Vault;
  readonly #audit: AuditLog;
  readonly #clock: Clock;
  readonly #pinChecks = new Turns();

  constructor(vault: Vault, audit: AuditLog, clock: Clock) {
    this.#vault = vault;
    this.#audit = audit;
    this.#clock = clock;
  }

  /** @throws `not-allowed` for a second worker, whose code would go with the first one's passphrase. */
  add(worker: NewWorker): Worker {
    const { db } = this.#vault;
    const id = randomText();
    this.#vault.transaction(() => {
      if (soleWorker(db)) throw new StewardError('not-allowed');
      statement(
        db,
        `INSERT INTO workers (id, name, totp_secret, totp_step, pin_hash)
         VALUES (:id, :name, :totpSecret, :totpStep, :pinHash)`,
      ).run({ ...worker, id });
      spendCode(db, id, worker.totpStep, 'sign-in');
    });
    return { id, name: worker.name };
  }

  /**
   * The second factor. Call it only after the passphrase was checked.
   * @throws `wrong-code`, `used-code`, `code-clock-off` or `too-many-tries`.
   */
  async signIn(code: string): Promise<Worker> {
    const { db } = this.#vault;
    const now = Math.floor(this.#clock());
    const row = withStorage(() => soleWorker(db));
    if (!row) throw new StewardError('not-found');
    const worker = { id: row.id, name: row.name };

    const delayed = this.#vault.transaction(() => chargeTry(db, worker.id, now));
    if (delayed) throw delayed;
    const match = await matchCode(row.totpSecret, code, now);
    const refusal = this.#vault.transaction(() => {
      const reason = redeemCode(db, worker.id, match, now);
      this.#audit.append(
        reason
          ? { action: 'staff.sign-in-failed', worker, person: null, details: { reason: reason.code } }
          : { action: 'staff.signed-in', worker, person: null, details: { factor: 'totp' } },
      );
      return reason;
    });
    if (refusal) throw refusal;
    return worker;
  }

  /** @throws `wrong-pin`, or `pin-blocked` from the fifth wrong one until the next full sign-in. */
  checkPin(worker: Worker, pin: string): Promise<void> {
    // One at a time, or a slow success could wipe out failures that came after it.
    return this.#pinChecks.take(() => this.#checkPin(worker, pin));
  }

  async #checkPin(worker: Worker, pin: string): Promise<void> {
    const { db } = this.#vault;
    const setFailures = (failures: number): void => {
      statement(db, 'UPDATE workers SET pin_failures = ? WHERE id = ?').run(failures, worker.id);
    };
    // Counted as wrong before it is checked, so that killing the process gains nothing.
    const { pinHash, triesLeft } = this.#vault.transaction(() => {
      const { pinHash, pinFailures } = workerRow(db, worker.id);
      if (pinFailures >= PIN_TRIES) throw new StewardError('pin-blocked');
      setFailures(pinFailures + 1);
      return { pinHash, triesLeft: PIN_TRIES - pinFailures - 1 };
    });
    if (await pinMatches(pin, pinHash)) {
      this.#vault.transaction(() => setFailures(0));
      return;
    }
    this.#audit.append({ action: 'staff.pin-failed', worker, person: null, details: { triesLeft } });
    throw triesLeft === 0 ? new StewardError('pin-blocked') : new StewardError('wrong-pin', { triesLeft });
  }
}
