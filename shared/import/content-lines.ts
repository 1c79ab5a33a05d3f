/** The line syntax that vCard and iCalendar share, with vCard 2.1's bare parameters and quoted-printable text. */
import { utf8OrWindows } from './decode.ts';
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
}

export interface Component {
  name: string;
  properties: Property[];
  children: Component[];
  /** False where the file ends, or the next one begins, before its `END`. */
  finished: boolean;
}

const MAX_HEAD = 2000;
const PROPERTY_START = /^(?:END|BEGIN):V|^[A-Z][A-Z-]+[;:]/;
/** Most lines have none, and a map for each would take more memory than the file. */
const NO_PARAMETERS: Property['parameters'] = new Map();
/** Only these lie inside an entry. Any other `BEGIN` means that the entry before it was cut off. */
const NESTED = ['VALARM', 'STANDARD', 'DAYLIGHT', 'VLOCATION', 'VRESOURCE', 'PARTICIPANT', 'AVAILABLE'];

function* unfolded(text: TextPieces): Job<string[]> {
  const lines: string[] = [];
  const extend = (more: string): number => lines.push(`${lines.pop() ?? ''}${more}`);
  let isPrintable = false;
  let isBroken = false;
  let keepsSpace = false;

  function take(line: string): void {
    if (line === '') return;
    if (isBroken && !PROPERTY_START.test(line)) extend(`\n${line}`);
    else if (/^[ \t]/.test(line) && lines.length > 0 && !/^\s+(?:BEGIN|END):V[A-Z]+\s*$/.test(line))
      extend(keepsSpace ? line : line.slice(1));
    else {
      lines.push(line.trimStart());
      isPrintable = /^[^:]*QUOTED-PRINTABLE/i.test(line.slice(0, MAX_HEAD));
      // Version 2.1 folds only at a space, which stays.
      if (/^VERSION:/i.test(line)) keepsSpace = line.includes('2.1');
    }
    isBroken = isPrintable && line.endsWith('=');
  }

  yield* each(text, (piece) => piece.split('\n').forEach(take));
  return lines;
}

function fromPrintable(value: string, charset: string | undefined): string {
  const decode = (bytes: Uint8Array): string => {
    try {
      return new TextDecoder(charset, { fatal: true }).decode(bytes);
    } catch {
      return utf8OrWindows(bytes);
    }
  };
  // Runs are decoded together with their plain letters, which are half of a character in Shift-JIS.
  return value.replace(/=(?:\n|$)/g, '').replace(/[\x20-\x7e]+/g, (run) => {
    const bytes = run.replace(/=([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    return decode(Uint8Array.from(bytes, (character) => character.charCodeAt(0)));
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
  return {
    group,
    name,
    parameters: given.length > 0 ? parameters : NO_PARAMETERS,
    value: isPrintable ? fromPrintable(value, parameters.get('CHARSET')) : value,
  };
}

/**
 * The cards, events and zones of a file in order, and the properties that stand outside them all.
 * @throws `ImportError`.
 */
export function* readComponents(text: TextPieces): Job<Pick<Component, 'properties' | 'children'>> {
  const file: Component = { name: '', properties: [], children: [], finished: true };
  let open: Component[] = [];

  function take(line: string): void {
    const property = propertyOf(line);
    if (!property) return;
    const current = open.at(-1);
    if (property.name !== 'BEGIN' && property.name !== 'END') {
      (current ?? file).properties.push(property);
      return;
    }
    const name = property.value.trim().toUpperCase();
    if (name === 'VCALENDAR') open = [];
    else if (property.name === 'END') {
      const depth = open.findLastIndex((one) => one.name === name);
      const ended = open[depth];
      if (!ended) return;
      ended.finished = true;
      open = open.slice(0, depth);
    } else {
      const previous = current?.properties.at(-1);
      const isAgent = previous?.name === 'AGENT' && previous.value === '';
      const isInside = NESTED.includes(name) || name.startsWith('X-') || isAgent;
      const begun: Component = { name, properties: [], children: [], finished: false };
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
