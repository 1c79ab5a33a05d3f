import { hasDisplay, requireDesktopLibraries } from '../display.ts';
import { ROOT } from '../root.ts';
import { bestRuntime, describeRuntime, sandboxFlags } from '../runtime/electron.ts';
import { execute } from '../tools.ts';
import { run as build } from './build.ts';
import { run as tour } from './tour.ts';

export async function run(args: string[]): Promise<number> {
  if (!hasDisplay()) {
    console.log('There is no display, so the console cannot open. Playing the tour instead.');
    return tour([]);
  }
  const runtime = await bestRuntime();
  requireDesktopLibraries(runtime);
  console.error(`Opening Steward on ${describeRuntime(runtime)}.`);
  return (
    (await build()) ||
    execute([runtime.executable, ...sandboxFlags(), ROOT, ...args], { cwd: process.env.INIT_CWD ?? ROOT })
  );
}
