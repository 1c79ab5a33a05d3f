/** Who needs a worker now, and how long they have. */
import { objectionEndsAt } from '../../shared/circles/deadlines.ts';
import type { CircleEvent, EventType } from '../../shared/circles/events.ts';
import { rotatesAt } from '../../shared/circles/levels.ts';
import { undoable } from '../../shared/circles/phrase-powers.ts';
import { duressAlerts } from '../../shared/circles/signals.ts';
import type { Circle } from '../../shared/circles/state.ts';
import { lockoutIn, savedTwin } from '../../shared/client/member-options.ts';
import { isUnverified, messagesIn } from '../../shared/client/messages.ts';
import { digest } from '../../shared/crypto/bytes.ts';
import type { TodayItem, TodayView } from '../../shared/ipc/views.ts';
import type { Time } from '../../shared/time.ts';
import { isClosed, staffAlertsFor } from '../alerts/staff-alerts.ts';
import { isSamePerson } from '../consoles/colleagues.ts';
import type { Worker } from '../staff/staff.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { beaconViews } from './beacons.ts';
import { safeContactOf } from './consent.ts';
import { deliveryOf } from './deliveries.ts';
import { meterViews } from './meters.ts';
import { newsItems } from './news.ts';
import { isOurDoing, places, witnessedEvents, type Place } from './place.ts';
import { proposalViews } from './proposals.ts';

const NOTICES: readonly EventType[] = [
  'rotated',
  'halted',
  'undone',
  'restored-new-phone',
  'restored-same-phone',
  'phrase-asked',
];

export function isNotice(place: Place, event: CircleEvent): boolean {
  return NOTICES.includes(event.type) && !isOurDoing(place, event);
}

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
function undoableItem({ person, now, workspace }: Place, circle: Circle): TodayItem[] {
  const phone = undoable(circle, now);
  if (!phone?.undoUntil || !phone.enrolledAt) return [];
  const { key } = phone.address;
  const enrolment = circle.restorations.findLast((one) => !one.samePhone && one.phone.address.key === key);
  if (enrolment?.vouches.get(workspace.organisation.id)?.remote === false) return [];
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
  const { circle, person, informed, seat, workspace } = place;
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
  return items.filter(({ id }) => !isClosed(workspace, id));
}

function itemsIn(place: Place, viewer: Worker | null): TodayItem[] {
  const { circle, person } = place;
  const open = acknowledgeable(place).filter(({ type }, index) => type !== 'beacon' || index === 0);
  if (!place.informed || !circle) return open;
  const lockout = lockoutIn(place.sight);
  return [
    ...open,
    ...caseItem(place, circle),
    ...recoveryItem(place, circle),
    ...proposalViews(place, viewer).map((proposal): TodayItem => ({ type: 'proposal', ...proposal })),
    ...(lockout ? [{ type: 'lockout' as const, id: lockout.id, person, time: lockout.time }] : []),
  ];
}

/** A rank, then a time within it: the nearest deadline or the longest wait first, but the newest beacon. */
function urgency(item: TodayItem): [number, number] {
  switch (item.type) {
    case 'beacon':
      return [0, -item.sentAt];
    case 'duress':
    case 'help':
      return [0, -item.time];
    case 'staff':
      return [item.about === 'duress' || item.about === 'call' ? 0 : 5, -item.time];
    case 'proposal':
      return [2, item.until];
    case 'case':
      return item.deadline === null ? [6, item.since] : [item.voted ? 4 : 1, item.deadline];
    case 'unsent':
      return [item.state === 'stale' ? 2 : 7, item.signedAt];
    case 'recovery':
      return [3, item.since];
    case 'invitation':
      return [3, item.expires];
    case 'news':
      if (item.about === 'joined' || item.about === 'removed') return [7, item.time];
      return [item.about === 'erased' || item.about === 'removed-you' ? 3 : 5, item.time];
    case 'unreadable':
    case 'lockout':
      return [3, item.time];
    case 'undoable':
      return [5, item.until];
    case 'notice':
      return [5, item.time];
  }
}

type Entry = TodayView['items'][number];

/** Whether it is worth sounding again for. */
export function isUnanswered(item: Entry): boolean {
  if (item.type === 'case') return item.level === 'flagged' && item.deadline !== null && !item.voted;
  return ['beacon', 'help', 'duress'].includes(item.type) && item.handling === null;
}

function asEntry(workspace: Workspace, viewer: Worker | null, item: TodayItem): Entry {
  const { holder, from = null, note = '' } = workspace.records.get('handling', item.id) ?? {};
  const yours = holder && viewer ? isSamePerson(holder, viewer) : false;
  return {
    ...item,
    safeContact: item.person ? safeContactOf(workspace, item.person.id) : '',
    handling: holder ? { holder: holder.name, yours, from, note } : null,
  };
}

/** With no viewer, it leaves out the alerts that are only for some of the staff. */
export function today(workspace: Workspace, viewer: Worker | null): Omit<TodayView, 'reminders'> {
  const all = places(workspace);
  const unsent = workspace.client.store
    .openSignings()
    .filter(({ state }) => state !== 'sent')
    .flatMap((signing) => {
      const place = all.find(({ person }) => person.id === signing.statement.circle);
      return place ? deliveryOf(place, signing) : [];
    });
  const items = [
    ...all.flatMap((place) => itemsIn(place, viewer)),
    ...(viewer ? staffAlertsFor(workspace, viewer) : []).map((alert): TodayItem => ({
      type: 'staff',
      person: null,
      ...alert,
    })),
    ...unsent.map((delivery): TodayItem => ({ type: 'unsent', ...delivery })),
  ];
  items.sort((a, b) => {
    const first = urgency(a);
    const second = urgency(b);
    return first[0] - second[0] || first[1] - second[1];
  });
  return {
    items: items.map((item) => asEntry(workspace, viewer, item)),
    people: all.filter(({ membership }) => membership !== 'ended').length,
  };
}
