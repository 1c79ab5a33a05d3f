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
import { ticketOf, widenTicket, type Card } from './card.ts';
import { NOTHING_INHERITED } from './choices.ts';
import { NO_CHOICES, type Inside } from './inside.ts';
import { newLifeState, type Life } from './life.ts';

export const tellDesk = ({ client }: Life, issuer: string, memo: ToDesk): Promise<void> =>
  dropMemo(client, client.device.signing, deskAddress(issuer), memo);

async function ask(life: Life, ticket: Ticket, recovery?: Device): Promise<void> {
  if (!life.owner) throw new StewardError('internal');
  // Only ever to this phone's own relay, whatever address a ticket gives.
  const own = { ...ticket, relay: life.client.relay };
  const { request: statement, code } = await life.owner.request(own, recovery);
  life.change({ request: { statement, code, ticket: own } });
  await life.host.records.saved();
}

/** With new keys, which take the place of any earlier request's once `first` has worked. */
async function withNewKeys(
  inside: Inside,
  identity: string | null,
  first: (life: Life) => Promise<void>,
): Promise<void> {
  const life = inside.start(newLifeState(newPhoneSecrets(), identity, inside.host.clock()));
  try {
    await first(life);
  } catch (error) {
    await inside.end(life);
    throw error;
  }
  const earlier = inside.waiting;
  inside.change({ waiting: life.key });
  await inside.end(earlier);
  await inside.records.saved();
}

/** @throws `invitation-other-relay` or `relay-unreachable`. */
export async function askAsNewPhone(inside: Inside, ticket: Ticket, recovery?: Device): Promise<void> {
  if (ticket.relay.key !== inside.outside.state.relay.key) throw new StewardError('invitation-other-relay');
  await withNewKeys(inside, ticket.circle, (life) => ask(life, ticket, recovery));
}

/**
 * With a member's ticket, the card, or both. A member who is new leaves the card no signpost, so only their own
 * ticket reaches them.
 * @throws as `askAsNewPhone` does, or `ticket-unreadable` if neither leads anywhere.
 */
export async function askWith(inside: Inside, given: Ticket | null, card: Card | null): Promise<void> {
  const ticket = card ? (given ? widenTicket(given, card) : ticketOf(card)) : given;
  if (!ticket) throw new StewardError('ticket-unreadable');
  await askAsNewPhone(inside, ticket, card?.recovery);
}

/** The way to the circle that this phone knew, even if it has since been started afresh. */
export function knownTicket({ outside }: Inside): Ticket | null {
  const { route, relay } = outside.state;
  const to = route?.voters?.length ? route.voters : route?.members;
  return route && to?.length ? { relay, circle: route.circle, to } : null;
}

/** On the phone's own keys where it still has them, which keeps its messages. */
export async function askOwnCircle(inside: Inside): Promise<void> {
  const ticket = knownTicket(inside);
  if (!ticket) throw new StewardError('not-found');
  await (inside.current ? ask(inside.current, ticket) : askAsNewPhone(inside, ticket));
}

export function askSupport(inside: Inside, issuer: string, contact: string): Promise<void> {
  return withNewKeys(inside, null, async (life) => {
    await tellDesk(life, issuer, {
      kind: 'support',
      name: inside.self.name,
      contact,
      reply: life.client.address,
    });
    life.change({ support: { issuer, told: 'support' } });
  });
}

export async function stopAsking(inside: Inside): Promise<void> {
  const { waiting, current } = inside;
  inside.change({ waiting: null });
  current?.change({ request: null });
  await inside.end(waiting);
}

export interface Asking {
  stage: 'support' | 'checked' | 'circle' | 'expired' | 'granted';
  code: string;
}

/** A phone hears nothing of its request until it succeeds. */
export function asking({ waiting, current, host }: Inside): Asking | null {
  const life = waiting ?? current;
  const { request = null, support = null } = life?.state ?? {};
  if (waiting?.circle) return { stage: 'granted', code: '' };
  if (!request) return waiting && support && { stage: 'support', code: supportCode(waiting.key) };
  const isOver = host.time.isKnown && !within(request.statement.time, REQUEST_LIFE, host.clock());
  if (isOver) return { stage: 'expired', code: '' };
  return { stage: waiting && support ? 'checked' : 'circle', code: request.code };
}

/** Makes the restored identity this phone's own, and erases the one that it had. */
export async function takeRestored(inside: Inside): Promise<void> {
  const { current, waiting } = inside;
  if (!waiting?.circle || !waiting.owner) throw new StewardError('no-longer-possible');
  const isSame = current?.state.identity === waiting.state.identity;
  const name = waiting.owner.replica.truth.world.names.get(waiting.owner.circle) ?? inside.self.name;
  waiting.change({ request: null });
  inside.change({
    current: waiting.key,
    waiting: null,
    name,
    share: null,
    choicesLost: true,
    ...(isSame
      ? { pinDoubted: true }
      : { choices: NO_CHOICES, chosenAt: null, inherited: NOTHING_INHERITED }),
  });
  await inside.end(current);
  await inside.outside.change({ guarded: false, lockout: null });
}

async function followSupport(inside: Inside, life: Life): Promise<void> {
  const { support, memos, request } = life.state;
  if (!support) return;
  const answer = memos.findLast(({ signer }) => signer === support.issuer);
  const memo = fromDeskSchema.safeParse(answer?.body).data;
  if (memo?.kind === 'ticket' && !life.circle) {
    if (life.state.identity !== memo.ticket.circle) {
      await life.client.stop();
      inside.start({ ...life.state, identity: memo.ticket.circle });
      return;
    }
    await ask(life, memo.ticket);
    life.change({
      memos: memos.filter(({ signer }) => signer !== support.issuer),
      support: { ...support, told: 'support' },
    });
  } else if (request && support.told === 'support') {
    await tellDesk(life, support.issuer, { kind: 'asked', request: toWire(request.statement) });
    life.change({ support: { ...support, told: 'asked' } });
  } else if (life.circle && support.told === 'asked') {
    await tellDesk(life, support.issuer, { kind: 'restored' });
    life.change({ support: null });
  }
}

export async function followRecovery(inside: Inside): Promise<void> {
  const { current, waiting } = inside;
  // Someone who has started a new circle meanwhile is asked first.
  if (waiting?.circle && (!current || current.state.identity === waiting.state.identity))
    await takeRestored(inside);
  const asked = current?.state.request?.statement.id;
  if (asked && current.circle?.restorations.some(({ id }) => id === asked)) {
    current.change({ request: null });
    inside.change({ pinDoubted: true, choicesLost: true });
    await inside.outside.change({ guarded: false, lockout: null });
  }
  for (const life of inside.lives) if (life.client.link.isOpen) await followSupport(inside, life);
}
