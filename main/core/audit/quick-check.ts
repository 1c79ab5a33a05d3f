/** Passes an intact log at the speed of reading it. Whatever it doubts goes to the checker that names faults. */
import { on } from 'node:events';
import { extname, join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { toBase64 } from '../../../shared/log/base64.ts';
import { claimsOf } from '../../../shared/log/entry.ts';
import { Erasures } from '../../../shared/log/erasures.ts';
import type { TreeHead } from '../../../shared/log/merkle.ts';
import type { Report } from '../progress.ts';
import { statement } from '../vault/statements.ts';
import { withStorage } from '../vault/storage-error.ts';
import type { Vault } from '../vault/vault.ts';
import type { RehashBatch } from './rehash-thread.ts';
import { nodeReader } from './tree.ts';

const BATCH = 2000;
const READ = 'SELECT entry FROM audit_entries WHERE position >= ? AND position < ? ORDER BY position';

/** It is beside this code both in the source and in the build. */
const SCRIPT = join(import.meta.dirname, `rehash-thread${extname(import.meta.filename)}`);

function readBatch({ db }: Vault, start: number, end: number, erasures: Erasures): RehashBatch {
  return statement<string | null>(db, READ)
    .pluck()
    .all(start, end)
    .map((entry, offset) => {
      const index = start + offset;
      if (entry === null) erasures.erased(index);
      else if (entry.startsWith('{"action":"log.erased"'))
        erasures.logged(claimsOf(entry).erases ?? '', index);
      return entry ?? { leaf: toBase64(nodeReader(db)(0, index)) };
    });
}

/** `heads` are checkpoints whose signatures hold, and one of them has this `size`. */
export async function isIntact(
  vault: Vault,
  size: number,
  heads: readonly TreeHead[],
  report?: Report,
): Promise<boolean> {
  if (heads.some((head) => head.size < 1 || head.size > size)) return false;
  const erasures = new Erasures();
  const thread = new Worker(SCRIPT, { workerData: heads });
  const answers = on(thread, 'message', { close: ['exit'] }) as AsyncIterator<[boolean], undefined>;
  const held = async (): Promise<boolean> => (await answers.next()).value?.[0] === true;
  try {
    for (let start = 0; start < size; start += BATCH) {
      const end = Math.min(start + BATCH, size);
      const batch = withStorage(() => readBatch(vault, start, end, erasures));
      if (batch.length !== end - start) return false;
      thread.postMessage(batch);
      await nextTurn();
      // The answer is for the batch before, so that both threads always have work.
      if (start > 0 && !(await held())) return false;
      report?.(end / size);
    }
    return (await held()) && erasures.firstUnlogged() === null;
  } finally {
    await thread.terminate();
  }
}
