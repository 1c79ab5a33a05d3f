import { CONCERN_WINDOW, INVITATION_LIFE, ROTATE_WINDOW } from '../../../shared/circles/limits.ts';
import type { Circle, World } from '../../../shared/circles/state.ts';
import { establishedAt } from '../../../shared/circles/weights.ts';
import { openInvitation } from '../../../shared/client/invitations.ts';
import { lapse, type Time } from '../../../shared/time.ts';
import type { Place } from '../circles/place.ts';
import { CONSENT_WARNING } from './items.ts';

/** The next moment at which time alone may change what a circle puts on Today. Too early does no harm. */
export function nextChange(place: Place): Time {
  const { world, circle, statements, replica, services, person, now } = place;
  const acceptance = statements.find(({ id }) => id === replica.notes.joining?.acceptance);
  const consentEnds = services.records.get('consent', person.id)?.expires ?? Infinity;
  const times = [
    world.changesAt,
    consentEnds,
    consentEnds - CONSENT_WARNING,
    acceptance && lapse(acceptance.time, INVITATION_LIFE),
    openInvitation(services.client, replica)?.expires,
    ...(circle ? timesIn(world, circle) : []),
  ];
  return Math.min(...times.filter((time): time is Time => typeof time === 'number' && time > now));
}

function timesIn(world: World, circle: Circle): (Time | null | undefined)[] {
  const badges = [...world.organisations.values()].flatMap((organisation) => organisation.badges);
  return [
    ...circle.seats.flatMap((seat) => [establishedAt(seat), seat.removal?.until]),
    ...badges.map(({ expires }) => lapse(expires, 0)),
    ...world.pins.map(({ until }) => until && until + 1),
    ...[...circle.concerns.values()].map(({ time }) => lapse(time, CONCERN_WINDOW)),
    ...[...circle.rotations.values()].map(({ time }) => lapse(time, ROTATE_WINDOW)),
    ...[...circle.earlier, circle.phone].map(({ undoUntil }) => undoUntil),
  ];
}
