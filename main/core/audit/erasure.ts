import { statement } from '../vault/statements.ts';
import type { Vault } from '../vault/vault.ts';
import type { AuditLog } from './log.ts';

/** So that the entry which lists them stays within its limit. */
const AT_A_TIME = 5000;
/** Canonical JSON puts the action first. These entries account for the others, so they are never erased. */
const ERASABLE = `entry IS NOT NULL AND entry NOT LIKE '{"action":"log.erased"%'`;

function rangesOf(positions: number[]): string {
  const runs: [number, number][] = [];
  for (const position of positions) {
    const last = runs.at(-1);
    if (last?.[1] === position - 1) last[1] = position;
    else runs.push([position, position]);
  }
  return runs.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join();
}

/** Leaves each entry's salted hash, so the log still verifies, and logs which went. Returns how many. */
function erase(vault: Vault, audit: AuditLog, condition: string, ...values: unknown[]): number {
  return vault.transaction(() => {
    const { db } = vault;
    const select = `SELECT position FROM audit_entries WHERE ${ERASABLE} AND ${condition} LIMIT ${AT_A_TIME}`;
    const positions = statement<{ position: number }>(db, select)
      .all(...values)
      .map(({ position }) => position)
      .sort((a, b) => a - b);
    if (positions.length === 0) return 0;
    for (const position of positions) {
      statement(
        db,
        'UPDATE audit_entries SET entry = NULL, time = NULL, action_group = NULL, person = NULL WHERE position = ?',
      ).run(position);
      statement(db, 'DELETE FROM audit_search WHERE rowid = ?').run(BigInt(position));
    }
    audit.append({
      action: 'log.erased',
      worker: null,
      person: null,
      details: { ranges: rangesOf(positions) },
    });
    return positions.length;
  });
}

export function eraseEntriesAbout(vault: Vault, audit: AuditLog, person: string): void {
  while (erase(vault, audit, 'person = ?', person) > 0);
}

/** One batch. `held` are the people whose entries stay. */
export function eraseEntriesBefore(vault: Vault, audit: AuditLog, time: number, held: string[]): number {
  const condition = 'time < ? AND (person IS NULL OR person NOT IN (SELECT value FROM json_each(?)))';
  return erase(vault, audit, condition, time, JSON.stringify(held));
}
