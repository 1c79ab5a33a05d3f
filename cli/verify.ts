import { hash } from 'node:crypto';
import { parseArgs } from 'node:util';
import type { LogFault } from '../shared/audit/views.ts';
import { readEntry } from '../shared/care/entries.ts';
import { logOrigin } from '../shared/care/log.ts';
import { LogChecker, type CheckOptions, type FoundFault, type Verdict } from '../shared/log/checker.ts';
import { looksLikeCheckpoint } from '../shared/log/checkpoint.ts';
import { MAX_LINE_LENGTH, parseHeader, parseLine } from '../shared/log/export.ts';
import { MAX_NOTE_LENGTH, parseVerifierKey } from '../shared/log/note.ts';
import { parsePartialHeader, PartialChecker } from '../shared/log/partial.ts';
import { careWords } from '../shared/messages/care/index.ts';
import { bestLanguage } from '../shared/messages/languages.ts';
import { readLines, readText, UsageError } from './read-text.ts';

const HELP = `Usage: steward verify FILE [--key KEY] [--checkpoint NOTE_FILE] [--json]

Checks an exported audit log, whole or for one person, and names what is wrong with it.

  --key KEY               the log's verifier key, from the console and not from this file
  --checkpoint NOTE_FILE  a checkpoint of the log that was kept elsewhere
  --json                  print one JSON object
  -h, --help              print this

Exit status: 0 the log is intact, 1 the check failed, 2 bad input, or a care log that needs a newer Steward.`;

