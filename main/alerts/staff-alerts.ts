/** Alerts about the staff themselves, which go to every console. */
import { randomText } from '../../shared/crypto/bytes.ts';
import type { StaffAlertView } from '../../shared/ipc/staff-views.ts';
import { colleagues, isSamePerson, otherConsoleName } from '../consoles/colleagues.ts';
import type { RecordValue } from '../consoles/record-kinds.ts';
import type { ListedRecord } from '../consoles/records.ts';
import type { Worker } from '../staff/staff.ts';
import type { Workspace } from '../workspace/workspace.ts';

type StaffAlert = RecordValue<'staff-alert'>;

export const isClosed = ({ records }: Workspace, id: string): boolean =>
  records.get('handling', id)?.closed ?? false;

function openAlerts(workspace: Workspace): ListedRecord<'staff-alert'>[] {
  return workspace.records.list('staff-alert').filter(({ id }) => !isClosed(workspace, id));
}

/** One that is still open is renewed, so that a visitor who presses a button all night makes one card. */
export function raiseStaffAlert(
  workspace: Workspace,
  about: Exclude<StaffAlert['about'], 'duress'>,
  who: Worker | null,
): void {
  const { client, records, audit, siblings } = workspace;
  const worker = who && { id: who.id, name: who.name };
  const same = openAlerts(workspace).find(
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
      time: workspace.now(),
      to: [],
    };
    records.put({ kind: 'staff-alert', id: same?.id ?? randomText(), value });
    const action = about === 'call' ? 'colleague.called' : 'staff.locked-out';
    if (about !== 'kit' && (!same || worker)) audit.append({ action, worker, person: null, details: {} });
  });
  workspace.alert();
}

/** Whether an alert may be shown to someone, or handed to them. */
export function isFor(
  workspace: Workspace,
  { id, value }: ListedRecord<'staff-alert'>,
  viewer: Worker,
): boolean {
  if (
    viewer.role === 'auditor' ||
    (value.about === 'duress' && value.worker && isSamePerson(value.worker, viewer))
  )
    return false;
  const holder = workspace.records.get('handling', id)?.holder;
  if (value.about === 'call' || (holder && isSamePerson(holder, viewer))) return true;
  const contacts = colleagues(workspace).filter((one) => value.to.includes(one.id));
  // It falls to the administrators if none of the contacts works here any more.
  return contacts.length > 0
    ? contacts.some((one) => isSamePerson(one, viewer))
    : viewer.role === 'administrator';
}

export function staffAlertsFor(workspace: Workspace, viewer: Worker): StaffAlertView[] {
  return openAlerts(workspace)
    .filter((alert) => isFor(workspace, alert, viewer))
    .map(({ id, value: { about, worker, console, time } }) => ({
      id,
      about,
      worker: about === 'duress' ? null : (worker?.name ?? null),
      elsewhere: otherConsoleName(workspace, console),
      time,
    }));
}

/** Whether a colleague's call or duress at another console has yet to be taken up. */
export function awaitsColleague(workspace: Workspace): boolean {
  const { records, siblings } = workspace;
  return openAlerts(workspace).some(
    ({ id, value: { about, console } }) =>
      console !== siblings.ownKey &&
      (about === 'call' || about === 'duress') &&
      !records.get('handling', id)?.holder,
  );
}
