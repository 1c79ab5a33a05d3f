/** The sheets of an Excel workbook (.xlsx), with each cell as text that says what it means. */
import { formatValue, readXlsx, type Cell, type CellValue, type Sheet } from 'hucre';
import { DAY, MINUTE } from '../time.ts';
import { IMPORT_LIMITS, ImportError, MAX_IMPORT_BYTES } from './problems.ts';
import type { RowFlaw, Worksheet } from './table.ts';
import { wallText } from './wall.ts';

const MAX_PARTS = 1000;
const MAX_SHEETS = 20;
/** A little more than a table may have, so that a larger one is refused and not cut short. */
const AREA = 'A1:KZ60000';

/**
 * Goes by the sizes in the ZIP file's directory, so nothing is unpacked. The library stops unpacking a part at the size
 * that is given there, unless that is zero.
 */
function checkSize(bytes: Uint8Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let end = bytes.length - 22;
  while (view.getUint32(end, true) !== 0x06054b50) end--;
  const parts = view.getUint16(end + 10, true);
  if (parts > MAX_PARTS || view.getUint32(end + 12, true) > bytes.length)
    throw new ImportError('large-workbook');
  let all = 0;
  let cells = 0;
  for (let at = view.getUint32(end + 16, true), part = 0; part < parts; part++) {
    const size = view.getUint32(at + 24, true);
    // An empty part packs into two bytes.
    if (size === 0 && view.getUint32(at + 20, true) > 2) throw new ImportError('bad-workbook');
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    all += size;
    if (!/^xl\/media\//.test(new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)))) cells += size;
    at = nameEnd + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
  }
  if (all > MAX_IMPORT_BYTES || cells > IMPORT_LIMITS.workbookMegabytes * 1024 * 1024)
    throw new ImportError('large-workbook');
}

/** As YYYY-MM-DD, HH:MM or both, whatever the order in which the sheet shows them. */
function momentOf(date: Date, format = ''): string {
  const time = Math.round(date.getTime() / MINUTE) * MINUTE;
  if (!(Math.abs(date.getUTCFullYear()) < 10_000)) return '#####';
  const [day = '', clock = ''] = wallText(time).slice(0, 16).split('T');
  // A time with no date lies on the day from which a workbook counts.
  if (day === '1899-12-31' || day === '1904-01-01') {
    // Someone who typed 2:00 may have meant the afternoon, which 02:00 would hide.
    return /hh|AM\/PM|A\/P/i.test(format) ? clock : clock.replace(/^0/, '');
  }
  return time % DAY === 0 ? day : `${day} ${clock}`;
}

/** A format can hold a leading zero or a unit, which belong to the value. It can also round, which must not change it. */
function numberOf(value: number, format = 'General'): string {
  const exact = String(Number(value.toPrecision(15)));
  if (/^General$|^@$|\dE[+-]/i.test(format)) return exact;
  if (/^General/i.test(format)) return `${exact}${format.slice(7).replace(/["\\]/g, '')}`;
  const shown = formatValue(value, format)
    .replace(/(?<=\d),(?=\d{3})/g, '')
    .trim();
  if (Number.isInteger(value)) return shown;
  if (format.includes('%')) return `${Number((value * 100).toPrecision(15))}%`;
  return /\?\//.test(format) ? exact : shown.replace(/\d*\.?\d+/, exact.replace('-', ''));
}

function textOf(value: CellValue | undefined, cell: Cell | undefined): string {
  if (value instanceof Date) return momentOf(value, cell?.style?.numFmt);
  if (typeof value === 'number') return numberOf(value, cell?.style?.numFmt);
  // A formula that was never worked out is not an empty cell.
  if (cell?.formula !== undefined && value === null) return '#N/A';
  return String(value ?? '').trim();
}

const isStruck = (cell: Cell | undefined): boolean =>
  Boolean(cell?.style?.font?.strikethrough) || (cell?.richText ?? []).some(({ font }) => font?.strikethrough);

function worksheetOf({ name, rows: values, cells, merges = [], rowDefs }: Sheet): Worksheet {
  const flaws = new Map<string[], RowFlaw>();
  const rows = values.map((row, place) => {
    const filled = row.slice(0, row.findLastIndex((value) => value !== null) + 1);
    const cellAt = (at: number): Cell | undefined => cells?.get(`${place},${at}`);
    const texts = (filled.length > 0 ? row : []).map((value, at) => textOf(value, cellAt(at)));
    texts.length = texts.findLastIndex(Boolean) + 1;
    if (texts.some((text, at) => text && isStruck(cellAt(at)))) flaws.set(texts, 'struck');
    else if (rowDefs?.get(place)?.hidden) flaws.set(texts, 'hidden');
    return texts;
  });
  // A cell that is merged down the sheet speaks for each of its rows.
  let room = IMPORT_LIMITS.occurrences;
  for (const { startRow, endRow, startCol } of merges) {
    const top = rows[startRow];
    const text = top?.[startCol];
    for (const row of text ? rows.slice(startRow + 1, endRow + 1) : []) {
      if (room-- === 0) throw new ImportError('large-workbook');
      if (row.length === 0) continue;
      while (row.length <= startCol) row.push('');
      row[startCol] = text ?? '';
      if (isStruck(cells?.get(`${startRow},${startCol}`))) flaws.set(row, 'struck');
    }
  }
  return { name, rows: rows.filter((row) => row.length > 0), flaws };
}

/** @throws `ImportError`. */
export async function readWorkbook(bytes: Uint8Array): Promise<Worksheet[]> {
  try {
    checkSize(bytes);
    const { sheets } = await readXlsx(bytes, {
      readStyles: true,
      range: AREA,
      sheets({ hidden, veryHidden }, place) {
        if (place >= MAX_SHEETS) throw new ImportError('large-workbook');
        return !hidden && !veryHidden;
      },
    });
    return sheets.map(worksheetOf).filter(({ rows }) => rows.length > 0);
  } catch (error) {
    throw error instanceof ImportError ? error : new ImportError('bad-workbook');
  }
}
