import { execute, tool } from '../tools.ts';

/** The tests that kill a console or a relay, at their full count. */
export function run(): number {
  return execute(tool('vitest', 'run', 'killed.test'), { env: { STEWARD_SOAK: '1' } });
}
