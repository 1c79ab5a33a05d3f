/**
 * Changing a caregiver's passphrase or address. The relay goes first and this computer last, so whatever stops a change
 * half way leaves a computer that opens as before, and that learns of the change as any other of theirs does.
 */
import type { CareReply } from '../../../shared/care/protocol.ts';
import { errorCode, StewardError } from '../../../shared/errors.ts';
import type { Input } from '../../../shared/ipc/contract.ts';
import { passphraseProblem } from '../../../shared/staff/rules.ts';
import type { Time } from '../../../shared/time.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import { checkPassphrase } from '../../core/vault/vault.ts';
import { passphraseKeys, wrapKey, type PassphraseKeys } from './passphrase-keys.ts';
import type { PersonInCare } from './person-in-care.ts';
import { ACCESS_IN_DOUBT, PASSPHRASE_AT } from './settings.ts';
import { signed } from './signing.ts';
import type { CareShift } from './station.ts';
import type { CareWorkspace } from './workspace.ts';

export function isPassphraseOutdated({ session: { credentials }, vault }: CareWorkspace): boolean {
  return credentials !== undefined && credentials.passphraseAt !== setting(vault.db, PASSPHRASE_AT);
}

/** Asked before a second factor is spent, so that an outage wastes none. @throws why the relay will not do. */
async function reachAccount(workspace: CareWorkspace): Promise<void> {
  const error = await workspace.catchUp();
  if (error !== null) throw new StewardError(errorCode(error));
  if (!workspace.session.credentials) throw new StewardError('relay-outdated');
}

function keysFor({ relay, caregiver }: CareWorkspace, passphrase: string): Promise<PassphraseKeys> {
  return passphraseKeys(relay.key, caregiver.email, passphrase);
}

/** Null unless it is the account's. */
function checkAccess({ api }: CareWorkspace, access: string): Promise<CareReply<'check-access'> | null> {
  return api.call('check-access', { access }).catch((error: unknown) => {
    if (errorCode(error) === 'wrong-passphrase') return null;
    throw error;
  });
}

/**
 * Checks that a passphrase opens this computer, and returns the first `access` that the relay takes: the
 * passphrase's own, or one of `others`.
 * @throws `wrong-passphrase`, `passphrase-outdated`, or as `reachAccount` does.
 */
export async function presentAccess(
  { workspace, platform }: CareShift,
  passphrase: string,
  others: string[] = [],
): Promise<string> {
  await checkPassphrase(platform.dataFolder, passphrase);
  await reachAccount(workspace);
  for (const access of [(await keysFor(workspace, passphrase)).access, ...others])
    if (await checkAccess(workspace, access)) return access;
  throw new StewardError('passphrase-outdated');
}

/** The factor was right here, so another computer has used it. And a request with no answer may have arrived. */
function refusalOfChange(error: unknown): never {
  if (errorCode(error) === 'wrong-code') throw new StewardError('used-code');
  throw errorCode(error) === 'relay-unreachable' ? new StewardError('change-unconfirmed') : error;
}

async function openWith(workspace: CareWorkspace, passphrase: string, passphraseAt: Time): Promise<void> {
  const { vault } = workspace;
  await vault.files?.rewrap(passphrase);
  vault.transaction(() => {
    putSetting(vault.db, PASSPHRASE_AT, passphraseAt);
    putSetting(vault.db, ACCESS_IN_DOUBT, []);
  });
  await workspace.catchUp();
}

export async function changePassphrase(
  shift: CareShift,
  { passphrase, newPassphrase, factor }: Input<'care.account.setPassphrase'>,
): Promise<void> {
  const { workspace } = shift;
  const { vault } = workspace;
  if (passphraseProblem(newPassphrase)) throw new StewardError('weak-passphrase');
  if (newPassphrase.normalize('NFKC') === passphrase.normalize('NFKC'))
    throw new StewardError('same-passphrase');
  // Whoever has forgotten the passphrase of an unfinished change can still choose another.
  const former = await presentAccess(shift, passphrase, setting(vault.db, ACCESS_IN_DOUBT));
  const keys = await keysFor(workspace, newPassphrase);
  const { access } = keys;
  const wrappedKey = wrapKey(keys, workspace.caregiver.keys.caregiver);
  const proof = await workspace.factors.spend(factor);
  vault.transaction(() => putSetting(vault.db, ACCESS_IN_DOUBT, [former, access]));
  const { passphraseAt } = await workspace.api
    .call('set-passphrase', { former, access, wrappedKey, proof })
    .catch(refusalOfChange);
  await openWith(workspace, newPassphrase, passphraseAt).catch(() => {
    void workspace.catchUp();
    throw new StewardError('change-unconfirmed');
  });
}

/** @throws `not-account-passphrase`, or as `reachAccount` does. */
export async function adoptPassphrase(workspace: CareWorkspace, passphrase: string): Promise<void> {
  await reachAccount(workspace);
  const found = await checkAccess(workspace, (await keysFor(workspace, passphrase)).access);
  if (!found) throw new StewardError('not-account-passphrase');
  await openWith(workspace, passphrase, found.passphraseAt);
}

/** Those whose log sends this caregiver's alerts to any other address than `email`. */
export function withOtherAddress(workspace: CareWorkspace, email: string): PersonInCare[] {
  const { key } = workspace.caregiver.keys.caregiver;
  return [...workspace.people.values()].filter(
    ({ copy, store }) =>
      !store.notes().removed && (copy.log.state.caregivers.get(key)?.email ?? email) !== email,
  );
}

/** It takes the passphrase because the address is part of the salt. @throws `same-address`, or as the others do. */
export async function changeAddress(
  shift: CareShift,
  { email, passphrase, reason, factor }: Input<'care.account.setAddress'>,
): Promise<void> {
  const { workspace } = shift;
  const former = await presentAccess(shift, passphrase);
  // Without a session, a person who was added under the old address may still be waiting to be sent.
  if (!workspace.session.isOpen) throw new StewardError('session-ended');
  const people = withOtherAddress(workspace, email);
  if (email === workspace.caregiver.email && people.length === 0) throw new StewardError('same-address');
  const acts = people.map((person) => {
    const act = signed(workspace, person.id, { kind: 'change-address', email }, { reason, factor });
    person.check(act);
    return act;
  });
  const keys = await passphraseKeys(workspace.relay.key, email, passphrase);
  const wrappedKey = wrapKey(keys, workspace.caregiver.keys.caregiver);
  const proof = await workspace.factors.spend(factor);
  await workspace.api
    .call('set-address', { former, access: keys.access, wrappedKey, proof, email, acts })
    .catch(refusalOfChange);
  await workspace.catchUp();
}
