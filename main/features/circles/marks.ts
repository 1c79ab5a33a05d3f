import type { Database } from '../../core/vault/sqlite.ts';
import { statement } from '../../core/vault/statements.ts';

type Mark = 'logged';

export function marked(db: Database, circle: string, mark: Mark): Set<string> {
  const rows = statement<{ id: string }>(db, 'SELECT id FROM marks WHERE circle = ? AND mark = ?').all(
    circle,
    mark,
  );
  return new Set(rows.map(({ id }) => id));
}

export function putMark(db: Database, circle: string, mark: Mark, id: string): void {
  statement(db, 'INSERT OR IGNORE INTO marks (circle, mark, id) VALUES (?, ?, ?)').run(circle, mark, id);
}
