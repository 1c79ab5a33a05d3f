// Runs first on a fresh clone, so it keeps to Node 20 and imports no package.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const WINDOWS = process.platform === 'win32';
const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));
const MODULES = join(ROOT, 'node_modules');
const NODE = join(MODULES, 'node/bin', WINDOWS ? 'node.exe' : 'node');
const STAMP = join(MODULES, '.installed-lock');

/** This process was started by the install below, whose caller builds what it needs. */
export const IS_BOOTSTRAPPING = process.env.STEWARD_BOOTSTRAPPING === ROOT;

/** Installs if the lock file has changed, then calls `load` on Node 24, in a new process if this is not. */
export async function bootstrap(load) {
  install();
  if (process.versions.node.startsWith('24.')) await load();
  else restartOnProjectNode();
}

function install() {
  const lock = createHash('sha256')
    .update(readFileSync(join(ROOT, 'package-lock.json')))
    .digest('hex');
  if (existsSync(STAMP) && existsSync(NODE) && readFileSync(STAMP, 'utf8') === lock) return;

  console.error('Installing dependencies…');
  // `npm ci` empties node_modules, and this very process may be running from there.
  const command = existsSync(NODE) ? ['install', '--no-save'] : ['ci'];
  const flags = ['--include=dev', '--loglevel=error', '--no-audit', '--no-fund'];
  // An outer `npm install --global` or `npm pack --dry-run` hands its settings down.
  flags.push('--global=false', '--location=project', '--dry-run=false');
  const { status } = spawnSync('npm', [...command, ...flags], {
    cwd: ROOT,
    env: { ...process.env, STEWARD_BOOTSTRAPPING: ROOT },
    shell: WINDOWS,
    // Standard output belongs to the command that follows, which may promise JSON only.
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0 || !existsSync(NODE)) {
    console.error('The dependencies could not be installed. They need npm, with install scripts allowed.');
    process.exit(1);
  }
  writeFileSync(STAMP, lock);
}

function restartOnProjectNode() {
  if (process.execPath === NODE)
    throw new Error('bootstrap.mjs and package.json disagree on Node’s version.');
  const child = spawn(NODE, process.argv.slice(1), { stdio: 'inherit' });
  // Whoever stops a relay signals this process, and must not leave the real one behind.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
}
