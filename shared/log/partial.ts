/** A partial export holds some entries of a log, each with the proof that the signed log has it in that place. */
import { z } from 'zod';
import { digest, utf8 } from '../crypto/bytes.ts';
import { StewardError } from '../errors.ts';
import { BASE64_HASH, fromBase64 } from './base64.ts';
import type { CheckOptions, FoundFault, Verdict } from './checker.ts';
import { looksLikeCheckpoint, signedBy, type Checkpoint } from './checkpoint.ts';
import { entryTextSchema, parseExactly } from './export.ts';
import { leafHash, verifyInclusion } from './merkle.ts';
import { openNote, parseVerifierKey } from './note.ts';

const headerSchema = z.strictObject({
  partial: z.literal(1),
  checkpoint: z.string(),
  key: z.string(),
  /** A signed note that says which entries were chosen, so that none can be taken out afterwards. */
  selection: z.string(),
});
const lineSchema = z.strictObject({
  index: z.int().nonnegative(),
  entry: entryTextSchema,
  proof: z.array(z.string().regex(BASE64_HASH)).max(64),
});

export type PartialHeader = z.infer<typeof headerSchema>;
export type PartialLine = z.infer<typeof lineSchema>;

/** One line, so that it can never be read as a checkpoint. */
export function selectionText(checkpoint: string, indexes: readonly number[]): string {
  return `steward/selection/v1 ${indexes.length} ${digest('steward/selection/v1', checkpoint, indexes.join())}\n`;
}

/** Null unless the text is the header of a partial export. @throws `bad-input` for one whose parts are malformed. */
export function parsePartialHeader(text: string): PartialHeader | null {
  const header = parseExactly(text, headerSchema, () => 7);
  if (!header) return null;
  if (!looksLikeCheckpoint(header.checkpoint)) throw new StewardError('bad-input');
  parseVerifierKey(header.key);
  return header;
}

export class PartialChecker {
  readonly #header: PartialHeader;
  readonly #signed: Checkpoint | null;
  readonly #witnessed: Checkpoint | null;
  readonly #rightKey: boolean;
  readonly #indexes: number[] = [];
  #fault: FoundFault | null = null;
  #unreadable = false;

  constructor(header: PartialHeader, { key = null, witnessed = null }: CheckOptions = {}) {
    this.#header = header;
    this.#signed = signedBy(header.checkpoint, header.key);
    this.#witnessed = witnessed === null ? null : signedBy(witnessed, header.key);
    this.#rightKey = (key === null || key === header.key) && (witnessed === null || this.#witnessed !== null);
  }

  addText(text: string): void {
    if (this.#fault || !this.#signed) return;
    const line = parseExactly(text, lineSchema, ({ proof }) => 4 + proof.length);
    if (!line) {
      this.#unreadable = true;
      this.#fault = { kind: 'edited', index: null };
      return;
    }
    const { index, entry, proof } = line;
    if (!verifyInclusion(leafHash(utf8(entry)), index, this.#signed, proof.map(fromBase64))) {
      this.#fault = { kind: 'edited', index };
    } else if (index <= (this.#indexes.at(-1) ?? -1)) {
      this.#fault = { kind: 'reordered', index };
    }
    this.#indexes.push(index);
  }

  /** A kept checkpoint can be compared only if it is of the same size. Otherwise `witnessed` is null. */
  finish(): Verdict {
    const signed = this.#signed;
    const kept = this.#witnessed;
    const comparable = kept !== null && kept.size === signed?.size;
    const forked = comparable && kept.root.join() !== signed.root.join();
    let fault = this.#fault ?? (this.#isWhole() ? null : { kind: 'missing' as const, index: null });
    if (!signed || !this.#rightKey) fault = { kind: 'wrong-key', index: null };
    return {
      size: this.#indexes.length,
      erased: 0,
      signed: signed?.size ?? null,
      witnessed: comparable ? kept.size : null,
      unreadable: this.#unreadable,
      fault: fault ?? (forked ? { kind: 'rewritten', index: null } : null),
    };
  }

  #isWhole(): boolean {
    const { checkpoint, key, selection } = this.#header;
    try {
      return openNote(selection, key) === selectionText(checkpoint, this.#indexes);
    } catch {
      return false;
    }
  }
}
