/** Getting access back: through members or an organisation, by the phrase, or through support. */
import { REQUEST_LIFE } from '../circles/limits.ts';
import { dropMemo } from '../client/memo.ts';
import { newPhoneSecrets } from '../client/owner.ts';
import type { Ticket } from '../client/tokens.ts';
import { StewardError } from '../errors.ts';
import type { Device } from '../identity/address.ts';
import { deskAddress } from '../issuer/address.ts';
import { fromDeskSchema, supportCode, type ToDesk } from '../issuer/memos.ts';
import { toWire } from '../statement/statement.ts';
import { within } from '../time.ts';
import { ticketOf, widenTicket, type RecoveryCard } from './card.ts';
import { NOTHING_INHERITED } from './choices.ts';
import { NO_CHOICES, type PhoneAccount } from './account.ts';
import { newDeviceClientState, type DeviceClient } from './device-client.ts';

export const tellDesk = ({ client }: DeviceClient, issuer: string, memo: ToDesk): Promise<void> =>
  dropMemo(client, client.device.signing, deskAddress(issuer), memo);

async function ask(device: DeviceClient, ticket: Ticket, recovery?: Device): Promise<void> {
  if (!device.owner) throw new StewardError('internal');
  // Only ever to this phone's own relay, whatever address a ticket gives.
  const own = { ...ticket, relay: device.client.relay };
  const { request: statement, code } = await device.owner.request(own, recovery);
  device.change({ request: { statement, code, ticket: own } });
  await device.host.records.saved();
}

/** With new keys, which take the place of any earlier request's once `first` has worked. */
async function withNewKeys(
  account: PhoneAccount,
  identity: string | null,
  first: (device: DeviceClient) => Promise<void>,
): Promise<void> {
  const device = account.start(newDeviceClientState(newPhoneSecrets(), identity, account.host.clock()));
  try {
    await first(device);
  } catch (error) {
    await account.end(device);
    throw error;
  }
  const earlier = account.waiting;
  account.change({ waiting: device.key });
  await account.end(earlier);
  await account.records.saved();
}

/** @throws `invitation-other-relay` or `relay-unreachable`. */
export async function askAsNewPhone(account: PhoneAccount, ticket: Ticket, recovery?: Device): Promise<void> {
  if (ticket.relay.key !== account.lockScreen.state.relay.key)
    throw new StewardError('invitation-other-relay');
  await withNewKeys(account, ticket.circle, (device) => ask(device, ticket, recovery));
}

/**
 * With a member's ticket, the card, or both. A member who is new leaves the card no signpost, so only their own
 * ticket reaches them.
 * @throws as `askAsNewPhone` does, or `ticket-unreadable` if neither leads anywhere.
 */
export async function askWith(
  account: PhoneAccount,
  given: Ticket | null,
  card: RecoveryCard | null,
): Promise<void> {
  const ticket = card ? (given ? widenTicket(given, card) : ticketOf(card)) : given;
  if (!ticket) throw new StewardError('ticket-unreadable');
  await askAsNewPhone(account, ticket, card?.recovery);
}

/** The way to the circle that this phone knew, even if it has since been started afresh. */
export function knownTicket({ lockScreen }: PhoneAccount): Ticket | null {
  const { route, relay } = lockScreen.state;
  const to = route?.voters?.length ? route.voters : route?.members;
  return route && to?.length ? { relay, circle: route.circle, to } : null;
}

/** On the phone's own keys where it still has them, which keeps its messages. */
export async function askOwnCircle(account: PhoneAccount): Promise<void> {
  const ticket = knownTicket(account);
  if (!ticket) throw new StewardError('not-found');
  await (account.current ? ask(account.current, ticket) : askAsNewPhone(account, ticket));
}

export function askSupport(account: PhoneAccount, issuer: string, contact: string): Promise<void> {
  return withNewKeys(account, null, async (device) => {
    await tellDesk(device, issuer, {
      kind: 'support',
      name: account.self.name,
      contact,
      reply: device.client.address,
    });
    device.change({ support: { issuer, told: 'support' } });
  });
}

export async function stopAsking(account: PhoneAccount): Promise<void> {
  const { waiting, current } = account;
  account.change({ waiting: null });
  current?.change({ request: null });
  await account.end(waiting);
}

export interface Asking {
  stage: 'support' | 'checked' | 'circle' | 'expired' | 'granted';
  code: string;
}

/** A phone hears nothing of its request until it succeeds. */
export function asking({ waiting, current, host }: PhoneAccount): Asking | null {
  const device = waiting ?? current;
  const { request = null, support = null } = device?.state ?? {};
  if (waiting?.circle) return { stage: 'granted', code: '' };
  if (!request) return waiting && support && { stage: 'support', code: supportCode(waiting.key) };
  const isOver = host.time.isKnown && !within(request.statement.time, REQUEST_LIFE, host.clock());
  if (isOver) return { stage: 'expired', code: '' };
  return { stage: waiting && support ? 'checked' : 'circle', code: request.code };
}

/** Makes the restored identity this phone's own, and erases the one that it had. */
export async function takeRestored(account: PhoneAccount): Promise<void> {
  const { current, waiting } = account;
  if (!waiting?.circle || !waiting.owner) throw new StewardError('no-longer-possible');
  const isSame = current?.state.identity === waiting.state.identity;
  const name = waiting.owner.replica.truth.world.names.get(waiting.owner.circle) ?? account.self.name;
  waiting.change({ request: null });
  account.change({
    current: waiting.key,
    waiting: null,
    name,
    share: null,
    choicesLost: true,
    ...(isSame
      ? { pinDoubted: true }
      : { choices: NO_CHOICES, chosenAt: null, inherited: NOTHING_INHERITED }),
  });
  await account.end(current);
  await account.lockScreen.change({ guarded: false, lockout: null });
}

async function followSupport(account: PhoneAccount, device: DeviceClient): Promise<void> {
  const { support, memos, request } = device.state;
  if (!support) return;
  const answer = memos.findLast(({ signer }) => signer === support.issuer);
  const memo = fromDeskSchema.safeParse(answer?.body).data;
  if (memo?.kind === 'ticket' && !device.circle) {
    if (device.state.identity !== memo.ticket.circle) {
      await device.client.stop();
      account.start({ ...device.state, identity: memo.ticket.circle });
      return;
    }
    await ask(device, memo.ticket);
    device.change({
      memos: memos.filter(({ signer }) => signer !== support.issuer),
      support: { ...support, told: 'support' },
    });
  } else if (request && support.told === 'support') {
    await tellDesk(device, support.issuer, { kind: 'asked', request: toWire(request.statement) });
    device.change({ support: { ...support, told: 'asked' } });
  } else if (device.circle && support.told === 'asked') {
    await tellDesk(device, support.issuer, { kind: 'restored' });
    device.change({ support: null });
  }
}

export async function followRecovery(account: PhoneAccount): Promise<void> {
  const { current, waiting } = account;
  // Someone who has started a new circle meanwhile is asked first.
  if (waiting?.circle && (!current || current.state.identity === waiting.state.identity))
    await takeRestored(account);
  const asked = current?.state.request?.statement.id;
  if (asked && current.circle?.restorations.some(({ id }) => id === asked)) {
    current.change({ request: null });
    account.change({ pinDoubted: true, choicesLost: true });
    await account.lockScreen.change({ guarded: false, lockout: null });
  }
  for (const device of account.deviceClients)
    if (device.client.link.isOpen) await followSupport(account, device);
}
