import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './root.ts';
import type { Runtime } from './runtime/electron.ts';

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** The tests start a virtual display where there is no real one. */
export function requireSomeDisplay(): void {
  if (!hasDisplay() && spawnSync('Xvfb', ['-help']).error) throw missing('There is no display, and no Xvfb.');
}

/** Says what to install, where Electron would only fail to start. */
export function requireDesktopLibraries({ executable }: Runtime): void {
  if (process.platform !== 'linux') return;
  const libraries = spawnSync('ldd', [executable], { encoding: 'utf8' }).stdout ?? '';
  const absent = libraries.match(/\S+(?= => not found)/g);
  if (absent) throw missing(`Electron needs ${absent.join(', ')}.`);
}

function missing(problem: string): Error {
  const packages = readFileSync(join(ROOT, 'build/debian-packages.txt'), 'utf8').trim().split('\n');
  return new Error(`${problem} On Debian:\n  apt-get install ${packages.join(' ')}`);
}
