import { hasDisplay, requireDesktopLibraries } from '../build/display.ts';
import { ROOT } from '../build/root.ts';
import { bestRuntime, describeRuntime, sandboxFlags } from '../build/runtime/electron.ts';
import { launch } from '../build/tools.ts';
import { command } from './command.ts';
import { UsageError } from './read-text.ts';

const HELP = `Usage: steward console [--user-data-dir=FOLDER]

Opens the console. The first time, it downloads Electron. Options are passed on to Electron.

  --user-data-dir=FOLDER   keep the workspace in this folder, and not in the usual one`;

export function run(args: string[]): Promise<number> {
  return command(args, HELP, async () => {
    if (!hasDisplay()) throw new UsageError('There is no display, so the console cannot open.');
    const runtime = await bestRuntime();
    requireDesktopLibraries(runtime);
    console.error(`Opening Steward on ${describeRuntime(runtime)}.`);
    return launch([runtime.executable, ...sandboxFlags(), ROOT, ...args], { cwd: process.cwd() });
  });
}
