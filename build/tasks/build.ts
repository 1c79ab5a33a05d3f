import { buildPages } from '../pages.ts';
import { execute, tool } from '../tools.ts';

/** Builds main, preload, renderer and the companion pages into out/. Standard output is left to the caller. */
export async function run(): Promise<number> {
  const code = execute(tool('electron-vite', 'build', '--logLevel', 'warn'), { stdio: ['ignore', 2, 2] });
  if (code === 0) await buildPages();
  return code;
}
