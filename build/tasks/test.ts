import { join } from 'node:path';
import { ROOT } from '../root.ts';
import { isInstalled } from '../runtime/electron.ts';
import { launch, tool } from '../tools.ts';
import { run as e2e } from './e2e.ts';

const task = (name: string): Promise<number> => launch([process.execPath, join(ROOT, 'build/run.mjs'), name]);

export async function run(): Promise<number> {
  // With huge pages, scrypt's 128 MiB take half the time. Other C libraries ignore it.
  process.env.GLIBC_TUNABLES ??= 'glibc.malloc.hugetlb=1';
  // The unit tests often wait on a socket or a timer, and these two use the gaps.
  const [lint, unit] = await Promise.all([
    task('lint'),
    launch(tool('vitest', 'run')),
    isInstalled() || task('runtime'),
  ]);
  const results = { lint, 'unit tests': unit, 'end-to-end tests': await e2e([]) };
  const failed = Object.entries(results).flatMap(([name, code]) => (code === 0 ? [] : [name]));
  if (failed.length > 0) console.error(`\nFailed: ${failed.join(', ')}`);
  return failed.length > 0 ? 1 : 0;
}
