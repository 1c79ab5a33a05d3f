/** An export is JSON Lines: a header, then one line for each entry. */
import { z } from 'zod';
import { StewardError } from '../errors.ts';
import { BASE64_HASH } from './base64.ts';
import { looksLikeCheckpoint } from './checkpoint.ts';
import { MAX_ENTRY_LENGTH } from './entry.ts';
import { parseVerifierKey } from './note.ts';

/** Room for the longest entry even if another tool escapes every character of it. */
export const MAX_LINE_LENGTH = 8 * MAX_ENTRY_LENGTH;

const headerSchema = z.strictObject({ checkpoint: z.string(), key: z.string() });
const index = z.int().nonnegative();
/** A lone surrogate is hashed as U+FFFD, so two texts would share a hash. */
export const entryTextSchema = z.string().refine((text) => !/\p{Cs}/u.test(text));
const lineSchema = z.union([
  z.strictObject({ index, entry: entryTextSchema }),
  z.strictObject({ index, leaf: z.string().regex(BASE64_HASH) }),
]);

export type ExportHeader = z.infer<typeof headerSchema>;
/** An entry's hashed text or, where it was erased, its leaf hash. */
export type ExportLine = z.infer<typeof lineSchema>;

export function formatLine(line: ExportHeader | ExportLine): string {
  return `${JSON.stringify(line)}\n`;
}

const JSON_STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/g;

/**
 * `JSON.parse` keeps the last of two equal keys, so a line could show a reader one entry and the checker
 * another. A repeated key makes for more strings than the line should have.
 */
export function parseExactly<T>(text: string, schema: z.ZodType<T>, strings: (value: T) => number): T | null {
  try {
    const value = schema.parse(JSON.parse(text));
    return text.match(JSON_STRING)?.length === strings(value) ? value : null;
  } catch {
    return null;
  }
}

/** @throws `bad-input` unless the text has a header's form. The signature is the checker's business. */
export function parseHeader(text: string): ExportHeader {
  const header = parseExactly(text, headerSchema, () => 4);
  if (!header || !looksLikeCheckpoint(header.checkpoint)) throw new StewardError('bad-input');
  parseVerifierKey(header.key);
  return header;
}

/** Null if the text is not an entry's line. */
export function parseLine(text: string): ExportLine | null {
  return parseExactly(text, lineSchema, () => 3);
}
