import { requireDesktopLibraries, requireSomeDisplay } from '../display.ts';
import { anyRuntime, describeRuntime } from '../runtime/electron.ts';
import { execute, tool } from '../tools.ts';
import { run as build } from './build.ts';

/** Builds, then runs Playwright with `args`. */
export async function run(args: string[], env: NodeJS.ProcessEnv = {}): Promise<number> {
  const runtime = await anyRuntime();
  requireDesktopLibraries(runtime);
  requireSomeDisplay();
  console.error(`Running on ${describeRuntime(runtime)}.`);
  return (await build()) || execute(tool('@playwright/test', 'test', ...args), { env });
}
