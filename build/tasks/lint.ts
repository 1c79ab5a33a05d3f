import { type Command, execute, tool } from '../tools.ts';

const LAYERS = ['shared', 'main', 'preload', 'ui', 'renderer', 'companion', 'relay', 'cli', 'build'];

/** Runs every check even after one fails, so that one run shows all there is to mend. */
export function run(): number {
  const checks: [name: string, command: Command][] = [
    ['eslint', tool('eslint', '--max-warnings', '0', '.')],
    ['prettier', tool('prettier', '--check', '.')],
    ['tsc', tool('typescript')],
    ['dependency-cruiser', tool('dependency-cruiser', ...LAYERS)],
    ['knip', tool('knip')],
  ];
  const failed: string[] = [];
  for (const [name, command] of checks) {
    console.log(`\n▸ ${name}`);
    if (execute(command) !== 0) failed.push(name);
  }
  if (failed.length > 0) console.error(`\nFailed: ${failed.join(', ')}`);
  return failed.length > 0 ? 1 : 0;
}
