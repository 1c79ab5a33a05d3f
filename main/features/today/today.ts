/** Who needs a worker now, and how long they have. */
import type { DeliveryView, ProposalView } from '../../../shared/circles/views.ts';
import type { Replica } from '../../../shared/client/replica.ts';
import type { Time } from '../../../shared/time.ts';
import type { ReminderView, TodayItem, TodayView } from '../../../shared/today/views.ts';
import type { Worker } from '../../core/worker.ts';
import { staffAlertsFor } from '../alerts/staff-alerts.ts';
import { safeContactOf } from '../circles/consent.ts';
import { deliveryOf } from '../circles/deliveries.ts';
import { findPlace, memberReplicas, placeIn } from '../circles/place.ts';
import { proposalViews } from '../circles/proposals.ts';
import type { CircleServices } from '../circles/services.ts';
import { isSamePerson } from '../sync/colleagues.ts';
import type { RecordValue } from '../sync/record-kinds.ts';
import { itemsIn, remindersAbout } from './items.ts';
import { nextChange } from './next-change.ts';
import { byUrgency } from './urgency.ts';

type Entry = TodayView['items'][number];

interface Noted {
  item: TodayItem;
  safeContact: string;
  handling: RecordValue<'handling'> | null;
}

/** One circle's share of Today. It stands until one of its sources changes, or its time is up. */
interface Share {
  sources: unknown[];
  from: Time;
  until: Time;
  noted: Noted[];
  reminders: ReminderView[];
  hasEnded: boolean;
}

function asEntry({ item, safeContact, handling }: Noted, viewer: Worker | null): Entry {
  if (!handling?.holder) return { ...item, safeContact, handling: null };
  const { holder, from, note } = handling;
  const yours = viewer !== null && isSamePerson(holder, viewer);
  return { ...item, safeContact, handling: { holder: holder.name, yours, from, note } };
}

/** Whether it is worth sounding again for. */
function isUnanswered(item: Entry): boolean {
  if (item.type === 'case') return item.level === 'flagged' && item.deadline !== null && !item.voted;
  return ['beacon', 'help', 'duress'].includes(item.type) && item.handling === null;
}

/** Works each circle out when it is first asked for, and again only once it has changed or a deadline has come. */
export class Today {
  readonly #services: CircleServices;
  readonly #shares = new WeakMap<Replica, Share>();
  #deadline = Infinity;

  constructor(services: CircleServices) {
    this.#services = services;
  }

  /** Its reminders are only those about people. With no viewer, it leaves out the alerts that are only for some of the staff. */
  view(viewer: Worker | null): TodayView {
    const shares = this.#current();
    const proposals = this.#proposals(viewer);
    const others = [
      ...proposals.map((proposal): TodayItem => ({ type: 'proposal', ...proposal })),
      ...(viewer ? staffAlertsFor(this.#services, viewer) : []).map((alert): TodayItem => ({
        type: 'staff',
        person: null,
        ...alert,
      })),
      ...this.#unsent().map((delivery): TodayItem => ({ type: 'unsent', ...delivery })),
    ];
    this.#deadline = [...shares, ...proposals].reduce(
      (soonest, { until }) => Math.min(soonest, until),
      Infinity,
    );
    const items = [...shares.flatMap(({ noted }) => noted), ...others.map((item) => this.#note(item))]
      .sort((a, b) => byUrgency(a.item, b.item))
      .map((noted) => asEntry(noted, viewer));
    const reminders = shares.flatMap((share) => share.reminders);
    return { items, reminders, people: shares.filter(({ hasEnded }) => !hasEnded).length };
  }

  isUnanswered(): boolean {
    return this.view(null).items.some(isUnanswered);
  }

  /** True once, when time alone may have changed what `view` last gave. */
  passedDeadline(): boolean {
    if (this.#services.client.time.now() < this.#deadline) return false;
    this.#deadline = Infinity;
    return true;
  }

  #current(): Share[] {
    const { client, records } = this.#services;
    const now = client.time.now();
    const saved = this.#savedByCircle();
    return memberReplicas(this.#services).map((replica) => {
      const { shown, notes, id } = replica;
      const sources = [shown, shown.signals.length, notes, records.revision(id), saved.get(id)];
      const kept = this.#shares.get(replica);
      const stands =
        kept &&
        kept.from <= now &&
        now < kept.until &&
        sources.every((one, index) => one === kept.sources[index]);
      return stands ? kept : this.#workOut(replica, sources);
    });
  }

  #workOut(replica: Replica, sources: unknown[]): Share {
    const place = placeIn(this.#services, replica);
    const share = {
      sources,
      from: place.now,
      until: nextChange(place),
      noted: itemsIn(place).map((item) => this.#note(item)),
      reminders: remindersAbout(place),
      hasEnded: place.membership === 'ended',
    };
    this.#shares.set(replica, share);
    return share;
  }

  #note(item: TodayItem): Noted {
    const safeContact = item.person ? safeContactOf(this.#services, item.person.id) : '';
    return { item, safeContact, handling: this.#services.records.get('handling', item.id) };
  }

  /** A vote that waits for the relay is in no count yet, and already shows as cast. */
  #savedByCircle(): Map<string, string> {
    const { client } = this.#services;
    const saved = new Map<string, string>();
    for (const { state, duress, statement } of client.store.openSignings()) {
      if (state !== 'saved' || (duress && !client.pretends())) continue;
      saved.set(statement.circle, `${saved.get(statement.circle) ?? ''} ${statement.id}`);
    }
    return saved;
  }

  #proposals(viewer: Worker | null): ProposalView[] {
    const circles = new Set(this.#services.records.list('proposal').map(({ circle }) => circle ?? ''));
    return [...circles].flatMap((circle) => {
      const place = findPlace(this.#services, circle);
      return place ? proposalViews(place, viewer) : [];
    });
  }

  #unsent(): DeliveryView[] {
    return this.#services.client.store.openSignings().flatMap((signing) => {
      const place = signing.state !== 'sent' && findPlace(this.#services, signing.statement.circle);
      return place ? deliveryOf(place, signing) : [];
    });
  }
}
