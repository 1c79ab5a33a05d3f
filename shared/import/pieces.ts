/** A file's text is never made into one string, since even copying 20 MB holds the page for too long. */
import type { Job } from './job.ts';

/** The text, in order. No line is divided, and each keeps its line feed. */
export type TextPieces = readonly string[];

/** About how long a piece is, in characters or bytes. */
export const PIECE_LENGTH = 8192;

/** The first match of a pattern that lies within one line. */
export function* firstMatch(text: TextPieces, pattern: RegExp): Job<RegExpExecArray | null> {
  for (const [place, piece] of text.entries()) {
    const match = pattern.exec(piece);
    if (match) return match;
    yield (place + 1) / text.length;
  }
  return null;
}

/** From one character of the text up to another. */
export function sliceOf(text: TextPieces, from: number, to = Infinity): TextPieces {
  const kept: string[] = [];
  let start = 0;
  for (const piece of text) {
    if (start < to && start + piece.length > from)
      kept.push(piece.slice(Math.max(0, from - start), to - start));
    start += piece.length;
  }
  return kept;
}
