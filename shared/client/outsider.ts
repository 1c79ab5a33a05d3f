/** What is done from outside a circle, with no session: by the phrase, by support, and by a phone that is cut off. */
import type { SigningKey } from '../crypto/keys.ts';
import { StewardError } from '../errors.ts';
import type { Address, Device } from '../identity/address.ts';
import { Assembler } from '../relay/assembler.ts';
import type { Network, Relay } from '../relay/network.ts';
import { MAX_DROP_ENVELOPES } from '../relay/protocol.ts';
import { Session, type Letter } from '../relay/session.ts';
import { drop, stampWithoutSession } from '../relay/sessionless.ts';
import type { Wire } from '../statement/schema.ts';
import { isKind, signStatement, verifyNew, type Statement } from '../statement/statement.ts';
import type { Clock, Time } from '../time.ts';
import { asDeposits, sealParcel, statementParcels } from './parcels.ts';
import type { Ticket } from './tokens.ts';

export interface Reach {
  network: Network;
  clock: Clock;
}

/**
 * Has a statement dated, and leaves it with everyone on the ticket, who pass it on.
 * @throws `relay-unreachable`, `rate-limited`, or `mailbox-full` if nobody could be reached.
 */
export async function sendFromOutside(
  network: Network,
  { relay, circle, to }: Ticket,
  sender: SigningKey,
  unstamped: Statement,
): Promise<Statement> {
  const statement = await stampWithoutSession(network, relay.url, unstamped);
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

/** Stops a rotation, or undoes an enrolment. */
export function halt({ network, clock }: Reach, ticket: Ticket, recovery: Device): Promise<Statement> {
  const header = { circle: ticket.circle, at: clock(), factors: ['phrase' as const] };
  return sendFromOutside(
    network,
    ticket,
    recovery.signing,
    signStatement(recovery.signing, header, { kind: 'halt' }),
  );
}

/** Support's word that a request is the person's own. */
export function attest(
  { network, clock }: Reach,
  ticket: Ticket,
  issuer: SigningKey,
  request: { request: string; key: string },
): Promise<Statement> {
  const header = { circle: ticket.circle, at: clock(), after: [request.request] };
  return sendFromOutside(
    network,
    ticket,
    issuer,
    signStatement(issuer, header, { kind: 'attest', ...request }),
  );
}

/** Reads a mailbox to its end, and leaves everything in it. */
async function readMailbox(network: Network, relay: Relay, device: Device): Promise<Letter[]> {
  const letters: Letter[] = [];
  const session = await new Promise<Session>((resolve, reject) => {
    const opening: Session = new Session(network, relay, device, {
      opened: () => {
        resolve(opening);
      },
      directory: () => undefined,
      mail: (batch) => letters.push(...batch),
      ended: () => {
        reject(new StewardError('relay-unreachable'));
      },
    });
  });
  try {
    do await session.call('ack', { sequences: [] });
    while (!(await session.call('ping', {})).quiet);
    return letters;
  } finally {
    session.end();
  }
}

/** A circle that the phrase leads to, and what its members say that the phrase could still stop. */
export interface Found {
  ticket: Ticket;
  rotatesAt: Time | null;
  undoUntil: Time | null;
}

/**
 * Follows the signposts that members left for the recovery key. Nothing proves who left one, so every circle
 * that they name is returned, and what is sent goes to all who named it.
 * @throws `relay-unreachable`.
 */
export async function findCircles(
  { network, clock }: Reach,
  relay: Relay,
  recovery: Device,
): Promise<Found[]> {
  const arrivals = await new Assembler(recovery).take(await readMailbox(network, relay, recovery));
  const wires = arrivals.flatMap(({ packet }): Wire[] =>
    packet?.type === 'statements' ? packet.statements : [],
  );
  const circles = new Map<string, Map<string, Statement<'signpost'>>>();
  for (const statement of await verifyNew(wires, relay.key, () => undefined)) {
    if (!isKind(statement, 'signpost')) continue;
    const bySigner = circles.get(statement.circle) ?? new Map<string, Statement<'signpost'>>();
    circles.set(statement.circle, bySigner.set(statement.body.signer, statement));
  }

  return [...circles].map(([circle, bySigner]) => {
    const posts = [...bySigner.values()].map(({ body }) => body);
    const pending = (times: (Time | null)[]): Time | null =>
      times.filter((time): time is Time => time !== null && time > clock()).sort((a, b) => a - b)[0] ?? null;
    return {
      ticket: { relay, circle, to: posts.map(({ address }): Address => address) },
      rotatesAt: pending(posts.map(({ rotatesAt }) => rotatesAt)),
      undoUntil: pending(posts.map(({ undoUntil }) => undoUntil)),
    };
  });
}
