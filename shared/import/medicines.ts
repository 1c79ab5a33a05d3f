/** From the rows of a medication list to reminders. Rows of one medicine that follow on by date become its steps. */
import { addDays } from '../care/schedule.ts';
import { MAX_STEPS, type Reminder } from '../care/settings.ts';
import { CARE_LIMITS } from '../care/values.ts';
import { folded } from './dose-words.ts';
import { grouped } from './grouped.ts';
import { each, part, type Job } from './job.ts';
import { MEDICINE_LIST, type MedicineList, type MedicineRole } from './medicine-columns.ts';
import { isSection, readMedicineRow, type Cell, type MedicineRow, type Today } from './medicine-row.ts';
import { EntryError, findingOf, plain, remark, type Remark } from './problems.ts';

export interface FoundMedicine {
  entry: number;
  name: string;
  reminder: Pick<Reminder, 'text' | 'schedule' | 'steps' | 'end'>;
  notes: string[];
  /** Another row for it could not be used, so some of its doses may be missing. */
  isIncomplete: boolean;
}

type Row = MedicineRow & { entry: number; name: string };

const MAX_CELL = 2000;
/** Each pair of one medicine's rows is compared. */
const MAX_ROWS_OF_ONE = 200;
/** These leave nothing to doubt about the medicine's other rows. */
const SETTLED = ['ended', 'not-running', 'struck', 'repeated'];

/** The name without its strength or what follows in brackets. */
export const medicineKey = (name: string): string =>
  folded(name)
    .replace(/\(.*|(?<=.)[ ,]\d.*|(?<=\p{L}{4})\d.*/u, '')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

const share = <T>(a: T[] | null, b: T[] | null): boolean => !a || !b || a.some((one) => b.includes(one));

/** Whether both could prompt at one time. One as needed may go with one at set times. */
const overlap = (a: Row, b: Row): boolean =>
  a.from <= (b.end ?? a.from) &&
  b.from <= (a.end ?? b.from) &&
  (a.schedule.by === 'as-needed') === (b.schedule.by === 'as-needed') &&
  share(a.times, b.times) &&
  share(a.weekdays, b.weekdays);

/** Where rows overlap, nothing says whether one replaces the other or adds to it, so neither is used. */
function withoutOverlaps(all: Row[], skipped: Remark[]): Row[] {
  const leaveOut = (rows: Row[], code: Remark['code']): void =>
    rows.forEach(({ entry, name }) => skipped.push(remark(entry, name, { code })));
  const alike = [
    ...grouped(all, ({ text, schedule, end }) => JSON.stringify([folded(text), schedule, end])).values(),
  ];
  for (const same of alike) leaveOut(same.slice(1), 'repeated');
  const rows = alike.flatMap((same) => same.slice(0, 1));
  const isClear = (row: Row): boolean =>
    rows.length <= MAX_ROWS_OF_ONE && rows.every((other) => other === row || !overlap(row, other));
  leaveOut(
    rows.filter((row) => !isClear(row)),
    'overlaps',
  );
  return rows.filter(isClear);
}

function coursesOf(rows: Row[]): [Row, ...Row[]][] {
  const courses: [Row, ...Row[]][] = [];
  for (const row of rows.toSorted((a, b) => a.from.localeCompare(b.from))) {
    const before = courses.filter(
      (course) => course.length <= MAX_STEPS && course.at(-1)?.end === addDays(row.from, -1),
    );
    const course = before.find((one) => share(one.at(-1)?.times ?? null, row.times)) ?? before[0];
    if (course) course.push(row);
    else courses.push([row]);
  }
  return courses;
}

/** Each row but the headings ends up in a medicine or in `skipped`. */
export function* medicinesOf(
  { headings, rows, flaws, delimiter }: MedicineList,
  roles: readonly MedicineRole[],
  today: Today,
): Job<{ medicines: FoundMedicine[]; skipped: Remark[] }> {
  const skipped: Remark[] = [];
  const read: Row[] = [];
  const doubted = new Set<string>();
  /** A line such as "Stopped" or "As needed", which speaks for the rows below it. */
  let section = '';
  let above = '';
  let isElsewhere = false;

  function rowOf(row: string[]): MedicineRow {
    const flaw = flaws.get(row);
    if (flaw) throw new EntryError(flaw);
    if (isElsewhere) throw new EntryError('other-list');
    if (delimiter !== null && row.slice(roles.length).some(Boolean)) throw new EntryError('extra-cells');
    if (row.some((text) => text.length > MAX_CELL)) throw new EntryError('long-text');
    // A stray quotation mark takes the rows up to the next one into its cell.
    const hasRow = (text: string): boolean =>
      delimiter !== null &&
      text
        .split('\n')
        .slice(1)
        .some((line) => line.split(delimiter).length >= Math.max(3, roles.length - 1));
    if (row.some(hasRow)) throw new EntryError('holds-rows');
    const cells = roles.map((role, at): Cell => ({
      role,
      heading: plain(headings?.[at] ?? '', 60),
      text: row[at] ?? '',
    }));
    return readMedicineRow([...cells, { role: 'notes', heading: '', text: section }], today);
  }

  const filled = (row: string[] | null): string => (row ?? []).filter(Boolean).join();
  function take(row: string[], place: number): void {
    const entry = place + 1;
    if (!MEDICINE_LIST.isData(row) && MEDICINE_LIST.isUsable(MEDICINE_LIST.rolesOf(row))) {
      isElsewhere = filled(row) !== filled(headings);
      return;
    }
    const [only = '', second] = row.filter(Boolean);
    if (second === undefined && !MEDICINE_LIST.isData(row)) {
      // Unknown words may as well go on from the row above, or name a medicine.
      if (!isSection(only)) doubted.add(medicineKey(above)).add(medicineKey(only));
      // Only a plain heading ends the one before it.
      section = plain(isSection(only) ? only : `${section} ${only}`, CARE_LIMITS.line);
      skipped.push(remark(entry, plain(only, CARE_LIMITS.line), { code: 'section' }));
      return;
    }
    const name = plain(row[roles.indexOf('medicine')] ?? '', CARE_LIMITS.name);
    // A row with no name may go on from the one above.
    above = name || above;
    try {
      read.push({ ...rowOf(row), entry, name });
    } catch (error) {
      const finding = findingOf(error);
      skipped.push(remark(entry, name, finding));
      if (!SETTLED.includes(finding.code)) doubted.add(medicineKey(above));
    }
  }
  yield* part(0, 0.9, each(rows, take));

  const medicines: FoundMedicine[] = [];
  function gather([key, all]: [string, Row[]]): void {
    const left: Remark[] = [];
    const clear = withoutOverlaps(all, left);
    const isIncomplete = doubted.has(key) || left.some(({ code }) => !SETTLED.includes(code));
    for (const one of left) skipped.push(one);
    for (const [first, ...later] of coursesOf(clear)) {
      const { entry, name, text, schedule } = first;
      const steps = later.map((row) => ({ from: row.from, text: row.text, schedule: row.schedule }));
      const reminder = {
        text,
        schedule,
        end: (later.at(-1) ?? first).end,
        ...(later.length > 0 && { steps }),
      };
      medicines.push({
        entry,
        name,
        reminder,
        isIncomplete,
        notes: [first, ...later].flatMap(({ notes }) => notes),
      });
    }
  }
  yield* part(0.9, 1, each([...grouped(read, ({ name }) => medicineKey(name))], gather));
  const byEntry = (a: { entry: number }, b: { entry: number }): number => a.entry - b.entry;
  return { medicines: medicines.sort(byEntry), skipped: skipped.sort(byEntry) };
}
