import type { AuditPage } from '../../shared/audit/views.ts';

/** Puts a fresh first page on top of what is held. If they do not overlap, keeping the old rows would hide a gap. */
export function withNewest(held: AuditPage, newest: AuditPage): AuditPage {
  const oldest = newest.rows.at(-1)?.index;
  if (newest.next === null || oldest === undefined || oldest > (held.rows[0]?.index ?? -1)) return newest;
  const rows = [...newest.rows, ...held.rows.filter(({ index }) => index < oldest)];
  return { rows, next: held.next, size: newest.size };
}

export function withOlder(held: AuditPage, older: AuditPage): AuditPage {
  return { rows: [...held.rows, ...older.rows], next: older.next, size: older.size };
}
