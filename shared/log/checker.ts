import { equalBytes } from '@noble/curves/utils.js';
import type { LogFault } from '../audit/views.ts';
import { utf8 } from '../crypto/bytes.ts';
import { fromBase64 } from './base64.ts';
import { Chain } from './chain.ts';
import { signedBy, type Checkpoint } from './checkpoint.ts';
import { claimsOf, NO_CLAIMS } from './entry.ts';
import { Erasures } from './erasures.ts';
import { parseLine, type ExportHeader, type ExportLine } from './export.ts';
import { emptyRoot, leafHash, type Sha256 } from './tree-hash.ts';

export interface FoundFault {
  kind: LogFault;
  index: number | null;
}

export interface CheckOptions {
  /** The log's verifier key, from somewhere other than the export. */
  key?: string | null;
  /** A checkpoint of the log that was kept elsewhere. */
  witnessed?: string | null;
  hash?: Sha256;
}

export interface Verdict {
  /** How many entries were read, and how many of them are erased. */
  size: number;
  erased: number;
  /** The sizes that the two checkpoints give. Null for one that is absent or not signed by the key. */
  signed: number | null;
  witnessed: number | null;
  /** A line had the form of neither an entry nor an erased one. */
  unreadable: boolean;
  fault: FoundFault | null;
}

/**
 * Checks a log in one pass and keeps no entry. A log passes only if its leaves hash to the signed root.
 * What entries claim about their place can name a fault, but never excuse one.
 */
export class LogChecker {
  readonly #hash: Sha256 | undefined;
  readonly #signed: Checkpoint | null;
  readonly #witnessed: Checkpoint | null;
  readonly #rightKey: boolean;
  readonly #chain: Chain;
  readonly #erasures = new Erasures();
  #rootWhenWitnessed = emptyRoot();
  #size = 0;
  #erased = 0;
  /** The first position that does not hold its own entry, and whether that entry came later. */
  #displaced: { index: number; cameLater: boolean } | null = null;
  /** The first line that could not be read. `cut` if it breaks off and nothing follows. */
  #unreadable: { index: number; cut: boolean } | null = null;

  constructor(header: ExportHeader, { key = null, witnessed = null, hash }: CheckOptions = {}) {
    this.#hash = hash;
    this.#chain = new Chain(hash);
    this.#signed = signedBy(header.checkpoint, header.key);
    this.#witnessed = witnessed === null ? null : signedBy(witnessed, header.key);
    this.#rightKey =
      (key === null || key === header.key) &&
      (witnessed === null || this.#witnessed?.origin === this.#signed?.origin);
  }

  /** Takes the next line of an export file. */
  addText(text: string): void {
    const line = parseLine(text);
    if (this.#unreadable) this.#unreadable.cut = false;
    if (line) this.add(line);
    else this.#unreadable ??= { index: this.#size, cut: !text.trimEnd().endsWith('}') };
  }

  add(line: ExportLine): void {
    const position = this.#size++;
    const claims = 'entry' in line ? claimsOf(line.entry) : NO_CLAIMS;
    if ('entry' in line) {
      this.#chain.add(leafHash(utf8(line.entry), this.#hash), claims.prev);
      if (claims.erases !== null) this.#erasures.logged(claims.erases, position);
    } else {
      this.#chain.add(fromBase64(line.leaf), null);
      this.#erasures.erased(position);
      this.#erased++;
    }
    // Lines can be renumbered to hide a gap. The index inside the hashed text cannot.
    const index = claims.index ?? line.index;
    if (this.#displaced) this.#displaced.cameLater ||= index === this.#displaced.index;
    else if (index !== position || line.index !== position)
      this.#displaced = { index: position, cameLater: false };
    if (this.#size === this.#witnessed?.size) this.#rootWhenWitnessed = this.#chain.root();
  }

  finish(): Verdict {
    const signed = this.#rightKey ? this.#signed : null;
    return {
      size: this.#size,
      erased: this.#erased,
      signed: this.#signed?.size ?? null,
      witnessed: this.#witnessed?.size ?? null,
      unreadable: this.#unreadable !== null,
      fault: signed
        ? (this.#faultInLines(signed) ?? this.#faultInHistory() ?? this.#faultInErasures())
        : { kind: 'wrong-key', index: null },
    };
  }

  /** What someone without the key can do. */
  #faultInLines(signed: Checkpoint): FoundFault | null {
    const short = this.#size < signed.size;
    if (this.#unreadable) {
      return { kind: this.#unreadable.cut && short ? 'shortened' : 'edited', index: this.#unreadable.index };
    }
    if (this.#displaced) {
      const { index, cameLater } = this.#displaced;
      if (cameLater && this.#size <= signed.size) return { kind: 'reordered', index };
      return { kind: short ? 'missing' : 'edited', index };
    }
    if (short) return { kind: 'shortened', index: this.#size };
    if (this.#size > signed.size) return { kind: 'edited', index: signed.size };
    if (equalBytes(this.#chain.root(), signed.root)) return null;
    return { kind: 'edited', index: this.#chain.locateEdit(signed.root) };
  }

  /** What takes the key: the lines match their checkpoint, but the log once said something else. */
  #faultInHistory(): FoundFault | null {
    const witnessed = this.#witnessed;
    const index = this.#chain.firstBreak;
    if (witnessed && witnessed.size > this.#size) return { kind: 'shortened', index: this.#size };
    const forked = witnessed !== null && !equalBytes(this.#rootWhenWitnessed, witnessed.root);
    return forked || index !== null ? { kind: 'rewritten', index } : null;
  }

  #faultInErasures(): FoundFault | null {
    const index = this.#erasures.firstUnlogged();
    return index === null ? null : { kind: 'erased-unlogged', index };
  }
}
