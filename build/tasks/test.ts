import { execute, tool } from '../tools.ts';
import { run as e2e } from './e2e.ts';
import { run as lint } from './lint.ts';

export async function run(): Promise<number> {
  const results = {
    lint: lint(),
    'unit tests': execute(tool('vitest', 'run')),
    'end-to-end tests': await e2e([]),
  };
  const failed = Object.entries(results).flatMap(([name, code]) => (code === 0 ? [] : [name]));
  if (failed.length > 0) console.error(`\nFailed: ${failed.join(', ')}`);
  return failed.length > 0 ? 1 : 0;
}
