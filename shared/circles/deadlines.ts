/** What happens by itself. A deadline takes effect when it passes, whether or not anyone looks. */
import { lapse, type Time } from '../time.ts';
import { dropFlag, rotatesAt, setLevel } from './levels.ts';
import { OBJECTION_WINDOW, REQUEST_LIFE } from './limits.ts';
import { confirm, confirmedByAgeAt, laterBadge } from './newcomers.ts';
import { phraseReplacedAt, setRecovery } from './phrase-powers.ts';
import { restoreIfDue } from './recovery.ts';
import { hasMoved, record, type Circle, type Request, type World } from './state.ts';
import { isMember, seatOf } from './weights.ts';

interface Deadline {
  time: Time;
  pass(time: Time): void;
}

export function expiresAt(request: Request): Time {
  return lapse(request.time, REQUEST_LIFE);
}

export function objectionEndsAt({ attestation }: Request): Time | null {
  return attestation && !attestation.held ? lapse(attestation.time, OBJECTION_WINDOW) : null;
}

/** The earliest one. Of two at the same instant the one offered first wins, so a request expires before it is owned. */
export function nextDeadline(world: World, circle: Circle): Deadline | null {
  let next: Deadline | null = null;
  const offer = (time: Time | null, pass: Deadline['pass']): void => {
    if (time !== null && (!next || time < next.time)) next = { time, pass };
  };

  offer(rotatesAt(circle), (time) => {
    setLevel(circle, 'rotated', 'rotated', { id: circle.levelCause, time });
  });
  for (const member of hasMoved(circle) && circle.level === 'flagged' ? circle.flags : []) {
    const removal = seatOf(circle, member)?.removal;
    if (!removal || removal.held) continue;
    offer(removal.until, (time) => {
      dropFlag(circle, member, { id: removal.id, time });
    });
  }
  for (const seat of circle.seats) {
    if (seat.confirmed || !isMember(seat)) continue;
    const badge = laterBadge(world, seat);
    if (badge) offer(badge.time, () => confirm(circle, seat, 'badge', badge));
    offer(confirmedByAgeAt(circle, seat), (time) => {
      confirm(circle, seat, 'age', { id: seat.acceptance, time });
    });
  }
  for (const request of circle.requests.values()) {
    offer(expiresAt(request), (time) => {
      circle.requests.delete(request.id);
      record(circle, 'request-expired', { id: request.id, time });
    });
    const { attestation } = request;
    if (!attestation) continue;
    offer(objectionEndsAt(request), (time) => {
      attestation.held = true;
      record(circle, 'attestation-held', { id: attestation.id, time });
      restoreIfDue(circle, request, { id: attestation.id, time });
    });
  }
  const asked = circle.phraseAsked;
  if (asked) {
    offer(phraseReplacedAt(circle), (time) => {
      setRecovery(circle, asked.recovery, { id: asked.id, time });
    });
  }
  return next;
}

export function passDeadlines(world: World, circle: Circle, until: Time): void {
  for (
    let next = nextDeadline(world, circle);
    next && next.time <= until;
    next = nextDeadline(world, circle)
  ) {
    next.pass(next.time);
  }
}
