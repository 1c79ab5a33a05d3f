import { mkdirSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from '../root.ts';
import { run as e2e } from './e2e.ts';

const SUFFIX = '.tour.spec.ts';

export async function run(args: string[]): Promise<number> {
  const known = readdirSync(join(ROOT, 'tests/e2e'))
    .filter((file) => file.endsWith(SUFFIX))
    .map((file) => file.slice(0, -SUFFIX.length));

  let tour: { out: string; chapters: string[] };
  try {
    tour = prepare(args, known);
  } catch (error) {
    console.error((error as Error).message);
    console.error(`Usage: npm run tour -- [--out DIR] [CHAPTER…]\nChapters: ${known.join(', ')}`);
    return 2;
  }

  const specs = tour.chapters.map((chapter) => `tests/e2e/${chapter}${SUFFIX}`);
  const code = await e2e([`--reporter=${join(ROOT, 'build/narrator.ts')}`, ...specs], {
    STEWARD_TOUR_OUT: tour.out,
  });
  if (code === 0) console.log(`\nThe pictures are in ${tour.out}`);
  return code;
}

function prepare(args: string[], known: string[]): { out: string; chapters: string[] } {
  const { values, positionals } = parseArgs({
    args,
    options: { out: { type: 'string' } },
    allowPositionals: true,
  });
  const unknown = positionals.find((chapter) => !known.includes(chapter));
  if (unknown !== undefined) throw new Error(`There is no chapter called "${unknown}".`);

  const out = resolve(process.env.INIT_CWD ?? '.', values.out ?? join(ROOT, 'dist/tour'));
  mkdirSync(out, { recursive: true });
  return { out, chapters: positionals.length > 0 ? positionals : known };
}
