/** Beacons, lockouts and messages: what a circle hears besides its history. */
import { isKind, type Statement } from '../statement/statement.ts';
import type { PhoneScreen, Position } from '../statement/schema.ts';
import { HOUR, MINUTE, SECOND, type Time } from '../time.ts';
import type { Level } from './events.ts';
import { isLive, type Circle, type EnrolledPhone, type World } from './state.ts';
import { isMember, seatOf, speaksFor } from './weights.ts';

const phonesOf = (circle: Circle): EnrolledPhone[] => [circle.phone, ...circle.earlier, ...circle.undone];

/** The phone that sent a beacon. Its beacon key works at every level, and for good. */
export function beaconPhone(circle: Circle, { body }: Statement): EnrolledPhone | undefined {
  return phonesOf(circle).find((phone) => phone.beacon === body.signer);
}

/** `asking`: a phone that waits to be approved, whose holder may need help all the more. */
export type BeaconSource = Level | 'retired' | 'asking';

export function beaconSource(circle: Circle, signal: Statement): BeaconSource | undefined {
  const phone = beaconPhone(circle, signal);
  if (phone) return phone === circle.phone ? circle.level : 'retired';
  const isAsking = [...circle.requests.values()].some((one) => one.phone.beacon === signal.body.signer);
  return isAsking ? 'asking' : undefined;
}

export interface Beacon {
  id: string;
  /** When it was pressed, which may be long before it found a signal. */
  time: Time;
  sentAt: Time;
  position: Position | null;
  /** Anything but `normal` means that someone else may hold the phone. */
  phone: BeaconSource;
}

/** The last to be sent comes first. The relay's copy of one, which has no position, is left out where the original is here. */
export function beaconsIn(circle: Circle, signals: readonly Statement[]): Beacon[] {
  const all = signals.filter((signal) => isKind(signal, 'beacon'));
  const isCopy = ({ body }: Statement): boolean => all.some(({ id }) => body.after.includes(id));
  return all
    .flatMap((signal): Beacon[] => {
      const { id, body, time } = signal;
      const phone = beaconSource(circle, signal);
      if (!phone || isCopy(signal)) return [];
      return [{ id, time: Math.min(time, body.at), sentAt: time, position: body.position, phone }];
    })
    .sort((a, b) => b.sentAt - a.sentAt);
}

/** Whether a signal's signer may send it now. */
export function isGenuine(world: World, circle: Circle, statement: Statement): boolean {
  const { kind, signer, by } = statement.body;
  if (statement.circle !== circle.id) return false;
  if (kind === 'beacon' || kind === 'erased') return beaconPhone(circle, statement) !== undefined;
  // Like a beacon, a duress alert matters most from a phone that is cut off.
  if (by === null && (kind === 'duress' || kind === 'screen-viewed')) {
    return phonesOf(circle).some(({ address }) => address.key === signer);
  }
  if (by === null) {
    // A call for help that was made in time is not lost because the suspension arrived first.
    const wasLive = kind === 'help' && statement.time <= (circle.refused.get(signer)?.time ?? -1);
    return (
      kind !== 'confirmed-in-person' && (wasLive || (isLive(circle) && signer === circle.phone.address.key))
    );
  }
  const seat = seatOf(circle, by);
  const isOwners = ['locked-out', 'help', 'duress', 'screen-viewed'].includes(kind);
  if (isOwners || !seat || !isMember(seat) || !speaksFor(world, by, signer)) return false;
  return kind !== 'confirmed-in-person' || seat.confirmed !== null;
}

/** The current phone's latest lockout, unless a member has since confirmed the owner in person or restored it. */
export function openLockout(circle: Circle, signals: readonly Statement[]): Statement | undefined {
  const latest = signals
    .filter(
      ({ body }) => body.kind === 'locked-out' && (body.device ?? body.signer) === circle.phone.address.key,
    )
    .sort((a, b) => a.time - b.time || (a.id < b.id ? -1 : 1))
    .at(-1);
  if (!latest) return undefined;
  const confirmed = signals.some(
    (one) => isKind(one, 'confirmed-in-person') && one.body.lockout === latest.id,
  );
  const restored = circle.events.some(
    ({ type, time }) => type === 'restored-same-phone' && time > latest.time,
  );
  return confirmed || restored ? undefined : latest;
}

export interface DuressAlert {
  id: string;
  time: Time;
  steps: { time: Time; screen: PhoneScreen }[];
}

/** Uses of the owner's duress PIN, with the screens viewed. Those within an hour make one, under the latest's id. */
export function duressAlerts(signals: readonly Statement[]): DuressAlert[] {
  const alerts: DuressAlert[] = [];
  const told = signals.filter(({ body }) => body.kind === 'duress' || body.kind === 'screen-viewed');
  for (const { id, body, time } of told.sort((a, b) => a.time - b.time)) {
    const last = alerts.at(-1);
    if (body.kind === 'screen-viewed') last?.steps.push({ time, screen: body.screen });
    else if (last && time - last.time <= HOUR) Object.assign(last, { id, time });
    else alerts.push({ id, time, steps: [] });
  }
  return alerts;
}

/** Shadow mode: what a member does with a message for the phone. */
export function outgoingMessage(level: Level): 'send' | 'hold' {
  return level === 'normal' ? 'send' : 'hold';
}

/**
 * Shadow mode: how long after a flagged phone's message each receipt goes back. `chance` is uniform in [0, 1).
 * People mostly read soon and sometimes late, so the delays are spread on a log scale.
 */
export function shadowDelays(chance: () => number): { delivered: number; read: number } {
  const between = (low: number, high: number): number => Math.round(low * (high / low) ** chance());
  const delivered = between(SECOND / 2, 4 * SECOND);
  return { delivered, read: delivered + between(8 * SECOND, 12 * MINUTE) };
}
