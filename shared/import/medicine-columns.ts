/** What each column of a medication list holds, going by its heading. */
import { decodeFile } from './decode.ts';
import { folded } from './dose-words.ts';
import { simplified } from './headings.ts';
import { each, part, type Job } from './job.ts';
import { firstMatch } from './pieces.ts';
import { ImportError } from './problems.ts';
import { tableInText, tableInWorkbook, type ListKind, type Table, type Unpacked } from './table.ts';

export const MEDICINE_ROLES = [
  'ignore',
  'medicine',
  'strength',
  'dose',
  'unit',
  'times',
  'frequency',
  'as-needed',
  'gap',
  'start',
  'end',
  'instructions',
  'status',
  'notes',
] as const;
export type MedicineRole = (typeof MEDICINE_ROLES)[number];
export type MedicineList = Table<MedicineRole>;

/** The first that fits, against a heading without what it has in brackets. */
const PATTERNS: [MedicineRole, RegExp][] = [
  [
    'medicine',
    /^(?:name of )?(?:medicines?|medications?|meds?|drugs?)(?: name)?(?: and (?:strength|dose))?$/,
  ],
  ['medicine', /^(?:nombre del )?(?:medicamentos?|medicinas?|medicacion|farmaco)$/],
  ['strength', /^(?:strength|concentracion)$/],
  [
    'dose',
    /^(?:dose|dosage|amount|how (?:much|many)(?: to take)?|dosis|tablets|pills|pastillas|comprimidos)(?: mg| ml| mcg)?$/,
  ],
  ['unit', /^(?:(?:dose )?units?|unidad(?:es)?)$/],
  [
    'times',
    /^(?:(?:dose )?times?(?: of day| to take| taken)?|when(?: to take)?|at|horas?|horarios?|cuando)$/,
  ],
  ['frequency', /^(?:frequency|how often|schedule|repeats?|days?(?: of the week)?|frecuencia|pauta|dias?)$/],
  ['frequency', /^(?:(?:times|doses) (?:a|per) day|(?:veces|tomas) al dia)$/],
  ['as-needed', /^(?:prn|as needed|when required|si es necesario|a demanda)$/],
  [
    'gap',
    /^(?:(?:least|min|minimum) )?(?:gap|interval)(?: hours| minutes)?$|^hours between doses$|^intervalo(?: minimo)?$/,
  ],
  ['start', /^(?:start(?:s|ed)?(?: date| on)?|date started|from|first day|desde|(?:fecha de )?inicio)$/],
  ['end', /^(?:(?:ends?|stop)(?: date| on)?|until|to|last day|hasta|(?:fecha de )?fin)$/],
  [
    'instructions',
    /^(?:(?:special )?instructions?|directions|how to take|sig|route|instrucciones|indicaciones|via)$/,
  ],
  ['status', /^(?:status|active|current|(?:still )?taking|estado|activo)$/],
];

const PATIENT =
  /^(?:(?:patient|person|resident|client|member)(?: s)?(?: (?:full |first |last )?name| id| number| no)?|(?:full |first |last |sur)?name|name of (?:patient|person|resident|client)|pt(?: name)?|who|(?:nombre del? (?:la )?)?(?:paciente|persona|residente)|nombre(?: completo)?|apellidos?)$/;
const simplifiedHeading = (heading: string): string =>
  simplified(heading.slice(0, 100).replace(/\(.*\)/, ''));

/** A column that is not known counts as notes, whose words are checked like any others. */
function rolesOf(headings: string[]): MedicineRole[] {
  const simple = headings.map(simplifiedHeading);
  const roles = simple.map(
    (heading) =>
      PATTERNS.find(([, fits]) => fits.test(heading))?.[0] ?? (PATIENT.test(heading) ? 'ignore' : 'notes'),
  );
  // Beside "Medicine", this is the patient's.
  const name = roles.includes('medicine') ? -1 : simple.findIndex((one) => /^(?:name|nombre)$/.test(one));
  return name < 0 ? roles : roles.with(name, 'medicine');
}

export const MEDICINE_LIST: ListKind<MedicineRole> = {
  rolesOf,
  isKnown: (role) => role !== 'notes' && role !== 'ignore',
  isUsable: (roles) =>
    roles.includes('medicine') && roles.some((role) => ['times', 'frequency', 'as-needed'].includes(role)),
  isData: (row) => row.some((cell) => /\d ?(?:mg|mcg|ml)\b|^\d\d?:\d\d\b/i.test(cell.slice(0, 200))),
};

function* tableIn(file: Unpacked): Job<MedicineList> {
  if (Array.isArray(file)) return yield* tableInWorkbook(file, MEDICINE_LIST);
  const text = yield* part(0, 0.2, decodeFile(file));
  if (yield* part(0.2, 0.25, firstMatch(text, /^[ \t]*BEGIN: ?(?:VCARD|VCALENDAR)[ \t]*$/im)))
    throw new ImportError('not-list');
  return yield* part(0.25, 1, tableInText(text, MEDICINE_LIST));
}

/** @throws `ImportError`, also for a list of several people's medicines. */
export function* openMedicineList(file: Unpacked): Job<MedicineList> {
  const list = yield* part(0, 0.95, tableIn(file));
  for (const [column, heading] of (list.headings ?? []).entries()) {
    if (list.roles[column] === 'medicine' || !PATIENT.test(simplifiedHeading(heading))) continue;
    const people = new Set<string>();
    function check(row: string[]): void {
      const person = row[column] ?? '';
      if (person !== '' && person !== heading) people.add(folded(person.slice(0, 200)));
      if (people.size > 1) throw new ImportError('several-people');
    }
    yield* part(0.95, 0.95, each(list.rows, check));
  }
  return list;
}
