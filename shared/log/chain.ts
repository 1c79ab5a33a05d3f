import { equalBytes } from '@noble/curves/utils.js';
import { fromBase64, toBase64 } from './base64.ts';
import { Frontier } from './frontier.ts';
import type { Sha256 } from './tree-hash.ts';

/** Hashes a log's leaves into a root, and follows each entry's link to the one before to find an edit. */
export class Chain {
  /** Both trees run one leaf behind, since a leaf is judged by the entry after it. */
  readonly #actual: Frontier;
  /** From the first broken link on: the tree of the leaves as the entries after them remember them. */
  #remembered: Frontier | null = null;
  #latest: Uint8Array | null = null;
  #size = 0;
  #allLinked = true;
  #firstBreak: number | null = null;
  #breaksTwice = false;

  constructor(hash?: Sha256) {
    this.#actual = new Frontier(hash);
  }

  /** The first entry that is not what the next one remembers. */
  get firstBreak(): number | null {
    return this.#firstBreak;
  }

  add(leaf: Uint8Array, prev: string | null): void {
    if (this.#latest) this.#settle(this.#latest, this.#size - 1, prev);
    this.#latest = leaf;
    this.#size++;
  }

  #settle(leaf: Uint8Array, index: number, prev: string | null): void {
    const broken = prev !== null && prev !== toBase64(leaf);
    if (prev === null) this.#allLinked = false;
    if (broken) {
      if (this.#firstBreak === index - 1) this.#breaksTwice = true;
      this.#firstBreak ??= index;
      this.#remembered ??= this.#actual.fork();
    }
    this.#actual.append(leaf);
    this.#remembered?.append(broken ? fromBase64(prev) : leaf);
  }

  #rootOf(tree: Frontier): Uint8Array {
    const whole = tree.fork();
    if (this.#latest) whole.append(this.#latest);
    return whole.root();
  }

  root(): Uint8Array {
    return this.#rootOf(this.#actual);
  }

  /** For a log of the signed size whose root is wrong: an entry that was changed, if one can be named. */
  locateEdit(signedRoot: Uint8Array): number | null {
    const last = this.#size - 1;
    if (this.#firstBreak === null || !this.#remembered) {
      // Had the last entry been the signed one, its links would vouch for all the others.
      return this.#allLinked && last >= 0 ? last : null;
    }
    if (equalBytes(this.#rootOf(this.#remembered), signedRoot)) return this.#firstBreak;
    // Putting back what was remembered does not help, so the link itself may be what was changed.
    const next = this.#firstBreak + 1;
    return this.#breaksTwice || next === last ? next : null;
  }
}
