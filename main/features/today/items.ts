/** What one circle puts on Today. */
import { objectionEndsAt } from '../../../shared/circles/deadlines.ts';
import { rotatesAt } from '../../../shared/circles/levels.ts';
import { undoable } from '../../../shared/circles/phrase-powers.ts';
import { duressAlerts } from '../../../shared/circles/signals.ts';
import type { Circle } from '../../../shared/circles/state.ts';
import { lockoutIn, savedTwin } from '../../../shared/client/member-options.ts';
import { isUnverified, messagesIn } from '../../../shared/client/messages.ts';
import { digest } from '../../../shared/crypto/bytes.ts';
import { DAY, type Time } from '../../../shared/time.ts';
import type { ReminderView, TodayItem } from '../../../shared/today/views.ts';
import { isClosed } from '../alerts/staff-alerts.ts';
import { beaconViews } from '../circles/beacons.ts';
import { consentOf } from '../circles/consent.ts';
import { unreadIn } from '../circles/messages.ts';
import { meterViews } from '../circles/meters.ts';
import { newsItems } from '../circles/news.ts';
import { isNotice } from '../circles/notices.ts';
import { witnessedEvents, type Place } from '../circles/place.ts';

export const CONSENT_WARNING = 14 * DAY;

const earliest = (times: (Time | null)[]): Time | null =>
  times.filter((time) => time !== null).sort((a, b) => a - b)[0] ?? null;

function caseItem(place: Place, circle: Circle): TodayItem[] {
  const { level, levelSince } = circle;
  if (level === 'normal') return [];
  const { suspend, rotate } = meterViews(place, circle);
  const meter = { flagged: suspend, suspended: rotate, rotating: null, rotated: null }[level];
  const kind = level === 'flagged' ? 'concern' : 'rotate';
  const voted =
    meter !== null &&
    (meter.votes.some(({ ours }) => ours) || savedTwin(place.sight, { kind }) !== undefined);
  const deadline =
    level === 'flagged' ? earliest(meter?.votes.map(({ until }) => until) ?? []) : rotatesAt(circle);
  return [
    {
      type: 'case',
      id: circle.id,
      person: place.person,
      level,
      since: levelSince ?? place.now,
      deadline,
      meter,
      voted,
    },
  ];
}

function recoveryItem({ person }: Place, circle: Circle): TodayItem[] {
  const requests = [...circle.requests.values()];
  const [first] = requests;
  if (!first) return [];
  const objectUntil = earliest(requests.map(objectionEndsAt));
  return [
    { type: 'recovery', id: first.id, person, since: first.time, waiting: requests.length, objectUntil },
  ];
}

/** Nobody needs to check with a person whom one of our own workers saw at the desk. */
function undoableItem({ person, now, services }: Place, circle: Circle): TodayItem[] {
  const phone = undoable(circle, now);
  if (!phone?.undoUntil || !phone.enrolledAt) return [];
  const { key } = phone.address;
  const enrolment = circle.restorations.findLast((one) => !one.samePhone && one.phone.address.key === key);
  if (enrolment?.vouches.get(services.organisation.id)?.remote === false) return [];
  return [
    {
      type: 'undoable',
      id: digest('steward/undoable/v1', key),
      person,
      since: phone.enrolledAt,
      until: phone.undoUntil,
    },
  ];
}

function helpItems(place: Place): TodayItem[] {
  if (!place.signals.some(({ body }) => body.kind === 'help')) return [];
  return messagesIn(place.replica)
    .filter(({ help }) => help)
    .map((message) => {
      const { id, time, text } = message;
      return {
        type: 'help',
        id,
        person: place.person,
        time,
        text,
        unverified: isUnverified(place.circle, message),
      };
    });
}

/** What stays until a worker acknowledges it. Every beacon is here, newest first. */
export function acknowledgeable(place: Place): TodayItem[] {
  const { circle, person, informed, seat, services } = place;
  const checks = informed && circle ? undoableItem(place, circle) : [];
  const news = newsItems(place);
  const notices = witnessedEvents(place)
    .filter((event) => !news.some(({ id }) => id === event.id))
    .filter(
      (event) =>
        isNotice(place, event) && !checks.some((one) => one.type === 'undoable' && one.since === event.time),
    )
    .map(({ id, type, time }): TodayItem => ({ type: 'notice', id, person, time, event: type }));
  const calls = [
    ...beaconViews(place).map((beacon): TodayItem => ({ type: 'beacon', ...beacon })),
    ...helpItems(place),
    ...duressAlerts(place.signals).map((alert): TodayItem => ({ type: 'duress', person, ...alert })),
  ];
  const items = [
    // A thief who removes the organisation must not take a call for help off its screen.
    ...(seat && seat.gone !== 'left' ? calls : []),
    ...news,
    ...checks,
    ...notices,
  ];
  return items.filter(({ id }) => !isClosed(services, id));
}

export function itemsIn(place: Place): TodayItem[] {
  const { circle, person } = place;
  const open = acknowledgeable(place).filter(({ type }, index) => type !== 'beacon' || index === 0);
  if (!place.informed || !circle) return open;
  const lockout = lockoutIn(place.sight);
  return [
    ...open,
    ...caseItem(place, circle),
    ...recoveryItem(place, circle),
    ...(lockout ? [{ type: 'lockout' as const, id: lockout.id, person, time: lockout.time }] : []),
  ];
}

export function remindersAbout(place: Place): ReminderView[] {
  if (place.membership !== 'member') return [];
  const { person, now } = place;
  const expires = consentOf(place)?.expires ?? null;
  const count = unreadIn(place);
  return [
    ...(count > 0 ? [{ about: 'messages' as const, person, count }] : []),
    ...(expires === null || expires - now <= CONSENT_WARNING
      ? [{ about: 'consent' as const, person, expires }]
      : []),
  ];
}
