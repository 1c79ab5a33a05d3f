import { toBase64 } from '../../../shared/log/base64.ts';
import type { ExportLine } from '../../../shared/log/export.ts';
import type { Report } from '../progress.ts';
import type { Database } from '../vault/sqlite.ts';
import { statement } from '../vault/statements.ts';
import { withStorage } from '../vault/storage-error.ts';
import type { Vault } from '../vault/vault.ts';
import { nodeReader } from './tree.ts';

const BATCH = 500;

function readBatch(db: Database, start: number, end: number): ExportLine[] {
  const read = nodeReader(db);
  return statement<{ position: number; entry: string | null }>(
    db,
    'SELECT position, entry FROM audit_entries WHERE position >= ? AND position < ? ORDER BY position',
  )
    .all(start, end)
    .map(({ position: index, entry }) =>
      entry === null ? { index, leaf: toBase64(read(0, index)) } : { index, entry },
    );
}

/**
 * The first `size` entries, in batches. No statement stays open in between, so the console can go on writing,
 * and since it only appends, the batches still form one snapshot.
 */
export function* batchesOf(vault: Vault, size: number, report?: Report): Generator<ExportLine[]> {
  for (let start = 0; start < size; start += BATCH) {
    report?.(start / size);
    yield withStorage(() => readBatch(vault.db, start, Math.min(start + BATCH, size)));
  }
}
