/** Founding a group, signing its charter, and being let in. */
import { digest, decode, encode, randomText } from '../crypto/bytes.ts';
import { open, seal } from '../crypto/hpke.ts';
import { sealingKey, signText, verifyText } from '../crypto/keys.ts';
import { StewardError } from '../errors.ts';
import { readRelayUrl } from '../relay/network.ts';
import {
  CHARTER_CONTEXT,
  charterText,
  groupId,
  groupToken,
  isOpen,
  isSound,
  joinProof,
  joinSecret,
  type MemberCard,
  type Charter,
  type Terms,
} from './charter.ts';
import { cardOf, GroupMembership, newKeys, type GroupHost, type Keys } from './membership.ts';
import { CONTEXTS, groupCall, sealedAs, within, type Admission, type GroupReply } from './protocol.ts';

export type Askers = GroupReply<'sync'>['askers'];

function begin(
  host: GroupHost,
  keys: Keys,
  charter: Charter,
  secret: string,
  groupKey: string | null,
): GroupMembership {
  return new GroupMembership(host, groupId(charter.terms), {
    v: 1,
    keys,
    charter,
    secret,
    groupKey,
    ticket: null,
    stage: 'number',
    escrowed: false,
    cursor: 0,
    epochAt: 0,
    departureAt: 0,
    epochKeys: [],
    expelling: [],
  });
}

/** Always the one that the relay names. A founder's own would be handed every joiner's number. */
async function findRegistrar({
  network,
  relay,
}: GroupHost): Promise<Terms['registrar'] & { url: string; time: number }> {
  const { registrar, time } = await groupCall(network, relay.url, 'info', {});
  const url = registrar === null ? relay.url : readRelayUrl(registrar);
  return { ...(await groupCall(network, url, 'registrar', {})), url, time };
}

export async function found(host: GroupHost, name: string, life: number): Promise<GroupMembership> {
  const { key, confirms, time } = await findRegistrar(host);
  const keys = newKeys();
  const groupKey = randomText();
  const terms: Terms = {
    v: 1,
    name,
    expires: time + life,
    relay: host.relay.key,
    registrar: { key, confirms },
    sealTo: sealingKey(groupKey).key,
    founder: cardOf(keys),
  };
  await groupCall(host.network, host.relay.url, 'create', { terms }, keys.signing);
  return begin(host, keys, { terms, admins: [], sigs: {} }, joinSecret(groupKey), groupKey);
}

/** @throws `group-link-unreadable` or `group-gone`. */
export async function follow(host: GroupHost, link: string): Promise<GroupMembership> {
  const { group, secret } = groupToken.read(link);
  const charter = await groupCall(host.network, host.relay.url, 'read', { group });
  if (!(await isSound(charter, group)) || charter.terms.relay !== host.relay.key)
    throw new StewardError('group-gone');
  return begin(host, newKeys(), charter, secret, null);
}

/** With no code it has one sent. Neither call is signed, so the registrar never sees the member's key. */
export async function register(group: GroupMembership, number: string, code: string | null): Promise<void> {
  const { terms } = group.state.charter;
  const { url, key, confirms } = await findRegistrar(group.host);
  if (key !== terms.registrar.key || confirms !== terms.registrar.confirms)
    throw new StewardError('group-gone');
  const { network } = group.host;
  if (code === null && confirms) {
    await groupCall(network, url, 'send-code', { terms, number });
    return;
  }
  // The same each time, so that a ticket whose reply was lost can be asked for again.
  const attempt = digest('steward/group-attempt/v1', group.state.keys.signing.secret);
  group.change({
    stage: 'asking',
    ticket: await groupCall(network, url, 'confirm', { terms, number, code: code ?? '', attempt }),
  });
}

export async function askIfDue(group: GroupMembership): Promise<void> {
  const { ticket, keys, secret } = group.state;
  if (!ticket) return;
  const card = cardOf(keys);
  await group.call('ask', { card, proof: joinProof(secret, card), ticket });
  group.change({ ticket: null });
}

export async function takeCharter(group: GroupMembership, charter: Charter): Promise<void> {
  const known = group.state.charter;
  if (
    !isOpen(known) &&
    JSON.stringify(known) !== JSON.stringify(charter) &&
    (await isSound(charter, group.id))
  )
    group.change({ charter });
}

export async function endorse(group: GroupMembership, charter: Charter = group.state.charter): Promise<void> {
  await group.call('endorse', {
    sig: signText(group.state.keys.signing, CHARTER_CONTEXT, charterText(charter)),
  });
}

export const hasLink = ({ state }: GroupMembership, { card, proof }: Askers[number]): boolean =>
  proof === joinProof(state.secret, card);

export async function propose(group: GroupMembership, others: MemberCard[]): Promise<void> {
  const { charter } = group.state;
  const admins = [charter.terms.founder, ...others];
  await group.call('propose', { admins });
  await endorse(group, { ...charter, admins });
}

/** Anyone who has the link and a number is let in, by whichever organiser's device is running. */
export async function admit(group: GroupMembership, askers: Askers): Promise<void> {
  const { groupKey, keys } = group.state;
  if (groupKey === null) return;
  const admissions: Admission[] = [];
  const refused: string[] = [];
  for (const asker of askers) {
    const { card } = asker;
    const bytes =
      hasLink(group, asker) &&
      (await seal(card.seal, sealedAs('key', group.id), decode(groupKey)).catch(() => null));
    if (!bytes) refused.push(card.key);
    else {
      const sealed = encode(bytes);
      admissions.push({
        card,
        sealed,
        by: group.key,
        sig: signText(keys.signing, CONTEXTS.admission, within(group.id, { card, sealed })),
      });
    }
  }
  await group.call('admit', { admissions, refused });
}

export async function takeAdmission(
  group: GroupMembership,
  { card, sealed, by, sig }: Admission,
  position: number,
): Promise<void> {
  const isVouched =
    group.isAdmin(by) &&
    !group.members.get(by)?.gone &&
    (await verifyText(by, CONTEXTS.admission, within(group.id, { card, sealed }), sig));
  if (!isVouched || group.members.has(card.key)) return;
  if (card.key === group.key) {
    const opened = await open(group.state.keys.sealing, sealedAs('key', group.id), decode(sealed));
    if (opened?.length !== 32 || sealingKey(encode(opened)).key !== group.state.charter.terms.sealTo) return;
    group.change({ groupKey: encode(opened), stage: 'member' });
  }
  group.members.put(card.key, { card, joinedAt: position, gone: null, number: null });
}
