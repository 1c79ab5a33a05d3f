/** Contacts in a table. */
import type { RawContact } from './contacts.ts';
import { isUsable, rolesOf, type ColumnRole } from './headings.ts';
import { each, type Job } from './job.ts';
import type { LabelledNumber } from './numbers.ts';
import type { ListKind, Table } from './table.ts';

export type Sheet = Table<ColumnRole>;

const isNumberLike = (cell: string): boolean =>
  /\d(?:[ ().-]{0,2}\d){6}/.test(cell.replace(/\d{4}-\d\d-\d\d|\d\d[.-]\d\d[.-]\d{4}/g, ''));
const hasNumber = (row: string[] = []): boolean => row.some(isNumberLike);

export const CONTACT_LIST: ListKind<ColumnRole> = {
  rolesOf,
  isUsable,
  isKnown: (role) => role !== 'ignore',
  isData: (row) => hasNumber(row) || row.some((cell) => /\w@\w/.test(cell)),
};

/**
 * Whether a row begins a second list, under headings of its own. A person with no number can look like that, as
 * "Agency, Contact, Work" does, so the rows below must bear it out.
 */
function isHeadings(row: string[], below: string[][], before: readonly ColumnRole[]): boolean {
  if (CONTACT_LIST.isData(row)) return false;
  const roles = rolesOf(row);
  if (!isUsable(roles)) return false;
  const numbered = below.filter(hasNumber);
  const fit = (tried: readonly ColumnRole[]): boolean =>
    numbered.some((cells) => cells.some((cell, at) => tried[at] === 'phone' && isNumberLike(cell)));
  const isClear = rolesOf(row, true).filter(CONTACT_LIST.isKnown).length > row.filter(Boolean).length / 2;
  return numbered.length === 0 ? isClear : fit(roles) && (isClear || !fit(before));
}

/** The cell that goes with the number at `at`. Google puts labels first, and a hand-made sheet may not. */
function beside(columns: number[], roles: readonly ColumnRole[], at: number): number {
  const step = (columns[0] ?? 0) < roles.indexOf('phone') ? -1 : 1;
  let next = at + step;
  while (!columns.includes(next) && (roles[next] === 'label' || roles[next] === 'country')) next += step;
  return columns.includes(next) ? next : -1;
}

/** A column of calling codes is about the numbers. Any other country is that of an address. */
function numbersOf(
  cells: string[],
  roles: readonly ColumnRole[],
  headings: string[] | null,
): LabelledNumber[] {
  const columns = (wanted: ColumnRole): number[] => roles.flatMap((role, at) => (role === wanted ? at : []));
  const isCode = (at: number): boolean =>
    /code|c[oó]digo|prefi|indicativo|phone|mobile/i.test(headings?.[at] ?? '') || /\d/.test(cells[at] ?? '');
  const countries = columns('country');
  const codes = countries.filter(isCode);
  const addresses = countries
    .filter((at) => !isCode(at))
    .map((at) => ({ country: cells[at] ?? '', label: headings?.[at] ?? '' }));
  return cells.flatMap((text, at) => {
    if (roles[at] === 'fax') return { text, label: 'fax' };
    if (roles[at] !== 'phone') return [];
    const label = cells[beside(columns('label'), roles, at)] || (headings?.[at] ?? '').replace(/fax/gi, '');
    const code = cells[codes.length > 1 ? beside(codes, roles, at) : (codes[0] ?? -1)];
    return { text, label, code, addresses };
  });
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
  const { delimiter, flaws } = sheet;
  let headings = sheet.headings;
  let roles = given;
  let unused = passedOver(sheet, given);
  const cards: RawContact[] = [];
  yield* each(sheet.rows, (row, place) => {
    if (row.join() === headings?.join()) return;
    if (isHeadings(row, sheet.rows.slice(place + 1, place + 6), roles)) {
      headings = row;
      roles = rolesOf(row);
      unused = [];
      return;
    }
    const cells = row.map((cell) => cell.replace(/^'(?=[=+@-])/, ''));
    const texts = (wanted: ColumnRole): string[] => cells.filter((cell, at) => cell && roles[at] === wanted);
    const parts = [...texts('first'), ...texts('middle'), ...texts('last')].join(' ');
    const [name = parts || (texts('company')[0] ?? ''), ...others] = texts('name');
    const isTwoLists =
      others.some((other) => other !== name) && roles.lastIndexOf('name') > roles.indexOf('phone');
    // An unquoted comma moves every later cell along, so a number could land under the wrong heading.
    const isShifted = delimiter !== null && headings !== null && cells.slice(headings.length).some(Boolean);
    // A stray quotation mark takes the rows up to the next one into its cell.
    const swallowed = cells
      .filter((cell) => cell.includes('\n'))
      .flatMap((cell) => cell.split('\n').slice(1))
      .filter(
        (line) =>
          delimiter !== null &&
          line.split(delimiter).length >= roles.length - 1 &&
          line.includes(delimiter) &&
          isNumberLike(line),
      );
    cards.push({
      name,
      relation: texts('relation')[0] ?? '',
      numbers: numbersOf(cells, roles, headings),
      unused: unused.flatMap((at) => cells[at] || []),
      fault: flaws.get(row) ?? (isShifted ? 'extra-cells' : isTwoLists ? 'two-names' : null),
    });
    for (const line of swallowed) cards.push({ name: line, relation: '', numbers: [], fault: 'in-quotes' });
  });
  return cards;
}
