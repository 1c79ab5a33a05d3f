/** Today, and taking an alert on, handing it over, and closing it. */
import { markRead } from '../../../shared/client/messages.ts';
import { StewardError } from '../../../shared/errors.ts';
import type { TodayItem } from '../../../shared/today/views.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { placeOf } from '../circles/place.ts';
import { endEpisode, stepsOf } from '../duress/episodes.ts';
import { itemsAsShown, pretend, remindersAsShown } from '../duress/pretence.ts';
import { colleagues } from '../sync/colleagues.ts';
import type { RecordValue } from '../sync/record-kinds.ts';
import { acknowledgeable } from './items.ts';
import { allReminders } from './reminders.ts';
import type { TodayShift } from './services.ts';

type Handling = RecordValue<'handling'>;

const CLOSED: Handling = { holder: null, from: null, note: '', closed: true };
const isDuress = (item: TodayItem): boolean => item.type === 'staff' && item.about === 'duress';

/** Only what is on this worker's own Today. An earlier beacon is there too, behind the latest. */
function itemOf({ services, worker }: TodayShift, id: string): TodayItem | undefined {
  const { items } = services.today.view(worker);
  const behind = items.flatMap(({ type, person }) =>
    type === 'beacon' ? acknowledgeable(placeOf(services, person.id)) : [],
  );
  return [...items, ...behind].find((item) => item.id === id);
}

/** @throws `no-longer-possible`. */
function urgentItem(
  shift: TodayShift,
  id: string,
  isWanted = (item: TodayItem): boolean => ['beacon', 'help', 'duress', 'staff'].includes(item.type),
): TodayItem {
  const item = itemOf(shift, id);
  if (!item || !isWanted(item)) throw new StewardError('no-longer-possible');
  return item;
}

function handle(
  shift: TodayShift,
  [item, ...others]: [TodayItem, ...TodayItem[]],
  deed: 'taken' | 'handed-over' | 'acknowledged',
  value: Handling,
): void {
  const { services, worker, duress } = shift;
  const { client, records, audit } = services;
  const { person, type } = item;
  client.commit(() => {
    records[duress ? 'cover' : 'put'](
      ...[item, ...others].map(({ id }) => ({ kind: 'handling' as const, id, circle: person?.id, value })),
    );
    if (duress) pretend(shift, { gone: [item.id] });
    // A request for help gets its receipt from a person, and never from a timer.
    if (type === 'help' && !duress) markRead(client, client.replica(person.id), [item.id]);
    const details = { type, ...(deed === 'handed-over' && { name: value.holder?.name ?? '' }) };
    audit.append({ action: `${person ? 'alert' : 'colleague'}.${deed}`, worker, person, details });
    if (isDuress(item) && value.closed) endEpisode(services, item.id);
  });
}

export const todayHandlers = handlersFor<TodayShift>()({
  'today.get'(shift) {
    const { services, worker } = shift;
    const { items, reminders, people } = services.today.view(worker);
    return {
      people,
      items: itemsAsShown(shift, items),
      reminders: remindersAsShown(shift, allReminders(services, worker, reminders)),
    };
  },

  'today.acknowledge'(shift, { id }) {
    const item = itemOf(shift, id);
    if (!item || isDuress(item)) return;
    const open = item.person ? acknowledgeable(placeOf(shift.services, item.person.id)) : [item];
    const index = open.findIndex((one) => one.id === id);
    // Earlier beacons go with it. A later one, which the worker has not seen, stays.
    const earlier =
      item.type === 'beacon' ? open.slice(index + 1).filter(({ type }) => type === 'beacon') : [];
    if (index >= 0) handle(shift, [item, ...earlier], 'acknowledged', CLOSED);
  },

  'alerts.take'(shift, { id }) {
    const holder = { id: shift.worker.id, name: shift.worker.name };
    const note = shift.services.records.get('handling', id)?.note ?? '';
    handle(shift, [urgentItem(shift, id)], 'taken', { holder, from: null, note, closed: false });
  },

  'alerts.handOver'(shift, { id, to, note }) {
    const item = urgentItem(shift, id);
    const found = colleagues(shift.services).find((one) => one.id === to && one.role !== 'auditor');
    if (!found) throw new StewardError('not-found');
    if (isDuress(item) && shift.services.records.get('staff-alert', id)?.worker?.name === found.name)
      throw new StewardError('no-longer-possible');
    const holder = { id: found.id, name: found.name };
    handle(shift, [item], 'handed-over', {
      holder,
      from: shift.worker.name,
      note: note.trim(),
      closed: false,
    });
  },

  'alerts.readDuress'(shift, { id }) {
    urgentItem(shift, id, isDuress);
    const worker = shift.services.records.get('staff-alert', id)?.worker?.name ?? '';
    return {
      worker,
      steps: stepsOf(shift.services, id).map(({ value: { what, time } }) => ({ what, time })),
    };
  },

  'alerts.closeDuress': (shift, { id }) =>
    handle(shift, [urgentItem(shift, id, isDuress)], 'acknowledged', CLOSED),
});
