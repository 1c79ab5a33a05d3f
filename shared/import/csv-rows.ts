import { CsvError, Parser } from 'csv-parse/browser/esm';
import type { Job } from './job.ts';
import { PIECE_LENGTH, type TextPieces } from './pieces.ts';
import { ImportError } from './problems.ts';

/** A piece ends with a line, so one that is this long holds a line that no list has. */
const MAX_LINE = 16 * PIECE_LENGTH;

/**
 * The first `most` rows that are not empty.
 * @throws `ImportError`, unless it is `lenient`.
 */
export function* rowsOf(text: TextPieces, delimiter: string, most: number, lenient = false): Job<string[][]> {
  const rows: string[][] = [];
  const errors: Error[] = [];
  const parser = new Parser({
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    // So that a quoted cell is still one after ", ".
    ltrim: delimiter !== '\t',
    skip_records_with_empty_values: true,
    skip_records_with_error: lenient,
    // With nothing left in the stream to be read, the parser does its work within `write` and `end`.
    on_record(row: string[]) {
      if (row.some((cell) => cell.length > MAX_LINE)) errors.push(new ImportError('long-line'));
      else rows.push(row.map((cell) => cell.trim()));
      return null;
    },
  });
  parser.on('error', (error) => errors.push(error));

  for (const [place, piece] of text.entries()) {
    if (piece.length > MAX_LINE) throw new ImportError('long-line');
    parser.write(piece);
    yield (place + 1) / text.length;
    if (rows.length >= most) break;
  }
  parser.end();
  const [error] = errors;
  if (!error || rows.length >= most) return rows.slice(0, most);
  throw error instanceof CsvError ? new ImportError('open-quote', Number(error.records) + 1) : error;
}
