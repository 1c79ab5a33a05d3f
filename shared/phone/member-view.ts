/** Other people's circles, as a member's screens may show them now. */
import type { CircleEvent, Level } from '../circle/events.ts';
import { evaluate } from '../circle/evaluate.ts';
import { rotatesAt } from '../circle/levels.ts';
import { CONCERN_WINDOW, ROTATE_WEIGHT, ROTATE_WINDOW } from '../circle/limits.ts';
import { undoable } from '../circle/phrase-powers.ts';
import { mayObject } from '../circle/recovery.ts';
import {
  beaconSource,
  duressAlerts,
  openLockout,
  type BeaconSource,
  type DuressAlert,
} from '../circle/signals.ts';
import { isLive, type Circle, type Request, type World } from '../circle/state.ts';
import {
  isMember,
  isVoter,
  recentVotes,
  seatOf,
  standingOf,
  suspendWeight,
  totalWeight,
  weightOf,
} from '../circle/weights.ts';
import type { Replica } from '../client/replica.ts';
import type { Signing } from '../client/store.ts';
import { joinCode, readRequestCode, requestCode } from '../identity/codes.ts';
import { StewardError } from '../errors.ts';
import { KINDS } from '../statement/kinds.ts';
import type { Position } from '../statement/schema.ts';
import { lapse, type Time } from '../time.ts';
import type { Inside } from './inside.ts';

export type Alert = { id: string; time: Time } & (
  | { type: 'beacon'; position: Position | null; phone: BeaconSource }
  | { type: 'help'; text: string }
  | ({ type: 'duress' } & DuressAlert)
  | { type: 'lockout' | 'case' | 'request' | 'undoable' }
);

export interface MemberView {
  id: string;
  name: string | null;
  /** Until the owner confirms: the code to compare. */
  joinCode: string | null;
  /** False for someone who was removed, and votes for a while yet. */
  isMember: boolean;
  /** What this member's word weighs. */
  weight: number;
  level: Level;
  meter: { weight: number; needed: number } | null;
  deadline: Time | null;
  can: { concern: boolean; clear: boolean; rotate: boolean };
  requests: (Request & { canObject: boolean; approved: boolean })[];
  lockout: string | null;
  events: (CircleEvent & { name: string | null })[];
  alerts: Alert[];
  /** The last thing that was signed here. */
  signed: Pick<Signing, 'state' | 'statement'> | null;
}

/** Under duress the open case is left out, since the coercer may be the one who holds that phone. */
function worldOf({ self, live: { client } }: Inside, { id, shown }: Replica): World {
  if (!self.episode) return shown.world;
  const { since } = self.episode;
  const settled = shown.circle?.events.findLast(({ type }) => type.startsWith('restored-'))?.time ?? 0;
  const harmless = shown.statements.filter(
    ({ circle, body, time }) =>
      circle !== id ||
      KINDS[body.kind].class === 'log' ||
      time <= settled ||
      (body.by === client.identity && body.at >= since),
  );
  return evaluate(harmless, client.pins(), client.time.now(), client.time.latest());
}

function signalAlerts({ shown: { signals } }: Replica, circle: Circle): Alert[] {
  const lockout = openLockout(circle, signals);
  const calls = signals.flatMap((signal): Alert[] => {
    const { id, body, time } = signal;
    if (body.kind === 'help') return [{ type: 'help', id, time, text: body.text }];
    const from = beaconSource(circle, signal);
    if (body.kind !== 'beacon' || !from) return [];
    return [
      {
        type: 'beacon',
        id,
        time: Math.min(time, body.at),
        position: body.position,
        phone: from,
      },
    ];
  });
  return [
    ...calls,
    ...duressAlerts(signals).map((alert): Alert => ({ type: 'duress', ...alert })),
    ...(lockout ? [{ type: 'lockout' as const, id: lockout.id, time: lockout.time }] : []),
  ];
}

function caseAlerts(circle: Circle, now: Time): Alert[] {
  const [request] = circle.requests.values();
  const enrolled = undoable(circle, now);
  return [
    ...(circle.level === 'normal'
      ? []
      : [
          {
            type: 'case' as const,
            id: `${circle.level} ${circle.levelCause}`,
            time: circle.levelSince ?? now,
          },
        ]),
    ...(request ? [{ type: 'request' as const, id: request.id, time: request.time }] : []),
    ...(enrolled
      ? [{ type: 'undoable' as const, id: enrolled.address.key, time: enrolled.enrolledAt ?? now }]
      : []),
  ];
}

