/** What should be seen to soon. */
import type { ReminderView } from '../../shared/ipc/staff-views.ts';
import { DAY, type Time } from '../../shared/time.ts';
import { consentOf } from '../circles/consent.ts';
import { unreadIn } from '../circles/messages.ts';
import { places, type Place } from '../circles/place.ts';
import { openInvitations, recentLoss } from '../consoles/handlers.ts';
import { badgeView } from '../organisation/trust.ts';
import { hasChangesByOthers } from '../staff/recent-changes.ts';
import { isAskedToAgree } from '../staff/second-administrator.ts';
import type { Worker } from '../staff/staff.ts';
import { findWorker, workerRows } from '../staff/worker-row.ts';
import { setting } from '../workspace/settings.ts';
import type { Workspace } from '../workspace/workspace.ts';

const BADGE_WARNING = 30 * DAY;
const CONSENT_WARNING = 14 * DAY;
const BACKUP_OVERDUE = 8 * DAY;

/** When the badge ends, from a month before that until a month after. */
export function badgeEnding(workspace: Workspace): Time | null {
  const badge = badgeView(workspace);
  if (badge?.state !== 'valid' && badge?.state !== 'expired') return null;
  return Math.abs(badge.expires - workspace.client.time.now()) <= BADGE_WARNING ? badge.expires : null;
}

function aboutPerson(place: Place): ReminderView[] {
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

function forAdministrators(workspace: Workspace, viewer: Worker): ReminderView[] {
  const { db, files } = workspace.vault;
  const kit = setting(db, 'kit');
  const { lastAt, failure } = setting(db, 'backup');
  const overdue =
    lastAt === null || failure !== null || workspace.client.time.now() - lastAt > BACKUP_OVERDUE;
  const due = {
    'lost-revoked': recentLoss(workspace) !== null,
    'countersign-asked': isAskedToAgree(workspace, viewer),
    'staff-changed': hasChangesByOthers(workspace, viewer),
    rekey: setting(db, 'rekeyDue') !== null,
    'console-waiting': openInvitations(workspace).some(({ asking }) => asking !== null),
    paused: workerRows(db).some(({ state }) => state === 'paused'),
    'no-kit': files !== null && kit === null,
    'kit-known': kit !== null && findWorker(db, kit.by.id) === undefined,
    'no-backup': kit !== null && overdue,
  };
  return (Object.keys(due) as (keyof typeof due)[]).filter((about) => due[about]).map((about) => ({ about }));
}

export function reminders(workspace: Workspace, viewer: Worker): ReminderView[] {
  const expires = badgeEnding(workspace);
  const isAdministrator = viewer.role === 'administrator';
  return [
    ...(expires === null ? [] : [{ about: 'badge' as const, expires }]),
    ...(workspace.issuerDesk?.isWaitedOn(isAdministrator) ? [{ about: 'issuer' as const }] : []),
    ...places(workspace).flatMap(aboutPerson),
    ...(isAdministrator ? forAdministrators(workspace, viewer) : []),
  ];
}
