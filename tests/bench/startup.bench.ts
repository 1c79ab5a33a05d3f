// From launch to a sign-in screen with the focus in its first field, in turns with a blank window.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { launchCommand } from '../e2e/app.ts';
import { ensureDisplay } from '../e2e/display.ts';
import { buildConsole, median, openConsole, scratch } from './tools.ts';

async function launch(folder, ...more) {
  const { executable, args } = launchCommand(folder, join(import.meta.dirname, 'timed-app'));
  const start = Date.now();
  const { stdout } = await promisify(execFile)(executable, [...args, ...more], { timeout: 60_000 });
  const { readyAt, memory } = JSON.parse(/\{"readyAt.*/.exec(stdout)[0]);
  return { time: readyAt - start, memory };
}

export async function measure(scale) {
  await buildConsole();
  await ensureDisplay();
  const [desk, empty] = [openConsole(Date.now), scratch()];
  await desk.setUp('setup.finish', { organisation: 'Harbour House', relay: { kind: 'built-in' } });
  await desk.close();
  const rounds = [];
  for (let round = 0; round <= Math.ceil(15 * scale); round++)
    rounds.push({ blank: await launch(empty, '--blank'), steward: await launch(desk.folder) });
  // The first of each fills the caches.
  const of = (app, figure) => median(rounds.slice(1).map((round) => round[app][figure]));
  return {
    timeMs: of('steward', 'time'),
    baselineMs: of('blank', 'time'),
    timeRatio: of('steward', 'time') / of('blank', 'time'),
    memoryMb: of('steward', 'memory'),
    baselineMb: of('blank', 'memory'),
    memoryRatio: of('steward', 'memory') / of('blank', 'memory'),
  };
}
