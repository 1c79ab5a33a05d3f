import { execute, tool } from '../tools.ts';

/** The tests that kill a console or a relay, and the search for a thief's win, at their full count. */
export function run(): number {
  return execute(tool('vitest', 'run', 'killed.test', 'circles/thief.test'), { env: { STEWARD_SOAK: '1' } });
}
