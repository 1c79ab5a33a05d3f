import { createReadStream } from 'node:fs';
import { z } from 'zod';
import { isPlainZone } from '../shared/care/zones.ts';
import { COLUMN_ROLES, isUsable } from '../shared/import/headings.ts';
import { finish } from '../shared/import/job.ts';
import { MEDICINE_LIST, MEDICINE_ROLES, openMedicineList } from '../shared/import/medicine-columns.ts';
import { ImportError, MAX_IMPORT_BYTES, plain, type Remark } from '../shared/import/problems.ts';
import { sheetsInWords, unpacked, type Table } from '../shared/import/table.ts';
import { dayText, wallOfDay } from '../shared/import/wall.ts';
import { t } from '../shared/messages/index.ts';
import { command, readOptions } from './command.ts';
import { unreadable, UsageError } from './read-text.ts';

const HELP = `Usage: steward import contacts FILE [--region COUNTRY] [--columns LIST] [--json]
       steward import calendar FILE --from DATE --to DATE [--zone ZONE] [--json]
       steward import medication FILE [--from DATE] [--zone ZONE] [--columns LIST] [--json]

Shows what the caregiver's portal would read from a file. It changes nothing, and fetches no link.

  contacts    reads vCard 2.1, 3.0 or 4.0, CSV or .xlsx
  --region    the country of numbers for which the file names none, such as US or GB
  --columns   what each column holds, where the headings do not say, such as name,ignore,phone.
              One of: ${COLUMN_ROLES.join(', ')}

  calendar    reads iCalendar (.ics)
  --from      the first day, as YYYY-MM-DD
  --to        the day after the last
  --zone      the zone to give times in, such as Europe/London (default: this computer's)

  medication  reads CSV or .xlsx, with headings such as Medicine, Dose, Times, Frequency, Start and End
  --from      the day on which it is imported (default: today)
  --zone      the tablet's zone (default: this computer's)
  --columns   as above. One of: ${MEDICINE_ROLES.join(', ')}`;

const text = { type: 'string' } as const;
const OPTIONS = { region: text, columns: text, from: text, to: text, zone: text };
type Options = Partial<Record<keyof typeof OPTIONS, string>>;

interface Report {
  json: object;
  lines: string[];
  skipped: Remark[];
}

/** One byte past the limit is enough to refuse it, and a pipe has no size to ask for. */
async function bytesOf(path: string): Promise<Uint8Array> {
  try {
    return Buffer.concat((await createReadStream(path, { end: MAX_IMPORT_BYTES }).toArray()) as Buffer[]);
  } catch (error) {
    throw unreadable(path, error);
  }
}

function readColumns<Role extends string>(
  list: string,
  known: readonly Role[],
  fits: (roles: Role[]) => boolean,
  needs: string,
): Role[] {
  const roles = z.array(z.enum(known)).safeParse(list.toLowerCase().split(/\s*,\s*/)).data;
  if (roles && fits(roles)) return roles;
  throw new UsageError(`--columns takes a list with ${needs} in it, from: ${known.join(', ')}.`);
}

function withoutHeadings(path: string, table: Table<unknown>, cause: ImportError, such: string): UsageError {
  const first = plain((table.headings ?? table.rows[0] ?? []).join(', '), 200);
  return new UsageError(
    `${path}: ${cause.message} It begins: ${first}. Add headings such as ${such}, or give --columns.`,
  );
}

async function contacts(path: string, options: Options): Promise<Report> {
  const { contactsOf, openAddressBook } = await import('../shared/import/contacts.ts');
  const { readRegion } = await import('../shared/import/numbers.ts');
  const { cardsOf } = await import('../shared/import/sheet.ts');
  const region = options.region === undefined ? null : readRegion(options.region);
  if (options.region !== undefined && !region)
    throw new UsageError('--region takes the two letters of a country, such as US or GB.');
  const columns =
    options.columns === undefined
      ? null
      : readColumns(options.columns, COLUMN_ROLES, isUsable, 'a name and a phone');
  const book = finish(openAddressBook(await unpacked(await bytesOf(path))));
  if (book.kind === 'sheet' && !isUsable(columns ?? book.sheet.roles))
    throw withoutHeadings(path, book.sheet, new ImportError('no-headings'), 'Name and Phone');
  const cards = book.kind === 'vcard' ? book.cards : finish(cardsOf(book.sheet, columns ?? book.sheet.roles));
  if (book.kind === 'sheet' && book.sheet.sheets) console.error(sheetsInWords(book.sheet));
  const { contacts: found, skipped } = finish(contactsOf(cards, region));
  return {
    json: {
      contacts: found.map(({ name, phones }) => ({ name, phones: phones.map(({ e164 }) => e164) })),
      skipped,
      notes: found.flatMap(({ notes }) => notes),
    },
    lines: found.flatMap(({ name, phones, notes }) => [
      `${name}: ${phones.map(({ shown }) => shown).join(', ')}`,
      ...notes.map(({ reason }) => `  ${reason}`),
    ]),
    skipped,
  };
}

