import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { hasDisplay } from '../../build/display.ts';

let started: Promise<void> | undefined;

async function start(): Promise<void> {
  const server = spawn(
    'Xvfb',
    ['-displayfd', '1', '-screen', '0', '1600x1000x24', '-nolisten', 'tcp', '-noreset'],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  process.on('exit', () => server.kill());
  const [number] = await once(server.stdout, 'data');
  process.env.DISPLAY = `:${String(number).trim()}`;
  server.stdout.unref();
  server.unref();
}

/** Where there is no display, each worker gets one of its own, and with it its own focus and clipboard. */
export function ensureDisplay(): Promise<void> | undefined {
  return hasDisplay() ? started : (started ??= start());
}
