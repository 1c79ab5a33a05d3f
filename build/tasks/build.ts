import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildCommand } from '../command.ts';
import { buildPages } from '../pages.ts';
import { ROOT } from '../root.ts';
import { execute, tool } from '../tools.ts';

/** Builds main, preload, renderer, the companion pages and the command into out/. Standard output is left to the caller. */
export async function run(): Promise<number> {
  const code = execute(tool('electron-vite', 'build', '--logLevel', 'warn'), { stdio: ['ignore', 2, 2] });
  if (code !== 0) return code;
  await buildPages();
  await buildCommand();
  copyFileSync(join(ROOT, 'build/icon-window.png'), join(ROOT, 'out/icon.png'));
  return 0;
}
