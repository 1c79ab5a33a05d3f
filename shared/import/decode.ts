/** From a file as it was saved to text with plain line feeds. */
import { bytesToHex } from '@noble/hashes/utils.js';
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
  // One accent in Windows-1252 ends so, and failing to decode each would take long.
  if ((bytes.at(-1) ?? 0) >= 0xc0) return null;
  try {
    return strict.decode(bytes);
  } catch {
    return null;
  }
}

/** Null for one that is not known, or that the bytes are not in. */
function inCharset(bytes: Uint8Array, charset: string): string | null {
  try {
    const label = charset
      .replace(/^(?:cp|windows-)932$/i, 'shift_jis')
      .replace(/^(?:cp|windows-)936$/i, 'gbk');
    return new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** Programs claim these for Windows-1252 too. */
const isCommon = (charset: string): boolean => /^(?:utf-?8|(?:us-)?ascii|ansi|)$/i.test(charset);

/** @throws `ImportError`. */
export function decodeNamed(bytes: Uint8Array, charset = ''): string {
  const text = (isCommon(charset) ? null : inCharset(bytes, charset)) ?? utf8(bytes);
  if (text !== null) return text;
  if (!isCommon(charset) || isForeign(bytes)) throw new ImportError('other-encoding');
  return windows.decode(bytes);
}

/** How text in another code page looks, byte by byte. No Western word looks like any of them. */
const FOREIGN = [
  // Bytes that Windows-1252 lacks, or that nobody types.
  /[\x81\x83\x88\x8d\x8f\x90\x98\x9d]/,
  // Cyrillic, Greek, Hebrew, Arabic or half-width kana: a long run, or a whole word, with no plain letter.
  /[\xa1-\xff]{4}|(?<![a-z\x80-\xff])(?!(.)\1\1)[\xa6-\xff]{3}(?![a-z\x80-\xff])/i,
  // Shift-JIS, GBK or Big5: a word of two-byte characters, whose second byte may be a plain letter.
  /(?<![A-Za-z\x80-\xff])(?!(.)\1|(?:[\xc0-\xff][A-Za-z])+(?![A-Za-z\x80-\xff]))(?:[\x81-\x9f\xa1-\xfe][\x40-\x7e\x80-\xfe]){2,8}(?![A-Za-z\x80-\xff])/,
  /(?<![A-Za-z\x80-\xff])(?!(.)\1|\x93\x94)[\x89-\x9f][\x40-\x7e\x80-\xfe](?:[,;\t"\r]|$)/,
  // Central European letters, which come out as signs such as ¿ or £ within a word.
  /[A-Za-z][\xa3\xa5\xb3\xb9\xbc\xbe\xbf][a-z]|\xa3[a-z]{3}/,
];

function isForeign(bytes: Uint8Array): boolean {
  const asWritten = String.fromCharCode(...bytes.subarray(0, PIECE_LENGTH));
  const strays = asWritten.replace(/[\x80-\xff]+/g, (run, at: number) =>
    utf8(bytes.subarray(at, at + run.length)) === null ? run : 'a',
  );
  return FOREIGN.some((form) => form.test(strays));
}

/** By the byte-order mark, or else by which half of each pair is mostly zero. */
function wideEncoding(bytes: Uint8Array): string | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const zeros = (half: number): number => head.filter((byte, at) => byte === 0 && at % 2 === half).length;
  if (zeros(1) > head.length / 4) return 'utf-16le';
  return zeros(0) > head.length / 4 ? 'utf-16be' : null;
}

/** What is not UTF-8 in a line is taken for Windows-1252, unless it is in some other code page. */
function* withStrays(line: Uint8Array): Job<string> {
  const isHigh = (at: number): boolean => (line[at] ?? 0) >= 0x80;
  const runs: string[] = [];
  if (isForeign(line)) throw new ImportError('other-encoding');
  for (let start = 0, end = 1; start < line.length; end++) {
    if (end % PIECE_LENGTH === 0) yield end / line.length;
    if (end < line.length && isHigh(end) === isHigh(start)) continue;
    const run = line.subarray(start, end);
    const decoded = utf8(run);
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

/** `charset` is the last that the file has named, as a vCard 2.1 does on a line. */
function* decodeLine(line: Uint8Array, charset: string): Job<string> {
  const whole = utf8(line);
  if (whole === null && !isCommon(charset)) return decodeNamed(line, charset);
  const mended = whole === null ? utf8(yield* part(0, 0.1, withoutFolds(line))) : null;
  return mended ?? (yield* part(0.1, 1, withStrays(line)));
}

const NAMES_CHARSET = /^[\w.-]+(?:;[^:;]*)*?;CHARSET="?([\w-]+)/i;

/** Some programs fold a line in the middle of a character, and files that were joined may mix encodings. */
function* lineByLine(bytes: Uint8Array): Job<string[]> {
  const pieces: string[] = [];
  let lines: string[] = [];
  let isAscii = true;
  let charset = '';
  for (let start = 0, at = 0; at <= bytes.length; at++) {
    if (at % PIECE_LENGTH === 0) {
      pieces.push(lines.join(''));
      lines = [];
      yield start / bytes.length;
    }
    if ((bytes[at] ?? 0) >= 0x80) isAscii = false;
    const next = bytes[at + 1];
    const isEnd = bytes[at] === LF || (bytes[at] === CR && next !== CR && next !== LF);
    if (at < bytes.length && (!isEnd || next === SPACE || next === TAB)) continue;
    const line = bytes.subarray(start, at);
    if (isAscii) lines.push(strict.decode(line));
    else {
      charset = NAMES_CHARSET.exec(windows.decode(line.subarray(0, 200)))?.[1] ?? charset;
      lines.push(yield* part(start / bytes.length, at / bytes.length, decodeLine(line, charset)));
    }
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

const signatureOf = (bytes: Uint8Array): string => bytesToHex(bytes.subarray(0, 4));
export const isZip = (bytes: Uint8Array): boolean => signatureOf(bytes) === '504b0304';

/** @throws `ImportError`. */
export function* decodeFile(bytes: Uint8Array): Job<TextPieces> {
  if (bytes.length > MAX_IMPORT_BYTES) throw new ImportError('too-large');
  if (isZip(bytes) || signatureOf(bytes) === 'd0cf11e0') throw new ImportError('packed');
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
