/** What the person does with an open phone. `duress` comes from the PIN that they gave for it. */
import { INVITATIONS_A_DAY, MAX_MEMBERS, NO_INVITATIONS_AFTER_REOPENING } from '../circles/limits.ts';
import { members } from '../circles/weights.ts';
import { join, sign, type MemberAct } from '../client/member.ts';
import { mayDo } from '../client/member-options.ts';
import { markRead } from '../client/messages.ts';
import type { Owner } from '../client/owner.ts';
import { randomText } from '../crypto/bytes.ts';
import { errorCode, StewardError } from '../errors.ts';
import { addressOf, type Device } from '../identity/address.ts';
import { recoveryDevice } from '../identity/phrase.ts';
import { INPUT_LIMITS } from '../ipc/limits.ts';
import type { Factor } from '../statement/schema.ts';
import { setChoices, setDuressContact } from './choices.ts';
import { HOUR, lapse, SECOND } from '../time.ts';
import { keepRoute, tellName } from './chores.ts';
import type { Choices, PhoneAccount } from './account.ts';
import { sightOf } from './member-view.ts';

export interface Confirmed {
  duress: boolean;
  factors: Factor[];
}

/** The same refusal under duress as without it. */
async function connectedOwner({ live: { owner, client } }: PhoneAccount): Promise<Owner> {
  // A page that has just been opened, or has just found a signal, may not have tried yet.
  await client.link.connect();
  if (!owner || !client.link.isOpen) throw new StewardError('relay-unreachable');
  return owner;
}

/** @throws `circle-full`, `invitation-limit` or `invitations-paused`. */
async function inviting<T>(account: PhoneAccount, send: (owner: Owner) => Promise<T>): Promise<T> {
  const owner = await connectedOwner(account);
  const { circle } = account.live;
  if (circle && members(circle).length >= MAX_MEMBERS)
    throw new StewardError('circle-full', { most: MAX_MEMBERS });
  // Whoever reopened it may have done so for himself.
  const { reopenedAt } = account.self;
  const left =
    reopenedAt === null ? 0 : lapse(reopenedAt, NO_INVITATIONS_AFTER_REOPENING) - owner.client.clock();
  if (left > 0)
    throw new StewardError('invitations-paused', { hours: Math.ceil((left - SECOND) / HOUR) || 1 });
  await tellName(account, account.live, owner);
  return send(owner).catch((error: unknown) => {
    throw errorCode(error) === 'not-allowed'
      ? new StewardError('invitation-limit', { most: INVITATIONS_A_DAY })
      : error;
  });
}

export const invite = (account: PhoneAccount): Promise<string> =>
  inviting(account, (owner) => owner.invite());

/** Under duress it looks sent, and nobody is invited. */
export function inviteBack(
  account: PhoneAccount,
  member: string,
  { duress }: Pick<Confirmed, 'duress'>,
): Promise<void> {
  return inviting(account, async (owner) => {
    if (duress) owner.expectBack(member, '');
    else await owner.inviteBack(member);
  });
}

export async function admit(
  account: PhoneAccount,
  acceptance: string,
  isDuressContact: boolean,
  { duress }: Confirmed,
): Promise<void> {
  const owner = await connectedOwner(account);
  const { pretence } = account.self;
  const member = account.live.circle?.offers.get(acceptance)?.member;
  if (!member) throw new StewardError('no-longer-possible');
  if (duress) {
    account.change({ pretence: { ...pretence, admitted: [...pretence.admitted, acceptance] } });
    return;
  }
  await owner.admit(acceptance);
  setDuressContact(account, member, isDuressContact);
  await account.records.saved();
  await keepRoute(account);
}

export async function remove(account: PhoneAccount, member: string, { duress }: Confirmed): Promise<void> {
  const owner = await connectedOwner(account);
  const { pretence } = account.self;
  if (duress) account.change({ pretence: { ...pretence, removed: [...pretence.removed, member] } });
  else await owner.remove(member);
  account.change({ phraseDoubted: true });
  await account.records.saved();
  await keepRoute(account);
}

export function choose(
  account: PhoneAccount,
  changes: Partial<Choices>,
  { duress }: Confirmed,
): Promise<void> {
  const { episode } = account.self;
  if (!duress) setChoices(account, changes);
  else if (episode) account.change({ episode: { ...episode, choices: { ...episode.choices, ...changes } } });
  return account.records.saved();
}

/** @throws `wrong-card`, or as `readPhrase` does. */
export async function checkOldPhrase(account: PhoneAccount, typed: string): Promise<Device> {
  const old = await recoveryDevice(typed);
  if (old.signing.key !== account.live.circle?.recovery?.key) throw new StewardError('wrong-card');
  return old;
}

/** At once with the old phrase, or after a recovery that spent it. Otherwise it takes seven days. */
export async function replacePhrase(
  account: PhoneAccount,
  phrase: string,
  old: Device | null,
  { duress }: Confirmed,
): Promise<void> {
  const owner = await connectedOwner(account);
  const recovery = addressOf(await recoveryDevice(phrase));
  if (!duress) {
    const atOnce = old !== null || account.live.circle?.phraseSpent;
    await (atOnce ? owner.replacePhrase(recovery, old ?? undefined) : owner.askForPhrase(recovery));
  }
  account.change({ phraseDoubted: false });
}

export async function joinCircle(
  account: PhoneAccount,
  invitation: string,
  { duress, factors }: Confirmed,
): Promise<void> {
  await join(account.live.client, invitation, { name: account.self.name, factors, duress });
}

/** @throws `no-longer-possible`. */
export function signAs(
  account: PhoneAccount,
  circle: string,
  act: MemberAct,
  confirmed: Confirmed,
): Promise<void> {
  const { client } = account.live;
  if (!mayDo(sightOf(account, client.replica(circle)), act)) throw new StewardError('no-longer-possible');
  sign(client, circle, act, confirmed);
  return account.records.saved();
}

/** It waits for a signal, and goes out with the next chores. */
export function write(
  account: PhoneAccount,
  circle: string,
  text: string,
  kind: 'message' | 'help',
): Promise<void> {
  const { live } = account;
  if (text.length > INPUT_LIMITS.message) throw new StewardError('too-large');
  live.change({
    unsent: [...live.state.unsent, { id: randomText(), circle, kind, text, at: account.host.clock() }],
  });
  return account.records.saved();
}

export function read(
  account: PhoneAccount,
  circle: string,
  messages: readonly { id: string; time: number }[],
): void {
  const { client } = account.live;
  const { readUntil } = account.self;
  const fresh = messages.filter(({ time }) => time > (readUntil[circle] ?? 0));
  if (fresh.length === 0) return;
  account.change({ readUntil: { ...readUntil, [circle]: Math.max(...fresh.map(({ time }) => time)) } });
  const replica = client.replica(circle);
  if (replica.notes.role === 'member')
    client.commit(() =>
      markRead(
        client,
        replica,
        fresh.map(({ id }) => id),
      ),
    );
}

export function dismiss(account: PhoneAccount, id: string): void {
  account.change({ dismissed: [...account.self.dismissed, id].slice(-500) });
}
