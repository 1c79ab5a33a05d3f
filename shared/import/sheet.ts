/** Contacts in CSV, whatever divides the cells and wherever the headings are. */
import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import type { Card } from './contacts.ts';
import { isUsable, rolesOf, type ColumnRole } from './headings.ts';
import { IMPORT_LIMITS, ImportError } from './problems.ts';

export interface Sheet {
  /** Null where no row could be told to be the headings. */
  headings: string[] | null;
  rows: string[][];
  /** A guess for each column, which the user may correct. */
  roles: ColumnRole[];
}

const DELIMITERS = [',', ';', '\t', '|'];
/** How far down the headings may be. */
const HEAD = { rows: 30, characters: 100_000 };

function rowsOf(text: string, delimiter: string, lenient = false): string[][] {
  const rows = parse(text, {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    // So that a quoted cell is still one after ", ".
    ltrim: delimiter !== '\t',
    skip_records_with_empty_values: true,
    skip_records_with_error: lenient,
    to: lenient ? HEAD.rows : IMPORT_LIMITS.entries + HEAD.rows,
  });
  return rows.map((row) => row.map((cell) => cell.trim()));
}

/** Known headings count most. Without any, the delimiter that divides the most rows wins. */
function layoutBy(text: string, delimiter: string): { delimiter: string; at: number; score: number } {
  const rows = rowsOf(text.slice(0, HEAD.characters), delimiter, true);
  const roles = rows.map((row) => rolesOf(row.slice(0, IMPORT_LIMITS.columns)));
  const known = roles.map((row) => row.filter((role) => role !== 'ignore').length);
  const hasNumber = (row: string[] = []): boolean => row.some((cell) => /\d(?:\D{0,2}\d){6}/.test(cell));
  const usable = roles.findIndex((row, place) => isUsable(row) && !hasNumber(rows[place]));
  const at = usable >= 0 ? usable : known.findIndex((count, place) => count > 1 && !hasNumber(rows[place]));
  const divided = rows.filter((row) => row.length > 1).length;
  return { delimiter, at, score: (usable >= 0 ? 1e6 : 0) + (known[at] ?? 0) * 100 + divided };
}

/** @throws `ImportError`. */
export function readSheet(file: string): Sheet {
  // Excel's hint. It is blanked and not removed, so that line numbers stay true.
  const text = file.replace(/^"?sep=."?(?=\n)/i, '');
  const { delimiter, at } = DELIMITERS.map((one) => layoutBy(text, one)).reduce((best, next) =>
    next.score > best.score ? next : best,
  );
  let found: string[][];
  try {
    found = rowsOf(text, delimiter);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new ImportError('open-quote', Number(error.records) + 1);
  }
  const [headings, rows] = [found[at] ?? null, found.slice(at + 1)];
  if (rows.length > IMPORT_LIMITS.entries) throw new ImportError('too-many');
  const width = found.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width > IMPORT_LIMITS.columns) throw new ImportError('too-wide');
  return { headings, rows, roles: rolesOf(headings ?? Array.from({ length: width }, () => '')) };
}

export function cardsOf({ headings, rows }: Sheet, roles: readonly ColumnRole[]): Card[] {
  /** Google puts a label before its number. A hand-made sheet may put it after. */
  const labelOf = (at: number): number =>
    roles[at - 1] === 'label' ? at - 1 : roles[at + 1] === 'label' && roles[at + 2] !== 'phone' ? at + 1 : -1;
  return rows.map((row) => {
    const cells = row.map((cell) => cell.replace(/^'(?=[=+@-])/, ''));
    const texts = (wanted: ColumnRole): string[] => cells.filter((cell, at) => cell && roles[at] === wanted);
    const parts = [...texts('first'), ...texts('middle'), ...texts('last')].join(' ');
    return {
      name: texts('name')[0] ?? (parts || (texts('company')[0] ?? '')),
      relation: texts('relation')[0] ?? '',
      numbers: cells.flatMap((text, at) => {
        if (roles[at] === 'fax') return { text, label: 'fax' };
        return roles[at] === 'phone' ? { text, label: cells[labelOf(at)] ?? '' } : [];
      }),
      // An unquoted comma moves every later cell along, so a number could land under the wrong heading.
      fault: headings && cells.slice(headings.length).some(Boolean) ? 'extra-cells' : null,
    };
  });
}
