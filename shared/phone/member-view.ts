/** Other people's circles, as a member's screens may show them now. */
import type { Level } from '../circles/events.ts';
import { undoable } from '../circles/phrase-powers.ts';
import { beaconsIn, duressAlerts, type Beacon, type DuressAlert } from '../circles/signals.ts';
import type { Circle, Request } from '../circles/state.ts';
import { openInvitation } from '../client/invitations.ts';
import { newsIn, type News } from '../client/member-news.ts';
import {
  isInvitedBack,
  lockoutIn,
  membershipIn,
  pendingAcceptance,
  restorationSinceRemoval,
  unconfirmedUntil,
  type Membership,
  type Sight,
} from '../client/member-options.ts';
import type { Replica } from '../client/replica.ts';
import { joinCode } from '../identity/codes.ts';
import { KINDS } from '../statement/kinds.ts';
import { DAY, within, type Time } from '../time.ts';
import type { PhoneAccount } from './account.ts';

const NEWS_LASTS = 30 * DAY;

export type Alert = { id: string; time: Time } & (
  | ({ type: 'beacon' } & Beacon)
  | { type: 'help' | 'invitation'; text: string }
  | ({ type: 'duress' } & DuressAlert)
  | { type: 'news'; about: News['about']; name: string | null }
  | { type: 'lockout' | 'case' | 'request' | 'undoable' | 'new-card' }
);

export interface OthersCircleView {
  id: string;
  name: string | null;
  membership: Membership;
  /** Until the owner confirms: the code to compare. */
  joinCode: string | null;
  /** That acceptance answers an invitation from the phone itself, so nobody compares the code. */
  invitedBack: boolean;
  restoredSinceRemoval: boolean;
  /** This member is told of no case yet, so `level` knows only of their own concern. */
  unconfirmed: boolean;
  level: Level;
  alerts: Alert[];
}

/** Under duress the open case is left out, since the coercer may be the one who holds that phone. So is every signal. */
export function sightOf({ self, live: { client } }: PhoneAccount, replica: Replica): Sight {
  const { id, shown } = replica;
  if (!self.episode) return { client, replica, count: shown };
  const { since } = self.episode;
  const settled = shown.circle?.events.findLast(({ type }) => type.startsWith('restored-'))?.time ?? 0;
  const harmless = shown.statements.filter(
    ({ circle, body, time }) =>
      circle !== id ||
      KINDS[body.kind].class === 'log' ||
      time <= settled ||
      (body.by === client.identity && body.at >= since),
  );
  return { client, replica, count: replica.count(harmless) };
}

function signalAlerts(sight: Sight, circle: Circle): Alert[] {
  const { signals } = sight.count;
  const lockout = lockoutIn(sight);
  return [
    ...beaconsIn(circle, signals).map((beacon): Alert => ({ type: 'beacon', ...beacon })),
    ...signals.flatMap(({ id, body, time }): Alert[] =>
      body.kind === 'help' ? [{ type: 'help', id, time, text: body.text }] : [],
    ),
    ...duressAlerts(signals).map((alert): Alert => ({ type: 'duress', ...alert })),
    ...(lockout ? [{ type: 'lockout' as const, id: lockout.id, time: lockout.time }] : []),
  ];
}

function newsAlerts(sight: Sight): Alert[] {
  const { client, replica, count } = sight;
  const now = client.time.now();
  const invitation = openInvitation(client, replica);
  return [
    ...newsIn(sight)
      // By when it arrived, since whoever erases a phone can make that seem long ago.
      .filter(({ id, time }) => within(replica.get(id)?.time ?? time, NEWS_LASTS, now))
      .map(({ member, ...news }): Alert => ({
        type: 'news',
        ...news,
        name: count.world.names.get(member ?? '') ?? null,
      })),
    ...(invitation
      ? [{ type: 'invitation' as const, id: invitation.secret, time: now, text: invitation.text }]
      : []),
  ];
}

function caseAlerts({ client }: Sight, circle: Circle): Alert[] {
  const now = client.time.now();
  const { level, levelCause, levelSince, phraseAsked } = circle;
  const [request] = circle.requests.values();
  const hasVouched = ({ vouches }: Request): boolean => vouches.get(client.identity ?? '')?.remote === false;
  const enrolled = circle.restorations.slice(-1).some(hasVouched) ? undefined : undoable(circle, now);
  return [
    ...(level === 'normal'
      ? []
      : [{ type: 'case' as const, id: `${level} ${levelCause}`, time: levelSince ?? now }]),
    ...(phraseAsked ? [{ type: 'new-card' as const, id: phraseAsked.id, time: phraseAsked.time }] : []),
    ...(request ? [{ type: 'request' as const, id: request.id, time: request.time }] : []),
    ...(enrolled
      ? [{ type: 'undoable' as const, id: enrolled.address.key, time: enrolled.enrolledAt ?? now }]
      : []),
  ];
}

function viewOf(account: PhoneAccount, replica: Replica): OthersCircleView[] {
  const { episode, dismissed } = account.self;
  const sight = sightOf(account, replica);
  const { world, circle } = sight.count;
  const membership = membershipIn(sight);
  const acceptance = pendingAcceptance(sight);
  const votes = circle !== undefined && (membership === 'member' || membership === 'removed');
  const unconfirmed = votes && unconfirmedUntil(sight) !== null;
  const alerts = [
    ...(votes ? [...signalAlerts(sight, circle), ...caseAlerts(sight, circle)] : []),
    ...(episode ? [] : newsAlerts(sight)),
  ].filter(
    ({ id, type }) =>
      !dismissed.includes(id) && !(unconfirmed && (type === 'undoable' || type === 'new-card')),
  );
  if (membership === 'ended' && alerts.length === 0) return [];
  return [
    {
      id: replica.id,
      name: world.names.get(replica.id) ?? replica.notes.joining?.name ?? null,
      membership,
      joinCode: acceptance && joinCode(acceptance),
      invitedBack: isInvitedBack(sight),
      restoredSinceRemoval: restorationSinceRemoval(sight) !== undefined,
      unconfirmed,
      level: votes ? circle.level : 'normal',
      alerts,
    },
  ];
}

export function memberViews(account: PhoneAccount): OthersCircleView[] {
  if (account.lockScreen.state.guarded) return [];
  return account.live.client
    .replicas()
    .flatMap((replica) => (replica.notes.role === 'member' ? viewOf(account, replica) : []));
}
