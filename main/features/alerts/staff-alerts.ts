/** Alerts about the staff themselves, which go to every console. */
import { randomText } from '../../../shared/crypto/bytes.ts';
import type { StaffAlertView } from '../../../shared/today/views.ts';
import type { Worker } from '../../core/worker.ts';
import { colleagues, isSamePerson, otherConsoleName } from '../sync/colleagues.ts';
import type { RecordValue } from '../sync/record-kinds.ts';
import type { ListedRecord } from '../sync/shared-records.ts';
import type { AlertServices } from './services.ts';

type StaffAlert = RecordValue<'staff-alert'>;

export const isClosed = ({ records }: AlertServices, id: string): boolean =>
  records.get('handling', id)?.closed ?? false;

function openAlerts(services: AlertServices): ListedRecord<'staff-alert'>[] {
  return services.records.list('staff-alert').filter(({ id }) => !isClosed(services, id));
}

/** One that is still open is renewed, so that a visitor who presses a button all night makes one card. */
export function raiseStaffAlert(
  services: AlertServices,
  about: Exclude<StaffAlert['about'], 'duress'>,
  who: Worker | null,
): void {
  const { client, records, audit, siblings } = services;
  const worker = who && { id: who.id, name: who.name };
  const same = openAlerts(services).find(
    ({ value }) =>
      value.about === about &&
      value.console === siblings.ownKey &&
      (!worker || value.worker?.id === worker.id),
  );
  client.commit(() => {
    const value = {
      about,
      worker: worker ?? same?.value.worker ?? null,
      console: siblings.ownKey,
      time: services.now(),
      to: [],
    };
    records.put({ kind: 'staff-alert', id: same?.id ?? randomText(), value });
    const action = about === 'call' ? 'colleague.called' : 'staff.locked-out';
    if (about !== 'kit' && (!same || worker)) audit.append({ action, worker, person: null, details: {} });
  });
  services.alert();
}

/** Whether an alert may be shown to someone, or handed to them. */
export function isFor(
  services: AlertServices,
  { id, value }: ListedRecord<'staff-alert'>,
  viewer: Worker,
): boolean {
  if (
    viewer.role === 'auditor' ||
    (value.about === 'duress' && value.worker && isSamePerson(value.worker, viewer))
  )
    return false;
  const holder = services.records.get('handling', id)?.holder;
  if (value.about === 'call' || (holder && isSamePerson(holder, viewer))) return true;
  const contacts = colleagues(services).filter((one) => value.to.includes(one.id));
  // It falls to the administrators if none of the contacts works here any more.
  return contacts.length > 0
    ? contacts.some((one) => isSamePerson(one, viewer))
    : viewer.role === 'administrator';
}

export function staffAlertsFor(services: AlertServices, viewer: Worker): StaffAlertView[] {
  return openAlerts(services)
    .filter((alert) => isFor(services, alert, viewer))
    .map(({ id, value: { about, worker, console, time } }) => ({
      id,
      about,
      worker: about === 'duress' ? null : (worker?.name ?? null),
      elsewhere: otherConsoleName(services, console),
      time,
    }));
}

/** Whether a colleague's call or duress at another console has yet to be taken up. */
export function awaitsColleague(services: AlertServices): boolean {
  const { records, siblings } = services;
  return openAlerts(services).some(
    ({ id, value: { about, console } }) =>
      console !== siblings.ownKey &&
      (about === 'call' || about === 'duress') &&
      !records.get('handling', id)?.holder,
  );
}
