/**
 * Steward cannot tell a new colleague from one whom an administrator made up. So while countersigning is on, a change
 * to the staff is shown to the administrators for a week, and until then it helps nobody to act alone.
 */
import { randomText } from '../../shared/crypto/bytes.ts';
import { plainName } from '../../shared/identity/plain-name.ts';
import type { StaffChange } from '../../shared/staff/terms.ts';
import { DAY, lapse, type Time } from '../../shared/time.ts';
import type { Named } from '../consoles/colleagues.ts';
import { policyOf } from '../consoles/policy.ts';
import type { RecordValue } from '../consoles/record-kinds.ts';
import type { Workspace } from '../workspace/workspace.ts';

const WAIT = 7 * DAY;

export type RecentChange = RecordValue<'staff-change'> & { until: Time };

/** Oldest first. They age by the agreed time, which a clock that is put forward does not move. */
export function recentChanges({ records, client }: Workspace): RecentChange[] {
  return records
    .list('staff-change')
    .map(({ value }) => ({ ...value, until: lapse(value.at, WAIT) }))
    .filter(({ until }) => client.time.now() < until)
    .sort((a, b) => a.at - b.at);
}

/** Call it inside `client.commit`. */
export function noteChange(workspace: Workspace, what: StaffChange, { id, name }: Named, by: string[]): void {
  if (!policyOf(workspace).countersign) return;
  const at = Math.max(workspace.now(), Math.floor(workspace.client.time.now()));
  workspace.records.put({
    kind: 'staff-change',
    id: randomText(),
    value: { what, who: { id, name }, by, at },
  });
}

/** Revoking a console shuts its administrators out too. Call it inside `client.commit`. */
export function noteConsoleLeft(workspace: Workspace, key: string, by: Named): void {
  for (const { id, value } of workspace.records.list('colleague')) {
    if (value.console === key && value.role === 'administrator')
      noteChange(workspace, 'left', { id, name: value.name }, [by.name]);
  }
}

export function forgetOldChanges({ records, client, vault }: Workspace): void {
  for (const { id, value } of records.list('staff-change')) {
    if (client.time.now() >= lapse(value.at, WAIT))
      vault.transaction(() => records.erase('staff-change', id));
  }
}

function arrivalsOf(workspace: Workspace, { id }: Named): RecentChange[] {
  const ids = [id, workspace.records.get('colleague', id)?.console];
  return recentChanges(workspace).filter(({ what, who }) => what !== 'left' && ids.includes(who.id));
}

/** From when an administrator has a say in turning countersigning off. Zero if they have one now. */
export const countsFrom = (workspace: Workspace, administrator: Named): Time =>
  Math.max(0, ...arrivalsOf(workspace, administrator).map(({ until }) => until));

/** The names of all who could be behind an account: its owner, and whoever lately held the code that opened it. */
export function namesBehind(workspace: Workspace, worker: Named): string[] {
  const openings = arrivalsOf(workspace, worker).filter(({ what }) => what !== 'promoted');
  return [...new Set([worker.name, ...openings.flatMap(({ by }) => by)])];
}

export function mayBeOnePerson(workspace: Workspace, a: Named, b: Named): boolean {
  const behindFirst = namesBehind(workspace, a).map(plainName);
  return namesBehind(workspace, b).some((name) => behindFirst.includes(plainName(name)));
}

/** Whether someone else has changed the staff. A change to the viewer's own account is no news to them. */
export function hasChangesByOthers(workspace: Workspace, viewer: Named): boolean {
  return recentChanges(workspace).some(
    ({ who, by: [maker = ''] }) => who.id !== viewer.id && plainName(maker) !== plainName(viewer.name),
  );
}
