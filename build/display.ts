import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Runtime } from './runtime/electron.ts';
import type { Command } from './tools.ts';

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Wraps `command` in a virtual display where there is no real one. */
export function onDisplay(command: Command): Command {
  if (hasDisplay()) return command;
  if (spawnSync('xvfb-run', ['--help']).error) throw missing('There is no display, and no xvfb-run.');
  return ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1600x1000x24', ...command];
}

/** Says what to install, where Electron would only fail to start. */
export function requireDesktopLibraries({ executable }: Runtime): void {
  if (process.platform !== 'linux') return;
  const libraries = spawnSync('ldd', [executable], { encoding: 'utf8' }).stdout ?? '';
  const absent = libraries.match(/\S+(?= => not found)/g);
  if (absent) throw missing(`Electron needs ${absent.join(', ')}.`);
}

function missing(problem: string): Error {
  const packages = readFileSync(join(import.meta.dirname, 'debian-packages.txt'), 'utf8')
    .trim()
    .split('\n');
  return new Error(`${problem} On Debian:\n  apt-get install ${packages.join(' ')}`);
}
