import { StewardError } from '../../../shared/errors.ts';
import type { Database } from './sqlite.ts';

export function schemaVersion(db: Database): number {
  return db.pragma('user_version', { simple: true }) as number;
}

/**
 * Runs the migrations that the database has not had. Each commits together with its number.
 * @throws `newer-version`, having changed nothing.
 */
export function migrate(db: Database, migrations: readonly string[]): void {
  const applied = schemaVersion(db);
  if (applied > migrations.length) throw new StewardError('newer-version');
  for (const [position, sql] of migrations.entries()) {
    if (position < applied) continue;
    db.transaction(() => {
      db.exec(sql);
      db.pragma(`user_version = ${position + 1}`);
    }).immediate();
  }
}