function readDay(typed: string | undefined, option: string): number {
  const day = z.iso.date().safeParse(typed).data;
  if (day === undefined) throw new UsageError(`--${option} takes a real date, as YYYY-MM-DD.`);
  return wallOfDay(day);
}

function readZone(typed = Intl.DateTimeFormat().resolvedOptions().timeZone): string {
  if (isPlainZone(typed)) return typed;
  throw new UsageError('--zone takes the name of a time zone, such as Europe/London.');
}

async function calendar(path: string, options: Options): Promise<Report> {
  const from = readDay(options.from, 'from');
  const to = readDay(options.to, 'to');
  if (to < from) throw new UsageError('--to must not be before --from.');
  const zone = readZone(options.zone);
  const { readCalendar } = await import('../shared/import/calendar.ts');
  const { listOccurrences } = await import('../shared/import/occurrences.ts');
  const { namedZone } = await import('../shared/import/zones.ts');
  const json = listOccurrences(finish(readCalendar(await bytesOf(path))), {
    from,
    to,
    zone: namedZone(zone),
  });
  const lines = json.occurrences.map(({ start, title }) => `${start.replace('T', ' ').padEnd(21)}${title}`);
  return { json, lines, skipped: json.skipped };
}

async function medication(path: string, options: Options): Promise<Report> {
  const { localTime } = await import('../shared/care/schedule.ts');
  const { dayInWords, scheduleInWords, stepInWords } = await import('../shared/care/wording.ts');
  const { medicinesOf } = await import('../shared/import/medicines.ts');
  const words = (await import('../shared/messages/care/index.ts')).careWords('en');
  const zone = readZone(options.zone);
  const day =
    options.from === undefined ? localTime(Date.now(), zone).day : dayText(readDay(options.from, 'from'));
  const columns =
    options.columns === undefined
      ? null
      : readColumns(options.columns, MEDICINE_ROLES, MEDICINE_LIST.isUsable, 'a medicine and its times');
  const list = finish(openMedicineList(await unpacked(await bytesOf(path))));
  if (!MEDICINE_LIST.isUsable(columns ?? list.roles))
    throw withoutHeadings(path, list, new ImportError('no-medicine-headings'), 'Medicine, Dose and Times');
  if (list.sheets) console.error(sheetsInWords(list));
  const { medicines, skipped } = finish(medicinesOf(list, columns ?? list.roles, { day, zone }));
  return {
    json: {
      medicines: medicines.map(({ reminder, notes, isIncomplete }) => ({
        ...reminder,
        notes,
        incomplete: isIncomplete,
      })),
      skipped,
    },
    lines: medicines.flatMap(
      ({ reminder: { text: what, schedule, steps = [], end }, notes, isIncomplete }) => [
        `${what}: ${scheduleInWords(words, schedule, zone)}`,
        ...[
          steps.map((step) => stepInWords(words, step, zone)),
          end ? t('import.until', { day: dayInWords(words, end) }) : [],
          isIncomplete ? t('import.medicines.incomplete') : [],
          notes,
        ]
          .flat()
          .map((line) => `  ${line}`),
      ],
    ),
    skipped,
  };
}

const KINDS = new Map([
  ['contacts', { read: contacts, takes: ['region', 'columns'] }],
  ['calendar', { read: calendar, takes: ['from', 'to', 'zone'] }],
  ['medication', { read: medication, takes: ['from', 'zone', 'columns'] }],
]);

export function run(args: string[]): Promise<number> {
  return command(args, HELP, async () => {
    const { values, positionals } = readOptions(args, OPTIONS);
    const [name = '', path, ...more] = positionals;
    const kind = KINDS.get(name);
    if (!kind || path === undefined || more.length > 0)
      throw new UsageError('Give contacts, calendar or medication, and then one file. See --help.');
    const stray = Object.keys(values).find((option) => option !== 'json' && !kind.takes.includes(option));
    if (stray) throw new UsageError(`--${stray} is not for ${name}. See --help.`);
    const { json, lines, skipped } = await kind.read(path, values).catch((error: unknown) => {
      throw error instanceof ImportError ? new UsageError(`${path}: ${error.message}`) : error;
    });
    const left = skipped.map(
      ({ entry, name: who, reason }) => `Skipped entry ${entry}${who && ` (${who})`}: ${reason}`,
    );
    console.log(values.json ? JSON.stringify(json) : [...lines, ...left].join('\n') || 'Nothing was found.');
    return 0;
  });
}
