/** What the commands share: reading options, and reporting bad input. */
import { parseArgs, type ParseArgsOptionsConfig } from 'node:util';
import { UsageError } from './read-text.ts';

const COMMON = { json: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } } as const;

type Parsed<O extends ParseArgsOptionsConfig> = ReturnType<
  typeof parseArgs<{ options: O & typeof COMMON; allowPositionals: true }>
>;

/** @throws `UsageError`. */
export function readOptions<const O extends ParseArgsOptionsConfig>(args: string[], options: O): Parsed<O> {
  // An id may begin with a hyphen, and would then be taken for an option.
  const joined: string[] = [];
  for (const argument of args) {
    const last = joined.at(-1) ?? '';
    const isId = /^-[\w-]{42}$/.test(argument) && options[last.slice(2)]?.type === 'string';
    joined.push(isId ? `${joined.pop() ?? ''}=${argument}` : argument);
  }
  try {
    return parseArgs({ args: joined, options: { ...options, ...COMMON }, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0] ?? ''}. See --help.`);
  }
}

/** @throws `UsageError`. */
export function wholeNumber(text: string, option: string, min: number, max: number): number {
  if (!/^\d+$/.test(text) || Number(text) < min || Number(text) > max) {
    throw new UsageError(`--${option} takes a whole number from ${min} to ${max}.`);
  }
  return Number(text);
}

/** Prints the help if it is asked for. Otherwise runs `work`, and turns a `UsageError` into exit status 2. */
export async function command(args: string[], help: string, work: () => Promise<number>): Promise<number> {
  const json = args.includes('--json');
  if (args.includes('--help') || args.includes('-h')) {
    console.log(json ? JSON.stringify({ help }) : help);
    return 0;
  }
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(error.message);
    if (json) console.log(JSON.stringify({ ok: false, error: error.message }));
    return 2;
  }
}
