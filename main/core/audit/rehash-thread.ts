/** Hashes a log's entries on a thread of its own, while the vault's thread decrypts the next ones. It is given no key. */
import { hash } from 'node:crypto';
import { parentPort, workerData } from 'node:worker_threads';
import type { TreeHead } from '../../../shared/log/merkle.ts';

/** An erased entry comes as its leaf, in base64. */
export type RehashBatch = (string | { leaf: string })[];

// Hashes are kept as strings of bytes, since a short string costs less than a buffer.
const pair = Buffer.alloc(65, 1);
function parent(left: string, right: string): string {
  // Leaves come in base64, as the next entry names them.
  pair.write(left, 1, 32, left.length === 32 ? 'latin1' : 'base64');
  pair.write(right, 33, 32, right.length === 32 ? 'latin1' : 'base64');
  return hash('sha256', pair, 'binary');
}

const isRoot = (node: string, { root }: TreeHead): boolean =>
  Buffer.from(node, node.length === 32 ? 'latin1' : 'base64').equals(root);

/** In canonical JSON only `details` comes before these keys, and a quote inside a text is escaped. */
function isInPlace(entry: string, index: number, prev: string | null): boolean {
  const prevAt = entry.lastIndexOf('"prev":');
  const indexAt = entry.lastIndexOf('"index":', prevAt);
  return entry.startsWith(`${index},`, indexAt + 8) && (prev === null || entry.startsWith(prev, prevAt + 8));
}

const heads = workerData as TreeHead[];
const subtrees: string[] = [];
let index = 0;
let prev: string | null = null;

/** Whether each entry follows the one before, and each head that they reach has the root that they give. */
function holds(batch: RehashBatch): boolean {
  for (const entry of batch) {
    if (typeof entry === 'string' && !isInPlace(entry, index, prev)) return false;
    prev = typeof entry === 'string' ? hash('sha256', `\0${entry}`, 'base64') : entry.leaf;
    let node = prev;
    for (let rest = index++; rest % 2 === 1; rest = (rest - 1) / 2) node = parent(subtrees.pop() ?? '', node);
    subtrees.push(node);
    for (const head of heads) {
      if (head.size !== index) continue;
      const root = subtrees.reduceRight((right, left) => parent(left, right));
      if (!isRoot(root, head)) return false;
    }
  }
  return true;
}

parentPort?.on('message', (batch: RehashBatch) => parentPort?.postMessage(holds(batch)));
