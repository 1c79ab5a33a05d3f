import { stringify } from 'csv-stringify/browser/esm/sync';
import { StewardError } from '../errors.ts';
import type { CareCopy } from './copy.ts';
import type { ExportFormat } from './export-formats.ts';
import type { CareLog } from './log.ts';
import { entriesOf, wordsFor } from './log-view.ts';
import { localTime } from './schedule.ts';
import type { Settings } from './settings.ts';

const COLUMNS = [
  'entry',
  'time',
  'zone',
  'what',
  'field',
  'before',
  'after',
  'sensitive',
  'reason',
  'ip',
  'device',
  'reviews',
] as const;

/** Excel reads UTF-8 only after a byte-order mark, and runs a cell that begins like a formula. */
export const spreadsheet = (rows: (string | number)[][]): string =>
  stringify(rows, { bom: true, record_delimiter: 'windows', quoted_string: true, escape_formulas: true });

/** One row for each value that changed. */
function rowsOf(log: CareLog): (string | number)[][] {
  const words = wordsFor();
  return entriesOf(log, null).flatMap(({ index, time, changes, origin, remark, reviews, ...entry }) => {
    const zone = log.lines[index]?.zone ?? 'UTC';
    const local = localTime(time, zone);
    const verdicts = reviews.map(({ by, verdict, note }) => words.say(`csv.${verdict}`, { by, note }).trim());
    const row = (what: string, sensitive: boolean, values = ['', '', '']): (string | number)[] => [
      index + 1,
      `${local.day} ${local.time}`,
      zone,
      what,
      ...values,
      words.say(sensitive ? 'yes' : 'no'),
      remark,
      origin?.ip ?? '',
      origin?.device ?? '',
      verdicts.join('; '),
    ];
    const rows = changes.flatMap((change) =>
      change.rows.map(({ label, before, after }) =>
        row(entry.valid ? change.sentence : entry.sentence, change.sensitive, [
          label,
          before ?? '',
          after ?? '',
        ]),
      ),
    );
    return rows.length > 0 ? rows : [row(entry.sentence, entry.sensitive)];
  });
}

/** @throws `not-found` for a log that has not reached the relay. */
export function exportLog({ log, checkpoint, key }: CareCopy, format: ExportFormat): string {
  if (checkpoint === null) throw new StewardError('not-found');
  if (format === 'jsonl') return log.export(checkpoint, key);
  const header = COLUMNS.map((column) => wordsFor().say(`csv.${column}`));
  const warning = COLUMNS.map((column) => (column === 'what' ? wordsFor().say('csv.outdated') : ''));
  const top = log.state.firstNewer === null ? [header] : [header, warning];
  return spreadsheet([...top, ...rowsOf(log)]);
}

/** In a form that the import reads back. Blocked contacts are left out, or they would come back unblocked. */
export function exportContacts({ contacts }: Pick<Settings, 'contacts'>): string {
  const listed = Object.values(contacts)
    .filter(({ blocked }) => !blocked)
    .sort((a, b) => a.order - b.order);
  const most = Math.max(1, ...listed.map(({ numbers }) => numbers.length));
  const phones = Array.from({ length: most }, (_, place) => `Phone ${place + 1}`);
  const rows = listed.map(({ name, relation, numbers }) => [
    name,
    relation,
    ...phones.map((_, place) => numbers[place] ?? ''),
  ]);
  return spreadsheet([['Name', 'Relation', ...phones], ...rows]);
}
