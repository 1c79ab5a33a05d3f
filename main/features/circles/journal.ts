import type { AuditAction, AuditFact } from '../../../shared/audit/facts.ts';
import type { CircleEvent, EventType } from '../../../shared/circles/events.ts';
import { beaconsIn } from '../../../shared/circles/signals.ts';
import type { Replica } from '../../../shared/client/replica.ts';
import type { Signing } from '../../../shared/client/store.ts';
import { issuerName } from '../sync/pinned-issuers.ts';
import { marked, putMark } from './marks.ts';
import { newsItems, type NewsItem } from './news.ts';
import { isNotice } from './notices.ts';
import { isOurDoing, placeIn, who, witnessedEvents, type Place } from './place.ts';
import type { CircleServices } from './services.ts';

const URGENT: readonly EventType[] = [
  'concern',
  'suspended',
  'rotate',
  'rotating',
  'request-new-phone',
  'request-same-phone',
  'attest',
];

interface Line {
  id: string;
  action: AuditAction;
  details: AuditFact['details'];
  alert: boolean;
}

function eventLine(place: Place, event: CircleEvent, news: ReadonlySet<string>): Line {
  const { id, type, time, member, by } = event;
  return {
    id,
    action: `circle.${type}`,
    details: {
      at: time,
      ...(member && { member: who(place, member).name ?? '' }),
      ...(by && { name: who(place, by).name ?? '' }),
    },
    alert: isNotice(place, event) || ((news.has(id) || URGENT.includes(type)) && !isOurDoing(place, event)),
  };
}

function signalLines({ circle, signals }: Place): Line[] {
  const beacons = new Map((circle ? beaconsIn(circle, signals) : []).map(({ id, time }) => [id, time]));
  return signals.flatMap(({ id, body, time }): Line[] => {
    const line = { id, details: { at: time }, alert: true };
    if (body.kind === 'locked-out') return [{ ...line, action: 'alert.lockout' }];
    if (body.kind === 'duress') return [{ ...line, action: 'alert.duress' }];
    if (body.kind === 'help') return [{ ...line, action: 'alert.help' }];
    // The position stays out of the log, which is exported and kept for long.
    const pressedAt = beacons.get(id);
    return pressedAt === undefined ? [] : [{ ...line, action: 'alert.beacon', details: { at: pressedAt } }];
  });
}

/** Changes to the roster are left out, since they are events and have their lines. */
function newsLine(item: NewsItem): Line[] {
  const { id } = item;
  if (item.type === 'invitation') return [{ id, action: 'alert.invited', details: {}, alert: true }];
  const about = item.type === 'news' ? item.about : item.type;
  if (about !== 'erased' && about !== 'reopened' && about !== 'unreadable') return [];
  const details = { at: item.time, ...(item.type === 'news' && item.member && { member: item.member }) };
  return [{ id, action: `alert.${about}`, details, alert: true }];
}

/**
 * Writes what happens in circles to the audit log, in the transaction that stored it. It compares the history with
 * what was logged before, so each thing is logged and announced once, however often it is counted.
 */
export class Journal {
  readonly #services: CircleServices;
  /** Circles with a deadline that passed, and a backlog that may yet hold a halt. */
  readonly #putOff = new Set<string>();

  constructor(services: CircleServices) {
    this.#services = services;
  }

  circleChanged(replica: Replica): void {
    if (replica.notes.role === 'self') {
      this.#write(replica, null, this.#withdrawals(replica));
      this.#services.siblings.review();
      return;
    }
    // A worker under duress may have to show the log, so it has what their screens show as well as the truth.
    for (const count of new Set([replica.pretended, replica.truth]))
      this.#log(placeIn(this.#services, replica, count));
  }

  #log(place: Place): void {
    const { replica } = place;
    let events = witnessedEvents(place);
    if (this.#services.client.link.isCatchingUp) {
      const heardUntil = place.statements.reduce((latest, { time }) => Math.max(latest, time), 0);
      if (events.some(({ time }) => time > heardUntil)) this.#putOff.add(replica.id);
      events = events.filter(({ time }) => time <= heardUntil);
    }
    const news = newsItems(place);
    const announced = new Set(news.map(({ id }) => id));
    this.#write(replica, place.person, [
      ...events.map((event) => eventLine(place, event, announced)),
      ...news.flatMap(newsLine),
      ...signalLines(place),
    ]);
  }

  catchUp(): void {
    const { client } = this.#services;
    if (this.#putOff.size === 0 || client.link.isCatchingUp) return;
    client.commit(() => {
      for (const replica of client.replicas()) if (this.#putOff.has(replica.id)) client.changed(replica);
    });
    this.#putOff.clear();
  }

  signingMoved({ state, statement }: Signing): void {
    if (state !== 'sent' && state !== 'stale') return;
    const { person } = placeIn(this.#services, this.#services.client.replica(statement.circle));
    this.#services.audit.append({
      action: `outbox.${state}`,
      worker: null,
      person,
      details: { kind: statement.body.kind },
    });
    if (state === 'stale') this.#services.alert();
  }

  #withdrawals({ truth }: Replica): Line[] {
    return truth.statements
      .filter(({ id, body }) => body.kind === 'withdraw' && truth.world.outcomes.get(id) === 'counted')
      .map(({ id, body }) => {
        const name = issuerName(this.#services.vault.db, body.signer);
        return { id, action: 'badge.withdrawn', details: { name }, alert: true };
      });
  }

  #write(replica: Replica, person: AuditFact['person'], lines: Line[]): void {
    const { vault, audit, siblings } = this.#services;
    const circle = replica.id;
    const logged = marked(vault.db, circle, 'logged');
    for (const { id, action, details, alert } of lines) {
      if (logged.has(id)) continue;
      putMark(vault.db, circle, 'logged', id);
      audit.append({ action, worker: null, person, details });
      if (alert) this.#services.alert();
      const beacon = action === 'alert.beacon' && replica.get(id);
      if (beacon) siblings.passOn(circle, beacon);
    }
  }
}
