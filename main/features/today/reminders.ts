/** What should be seen to soon. */
import { DAY } from '../../../shared/time.ts';
import type { ReminderView } from '../../../shared/today/views.ts';
import { setting } from '../../core/vault/settings.ts';
import type { Worker } from '../../core/worker.ts';
import { BACKUPS } from '../backup/settings.ts';
import { openInvitations, recentLoss } from '../consoles/lately.ts';
import { hasChangesByOthers } from '../countersigning/recent-changes.ts';
import { isAskedToAgree } from '../countersigning/second-administrator.ts';
import { badgeEnding } from '../organisation/badge-warning.ts';
import { KIT, REKEY_DUE } from '../workers/settings.ts';
import { findWorker, workerRows } from '../workers/worker-row.ts';
import type { TodayServices } from './services.ts';

const BACKUP_OVERDUE = 8 * DAY;

function forAdministrators(services: TodayServices, viewer: Worker): ReminderView[] {
  const { db, files } = services.vault;
  const kit = setting(db, KIT);
  const { lastAt, failure } = setting(db, BACKUPS);
  const overdue = lastAt === null || failure !== null || services.client.time.now() - lastAt > BACKUP_OVERDUE;
  const due = {
    'lost-revoked': recentLoss(services) !== null,
    'countersign-asked': isAskedToAgree(services, viewer),
    'staff-changed': hasChangesByOthers(services, viewer),
    rekey: setting(db, REKEY_DUE) !== null,
    'console-waiting': openInvitations(services).some(({ asking }) => asking !== null),
    paused: workerRows(db).some(({ state }) => state === 'paused'),
    'no-kit': files !== null && kit === null,
    'kit-known': kit !== null && findWorker(db, kit.by.id) === undefined,
    'no-backup': kit !== null && overdue,
  };
  return (Object.keys(due) as (keyof typeof due)[]).filter((about) => due[about]).map((about) => ({ about }));
}

export function allReminders(
  services: TodayServices,
  viewer: Worker,
  aboutPeople: ReminderView[],
): ReminderView[] {
  const expires = badgeEnding(services);
  const isAdministrator = viewer.role === 'administrator';
  return [
    ...(expires === null ? [] : [{ about: 'badge' as const, expires }]),
    ...(services.issuerDesk?.isWaitedOn(isAdministrator) ? [{ about: 'issuer' as const }] : []),
    ...aboutPeople,
    ...(isAdministrator ? forAdministrators(services, viewer) : []),
  ];
}
