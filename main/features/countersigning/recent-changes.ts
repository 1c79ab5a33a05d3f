/**
 * Steward cannot tell a new colleague from one whom an administrator made up. So while countersigning is on, a change
 * to the staff is shown to the administrators for a week, and until then it helps nobody to act alone.
 */
import { randomText } from '../../../shared/crypto/bytes.ts';
import { plainName } from '../../../shared/identity/plain-name.ts';
import type { StaffChange } from '../../../shared/staff/terms.ts';
import { DAY, lapse, type Time } from '../../../shared/time.ts';
import type { Named } from '../sync/colleagues.ts';
import { policyOf } from '../sync/policy.ts';
import type { RecordValue } from '../sync/record-kinds.ts';
import type { CountersignServices } from './services.ts';

const WAIT = 7 * DAY;

export type RecentChange = RecordValue<'staff-change'> & { until: Time };

/** Oldest first. They age by the agreed time, which a clock that is put forward does not move. */
export function recentChanges({ records, client }: CountersignServices): RecentChange[] {
  return records
    .list('staff-change')
    .map(({ value }) => ({ ...value, until: lapse(value.at, WAIT) }))
    .filter(({ until }) => client.time.now() < until)
    .sort((a, b) => a.at - b.at);
}

/** Call it inside `client.commit`. */
export function noteChange(
  services: CountersignServices,
  what: StaffChange,
  { id, name }: Named,
  by: string[],
): void {
  if (!policyOf(services).countersign) return;
  const at = Math.max(services.now(), Math.floor(services.client.time.now()));
  services.records.put({
    kind: 'staff-change',
    id: randomText(),
    value: { what, who: { id, name }, by, at },
  });
}

/** Revoking a console shuts its administrators out too. Call it inside `client.commit`. */
export function noteConsoleLeft(services: CountersignServices, key: string, by: Named): void {
  for (const { id, value } of services.records.list('colleague')) {
    if (value.console === key && value.role === 'administrator')
      noteChange(services, 'left', { id, name: value.name }, [by.name]);
  }
}

export function forgetOldChanges({ records, client, vault }: CountersignServices): void {
  for (const { id, value } of records.list('staff-change')) {
    if (client.time.now() >= lapse(value.at, WAIT))
      vault.transaction(() => records.erase('staff-change', id));
  }
}

function arrivalsOf(services: CountersignServices, { id }: Named): RecentChange[] {
  const ids = [id, services.records.get('colleague', id)?.console];
  return recentChanges(services).filter(({ what, who }) => what !== 'left' && ids.includes(who.id));
}

/** From when an administrator has a say in turning countersigning off. Zero if they have one now. */
export const countsFrom = (services: CountersignServices, administrator: Named): Time =>
  Math.max(0, ...arrivalsOf(services, administrator).map(({ until }) => until));

/** The names of all who could be behind an account: its owner, and whoever lately held the code that opened it. */
export function namesBehind(services: CountersignServices, worker: Named): string[] {
  const openings = arrivalsOf(services, worker).filter(({ what }) => what !== 'promoted');
  return [...new Set([worker.name, ...openings.flatMap(({ by }) => by)])];
}

export function mayBeOnePerson(services: CountersignServices, a: Named, b: Named): boolean {
  const behindFirst = namesBehind(services, a).map(plainName);
  return namesBehind(services, b).some((name) => behindFirst.includes(plainName(name)));
}

/** Whether someone else has changed the staff. A change to the viewer's own account is no news to them. */
export function hasChangesByOthers(services: CountersignServices, viewer: Named): boolean {
  return recentChanges(services).some(
    ({ who, by: [maker = ''] }) => who.id !== viewer.id && plainName(maker) !== plainName(viewer.name),
  );
}
