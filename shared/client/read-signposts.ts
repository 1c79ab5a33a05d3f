/** What the phrase learns from its mailbox. Nothing proves who left a signpost or a notice there. */
import { StewardError } from '../errors.ts';
import type { Device } from '../identity/address.ts';
import { Assembler } from '../relay/assembler.ts';
import type { Network, Relay } from '../relay/network.ts';
import { Session, type Letter } from '../relay/session.ts';
import type { Wire } from '../statement/schema.ts';
import { isKind, verifyNew, type Statement } from '../statement/statement.ts';
import type { Time } from '../time.ts';
import type { Ticket } from './tokens.ts';

/** A circle that the phrase leads to. */
export interface Found {
  /** To all who named the circle. */
  ticket: Ticket;
  /** The last signpost of each, without its deadlines if they have since said that the phrase is dead. */
  posts: Statement<'signpost'>['body'][];
}

export interface Signposts {
  found: Found[];
  /** Since when the phrase is said to be dead. */
  replacedAt: Time | null;
  /** The relay's time when they were read. */
  readAt: Time;
}

/** Reads a mailbox to its end, and leaves everything in it. */
async function readMailbox(
  network: Network,
  relay: Relay,
  device: Device,
): Promise<{ letters: Letter[]; time: Time }> {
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
    for (;;) {
      await session.call('ack', { sequences: [] });
      const { quiet, time } = await session.call('ping', {});
      if (quiet) return { letters, time };
    }
  } finally {
    session.end();
  }
}

/** Every circle that is named is returned, and a notice hides none of them. @throws `relay-unreachable`. */
export async function readSignposts(network: Network, relay: Relay, recovery: Device): Promise<Signposts> {
  const { letters, time } = await readMailbox(network, relay, recovery);
  const arrivals = await new Assembler(recovery).take(letters);
  const wires = arrivals.flatMap(({ packet }): Wire[] =>
    packet?.type === 'statements' ? packet.statements : [],
  );
  const circles = new Map<string, Map<string, Statement<'signpost'>>>();
  const notices = new Map<string, Time>();
  for (const statement of await verifyNew(wires, relay.key, () => undefined)) {
    const { signer } = statement.body;
    if (isKind(statement, 'card-replaced')) notices.set(signer, statement.body.since);
    if (!isKind(statement, 'signpost')) continue;
    // A voter who hears late of a cancellation takes the notice back with a new signpost.
    notices.delete(signer);
    const bySigner = circles.get(statement.circle) ?? new Map<string, Statement<'signpost'>>();
    circles.set(statement.circle, bySigner.set(signer, statement));
  }

  const found = [...circles].map(([circle, bySigner]) => {
    const posts = [...bySigner].map(([signer, { body }]) =>
      notices.has(signer) ? { ...body, rotatesAt: null, undoUntil: null } : body,
    );
    return { ticket: { relay, circle, to: posts.map(({ address }) => address) }, posts };
  });
  return { found, replacedAt: notices.size > 0 ? Math.min(...notices.values()) : null, readAt: time };
}
