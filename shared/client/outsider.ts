/** What is done from outside a circle, with no session: by the phrase, by support, and by a phone that is cut off. */
import type { SigningKey } from '../crypto/keys.ts';
import { StewardError } from '../errors.ts';
import type { Device } from '../identity/address.ts';
import type { Network, Relay } from '../relay/network.ts';
import { MAX_DROP_ENVELOPES } from '../relay/protocol.ts';
import { drop, fetchTime, stampWithoutSession } from '../relay/sessionless.ts';
import { mayBeLate } from '../statement/kinds.ts';
import { isTimely } from '../statement/receipt.ts';
import type { Content } from '../statement/schema.ts';
import { signStatement, type Statement } from '../statement/statement.ts';
import type { Time } from '../time.ts';
import { asDeposits, sealParcel, statementParcels } from './parcels.ts';
import { readSignposts, type Found } from './read-signposts.ts';
import type { Ticket } from './tokens.ts';

/** It has no clock: whatever is signed here bears the relay's time. */
export interface OutsiderHost {
  network: Network;
}

/**
 * Has a statement dated, and leaves it with everyone on the ticket, who pass it on.
 * @throws `relay-unreachable`, `rate-limited`, `clock-differs` if the members would drop it as untimely, or
 * `mailbox-full` if nobody could be reached.
 */
export async function sendFromOutside(
  network: Network,
  { relay, circle, to }: Ticket,
  sender: SigningKey,
  unstamped: Statement,
): Promise<Statement> {
  const statement = await stampWithoutSession(network, relay, unstamped);
  const { kind, at } = statement.body;
  if (!mayBeLate(kind) && !isTimely(at, statement.time)) throw new StewardError('clock-differs');
  const parcels = to.flatMap((address) => statementParcels(address, circle, [statement], true));
  const sealed = (await Promise.all(parcels.map(sealParcel))).filter(({ envelopes }) => envelopes.length > 0);
  let reached = sealed.length === 0;
  while (sealed.length > 0) {
    const sequences = await drop(
      network,
      relay.url,
      sender,
      asDeposits(sealed.splice(0, MAX_DROP_ENVELOPES)),
    );
    reached ||= sequences.some((sequence) => sequence !== null);
  }
  if (!reached) throw new StewardError('mailbox-full');
  return statement;
}

/** Has `sign` make a statement for the relay's present time, and sends it. @throws as `sendFromOutside` does. */
export async function signAndSend(
  { network }: OutsiderHost,
  ticket: Ticket,
  sender: SigningKey,
  sign: (at: Time) => Statement,
): Promise<Statement> {
  return sendFromOutside(network, ticket, sender, sign(await fetchTime(network, ticket.relay.url)));
}

function sendByPhrase(
  reach: OutsiderHost,
  ticket: Ticket,
  { signing }: Device,
  content: Content,
): Promise<Statement> {
  return signAndSend(reach, ticket, signing, (at) =>
    signStatement(signing, { circle: ticket.circle, at, factors: ['phrase'] }, content),
  );
}

/** Stops a rotation, or undoes an enrolment. */
export function halt(reach: OutsiderHost, ticket: Ticket, recovery: Device): Promise<Statement> {
  return sendByPhrase(reach, ticket, recovery, { kind: 'halt' });
}

/** Cancels a change of phrase that was asked for without this one. */
export function cancelPhraseChange(
  reach: OutsiderHost,
  ticket: Ticket,
  recovery: Device,
): Promise<Statement> {
  return sendByPhrase(reach, ticket, recovery, { kind: 'phrase-cancel' });
}

/** Support's word that a request is the person's own. */
export function attest(
  reach: OutsiderHost,
  ticket: Ticket,
  issuer: SigningKey,
  request: { request: string; key: string },
): Promise<Statement> {
  const header = { circle: ticket.circle, after: [request.request] };
  return signAndSend(reach, ticket, issuer, (at) =>
    signStatement(issuer, { ...header, at }, { kind: 'attest', ...request }),
  );
}

/** The circles that the phrase leads to. @throws `relay-unreachable`. */
export async function findCircles(
  { network }: OutsiderHost,
  relay: Relay,
  recovery: Device,
): Promise<Found[]> {
  return (await readSignposts(network, relay, recovery)).found;
}
