/** Beacons, lockouts and messages: what a circle hears besides its history. */
import { isKind, type Statement } from '../statement/statement.ts';
import { MINUTE, SECOND } from '../time.ts';
import type { Level } from './events.ts';
import { isLive, type Circle, type Phone, type World } from './state.ts';
import { isMember, seatOf, speaksFor } from './weights.ts';

/** The phone that sent a beacon. Its beacon key works at every level, and for good. */
export function beaconPhone(circle: Circle, { body }: Statement): Phone | undefined {
  return [circle.phone, ...circle.earlier, ...circle.undone].find((phone) => phone.beacon === body.signer);
}

/** Whether a signal's signer may send it now. */
export function isGenuine(world: World, circle: Circle, statement: Statement): boolean {
  const { kind, signer, by } = statement.body;
  if (statement.circle !== circle.id) return false;
  if (kind === 'beacon') return beaconPhone(circle, statement) !== undefined;
  if (by === null) {
    return kind !== 'confirmed-in-person' && isLive(circle) && signer === circle.phone.address.key;
  }
  const seat = seatOf(circle, by);
  const isOwners = kind === 'locked-out' || kind === 'help';
  return !isOwners && seat !== undefined && isMember(seat) && speaksFor(world, by, signer);
}

/** The current phone's latest lockout, unless a member has since confirmed the owner in person or restored it. */
export function openLockout(circle: Circle, signals: readonly Statement[]): Statement | undefined {
  const latest = signals
    .filter(({ body }) => body.kind === 'locked-out' && body.signer === circle.phone.address.key)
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
