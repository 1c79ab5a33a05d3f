/** Totals for funders. They count people and not events, and only people who agreed to it. */
import type { AuditAction } from '../../../shared/audit/facts.ts';
import type { Input } from '../../../shared/ipc/contract.ts';
import type { ReportView } from '../../../shared/records/views.ts';
import { SMALL_COUNT, TOTALS, type Total } from '../../../shared/staff/terms.ts';
import { statement } from '../../core/vault/statements.ts';
import { allows } from '../circles/consent.ts';
import type { CircleServices } from '../circles/services.ts';
import { endedAt, truePlaces } from './retention.ts';

const COUNTED: Record<Exclude<Total, 'supported'>, AuditAction[]> = {
  flagged: ['circle.flagged'],
  suspended: ['circle.suspended'],
  restored: ['circle.restored-new-phone', 'circle.restored-same-phone'],
  beacon: ['alert.beacon'],
  help: ['alert.help'],
  lockout: ['alert.lockout'],
};

/** Zero is withheld too, and the rest is rounded, so that no sum or difference gives a small count back. */
export const blurred = (count: number): number | null =>
  count < SMALL_COUNT ? null : Math.round(count / SMALL_COUNT) * SMALL_COUNT;

export function report(services: CircleServices, { year, quarter }: Input<'records.report.get'>): ReportView {
  const firstMonth = quarter === null ? 0 : 3 * (quarter - 1);
  const from = new Date(year, firstMonth).getTime();
  const to = new Date(year, firstMonth + (quarter === null ? 12 : 3)).getTime();
  const people = truePlaces(services).filter(
    (place) =>
      allows(place, 'totals') && (place.seat?.joinedAt ?? to) < to && (endedAt(place) ?? from) >= from,
  );
  const counted = new Set(people.map(({ person }) => person.id));
  // By when it happened, which for a console that was off is earlier than when it was logged.
  const happened = statement<{ person: string; action: AuditAction }>(
    services.vault.db,
    `SELECT DISTINCT person, entry ->> 'action' AS action FROM audit_entries
     WHERE time >= :from AND person IS NOT NULL AND entry ->> '$.details.at' >= :from AND entry ->> '$.details.at' < :to`,
  )
    .all({ from, to })
    .filter(({ person }) => counted.has(person));
  const count = (total: Total): number =>
    total === 'supported'
      ? counted.size
      : new Set(happened.filter(({ action }) => COUNTED[total].includes(action)).map(({ person }) => person))
          .size;
  const totals = Object.fromEntries(
    TOTALS.map((total) => [total, blurred(count(total))]),
  ) as ReportView['totals'];
  return { organisation: services.organisation.name, from, to, totals };
}
