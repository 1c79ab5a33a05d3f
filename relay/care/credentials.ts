/** Changing what finds an account: its passphrase and its address, from both of which `access` is stretched. */
import { isAuthentic } from '../../shared/care/acts.ts';
import { deviceName } from '../../shared/care/describe.ts';
import type { CareParams, CareReply } from '../../shared/care/protocol.ts';
import { StewardError } from '../../shared/errors.ts';
import { careWords, type CareWords } from '../../shared/messages/care/index.ts';
import { lock, type Store } from '../database.ts';
import { accountOf, FRESH, prove, type Computer, type Stored } from './accounts.ts';
import type { Care } from './care.ts';
import { append, logsOf } from './logs.ts';
import { queueMail } from './mail-queue.ts';

async function holderOf({ sealer }: Care, store: Store, access: string): Promise<string | undefined> {
  const row = await store
    .selectFrom('care_accounts')
    .select('caregiver')
    .where('access', '=', sealer.blind('access', access))
    .executeTakeFirst();
  return row?.caregiver;
}

/** @throws `wrong-passphrase` unless `access` finds this very account. */
export async function checkAccess(
  care: Care,
  caregiver: string,
  access: string,
  store = care.store,
): Promise<Stored> {
  if ((await holderOf(care, store, access)) !== caregiver) throw new StewardError('wrong-passphrase');
  return accountOf(care, caregiver, store);
}

/** Returns the account as it was. @throws `wrong-passphrase` or `account-exists`. */
async function replaceAccess(
  care: Care,
  store: Store,
  caregiver: string,
  { former, access, wrappedKey }: CareParams<'set-passphrase'>,
  changes: Partial<Stored>,
): Promise<Stored> {
  await lock(store, `account ${caregiver}`);
  const account = await checkAccess(care, caregiver, former, store);
  if (((await holderOf(care, store, access)) ?? caregiver) !== caregiver)
    throw new StewardError('account-exists');
  await store
    .updateTable('care_accounts')
    .set({
      access: care.sealer.blind('access', access),
      body: care.sealer.seal(`account ${caregiver}`, { ...account, ...changes, wrappedKey }),
    })
    .where('caregiver', '=', caregiver)
    .execute();
  return account;
}

async function wordsOf({ sealer }: Care, store: Store, caregiver: string): Promise<CareWords> {
  const chosen = await store
    .selectFrom('care_languages')
    .select('language')
    .where('who', '=', sealer.blind('language', caregiver))
    .executeTakeFirst();
  return careWords(chosen?.language ?? 'en');
}

/** So that a change which somebody else made does not go unseen. */
async function tell(
  care: Care,
  store: Store,
  { caregiver, key }: Computer,
  to: string,
  about: 'passphrase' | 'own-address',
  values: Record<string, string> = {},
): Promise<void> {
  const words = await wordsOf(care, store, caregiver);
  const what = words.say(`mail.${about}`, { ...values, computer: deviceName(key) });
  const text = `${what}\n\n${words.say('mail.not-you')}\n`;
  await queueMail(care, store, null, { to, subject: words.say(`mail.subject.${about}`), text });
}

/** @throws as `prove` and `replaceAccess` do. */
export async function setPassphrase(
  care: Care,
  computer: Computer,
  params: CareParams<'set-passphrase'>,
): Promise<CareReply<'set-passphrase'>> {
  await prove(care, computer, params.proof, FRESH);
  const passphraseAt = Math.floor(care.clock());
  await care.store.transaction().execute(async (store) => {
    const { email } = await replaceAccess(care, store, computer.caregiver, params, { passphraseAt });
    await tell(care, store, computer, email, 'passphrase');
  });
  return { passphraseAt };
}

/**
 * No log is left to send alerts to the old address, and none changes without an entry that family can read.
 * @throws `no-longer-possible` if a log has no act, the rules' refusal, or as `prove` and `replaceAccess` do.
 */
export async function setAddress(
  care: Care,
  computer: Computer,
  ip: string,
  params: CareParams<'set-address'>,
): Promise<void> {
  const { caregiver } = computer;
  const { email, acts } = params;
  for (const signed of acts) {
    const { act, ...body } = signed.body;
    const isOwn = body.computer === computer.key && body.caregiver === caregiver;
    const isThisChange = act.kind === 'change-address' && act.email === email;
    if (!isOwn || !isThisChange || !(await isAuthentic(signed))) throw new StewardError('not-allowed');
  }
  await prove(care, computer, params.proof, FRESH);
  const changeAccount = async (store: Store): Promise<string[]> => {
    const { email: former } = await replaceAccess(care, store, caregiver, params, { email });
    if (former !== email)
      for (const to of [former, email])
        await tell(care, store, computer, to, 'own-address', { former, email });
    return logsOf(care, store, caregiver);
  };
  await care.logs.withEach(care, changeAccount, async (opened) => {
    const { id, caregivers } = opened.log.state;
    if (caregivers.get(caregiver)?.email === email) return;
    const signed = acts.find(({ body }) => body.log === id);
    if (!signed) throw new StewardError('no-longer-possible');
    await append(opened, { action: 'signed', signed, ip });
  });
}
