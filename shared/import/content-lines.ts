/** The line syntax that vCard and iCalendar share, with vCard 2.1's bare parameters and quoted-printable text. */
import { decodeNamed } from './decode.ts';
import { each, part, type Job } from './job.ts';
import type { TextPieces } from './pieces.ts';
import { IMPORT_LIMITS, ImportError } from './problems.ts';

export interface Property {
  /** Apple and Google tie a label to a number by a prefix, such as `item1`. */
  group: string;
  name: string;
  /** By upper-case name. A bare one, such as `FAX`, is a `TYPE`. */
  parameters: ReadonlyMap<string, string>;
  value: string;
  /** It was longer than any name or list of dates, so only its start is kept. */
  isCut: boolean;
}

export interface Component {
  name: string;
  properties: Property[];
  children: Component[];
  /** False where the file ends, or the next one begins, before its `END`. */
  finished: boolean;
  /** The `VCALENDAR` around it. A file may hold several. */
  calendar: Pick<Component, 'properties'>;
}

const MAX_HEAD = 2000;
const MAX_LINE = 100_000;
const PROPERTY_START = /^(?:END|BEGIN):V|^[A-Z][A-Z-]+[;:]/;
/** Most lines have none, and a map for each would take more memory than the file. */
const NO_PARAMETERS: Property['parameters'] = new Map();
/** Only these lie inside an entry. Any other `BEGIN` means that the entry before it was cut off. */
const NESTED = ['VALARM', 'STANDARD', 'DAYLIGHT', 'VLOCATION', 'VRESOURCE', 'PARTICIPANT', 'AVAILABLE'];
/** Some programs write a line break in these as it is, and not as `\n`. */
const NAMING = ['FN', 'N', 'ORG', 'NICKNAME', 'SUMMARY'];
/** Unlike "Note: with food" or "8:00", which are the rest of a name. */
const PROPERTY_LIKE = [
  /^(?:[\w-]+\.)?(?:[A-Z][A-Z\d_-]{2,}|TZ)(?:;.*)?:/,
  /^(?:[\w-]+\.)?(?:x-[\w-]+|begin|end|fn|n|tel|adr|uid|dt[a-z]+|[re]x?(?:rule|date)|status|sequence)(?:;.*)?:/i,
  /^[a-z][\w.-]*(?:;.*=.*)?:(?:\S|$)/i,
];

function* unfolded(text: TextPieces): Job<string[]> {
  const lines: string[] = [];
  function extend(more: string): void {
    const line = lines.pop() ?? '';
    lines.push(line.length > MAX_LINE ? line : `${line}${more.slice(0, MAX_LINE)}`);
  }
  let isPrintable = false;
  let isBroken = false;
  let keepsSpace = false;

  function take(line: string): void {
    if (line === '') return;
    if (isBroken && !PROPERTY_START.test(line)) extend(`\n${line}`);
    else if (/^[ \t]/.test(line) && lines.length > 0 && !/^\s+(?:BEGIN|END):V[A-Z]+\s*$/.test(line))
      extend(keepsSpace ? line : line.slice(1));
    else {
      lines.push(line.trimStart().slice(0, MAX_LINE + 1));
      isPrintable = /^[^:]*QUOTED-PRINTABLE/i.test(line.slice(0, MAX_HEAD));
      // Version 2.1 folds only at a space, which stays.
      if (/^VERSION:/i.test(line)) keepsSpace = line.includes('2.1');
    }
    isBroken = isPrintable && line.endsWith('=');
  }

  yield* each(text, (piece) => piece.split('\n').forEach(take));
  return lines;
}

const bytesOf = (text: string): Uint8Array => Uint8Array.from(text, (character) => character.charCodeAt(0));

