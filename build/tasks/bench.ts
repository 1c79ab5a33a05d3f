import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { ROOT } from '../root.ts';

const FOLDER = join(ROOT, 'tests/bench');
const SUFFIX = '.bench.ts';

interface Bench {
  /** `scale` is the share of the full size to run at. */
  measure(scale: number): Promise<Record<string, number>>;
}

function read(args: string[], known: string[]): { name: string; json: boolean; scale: number } {
  const options = {
    json: { type: 'boolean', default: false },
    scale: { type: 'string', default: '1' },
  } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [name = '', ...more] = positionals;
  const scale = Number(values.scale);
  if (!known.includes(name) || more.length > 0) throw new Error('Name one benchmark.');
  if (!(scale > 0 && scale <= 1)) throw new Error('--scale takes a number above 0, up to 1.');
  return { name, json: values.json, scale };
}

export async function run(args: string[]): Promise<number> {
  const known = readdirSync(FOLDER).flatMap((file) =>
    file.endsWith(SUFFIX) ? [file.slice(0, -SUFFIX.length)] : [],
  );
  let asked;
  try {
    asked = read(args, known);
  } catch (error) {
    console.error((error as Error).message);
    console.error(`Usage: npm run -s bench -- NAME [--json] [--scale SHARE]\nNames: ${known.join(', ')}`);
    return 2;
  }
  const bench = (await import(pathToFileURL(join(FOLDER, asked.name + SUFFIX)).href)) as Bench;
  const figures = Object.entries(await bench.measure(asked.scale)).map(
    ([name, value]) => [name, Number(value.toFixed(3))] as const,
  );
  console.log(
    asked.json
      ? JSON.stringify(Object.fromEntries(figures))
      : figures.map(([name, value]) => `${name.padEnd(24)}${value}`).join('\n'),
  );
  return 0;
}
