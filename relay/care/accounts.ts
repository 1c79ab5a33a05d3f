/** Caregivers' accounts, their computers, and the sessions that a second factor opens. */
import { SESSION_LIMIT, type Account, type Factors, type Proof } from '../../shared/care/account.ts';
import { isCertified } from '../../shared/care/acts.ts';
import type { CareParams } from '../../shared/care/protocol.ts';
import { StewardError } from '../../shared/errors.ts';
import { delayAfter } from '../../shared/staff/rules.ts';
import { MINUTE, SECOND, type Time } from '../../shared/time.ts';
import { lock, type Store } from '../database.ts';
import type { Care } from './care.ts';
import { append, logsOf } from './logs.ts';
import { spendProof, type Spent } from './second-factor.ts';
import type { CareTables } from './tables.ts';

export const FRESH = 3 * MINUTE;

export interface Stored extends Account {
  v: 1;
  spent: Spent;
  failures: number;
  waitUntil: Time;
  /** Left out until the passphrase is first changed. */
  passphraseAt?: Time;
}

export type Computer = CareTables['care_computers'];

export async function accountOf(care: Care, caregiver: string, store = care.store): Promise<Stored> {
  const { body } = await store
    .selectFrom('care_accounts')
    .select('body')
    .where('caregiver', '=', caregiver)
    .executeTakeFirstOrThrow();
  return care.sealer.open(`account ${caregiver}`, body) as Stored;
}

/** @throws `wrong-passphrase`, whether it is the address or the passphrase that is wrong. */
export async function caregiverWith(care: Care, access: string): Promise<string> {
  const row = await care.store
    .selectFrom('care_accounts')
    .select('caregiver')
    .where('access', '=', care.sealer.blind('access', access))
    .executeTakeFirst();
  if (!row) throw new StewardError('wrong-passphrase');
  return row.caregiver;
}

export function computerWith(store: Store, key: string): Promise<Computer | undefined> {
  return store.selectFrom('care_computers').selectAll().where('key', '=', key).executeTakeFirst();
}

export const hasSession = (care: Care, computer: Computer): boolean =>
  care.clock() < Math.min(computer.idle_at, computer.ends_at);

/** @throws `session-ended`. */
export async function keepAlive(care: Care, computer: Computer): Promise<void> {
  if (!hasSession(care, computer)) throw new StewardError('session-ended');
  await care.store
    .updateTable('care_computers')
    .set({ idle_at: Math.floor(care.clock()) + computer.idle })
    .where('key', '=', computer.key)
    .execute();
}

export async function endSession(care: Care, { key }: Computer): Promise<void> {
  await care.store.updateTable('care_computers').set({ ends_at: 0 }).where('key', '=', key).execute();
}

const session = (idle: number, from: Time): Pick<Computer, 'idle' | 'idle_at' | 'ends_at'> => ({
  idle,
  idle_at: from + idle,
  ends_at: from + SESSION_LIMIT,
});

/**
 * Spends a proof, and returns when it was made. `factors` then replaces the account's.
 * @throws `wrong-code` or `too-many-tries`.
 */
export async function prove(
  care: Care,
  { caregiver, key }: Pick<Computer, 'caregiver' | 'key'>,
  proof: Proof,
  maxAge: number,
  factors?: Factors,
): Promise<Time> {
  const now = Math.floor(care.clock());
  const at = await care.store.transaction().execute(async (store) => {
    await lock(store, `account ${caregiver}`);
    const account = await accountOf(care, caregiver, store);
    if (now < account.waitUntil)
      throw new StewardError('too-many-tries', { seconds: Math.ceil((account.waitUntil - now) / SECOND) });
    const shown = await spendProof(account, proof, { computer: key, now, maxAge });
    account.failures = shown === null ? account.failures + 1 : 0;
    account.waitUntil = now + delayAfter(account.failures);
    if (shown !== null && factors) account.factors = factors;
    await store
      .updateTable('care_accounts')
      .set({ body: care.sealer.seal(`account ${caregiver}`, account) })
      .where('caregiver', '=', caregiver)
      .execute();
    return shown;
  });
  if (at === null) throw new StewardError('wrong-code');
  return at;
}

/** Again from the same computer it does nothing, and so opens no session. */
export async function register(
  care: Care,
  key: string,
  { account, access, certificate, idle }: CareParams<'register'>,
): Promise<void> {
  const { caregiver } = account;
  if (!(await isCertified(caregiver, key, certificate))) throw new StewardError('not-allowed');
  await care.store.transaction().execute(async (store) => {
    await lock(store, `computer ${key}`);
    const known = await computerWith(store, key);
    if (known?.caregiver === caregiver) return;
    const stored: Stored = { ...account, v: 1, spent: { totpStep: 0, keyAt: 0 }, failures: 0, waitUntil: 0 };
    const row = {
      caregiver,
      access: care.sealer.blind('access', access),
      body: care.sealer.seal(`account ${caregiver}`, stored),
    };
    const made = await store
      .insertInto('care_accounts')
      .values(row)
      .onConflict((conflict) => conflict.doNothing())
      .returning('caregiver')
      .execute();
    if (known || made.length === 0) throw new StewardError('account-exists');
    await store
      .insertInto('care_computers')
      .values({ key, caregiver, ...session(idle, Math.floor(care.clock())) })
      .execute();
  });
}

export async function signIn(
  care: Care,
  computer: Computer,
  { proof, idle }: CareParams<'sign-in'>,
): Promise<void> {
  const at = await prove(care, computer, proof, idle);
  await care.store
    .updateTable('care_computers')
    .set(session(idle, at))
    .where('key', '=', computer.key)
    .execute();
}

export async function setFactors(
  care: Care,
  computer: Computer,
  { factors, proof }: CareParams<'set-factors'>,
): Promise<void> {
  await prove(care, computer, proof, FRESH, factors);
}

/** The computer is let in by the same transaction that writes it into each of the caregiver's logs. */
export async function enrol(
  care: Care,
  key: string,
  ip: string,
  { access, proof, idle }: CareParams<'enrol'>,
): Promise<Account> {
  const caregiver = await caregiverWith(care, access);
  if (await computerWith(care.store, key)) throw new StewardError('not-allowed');
  const at = await prove(care, { caregiver, key }, proof, FRESH);
  const admit = async (store: Store): Promise<string[]> => {
    await store
      .insertInto('care_computers')
      .values({ key, caregiver, ...session(idle, at) })
      .execute();
    return logsOf(care, store, caregiver);
  };
  await care.logs.withEach(care, admit, (opened) =>
    append(opened, { action: 'computer.enrolled', caregiver, computer: key, ip }),
  );
  const { name, email, factors, wrappedKey } = await accountOf(care, caregiver);
  return { caregiver, name, email, factors, wrappedKey };
}