function fromPrintable(value: string, charset: string | undefined): string {
  // Runs are decoded together with their plain letters, which are half of a character in Shift-JIS.
  return value.replace(/=(?:\n|$)/g, '').replace(/[\x20-\x7e]+/g, (run) => {
    const bytes = run.replace(/=([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    return decodeNamed(bytesOf(bytes), charset);
  });
}

function propertyOf(line: string): Property | null {
  const start = line.slice(0, MAX_HEAD);
  // Outlook leaves a zone such as (UTC+01:00) Berlin unquoted, with its colon.
  const head = (/^DT|^EXD|^RD|^REC/i.test(start) && /^.*(?=:\d{8})/.exec(start)?.[0]) || undefined;
  const prefix = head ?? /^(?:[^:"]|"[^"]*")*(?=:)/.exec(start)?.[0];
  if (!prefix) return null;
  const [full = '', ...given] = prefix.match(/(?:[^;"]|"[^"]*")+/g) ?? [];
  const parameters = new Map<string, string>();
  for (const one of given) {
    const equals = one.indexOf('=');
    const key = equals < 0 ? 'TYPE' : one.slice(0, equals).trim().toUpperCase();
    const text = one.slice(equals + 1).replaceAll('"', '');
    const earlier = parameters.get(key);
    parameters.set(key, earlier === undefined ? text : `${earlier},${text}`);
  }
  const [name = '', group = ''] = full.trim().toUpperCase().split('.').reverse();
  const value = line.slice(prefix.length + 1);
  const isPrintable = /QUOTED-PRINTABLE/i.test(prefix);
  const charset = parameters.get('CHARSET');
  // This one is written in seven bits, so it passed for plain text.
  const text =
    /^ISO-2022-JP$/i.test(charset ?? '') && !isPrintable ? decodeNamed(bytesOf(value), charset) : value;
  return {
    group,
    name,
    parameters: given.length > 0 ? parameters : NO_PARAMETERS,
    value: isPrintable ? fromPrintable(value, charset) : text,
    isCut: line.length > MAX_LINE,
  };
}

/**
 * The cards, events and zones of a file in order, and the properties that stand outside them all.
 * @throws `ImportError`.
 */
export function* readComponents(text: TextPieces): Job<Pick<Component, 'properties' | 'children'>> {
  const file: Pick<Component, 'properties' | 'children'> = { properties: [], children: [] };
  let calendar: Component['calendar'] = { properties: [] };
  let open: Component[] = [];

  function take(line: string): void {
    const current = open.at(-1);
    const previous = current?.properties.at(-1);
    const head = line.slice(0, MAX_HEAD);
    if (previous && NAMING.includes(previous.name) && !PROPERTY_LIKE.some((form) => form.test(head))) {
      if (previous.value.length < MAX_HEAD) previous.value += `\n${line}`;
      return;
    }
    const property = propertyOf(line);
    if (!property) return;
    if (property.name !== 'BEGIN' && property.name !== 'END') {
      (current ?? file).properties.push(property);
      if (!current && property.name === 'METHOD') calendar.properties = [property];
      return;
    }
    const name = property.value.trim().toUpperCase();
    if (name === 'VCALENDAR') {
      open = [];
      calendar = { properties: [] };
    } else if (property.name === 'END') {
      const depth = open.findLastIndex((one) => one.name === name);
      const ended = open[depth];
      if (!ended) return;
      ended.finished = true;
      open = open.slice(0, depth);
    } else {
      const isAgent = previous?.name === 'AGENT' && previous.value === '';
      const isInside = NESTED.includes(name) || name.startsWith('X-') || isAgent;
      const begun: Component = { name, properties: [], children: [], finished: false, calendar };
      open = isInside ? open.slice(0, 1) : [];
      (open[0] ?? file).children.push(begun);
      open.push(begun);
      if (file.children.length > IMPORT_LIMITS.entries) throw new ImportError('too-many');
    }
  }

  const lines = yield* part(0, 0.2, unfolded(text));
  yield* part(0.2, 1, each(lines, take));
  return file;
}

export const all = ({ properties }: Pick<Component, 'properties'>, name: string): Property[] =>
  properties.filter((one) => one.name === name);

export const unescaped = (value: string): string =>
  value.replace(/\\([\\,;:nN"])/g, (_, mark: string) => (/n/i.test(mark) ? '\n' : mark));

export const textOf = (component: Pick<Component, 'properties'>, name: string): string =>
  unescaped(component.properties.find((one) => one.name === name)?.value ?? '').trim();
