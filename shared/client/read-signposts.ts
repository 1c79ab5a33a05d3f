/** What the phrase learns from its mailbox. */
import type { Device } from '../identity/address.ts';
import type { Network, Relay } from '../relay/network.ts';
import type { Session } from '../relay/session.ts';
import { findVoters, statementsIn, visit, type Mail } from '../relay/visit.ts';
import { isKind, type Statement } from '../statement/statement.ts';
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

type Post = Statement<'signpost'>;

/** Anyone who has seen a circle can leave a signpost, so where the relay keeps its roster only confirmed members' count. */
async function dropStrangers(
  session: Session,
  circle: string,
  posts: Map<string, Post>,
  notices: Map<string, Time>,
): Promise<void> {
  const voters = await findVoters(session, circle);
  if (!voters) return;
  const isVoter = (key: string): boolean => voters.some((voter) => voter.key === key);
  for (const [signer, { body }] of posts)
    if (!isVoter(signer) || body.address.key !== signer) posts.delete(signer);
  for (const signer of notices.keys()) if (!isVoter(signer)) notices.delete(signer);
}

/** Every circle that is named is returned, and a notice hides none of them. @throws `relay-unreachable`. */
export function readSignposts(network: Network, relay: Relay, recovery: Device): Promise<Signposts> {
  return visit(network, relay, recovery, (session, mail) => signpostsIn(session, relay, recovery, mail));
}

async function signpostsIn(
  session: Session,
  relay: Relay,
  recovery: Device,
  { letters, time }: Mail,
): Promise<Signposts> {
  const circles = new Map<string, Map<string, Statement<'signpost'>>>();
  const notices = new Map<string, Time>();
  for (const statement of await statementsIn(letters, relay, recovery)) {
    const { signer } = statement.body;
    if (isKind(statement, 'card-replaced')) notices.set(signer, statement.body.since);
    if (!isKind(statement, 'signpost')) continue;
    // A voter who hears late of a cancellation takes the notice back with a new signpost.
    notices.delete(signer);
    const bySigner = circles.get(statement.circle) ?? new Map<string, Statement<'signpost'>>();
    circles.set(statement.circle, bySigner.set(signer, statement));
  }

  for (const [circle, posts] of circles) {
    await dropStrangers(session, circle, posts, notices);
    if (posts.size === 0) circles.delete(circle);
  }

  const found = [...circles].map(([circle, bySigner]) => {
    const posts = [...bySigner].map(([signer, { body }]) =>
      notices.has(signer) ? { ...body, rotatesAt: null, undoUntil: null } : body,
    );
    return { ticket: { relay, circle, to: posts.map(({ address }) => address) }, posts };
  });
  return { found, replacedAt: notices.size > 0 ? Math.min(...notices.values()) : null, readAt: time };
}
