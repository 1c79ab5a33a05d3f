/** What the twelve words can do from any phone, set up or not. The key that they give is never stored. */
import { cancelPhraseChange, halt } from '../client/outsider.ts';
import { readSignposts, type Signposts } from '../client/read-signposts.ts';
import type { Ticket } from '../client/tokens.ts';
import type { Device } from '../identity/address.ts';
import { recoveryDevice } from '../identity/phrase.ts';
import type { Relay } from '../relay/network.ts';
import { fetchInfo } from '../relay/sessionless.ts';
import type { Time } from '../time.ts';
import type { TimedHost } from './clock.ts';

/** The circle that most members name comes first in `found`. */
export interface RecoveryCard extends Signposts {
  relay: Relay;
  recovery: Device;
}

export async function lookAgain(
  host: TimedHost,
  { relay, recovery }: Pick<RecoveryCard, 'relay' | 'recovery'>,
): Promise<RecoveryCard> {
  const signposts = await readSignposts(host.network, relay, recovery);
  host.time.hear(signposts.readAt);
  signposts.found.sort((a, b) => b.ticket.to.length - a.ticket.to.length);
  return { ...signposts, relay, recovery };
}

/** @throws as `readPhrase` does, or `relay-unreachable`. */
export async function openCard(host: TimedHost, typed: string): Promise<RecoveryCard> {
  const recovery = await recoveryDevice(typed);
  const { key } = await fetchInfo(host.network, host.url);
  return lookAgain(host, { relay: { url: host.url, key }, recovery });
}

export const ticketOf = ({ found }: RecoveryCard): Ticket | null => found[0]?.ticket ?? null;

/** A member's ticket, which then also leads to everyone who left the card a signpost to that circle. */
export function widenTicket(ticket: Ticket, { found }: RecoveryCard): Ticket {
  const signposted = found.find((one) => one.ticket.circle === ticket.circle)?.ticket.to ?? [];
  const others = signposted.filter(({ mailbox }) => !ticket.to.some((one) => one.mailbox === mailbox));
  return { ...ticket, to: [...ticket.to, ...others] };
}

/** Something that the card can stop until a deadline. */
export interface Threat {
  what: 'rotating' | 'undo';
  until: Time;
}

/** An undo comes first, since it also stops a rotation. Then the most pressing. */
export function threatsTo({ found, readAt }: RecoveryCard): Threat[] {
  const posts = found.flatMap((one) => one.posts);
  const pending = (what: Threat['what'], times: (Time | null)[]): Threat[] =>
    [...new Set(times)]
      .flatMap((until) => (until !== null && until > readAt ? [{ what, until }] : []))
      .sort((a, b) => a.until - b.until);
  const undoTimes = posts.map(({ undoUntil }) => undoUntil);
  const rotationTimes = posts.map(({ rotatesAt }) => rotatesAt);
  return [...pending('undo', undoTimes), ...pending('rotating', rotationTimes)];
}

/** To every circle that is named, since a made-up one must not keep it from the real one. Returns the statements' ids. */
async function sendToAll(
  host: TimedHost,
  { found, recovery }: RecoveryCard,
  send: typeof halt,
): Promise<string[]> {
  const sending = found.map(({ ticket }) => send(host, ticket, recovery));
  const results = await Promise.allSettled(sending);
  const ids = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value.id] : []));
  if (ids.length === 0) await Promise.all(sending);
  return ids;
}

/** Stops a rotation, or undoes an enrolment. */
export const haltWith = (host: TimedHost, card: RecoveryCard): Promise<string[]> =>
  sendToAll(host, card, halt);

/** Cancels a change of phrase that was asked for without this one. */
export const keepCard = (host: TimedHost, card: RecoveryCard): Promise<string[]> =>
  sendToAll(host, card, cancelPhraseChange);

/** How many of the circle's devices say that one of these statements counted. */
export function confirmations({ found }: RecoveryCard, ids: readonly string[]): number {
  return found.flatMap(({ posts }) => posts).filter(({ after }) => after.some((id) => ids.includes(id)))
    .length;
}

/** The halts that were sent from this screen, and what the circle then said was pending. */
export interface SentHalt {
  ids: string[];
  against: Threat[];
}

export type HaltView = Threat & { stage: 'open' | 'sent' | 'confirmed' | 'ran-out' };

/** That a deadline has gone from the signposts proves nothing: it also goes when it passes. */
export function haltView(card: RecoveryCard, sent: SentHalt | null, now: Time): HaltView | null {
  const threats = threatsTo(card).filter(({ until }) => until > now);
  const [first] = sent?.against ?? [];
  if (!sent || !first) return threats[0] ? { ...threats[0], stage: 'open' } : null;
  // A member whose page is closed still names the old deadline.
  const fresh = threats.find(({ until }) => !sent.against.some((old) => old.until === until));
  if (fresh) return { ...fresh, stage: 'open' };
  if (confirmations(card, sent.ids) > 0) return { ...first, stage: 'confirmed' };
  const left = sent.against.find(({ until }) => until > now);
  return left ? { ...left, stage: 'sent' } : { ...first, stage: 'ran-out' };
}
