/**
 * Changes that were made with the duress PIN, and only seem to be done. They are laid over one worker's screens until
 * the episode ends, so no colleague, and nothing that the console does by itself, ever goes by them.
 */
import type { CircleView } from '../../../shared/circles/views.ts';
import type { ReminderView, TodayView } from '../../../shared/today/views.ts';
import type { Shift } from '../../core/actions/handlers.ts';
import type { CoreServices } from '../../core/services.ts';
import { findWorker, putExtras, type Pretence } from '../workers/worker-row.ts';

type Viewer = Pick<Shift<Pick<CoreServices, 'vault'>>, 'real' | 'worker'>;

const NONE: Pretence = { gone: [], consents: {}, safeContacts: {}, clockConfirmed: false };

export const pretenceOf = ({ real, worker }: Viewer): Pretence =>
  findWorker(real.vault.db, worker.id)?.pretence ?? NONE;

export function pretend(viewer: Viewer, more: Partial<Pretence>): void {
  const { vault } = viewer.real;
  const before = pretenceOf(viewer);
  const pretence = {
    gone: [...before.gone, ...(more.gone ?? [])],
    consents: { ...before.consents, ...more.consents },
    safeContacts: { ...before.safeContacts, ...more.safeContacts },
    clockConfirmed: more.clockConfirmed ?? before.clockConfirmed,
  };
  vault.transaction(() => putExtras(vault.db, viewer.worker.id, { pretence }));
}

export function itemsAsShown(viewer: Viewer, items: TodayView['items']): TodayView['items'] {
  const { gone, safeContacts } = pretenceOf(viewer);
  return items
    .filter(({ id }) => !gone.includes(id))
    .map((item) => ({ ...item, safeContact: safeContacts[item.person?.id ?? ''] ?? item.safeContact }));
}

export function remindersAsShown(viewer: Viewer, reminders: ReminderView[]): ReminderView[] {
  const { consents } = pretenceOf(viewer);
  return reminders.filter((one) => one.about !== 'consent' || !(one.person.id in consents));
}

export function circleAsShown(viewer: Viewer, circle: CircleView): CircleView {
  const { gone, consents, safeContacts } = pretenceOf(viewer);
  return {
    ...circle,
    consent: consents[circle.id] ?? circle.consent,
    safeContact: safeContacts[circle.id] ?? circle.safeContact,
    proposals: circle.proposals.filter(({ id }) => !gone.includes(id)),
    deliveries: circle.deliveries.filter(({ id }) => !gone.includes(id)),
  };
}
