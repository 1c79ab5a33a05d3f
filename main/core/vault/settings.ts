/** Single values in the vault, as JSON by name. Each feature declares its own. */
import { StewardError } from '../../../shared/errors.ts';
import type { Database } from './sqlite.ts';
import { statement } from './statements.ts';

export interface Setting<T> {
  /** It is stored, so it never changes. */
  readonly name: string;
  /** What holds until it is first changed. Set-up writes those that have none. */
  readonly initially?: T;
}

/** @throws `vault-damaged` if set-up should have written it. */
export function setting<T>(db: Database, { name, initially }: Setting<T>): T {
  const row = statement<{ json: string }>(db, 'SELECT json FROM settings WHERE name = ?').get(name);
  if (row) return JSON.parse(row.json) as T;
  if (initially === undefined) throw new StewardError('vault-damaged');
  return initially;
}

export function putSetting<T>(db: Database, { name }: Setting<T>, value: NoInfer<T>): void {
  statement(db, 'INSERT OR REPLACE INTO settings (name, json) VALUES (?, ?)').run(
    name,
    JSON.stringify(value),
  );
}
