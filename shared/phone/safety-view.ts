/** What a member can do in one person's circle. It counts the circle again for each choice, so only the open screen asks for it. */
import type { CircleEvent } from '../circles/events.ts';
import { rotatesAt } from '../circles/levels.ts';
import type { Request } from '../circles/state.ts';
import { visibleEvents } from '../client/member-news.ts';
import {
  isOvertaken,
  lockoutIn,
  metersOf,
  requestOptions,
  shownRequests,
  voteOptions,
  welcomable,
  type Meter,
  type RequestOptions,
  type VoteOptions,
} from '../client/member-options.ts';
import { ownSeat } from '../client/peers.ts';
import type { Signing } from '../client/store.ts';
import type { Time } from '../time.ts';
import type { PhoneAccount } from './account.ts';
import { sightOf } from './member-view.ts';

const SHOWN_EVENTS = 30;

export interface SafetyView {
  meters: { suspend: Meter; rotate: Meter };
  /** Whether this member has a vote on each meter. */
  voted: { suspend: boolean; rotate: boolean };
  /** Flagged: when the first concern stops counting. Rotating: when the key dies. */
  deadline: Time | null;
  can: VoteOptions;
  /** For someone who was removed: until when they vote, or null if until the phone is restored. */
  voterUntil: Time | null;
  newcomers: { member: string; name: string | null }[];
  requests: (RequestOptions & { request: Request })[];
  lockout: string | null;
  events: (CircleEvent & { name: string | null; byName: string | null })[];
  /** The last thing that was signed here, and whether events had overtaken it. */
  signed: (Pick<Signing, 'state' | 'statement'> & { overtaken: boolean }) | null;
}

export function safetyView(account: PhoneAccount, id: string): SafetyView | null {
  const { client } = account.live;
  const { episode } = account.self;
  const sight = sightOf(account, client.replica(id));
  const { world, circle } = sight.count;
  if (!circle) return null;
  const meters = metersOf(world, circle, client.time.now());
  const hasVoted = ({ votes }: Meter): boolean => votes.some(({ member }) => member === client.identity);
  const nameOf = (member = ''): string | null => world.names.get(member) ?? null;
  const isShown = (member = ''): boolean => !episode || !world.organisations.has(member);
  const { removal, acceptedAt = 0 } = ownSeat(client, sight.count) ?? {};
  const signed = client.store
    .signings(id)
    .findLast(({ statement }) => statement.body.at >= Math.max(episode?.since ?? 0, acceptedAt));

  return {
    meters,
    voted: { suspend: hasVoted(meters.suspend), rotate: hasVoted(meters.rotate) },
    deadline: circle.level === 'flagged' ? (meters.suspend.votes[0]?.until ?? null) : rotatesAt(circle),
    can: voteOptions(sight),
    voterUntil: removal && !removal.held ? removal.until : null,
    newcomers: welcomable(sight)
      .filter(({ member }) => isShown(member))
      .map(({ member }) => ({ member, name: nameOf(member) })),
    requests: shownRequests(circle).map((request) => ({
      ...requestOptions(sight, circle, request),
      request,
    })),
    lockout: lockoutIn(sight)?.id ?? null,
    events: visibleEvents(sight)
      .filter(({ member, by }) => isShown(member) && isShown(by))
      .slice(-SHOWN_EVENTS)
      .reverse()
      .map((event) => ({ ...event, name: nameOf(event.member), byName: nameOf(event.by) })),
    // Under duress it may have no effect only because of the case that is hidden.
    signed: signed ? { ...signed, overtaken: !episode && isOvertaken(sight, signed) } : null,
  };
}
