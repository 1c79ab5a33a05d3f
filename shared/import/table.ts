/** A list in CSV or in a workbook, whatever divides the cells and wherever the headings are. */
import { t } from '../messages/index.ts';
import { rowsOf } from './csv-rows.ts';
import { isZip } from './decode.ts';
import { mapped, part, type Job } from './job.ts';
import { sliceOf, type TextPieces } from './pieces.ts';
import { IMPORT_LIMITS, ImportError, MAX_IMPORT_BYTES, plain } from './problems.ts';

/** How people mark a row of a workbook that no longer holds. */
export type RowFlaw = 'struck' | 'hidden';

export interface Worksheet {
  name: string;
  /** Those that are not empty. */
  rows: string[][];
  flaws: ReadonlyMap<string[], RowFlaw>;
}

/** The sheets of a workbook, or the bytes of any other file. */
export type Unpacked = Uint8Array | Worksheet[];

/** What tells one kind of list. */
export interface ListKind<Role> {
  rolesOf: (headings: string[]) => Role[];
  isKnown: (role: Role) => boolean;
  isUsable: (roles: readonly Role[]) => boolean;
  /** Whether a row holds something that no heading does. */
  isData: (row: string[]) => boolean;
}

export interface Table<Role> {
  /** Null where no row could be told to be the headings. */
  headings: string[] | null;
  /** All but the headings, with any data above them. */
  rows: string[][];
  flaws: Worksheet['flaws'];
  /** Null for a workbook. */
  delimiter: string | null;
  /** Of a workbook with several, the names of the one that was read and of the others. */
  sheets: { read: string; others: string[] } | null;
  /** A guess for each column, which the user may correct. */
  roles: Role[];
  /** The first cell of each column that is not empty. */
  samples: (string | undefined)[];
}

const DELIMITERS = [',', ';', '\t', '|'];
/** How far down the headings may be. */
const HEAD = { rows: 30, characters: 100_000 };
const USABLE = 1e6;

/** @throws `ImportError`. */
export async function unpacked(bytes: Uint8Array): Promise<Unpacked> {
  if (bytes.length > MAX_IMPORT_BYTES || !isZip(bytes)) return bytes;
  return (await import('./workbook.ts')).readWorkbook(bytes);
}

/** What a user must know about a workbook with several sheets. */
export const sheetsInWords = ({ sheets }: Pick<Table<unknown>, 'sheets'>): string | null =>
  sheets &&
  t('import.sheets', {
    read: plain(sheets.read, 40),
    others: sheets.others.map((name) => `“${plain(name, 40)}”`).join(', '),
  });

/** Known headings count most. Without any, the reading that divides the most rows wins. */
function* headingsIn<Role>(rows: string[][], kind: ListKind<Role>): Job<{ at: number; score: number }> {
  const roles = yield* mapped(rows, (row) => {
    const cells = row.slice(0, IMPORT_LIMITS.columns);
    return kind.isData(cells) ? [] : kind.rolesOf(cells);
  });
  const known = roles.map((row) => row.filter(kind.isKnown).length);
  const usable = roles.findIndex(kind.isUsable);
  const at = usable >= 0 ? usable : known.findIndex((count) => count > 1);
  const divided = rows.filter((row) => row.length > 1).length;
  return { at, score: (usable >= 0 ? USABLE : 0) + (known[at] ?? 0) * 100 + divided };
}

function* tableOf<Role>(
  found: string[][],
  at: number,
  kind: ListKind<Role>,
): Job<Pick<Table<Role>, 'headings' | 'rows' | 'roles' | 'samples'>> {
  // A sheet may have been sorted together with its headings.
  const headings = found[at] ?? null;
  const rows = found.filter((row, place) => place > at || (place < at && row.length > 1 && kind.isData(row)));
  if (rows.length > IMPORT_LIMITS.entries) throw new ImportError('too-many');
  const width = found.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width > IMPORT_LIMITS.columns) throw new ImportError('too-wide');
  const roles = kind.rolesOf(headings ?? Array.from({ length: width }, () => ''));
  const sampleOf = (column: number): string | undefined => rows.find((row) => row[column])?.[column];
  return { headings, rows, roles, samples: yield* mapped([...roles.keys()], sampleOf) };
}

/** @throws `ImportError`. */
export function* tableInText<Role>(
  [first = '', ...rest]: TextPieces,
  kind: ListKind<Role>,
): Job<Table<Role>> {
  // Excel's hint. It is blanked and not removed, so that line numbers stay true.
  const text = [first.replace(/^"?sep=."?(?=\n)/i, ''), ...rest];
  let best = { delimiter: '', at: -1, score: -1 };
  for (const delimiter of DELIMITERS) {
    const head = yield* part(0, 0, rowsOf(sliceOf(text, 0, HEAD.characters), delimiter, HEAD.rows, true));
    const layout = yield* part(0, 0, headingsIn(head, kind));
    if (layout.score > best.score) best = { ...layout, delimiter };
  }
  const { delimiter, at } = best;
  const found = yield* part(0, 0.95, rowsOf(text, delimiter, IMPORT_LIMITS.entries + HEAD.rows));
  return { ...(yield* part(0.95, 1, tableOf(found, at, kind))), delimiter, flaws: new Map(), sheets: null };
}

/**
 * The first sheet that has the headings, or else the first of all.
 * @throws `ImportError`.
 */
export function* tableInWorkbook<Role>(workbook: Worksheet[], kind: ListKind<Role>): Job<Table<Role>> {
  const layouts = [];
  for (const sheet of workbook)
    layouts.push({ sheet, ...(yield* part(0, 0, headingsIn(sheet.rows.slice(0, HEAD.rows), kind))) });
  const best = layouts.find(({ score }) => score >= USABLE) ?? layouts[0];
  if (!best) throw new ImportError('empty');
  const { sheet, at } = best;
  const others = workbook.filter((one) => one !== sheet).map(({ name }) => name);
  // A workbook has no empty headings at the end of a row, and cells may stand under them.
  const width = sheet.rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const padded = (row: string[]): string[] => Array.from({ length: width }, (_, column) => row[column] ?? '');
  const rows = sheet.rows.map((row, place) => (place === at ? padded(row) : row));
  const sheets = others.length > 0 ? { read: sheet.name, others } : null;
  return { ...(yield* tableOf(rows, at, kind)), delimiter: null, flaws: sheet.flaws, sheets };
}