const OPTIONS = {
  key: { type: 'string' },
  checkpoint: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

const CARE_ORIGIN = logOrigin('');

interface Report {
  status: 0 | 1 | 2;
  json: object;
  text: string;
}

/** `firstNewer`: the first entry of a care log that this release cannot read. */
type Checked = Verdict & { key: string; partial: boolean; firstNewer: number | null };

const entries = (count: number | null): string => (count === 1 ? '1 entry' : `${count ?? 0} entries`);

const EXPLANATIONS: Record<LogFault, (index: number | null, verdict: Verdict) => string> = {
  edited: (index) =>
    index === null
      ? 'The entries are not the ones that were signed. Which of them changed cannot be told.'
      : `Entry ${index} was changed or added after the log was signed.`,
  missing: (index) =>
    index === null
      ? 'The entries are not the ones that were chosen for this export. Some were taken out or put in.'
      : `Entry ${index} is not in the file.`,
  reordered: (index) => `Entry ${index ?? 0} is out of its place.`,
  shortened: (_, { size, signed, witnessed }) =>
    size === signed
      ? `The file has ${entries(size)}, but the checkpoint that you gave has ${witnessed ?? 0}. Either the log was cut back, or the file was exported before that checkpoint was made.`
      : `The file ends after ${entries(size)}, but ${signed ?? 0} were signed.`,
  rewritten: (index) =>
    `The history was changed and signed again with the log's own key${index === null ? '' : `, at or next to entry ${index}`}.`,
  'wrong-key': (_, { signed }) =>
    signed === null
      ? "The file's checkpoint is not signed by the key beside it. One of the two was altered."
      : 'The file is not from the log that the key or the checkpoint that you gave belongs to.',
  'erased-unlogged': (index) => `Entry ${index ?? 0} was erased, and no later entry records that erasure.`,
};

function explain({ kind, index }: FoundFault, verdict: Verdict): string {
  if (verdict.unreadable && index === null && kind === 'edited')
    return 'A line is not as exported: it must be JSON with an "index", an "entry" and a "proof", and nothing else.';
  return kind === 'edited' && verdict.unreadable
    ? `The line for entry ${index ?? 0} is not as exported: it must be JSON with a number "index", a text "entry" or "leaf", and nothing else.`
    : EXPLANATIONS[kind](index, verdict);
}

/** A pass is easy to read too much into. */
function unproven({ size, witnessed, partial }: Checked, keyGiven: boolean): string[] {
  const limits = [];
  if (!keyGiven && witnessed === null) {
    limits.push('Whose log this is: anyone can sign a made-up log with a key of their own. Give --key.');
  }
  if (partial) {
    limits.push('That the log has no other entries about this person: its holder chose these.');
    if (witnessed === null)
      limits.push(
        "That the key's holder has not rewritten the log. Only a checkpoint of the same size, or a whole export, shows that.",
      );
  } else if (witnessed === null) {
    limits.push("That the key's holder has not cut off or rewritten entries. Give --checkpoint.");
  } else {
    limits.push(
      `That the key's holder has not cut off or rewritten entries after the first ${witnessed}, which your checkpoint covers (the file has ${size}).`,
    );
  }
  return limits;
}

function checkedKey(typed: string): string {
  const key = typed.trim();
  try {
    parseVerifierKey(key);
  } catch {
    throw new UsageError(
      '--key is not a verifier key. Copy all of it: it has the form name+8 characters+44 characters.',
    );
  }
  return key;
}

async function readCheckpoint(path: string): Promise<string> {
  // Editors and mail programs change the ends of lines, and a signature covers them.
  const lines = (await readText(path, 2 * MAX_NOTE_LENGTH)).trim().split(/\r\n?|\n/);
  const note = lines.map((line) => `${line.trim()}\n`).join('');
  if (!looksLikeCheckpoint(note)) {
    throw new UsageError(
      `${path} is not a checkpoint: an origin, a size, a hash, a blank line and a signature.`,
    );
  }
  return note;
}

function begin(
  line: string,
  path: string,
  options: CheckOptions,
): { key: string; checker: LogChecker | PartialChecker } {
  try {
    const partial = parsePartialHeader(line);
    if (partial) return { key: partial.key, checker: new PartialChecker(partial, options) };
    const header = parseHeader(line);
    return { key: header.key, checker: new LogChecker(header, options) };
  } catch {
    throw new UsageError(
      `${path} is not an audit log export: its first line must hold a checkpoint and a key.`,
    );
  }
}

function newerIndexIn(text: string): number | null {
  const line = parseLine(text);
  return line && 'entry' in line && readEntry(line.entry).is === 'newer' ? line.index : null;
}

async function checkFile(path: string, options: CheckOptions): Promise<Checked> {
  let log: ReturnType<typeof begin> | undefined;
  let firstNewer: number | null = null;
  for await (const lines of readLines(path, MAX_LINE_LENGTH)) {
    for (const line of lines) {
      if (log) log.checker.addText(line);
      else log = begin(line, path, options);
      if (log.key.startsWith(CARE_ORIGIN)) firstNewer ??= newerIndexIn(line);
    }
  }
  if (!log) throw new UsageError(`${path} is empty.`);
  return {
    ...log.checker.finish(),
    key: log.key,
    partial: log.checker instanceof PartialChecker,
    firstNewer,
  };
}

function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split('. ')[0] ?? ''}. See steward verify --help.`);
  }
}

async function verify(args: string[]): Promise<Report> {
  const { values, positionals } = parse(args);
  if (values.help) return { status: 0, json: { ok: true, help: HELP }, text: HELP };
  const [path, ...more] = positionals;
  if (!path || more.length > 0) throw new UsageError('Name one exported file. See steward verify --help.');

  const verdict = await checkFile(path, {
    key: values.key === undefined ? null : checkedKey(values.key),
    witnessed: values.checkpoint === undefined ? null : await readCheckpoint(values.checkpoint),
    hash: (bytes) => hash('sha256', bytes, 'buffer'),
  });
  const { fault, size, erased, key, witnessed, partial, signed, firstNewer } = verdict;
  const facts = { entries: size, erased, key, witnessed, fault, ...(partial && { partial }) };
  const among = partial ? ` of a log of ${signed ?? 0} (a partial export)` : '';
  if (fault) {
    const error = explain(fault, verdict);
    return { status: 1, json: { ok: false, ...facts, error }, text: `FAILED (${fault.kind}): ${error}` };
  }
  // After the faults, so that an entry which claims to be newer cannot hide one.
  if (firstNewer !== null) {
    const words = careWords(bestLanguage([new Intl.DateTimeFormat().resolvedOptions().locale]));
    const error = words.say('verify.outdated', { entry: firstNewer });
    return { status: 2, json: { ok: false, ...facts, firstNewer, error }, text: error };
  }
  const notProven = unproven(verdict, values.key !== undefined);
  const text = [
    `OK: ${entries(size)}${among}${erased > 0 ? ` (${erased} erased, and logged as such)` : ''}, as signed by`,
    `  ${key}`,
    'This does not prove:',
    ...notProven.map((limit) => `  - ${limit}`),
  ].join('\n');
  return { status: 0, json: { ok: true, ...facts, notProven }, text };
}

export async function run(args: string[]): Promise<number> {
  const report = await verify(args).catch((error: unknown): Report => {
    if (!(error instanceof UsageError)) throw error;
    return { status: 2, json: { ok: false, error: error.message }, text: error.message };
  });
  // Read from the raw arguments, so that it holds even when they do not parse.
  if (args.includes('--json')) process.stdout.write(`${JSON.stringify(report.json)}\n`);
  else (report.status === 2 ? process.stderr : process.stdout).write(`${report.text}\n`);
  return report.status;
}
