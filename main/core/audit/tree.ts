import { StewardError } from '../../../shared/errors.ts';
import { nodesToAppend, type NodeReader } from '../../../shared/log/merkle.ts';
import type { Database } from '../vault/sqlite.ts';
import { statement } from '../vault/statements.ts';

/** Counted from the leaves, so that entries deleted from the end show as a shortened log. */
export function treeSize(db: Database): number {
  const sql = 'SELECT position FROM audit_nodes WHERE level = 0 ORDER BY position DESC LIMIT 1';
  return (statement<{ position: number }>(db, sql).get()?.position ?? -1) + 1;
}

/** The reader throws `vault-damaged` for a node that is not there. */
export function nodeReader(db: Database): NodeReader {
  const select = statement<{ hash: Buffer }>(
    db,
    'SELECT hash FROM audit_nodes WHERE level = ? AND position = ?',
  );
  return (level, index) => {
    const node = select.get(level, index);
    if (!node) throw new StewardError('vault-damaged');
    return node.hash;
  };
}

export function appendLeaf(db: Database, index: number, leaf: Uint8Array): void {
  const insert = statement(
    db,
    'INSERT INTO audit_nodes (level, position, hash) VALUES (:level, :index, :hash)',
  );
  for (const node of nodesToAppend(index, leaf, nodeReader(db))) insert.run(node);
}
