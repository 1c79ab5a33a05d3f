/** From a file as it was saved to text with plain line feeds. */
import { each, part, type Job } from './job.ts';
import { PIECE_LENGTH, type TextPieces } from './pieces.ts';
import { ImportError, MAX_IMPORT_BYTES } from './problems.ts';

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const TAB = 0x09;
const strict = new TextDecoder('utf-8', { fatal: true });
const windows = new TextDecoder('windows-1252');

function utf8(bytes: Uint8Array): string | null {
  try {
    return strict.decode(bytes);
  } catch {
    return null;
  }
}

export const utf8OrWindows = (bytes: Uint8Array): string => utf8(bytes) ?? windows.decode(bytes);

/** By the byte-order mark, or else by which half of each pair is mostly zero. */
function wideEncoding(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const zeros = (half: number): number => head.filter((byte, at) => byte === 0 && at % 2 === half).length;
  if (zeros(1) > head.length / 4) return 'utf-16le';
  return zeros(0) > head.length / 4 ? 'utf-16be' : null;
}

/**
 * What is not UTF-8 in a line is taken for Windows-1252. Four such bytes in a row are no Western word, but another
 * script in a code page that the file does not name.
 */
function* withStrays(line: Uint8Array): Job<string> {
  const isHigh = (at: number): boolean => (line[at] ?? 0) >= 0x80;
  const runs: string[] = [];
  for (let start = 0, end = 1; start < line.length; end++) {
    if (end % PIECE_LENGTH === 0) yield end / line.length;
    if (end < line.length && isHigh(end) === isHigh(start)) continue;
    const run = line.subarray(start, end);
    const decoded = utf8(run);
    if (decoded === null && run.filter((byte) => byte > 0xa0).length >= 4)
      throw new ImportError('other-encoding');
    // Two bytes such as É’ are valid UTF-8 by chance, for a letter that no name has.
    const isChance = /^[\u0220-\u036f]$/.test(decoded ?? '');
    runs.push(decoded === null || isChance ? windows.decode(run) : decoded);
    start = end;
  }
  return runs.join('');
}

function* withoutFolds(line: Uint8Array): Job<Uint8Array> {
  const kept = new Uint8Array(line.length);
  let length = 0;
  for (let at = 0; at < line.length; at++) {
    const byte = line[at] ?? 0;
    if (byte !== CR && byte !== LF && line[at - 1] !== LF) kept[length++] = byte;
    if ((at + 1) % PIECE_LENGTH === 0) yield at / line.length;
  }
  return kept.subarray(0, length);
}

/** Where lines end in a carriage return alone, the whole file is one `line`. */
function* decodeLine(line: Uint8Array): Job<string> {
  const mended = utf8(line) === null ? utf8(yield* part(0, 0.1, withoutFolds(line))) : null;
  return mended ?? (yield* part(0.1, 1, withStrays(line)));
}

/** Some programs fold a line in the middle of a character, and files that were joined may mix encodings. */
function* lineByLine(bytes: Uint8Array): Job<string[]> {
  const pieces: string[] = [];
  let lines: string[] = [];
  let isAscii = true;
  for (let start = 0, at = 0; at <= bytes.length; at++) {
    if (at % PIECE_LENGTH === 0) {
      pieces.push(lines.join(''));
      lines = [];
      yield start / bytes.length;
    }
    if ((bytes[at] ?? 0) >= 0x80) isAscii = false;
    if (at < bytes.length && (bytes[at] !== LF || bytes[at + 1] === SPACE || bytes[at + 1] === TAB)) continue;
    const line = bytes.subarray(start, at);
    lines.push(
      isAscii ? strict.decode(line) : yield* part(start / bytes.length, at / bytes.length, decodeLine(line)),
    );
    if (at < bytes.length) lines.push('\n');
    start = at + 1;
    isAscii = true;
  }
  return [...pieces, lines.join('')];
}

/** Null if the decoder is a strict one, and refuses. */
function* decodeWith(decoder: TextDecoder, bytes: Uint8Array): Job<string[] | null> {
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += PIECE_LENGTH) {
    const end = start + PIECE_LENGTH;
    try {
      pieces.push(decoder.decode(bytes.subarray(start, end), { stream: end < bytes.length }));
    } catch {
      return null;
    }
    yield start / bytes.length;
  }
  return pieces;
}

function* withLineFeeds(decoded: string[]): Job<TextPieces> {
  // An iPhone can end a line CR CR LF.
  const plainEnds = (text: string): string => text.replace(/\r{1,2}\n|\r/g, '\n');
  const pieces: string[] = [];
  let unendedLine = '';
  let heldReturns = '';
  for (const [place, whole] of decoded.entries()) {
    for (let start = 0; start < whole.length; start += PIECE_LENGTH) {
      const raw = heldReturns + whole.slice(start, start + PIECE_LENGTH).replaceAll('\uFEFF', '');
      // What comes next may be the rest of this line end.
      heldReturns = /\r+$/.exec(raw.slice(-2))?.[0] ?? '';
      const text = plainEnds(raw.slice(0, raw.length - heldReturns.length));
      const end = text.lastIndexOf('\n') + 1;
      if (end > 0) {
        pieces.push(unendedLine + text.slice(0, end));
        unendedLine = '';
      }
      unendedLine += text.slice(end);
      yield place / decoded.length;
    }
  }
  return [...pieces, unendedLine + plainEnds(heldReturns)].filter(Boolean);
}

/** @throws `ImportError`. */
export function* decodeFile(bytes: Uint8Array): Job<TextPieces> {
  if (bytes.length > MAX_IMPORT_BYTES) throw new ImportError('too-large');
  const signature = [...bytes.subarray(0, 4)].map((byte) => byte.toString(16).padStart(2, '0')).join('');
  if (['504b0304', 'd0cf11e0'].includes(signature)) throw new ImportError('packed');
  const wide = wideEncoding(bytes);
  if (!wide && bytes.subarray(0, -1).includes(0)) throw new ImportError('binary');
  const decoder = wide ? new TextDecoder(wide) : new TextDecoder('utf-8', { fatal: true });
  const pieces =
    (yield* part(0, 0.1, decodeWith(decoder, bytes))) ?? (yield* part(0.1, 0.75, lineByLine(bytes)));
  const last = pieces.findLastIndex(Boolean);
  function refuseZeros(piece: string, place: number): void {
    if ((place === last ? piece.slice(0, -1) : piece).includes('\0')) throw new ImportError('binary');
  }
  yield* part(0.75, 0.8, each(pieces, refuseZeros));
  const text = yield* part(0.8, 1, withLineFeeds(pieces));
  if (text.every((piece) => piece.trim() === '')) throw new ImportError('empty');
  return text;
}
