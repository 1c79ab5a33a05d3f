/** RFC 6962 trees over stored nodes. Sizes use arithmetic, since JavaScript's bit operators stop at 2^32. */
import { equalBytes } from '@noble/curves/utils.js';
import { StewardError } from '../errors.ts';
import { HASH_LENGTH, emptyRoot, nodeHash } from './tree-hash.ts';

export { leafHash, nodeHash } from './tree-hash.ts';

export interface TreeHead {
  size: number;
  root: Uint8Array;
}

/** The hash of the 2^level leaves that start at leaf `index * 2^level`. Once written it never changes. */
export interface TreeNode {
  level: number;
  index: number;
  hash: Uint8Array;
}

export type NodeReader = (level: number, index: number) => Uint8Array;

/** Leaves from `start` up to, but without, `end`. */
interface Span {
  start: number;
  end: number;
}

/** The sibling of each step down from the root. */
type Path = (Span & { side: 'left' | 'right' })[];

const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 0;
const isHash = (bytes: Uint8Array): boolean => bytes.length === HASH_LENGTH;

/** The level of the largest complete subtree that fits in so many leaves. */
const levelWithin = (leaves: number): number => leaves.toString(2).length - 1;

/** What to store when a leaf is appended: the leaf, and every subtree that it completes. */
export function nodesToAppend(index: number, leaf: Uint8Array, read: NodeReader): TreeNode[] {
  let node: TreeNode = { level: 0, index, hash: leaf };
  const nodes = [node];
  while (node.index % 2 === 1) {
    const hash = nodeHash(read(node.level, node.index - 1), node.hash);
    node = { level: node.level + 1, index: (node.index - 1) / 2, hash };
    nodes.push(node);
  }
  return nodes;
}

function spanHash({ start, end }: Span, read: NodeReader): Uint8Array {
  const level = levelWithin(end - start);
  const left = read(level, start / 2 ** level);
  const middle = start + 2 ** level;
  return middle === end ? left : nodeHash(left, spanHash({ start: middle, end }, read));
}

export function rootHash(size: number, read: NodeReader): Uint8Array {
  return size === 0 ? emptyRoot() : spanHash({ start: 0, end: size }, read);
}

/** Walks from the root toward a leaf until `arrived`. The path is returned from the bottom up, as proofs are. */
function descend(leaf: number, size: number, arrived: (span: Span) => boolean): { span: Span; path: Path } {
  const span = { start: 0, end: size };
  const path: Path = [];
  while (!arrived(span)) {
    const middle = span.start + 2 ** levelWithin(span.end - span.start - 1);
    if (leaf < middle) {
      path.unshift({ side: 'right', start: middle, end: span.end });
      span.end = middle;
    } else {
      path.unshift({ side: 'left', start: span.start, end: middle });
      span.start = middle;
    }
  }
  return { span, path };
}

const pathToLeaf = (index: number, size: number): Path =>
  descend(index, size, ({ start, end }) => end - start === 1).path;

/** The largest subtree of the newer tree that ends where the older tree ends. */
const seam = (from: number, to: number): { span: Span; path: Path } =>
  descend(from - 1, to, ({ end }) => end === from);

/** @throws `bad-input` unless the tree has such a leaf. */
export function inclusionProof(index: number, size: number, read: NodeReader): Uint8Array[] {
  if (!isCount(index) || !isCount(size) || index >= size) throw new StewardError('bad-input');
  return pathToLeaf(index, size).map((sibling) => spanHash(sibling, read));
}

/** @throws `bad-input` unless `from` and `to` are sizes in that order. */
export function consistencyProof(from: number, to: number, read: NodeReader): Uint8Array[] {
  if (!isCount(from) || !isCount(to) || from > to) throw new StewardError('bad-input');
  if (from === 0) return [];
  const { span, path } = seam(from, to);
  // A seam that starts at the first leaf is the older root, which the verifier has.
  return (span.start === 0 ? path : [span, ...path]).map((part) => spanHash(part, read));
}

export function verifyInclusion(
  leaf: Uint8Array,
  index: number,
  head: TreeHead,
  proof: Uint8Array[],
): boolean {
  if (!isCount(index) || !isCount(head.size) || index >= head.size) return false;
  const path = pathToLeaf(index, head.size);
  if (proof.length !== path.length || ![leaf, ...proof].every(isHash)) return false;
  const root = proof.reduce(
    (hash, sibling, step) =>
      path[step]?.side === 'left' ? nodeHash(sibling, hash) : nodeHash(hash, sibling),
    leaf,
  );
  return equalBytes(root, head.root);
}

/** Whether `newer` is `older` with nothing but leaves added. */
export function verifyConsistency(older: TreeHead, newer: TreeHead, proof: Uint8Array[]): boolean {
  if (!isCount(older.size) || !isCount(newer.size) || older.size > newer.size) return false;
  if (![older.root, newer.root, ...proof].every(isHash)) return false;
  if (older.size === 0) {
    const empty = newer.size === 0 ? [older, newer] : [older];
    return proof.length === 0 && empty.every(({ root }) => equalBytes(root, emptyRoot()));
  }
  const { span, path } = seam(older.size, newer.size);
  const [first, ...siblings] = span.start === 0 ? [older.root, ...proof] : proof;
  if (!first || siblings.length !== path.length) return false;
  let olderRoot = first;
  let newerRoot = first;
  for (const [step, sibling] of siblings.entries()) {
    if (path[step]?.side === 'left') {
      olderRoot = nodeHash(sibling, olderRoot);
      newerRoot = nodeHash(sibling, newerRoot);
    } else {
      newerRoot = nodeHash(newerRoot, sibling);
    }
  }
  return equalBytes(olderRoot, older.root) && equalBytes(newerRoot, newer.root);
}
