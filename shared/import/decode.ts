/** From a file as it was saved to text with plain line feeds. */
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
function withStrays(line: Uint8Array): string {
  const isHigh = (at: number): boolean => (line[at] ?? 0) >= 0x80;
  let text = '';
  for (let start = 0, end = 1; start < line.length; end++) {
    if (end < line.length && isHigh(end) === isHigh(start)) continue;
    const run = line.subarray(start, end);
    const decoded = utf8(run);
    if (decoded === null && run.filter((byte) => byte > 0xa0).length >= 4)
      throw new ImportError('other-encoding');
    // Two bytes such as É’ are valid UTF-8 by chance, for a letter that no name has.
    const isChance = /^[\u0220-\u036f]$/.test(decoded ?? '');
    text += decoded === null || isChance ? windows.decode(run) : decoded;
    start = end;
  }
  return text;
}

/** Some programs fold a line in the middle of a character, and files that were joined may mix encodings. */
function lineByLine(bytes: Uint8Array): string {
  const lines: string[] = [];
  for (let start = 0, at = 0; at <= bytes.length; at++) {
    if (at < bytes.length && (bytes[at] !== LF || bytes[at + 1] === SPACE || bytes[at + 1] === TAB)) continue;
    const line = bytes.subarray(start, at);
    const inFold = (byte: number, place: number): boolean =>
      byte === CR || byte === LF || line[place - 1] === LF;
    const mended = utf8(line) === null ? utf8(line.filter((byte, place) => !inFold(byte, place))) : null;
    lines.push(mended ?? (line.some((byte) => byte >= 0x80) ? withStrays(line) : windows.decode(line)));
    start = at + 1;
  }
  return lines.join('\n');
}

/** @throws `ImportError`. */
export function decodeFile(bytes: Uint8Array): string {
  if (bytes.length > MAX_IMPORT_BYTES) throw new ImportError('too-large');
  const signature = [...bytes.subarray(0, 4)].map((byte) => byte.toString(16).padStart(2, '0')).join('');
  if (['504b0304', 'd0cf11e0'].includes(signature)) throw new ImportError('packed');
  const wide = wideEncoding(bytes);
  if (!wide && bytes.subarray(0, -1).includes(0)) throw new ImportError('binary');
  const text = wide ? new TextDecoder(wide).decode(bytes) : (utf8(bytes) ?? lineByLine(bytes));
  if (text.slice(0, -1).includes('\0')) throw new ImportError('binary');
  // An iPhone can end a line CR CR LF.
  const lines = text.replaceAll('\uFEFF', '').replace(/\r{1,2}\n|\r/g, '\n');
  if (lines.trim() === '') throw new ImportError('empty');
  return lines;
}
