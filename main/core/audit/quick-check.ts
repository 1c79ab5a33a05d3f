/** Passes an intact log at close to the speed of reading it. Whatever it doubts goes to the checker that names faults. */
import { hash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { toBase64 } from '../../../shared/log/base64.ts';
import type { Checkpoint } from '../../../shared/log/checkpoint.ts';
import { claimsOf } from '../../../shared/log/entry.ts';
import { Erasures } from '../../../shared/log/erasures.ts';
import type { Report } from '../progress.ts';
import { statement } from '../vault/statements.ts';
import { withStorage } from '../vault/storage-error.ts';
import type { Vault } from '../vault/vault.ts';
import { nodeReader } from './tree.ts';

const BATCH = 1000;
const READ = 'SELECT entry FROM audit_entries WHERE position >= ? AND position < ? ORDER BY position';

// Hashes are kept as strings of bytes, since a short string costs less than a buffer.
const pair = Buffer.alloc(65, 1);
function parent(left: string, right: string): string {
  // Leaves come in base64, as the next entry names them.
  pair.write(left, 1, 32, left.length === 32 ? 'latin1' : 'base64');
  pair.write(right, 33, 32, right.length === 32 ? 'latin1' : 'base64');
  return hash('sha256', pair, 'binary');
}

const isRoot = (node: string, { root }: Checkpoint): boolean =>
  Buffer.from(node, node.length === 32 ? 'latin1' : 'base64').equals(root);

/** In canonical JSON only `details` comes before these keys, and a quote inside a text is escaped. */
function isInPlace(entry: string, index: number, prev: string | null): boolean {
  const prevAt = entry.lastIndexOf('"prev":');
  const indexAt = entry.lastIndexOf('"index":', prevAt);
  return entry.startsWith(`${index},`, indexAt + 8) && (prev === null || entry.startsWith(prev, prevAt + 8));
}

/** `heads` are checkpoints whose signatures hold, and `size` is the largest. */
export async function isIntact(
  vault: Vault,
  size: number,
  heads: readonly Checkpoint[],
  report?: Report,
): Promise<boolean> {
  const subtrees: string[] = [];
  const erasures = new Erasures();
  let index = 0;
  let prev = null as string | null;
  let matched = 0;
  while (index < size) {
    const end = Math.min(index + BATCH, size);
    const entries = withStorage(() => statement<string | null>(vault.db, READ).pluck().all(index, end));
    if (entries.length !== end - index) return false;
    for (const entry of entries) {
      if (entry === null) erasures.erased(index);
      else if (!isInPlace(entry, index, prev)) return false;
      else if (entry.startsWith('{"action":"log.erased"'))
        erasures.logged(claimsOf(entry).erases ?? '', index);
      prev =
        entry === null
          ? toBase64(withStorage(() => nodeReader(vault.db)(0, index)))
          : hash('sha256', `\0${entry}`, 'base64');
      let node = prev;
      for (let rest = index++; rest % 2 === 1; rest = (rest - 1) / 2)
        node = parent(subtrees.pop() ?? '', node);
      subtrees.push(node);
      for (const head of heads) {
        if (
          head.size === index &&
          isRoot(
            subtrees.reduceRight((right, left) => parent(left, right)),
            head,
          )
        )
          matched++;
      }
    }
    report?.(index / size);
    await nextTurn();
  }
  return matched === heads.length && erasures.firstUnlogged() === null;
}
