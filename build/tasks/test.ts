import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ROOT } from '../root.ts';
import { isInstalled } from '../runtime/electron.ts';
import { execute, tool } from '../tools.ts';
import { run as e2e } from './e2e.ts';
import { run as lint } from './lint.ts';

export async function run(): Promise<number> {
  // Fetching Electron takes minutes on a new machine, and linting leaves a core free for it.
  const fetching = isInstalled()
    ? null
    : once(
        spawn(process.execPath, [join(ROOT, 'build/run.mjs'), 'runtime'], { stdio: ['ignore', 2, 2] }),
        'exit',
      );
  const results = {
    lint: lint(),
    'unit tests': execute(tool('vitest', 'run')),
    'end-to-end tests': await Promise.resolve(fetching).then(() => e2e([])),
  };
  const failed = Object.entries(results).flatMap(([name, code]) => (code === 0 ? [] : [name]));
  if (failed.length > 0) console.error(`\nFailed: ${failed.join(', ')}`);
  return failed.length > 0 ? 1 : 0;
}
