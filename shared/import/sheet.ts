/** Contacts in CSV, whatever divides the cells and wherever the headings are. */
import type { RawContact } from './contacts.ts';
import { rowsOf } from './csv-rows.ts';
import { isUsable, rolesOf, type ColumnRole } from './headings.ts';
import { each, mapped, part, type Job } from './job.ts';
import { sliceOf, type TextPieces } from './pieces.ts';
import { IMPORT_LIMITS, ImportError } from './problems.ts';

export interface Sheet {
  /** Null where no row could be told to be the headings. */
  headings: string[] | null;
  /** All but the headings, with any above them that hold a number. */
  rows: string[][];
  delimiter: string;
  /** A guess for each column, which the user may correct. */
  roles: ColumnRole[];
  /** The first cell of each column that is not empty. */
  samples: (string | undefined)[];
}

const DELIMITERS = [',', ';', '\t', '|'];
/** How far down the headings may be. */
const HEAD = { rows: 30, characters: 100_000 };

const isNumberLike = (cell: string): boolean =>
  /\d(?:[ ().-]{0,2}\d){6}/.test(cell.replace(/\d{4}-\d\d-\d\d|\d\d[.-]\d\d[.-]\d{4}/g, ''));
const hasNumber = (row: string[] = []): boolean => row.some(isNumberLike);

/** Known headings count most. Without any, the delimiter that divides the most rows wins. */
function* layoutBy(
  text: TextPieces,
  delimiter: string,
): Job<{ delimiter: string; at: number; score: number }> {
  const rows = yield* rowsOf(sliceOf(text, 0, HEAD.characters), delimiter, HEAD.rows, true);
  const roles = yield* mapped(rows, (row) => rolesOf(row.slice(0, IMPORT_LIMITS.columns)));
  const known = roles.map((row) => row.filter((role) => role !== 'ignore').length);
  const usable = roles.findIndex((row, place) => isUsable(row) && !hasNumber(rows[place]));
  const at = usable >= 0 ? usable : known.findIndex((count, place) => count > 1 && !hasNumber(rows[place]));
  const divided = rows.filter((row) => row.length > 1).length;
  return { delimiter, at, score: (usable >= 0 ? 1e6 : 0) + (known[at] ?? 0) * 100 + divided };
}

/** @throws `ImportError`. */
export function* readSheet([first = '', ...rest]: TextPieces): Job<Sheet> {
  // Excel's hint. It is blanked and not removed, so that line numbers stay true.
  const text = [first.replace(/^"?sep=."?(?=\n)/i, ''), ...rest];
  let best = { delimiter: '', at: -1, score: -1 };
  for (const one of DELIMITERS) {
    const layout = yield* part(0, 0, layoutBy(text, one));
    if (layout.score > best.score) best = layout;
  }
  const { delimiter, at } = best;
  const found = yield* part(0, 0.95, rowsOf(text, delimiter, IMPORT_LIMITS.entries + HEAD.rows));
  // A sheet may have been sorted together with its headings.
  const headings = found[at] ?? null;
  const rows = found.filter((row, place) => place > at || (place < at && row.length > 1 && hasNumber(row)));
  if (rows.length > IMPORT_LIMITS.entries) throw new ImportError('too-many');
  const width = found.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width > IMPORT_LIMITS.columns) throw new ImportError('too-wide');
  const roles = rolesOf(headings ?? Array.from({ length: width }, () => ''));
  const sampleOf = (column: number): string | undefined => rows.find((row) => row[column])?.[column];
  const samples = yield* part(0.95, 1, mapped([...roles.keys()], sampleOf));
  return { headings, rows, delimiter, roles, samples };
}

/** Which cell says what kind of number the one at `at` is. Google puts labels first, and a hand-made sheet may not. */
function labelOf(roles: readonly ColumnRole[], at: number): number {
  const beside = roles.indexOf('label') < roles.indexOf('phone') ? at - 1 : at + 1;
  return roles[beside] === 'label' ? beside : -1;
}

/** Columns that are not used, though they seem to hold phone numbers. */
export const passedOver = ({ headings, rows }: Sheet, roles: readonly ColumnRole[]): number[] =>
  roles.flatMap((role, at) => {
    const isKnown = /note|birth|\bid\b|post|zip|address|photo|account/i.test(headings?.[at] ?? '');
    if (role !== 'ignore' || isKnown) return [];
    const cells = rows.slice(0, 200).flatMap((row) => row[at] || []);
    const numbers = cells.filter((cell) => cell.length < 30 && isNumberLike(cell));
    return numbers.length > cells.length / 2 ? at : [];
  });

export function* cardsOf(sheet: Sheet, given: readonly ColumnRole[]): Job<RawContact[]> {
  let headings = sheet.headings;
  let roles = given;
  let unused = passedOver(sheet, given);
  const cards: RawContact[] = [];
  yield* each(sheet.rows, (row) => {
    // A second list, under headings of its own.
    if (!hasNumber(row) && isUsable(rolesOf(row))) {
      if (row.join() !== headings?.join()) {
        headings = row;
        roles = rolesOf(row);
        unused = [];
      }
      return;
    }
    const cells = row.map((cell) => cell.replace(/^'(?=[=+@-])/, ''));
    const texts = (wanted: ColumnRole): string[] => cells.filter((cell, at) => cell && roles[at] === wanted);
    const parts = [...texts('first'), ...texts('middle'), ...texts('last')].join(' ');
    const [name = parts || (texts('company')[0] ?? ''), ...others] = texts('name');
    const isTwoLists =
      others.some((other) => other !== name) && roles.lastIndexOf('name') > roles.indexOf('phone');
    // An unquoted comma moves every later cell along, so a number could land under the wrong heading.
    const isShifted = headings !== null && cells.slice(headings.length).some(Boolean);
    // A stray quotation mark takes the rows up to the next one into its cell.
    const swallowed = cells
      .filter((cell) => cell.includes('\n'))
      .flatMap((cell) => cell.split('\n').slice(1))
      .filter(
        (line) =>
          line.split(sheet.delimiter).length >= roles.length - 1 &&
          line.includes(sheet.delimiter) &&
          isNumberLike(line),
      );
    cards.push({
      name,
      relation: texts('relation')[0] ?? '',
      numbers: cells.flatMap((text, at) => {
        if (roles[at] === 'fax') return { text, label: 'fax' };
        if (roles[at] !== 'phone') return [];
        const label = cells[labelOf(roles, at)] ?? '';
        return { text, label: label || (headings?.[at] ?? '').replace(/fax/gi, '') };
      }),
      unused: unused.flatMap((at) => cells[at] || []),
      fault: isShifted ? 'extra-cells' : isTwoLists ? 'two-names' : null,
    });
    for (const line of swallowed) cards.push({ name: line, relation: '', numbers: [], fault: 'in-quotes' });
  });
  return cards;
}
