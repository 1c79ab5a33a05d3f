/** Giving a worker their own ways in: at set-up, by invitation, or with the recovery kit. */
import type { SecurityKey } from '../../../shared/care/account.ts';
import { nameSchema } from '../../../shared/crypto/schemas.ts';
import { StewardError } from '../../../shared/errors.ts';
import { passphraseProblem, pinProblem } from '../../../shared/staff/rules.ts';
import type { Time } from '../../../shared/time.ts';
import type { NewFactors } from '../../core/factors/new-factors.ts';
import { currentStep, isTotpSecret } from '../../core/factors/totp.ts';
import { newSlot, type Slot } from '../../core/vault/slots.ts';
import type { Database } from '../../core/vault/sqlite.ts';
import { statement } from '../../core/vault/statements.ts';
import { spendCode } from './code-attempts.ts';
import { hashPins, type PinHashes } from './pin.ts';
import { putExtras } from './worker-row.ts';

export interface WorkerFactor {
  /** Empty if it is a key. */
  totpSecret: string;
  /** The step of the code that proved the authenticator. */
  totpStep: number;
  key?: SecurityKey;
}

export interface NewWorker extends WorkerFactor, PinHashes {
  name: string;
  slot?: Slot;
}

interface Chosen {
  name: string;
  passphrase: string;
  pin: string;
}

/**
 * Does the slow part of adding a worker, so that the rest fits in a transaction. `salt` is that of the other slots.
 * @throws `weak-passphrase`, `weak-pin`, `wrong-code`, `code-clock-off` or `bad-input`.
 */
export async function prepareWorker(
  input: Chosen & ({ totpSecret: string; code: string } | { key: SecurityKey }),
  now: Time,
  salt?: string,
): Promise<NewWorker & { slot: Slot }> {
  const { name, passphrase, pin } = input;
  if (!nameSchema.safeParse(name).success || ('code' in input && !isTotpSecret(input.totpSecret)))
    throw new StewardError('bad-input');
  if (passphraseProblem(passphrase)) throw new StewardError('weak-passphrase');
  if (pinProblem(pin)) throw new StewardError('weak-pin');
  const factor =
    'code' in input
      ? { totpSecret: input.totpSecret, totpStep: await currentStep(input.totpSecret, input.code, now) }
      : { totpSecret: '', totpStep: 0, key: input.key };
  const [hashes, slot] = await Promise.all([hashPins(pin, null), newSlot({ name, passphrase }, salt)]);
  return { name: name.trim(), ...factor, ...hashes, slot };
}

/** From a form's answers. With no code, the second factor is the key that was just added. */
export function prepareNewcomer(
  made: NewFactors,
  { worker: name, passphrase, pin, code }: Omit<Chosen, 'name'> & { worker: string; code: string | null },
  now: Time,
  salt?: string,
): ReturnType<typeof prepareWorker> {
  const key = made.keys['hardware-key'];
  if (code !== null)
    return prepareWorker({ name, passphrase, pin, totpSecret: made.totpSecret, code }, now, salt);
  if (!key) throw new StewardError('key-refused');
  return prepareWorker({ name, passphrase, pin, key }, now, salt);
}

export function putSecondFactor(db: Database, id: string, { totpSecret, totpStep, key }: WorkerFactor): void {
  statement(db, 'UPDATE workers SET totp_secret = ?, totp_step = ? WHERE id = ?').run(
    totpSecret,
    totpStep,
    id,
  );
  statement(db, 'DELETE FROM spent_codes WHERE worker = ?').run(id);
  spendCode(db, id, totpStep, 'sign-in');
  putExtras(db, id, { key });
}

export function putPins(db: Database, id: string, { pinHash, duressHash }: PinHashes): void {
  statement(db, 'UPDATE workers SET pin_hash = ? WHERE id = ?').run(pinHash, id);
  putExtras(db, id, { duressHash });
}

/** Fills in a blank worker. */
export function enrol(db: Database, id: string, worker: NewWorker): void {
  statement(db, "UPDATE workers SET state = 'active' WHERE id = ?").run(id);
  putSecondFactor(db, id, worker);
  putPins(db, id, worker);
  putExtras(db, id, { slot: worker.slot, invitation: undefined });
}
