import { emptyRoot, nodeHash, type Sha256 } from './tree-hash.ts';

/** An incremental tree that keeps only its right edge, so a log of any length takes a few dozen hashes. */
export class Frontier {
  readonly #hash: Sha256 | undefined;
  /** By level: the complete subtree that still waits for its right sibling. */
  #waiting: (Uint8Array | undefined)[] = [];

  constructor(hash?: Sha256) {
    this.#hash = hash;
  }

  append(leaf: Uint8Array): void {
    let node = leaf;
    let level = 0;
    for (let left = this.#waiting[0]; left; left = this.#waiting[level]) {
      node = nodeHash(left, node, this.#hash);
      this.#waiting[level++] = undefined;
    }
    this.#waiting[level] = node;
  }

  root(): Uint8Array {
    let root: Uint8Array | undefined;
    for (const left of this.#waiting) {
      if (left) root = root ? nodeHash(left, root, this.#hash) : left;
    }
    return root ?? emptyRoot();
  }

  fork(): Frontier {
    const copy = new Frontier(this.#hash);
    copy.#waiting = [...this.#waiting];
    return copy;
  }
}
