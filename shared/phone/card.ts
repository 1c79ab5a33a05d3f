/** What the twelve words can do from any phone, set up or not. The key that they give is never stored. */
import { findCircles, halt, sendFromOutside, type Found } from '../client/outsider.ts';
import type { Ticket } from '../client/tokens.ts';
import type { Device } from '../identity/address.ts';
import { recoveryDevice } from '../identity/phrase.ts';
import type { Relay } from '../relay/network.ts';
import { fetchInfo } from '../relay/sessionless.ts';
import { signStatement } from '../statement/statement.ts';
import type { Time } from '../time.ts';
import type { PhoneHost } from './host.ts';

export interface Card {
  relay: Relay;
  recovery: Device;
  /** The circle that most members name comes first. */
  found: Found[];
}

export async function lookAgain(host: PhoneHost, { relay, recovery }: Omit<Card, 'found'>): Promise<Card> {
  const found = await findCircles(host, relay, recovery);
  return { relay, recovery, found: found.sort((a, b) => b.ticket.to.length - a.ticket.to.length) };
}

/** @throws as `readPhrase` does, or `relay-unreachable`. */
export async function openCard(host: PhoneHost, typed: string): Promise<Card> {
  const recovery = await recoveryDevice(typed);
  const { key } = await fetchInfo(host.network, host.url);
  return lookAgain(host, { relay: { url: host.url, key }, recovery });
}

export const ticketOf = ({ found }: Card): Ticket | null => found[0]?.ticket ?? null;

export function deadlineOf({ found }: Card, what: 'rotatesAt' | 'undoUntil'): Time | null {
  const times = found.flatMap((one) => one[what] ?? []);
  return times.length > 0 ? Math.min(...times) : null;
}

/** Stops a rotation, or undoes an enrolment. */
export async function haltWith(host: PhoneHost, { found, recovery }: Card): Promise<void> {
  for (const { ticket } of found) await halt(host, ticket, recovery);
}

/** Cancels a change of phrase that was asked for without this one. */
export async function keepCard(
  { network, clock }: PhoneHost,
  { found, recovery: { signing } }: Card,
): Promise<void> {
  for (const { ticket } of found) {
    const header = { circle: ticket.circle, at: clock(), factors: ['phrase' as const] };
    await sendFromOutside(
      network,
      ticket,
      signing,
      signStatement(signing, header, { kind: 'phrase-cancel' }),
    );
  }
}
