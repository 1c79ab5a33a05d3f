import { execute, tool } from '../tools.ts';

/** Builds main, preload and renderer into out/. Standard output is left to the caller. */
export function run(): number {
  return execute(tool('electron-vite', 'build', '--logLevel', 'warn'), { stdio: ['ignore', 2, 2] });
}