function votesOn(
  world: World,
  circle: Circle,
  me: string,
  now: Time,
): Pick<MemberView, 'meter' | 'deadline' | 'can'> {
  const isEarly = isLive(circle);
  const votes = isEarly
    ? recentVotes(circle.concerns, CONCERN_WINDOW, now)
    : recentVotes(circle.rotations, ROTATE_WINDOW, now);
  const hasVoted = votes.some(({ seat }) => seat.member === me);
  const isOpen = circle.level === 'flagged' || circle.level === 'suspended';
  const closes =
    circle.level === 'flagged' && votes.length > 0
      ? lapse(Math.min(...votes.map(({ time }) => time)), CONCERN_WINDOW)
      : null;
  return {
    meter: isOpen
      ? { weight: totalWeight(votes), needed: isEarly ? suspendWeight(world, circle, now) : ROTATE_WEIGHT }
      : null,
    deadline: closes ?? rotatesAt(circle),
    can: {
      concern: isEarly && !hasVoted,
      clear: isEarly && (hasVoted || circle.flags.has(me)),
      rotate: circle.level === 'suspended' && !hasVoted,
    },
  };
}

const NOTHING = {
  isMember: false,
  weight: 0,
  level: 'normal',
  meter: null,
  deadline: null,
  requests: [],
  lockout: null,
  events: [],
  alerts: [],
  signed: null,
  can: { concern: false, clear: false, rotate: false },
} satisfies Partial<MemberView>;

function viewOf(inside: Inside, replica: Replica): MemberView[] {
  const { client } = inside.live;
  const { episode, dismissed } = inside.self;
  const { id, notes } = replica;
  const [me, now, world] = [client.identity ?? '', client.time.now(), worldOf(inside, replica)];
  const circle = world.circles.get(id);
  const seat = circle && seatOf(circle, me);
  const name = world.names.get(id) ?? notes.joining?.name ?? null;
  if (!circle || !seat || !isVoter(seat, now)) {
    const isWaiting =
      notes.joining !== null &&
      !circle?.seats.some(({ acceptance }) => acceptance === notes.joining?.acceptance);
    return isWaiting && notes.joining
      ? [{ ...NOTHING, id, name, joinCode: joinCode(notes.joining.acceptance) }]
      : [];
  }

  const signals = isMember(seat) && !episode ? signalAlerts(replica, circle) : [];
  const standing = standingOf(world, seat, now);
  const hasVouched = (restored: Request): boolean => restored.vouches.get(me)?.remote === false;
  const alerts = [...signals, ...caseAlerts(circle, now)].filter(
    ({ id, type }) =>
      !dismissed.includes(id) && !(type === 'undoable' && circle.restorations.slice(-1).some(hasVouched)),
  );
  return [
    {
      ...{
        id,
        name,
        joinCode: null,
        isMember: isMember(seat),
        weight: weightOf(standing),
        level: circle.level,
        alerts,
      },
      ...votesOn(world, circle, me, now),
      requests: [...circle.requests.values()].slice(-20).map((request) => ({
        ...request,
        canObject: request.attestation?.held === false && mayObject(circle, { seat, standing }),
        approved: request.vouches.has(me),
      })),
      lockout: signals.find(({ type }) => type === 'lockout')?.id ?? null,
      events: circle.events
        .filter(({ member }) => !episode || !world.organisations.has(member ?? ''))
        .slice(-30)
        .reverse()
        .map((event) => ({ ...event, name: world.names.get(event.member ?? '') ?? null })),
      signed:
        client.store.signings(id).findLast(({ statement }) => statement.body.at >= (episode?.since ?? 0)) ??
        null,
    },
  ];
}

export function memberViews(inside: Inside): MemberView[] {
  if (inside.outside.state.guarded) return [];
  return inside.live.client
    .replicas()
    .flatMap((replica) => (replica.notes.role === 'member' ? viewOf(inside, replica) : []));
}

/** The screens never show a request's code: it has to come from the person. @throws `request-code-unknown` or `request-code-format`. */
export function requestWithCode({ requests }: MemberView, typed: string): Request {
  const code = readRequestCode(typed);
  const request = requests.find(({ id, phone }) => requestCode(id, phone.address.key) === code);
  if (!request) throw new StewardError('request-code-unknown');
  return request;
}
