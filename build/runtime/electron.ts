import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { packageFolder } from '../root.ts';
import { installStandIn, STAND_IN_VERSION, standInFolder } from './stand-in.ts';

export interface Runtime {
  standIn: boolean;
  version: string;
  folder: string;
  executable: string;
}

const PACKAGE = packageFolder('electron');
const DOWNLOAD_LIMIT = 10 * 60_000;

function official(): Runtime | undefined {
  // Electron's installer writes this file last.
  const pointer = join(PACKAGE, 'path.txt');
  if (!fs.existsSync(pointer)) return undefined;
  const folder = join(PACKAGE, 'dist');
  const executable = join(folder, fs.readFileSync(pointer, 'utf8'));
  if (!fs.existsSync(executable)) return undefined;
  const version = fs.readFileSync(join(folder, 'version'), 'utf8').trim().replace(/^v/, '');
  return { standIn: false, version, folder, executable };
}

function standIn(): Runtime | undefined {
  const folder = standInFolder();
  if (!fs.existsSync(folder)) return undefined;
  return { standIn: true, version: STAND_IN_VERSION, folder, executable: join(folder, 'electron') };
}

export const isInstalled = (): boolean => (official() ?? standIn()) !== undefined;

/** The best Electron on this computer. Downloads nothing, and throws if there is none. */
export function installedRuntime(): Runtime {
  const runtime = official() ?? standIn();
  if (!runtime) throw new Error('Electron is not installed. Run `npm run runtime`.');
  return runtime;
}

/** Tries for the official Electron every time, so that one failed download strands nobody on the stand-in. */
export async function bestRuntime(): Promise<Runtime> {
  if (!official()) {
    console.error('Downloading Electron…');
    const { status, stderr } = spawnSync(process.execPath, [join(PACKAGE, 'install.js')], {
      encoding: 'utf8',
      timeout: DOWNLOAD_LIMIT,
    });
    if (status !== 0) {
      console.error(`Electron could not be downloaded (${stderr.trim().split('\n')[0] || 'timed out'}).`);
      if (!standIn()) await installStandIn();
    }
  }
  return installedRuntime();
}

/** Settles for a stand-in that is already here. */
export async function anyRuntime(): Promise<Runtime> {
  return official() ?? standIn() ?? bestRuntime();
}

export function describeRuntime({ standIn, version }: Runtime): string {
  return standIn ? `Electron ${version}, the stand-in: for tests and practice only` : `Electron ${version}`;
}

/** Chromium will not start as root with its sandbox on. Everyone else keeps it. */
export function sandboxFlags(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}
