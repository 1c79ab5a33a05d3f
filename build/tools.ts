import { spawn, spawnSync, type SpawnOptions, type SpawnSyncOptions } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { ROOT } from './root.ts';

export type Command = [program: string, ...args: string[]];

/** A package's command, on this Node and without a shell, so that it works alike on every system. */
export function tool(packageName: string, ...args: string[]): Command {
  const folder = join(ROOT, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    bin: string | Record<string, string>;
  };
  const script = typeof bin === 'string' ? bin : (bin[packageName] ?? Object.values(bin)[0]);
  if (!script) throw new Error(`${packageName} has no command.`);
  return [process.execPath, join(folder, script), ...args];
}

const environment = (more?: NodeJS.ProcessEnv): NodeJS.ProcessEnv => ({
  ...process.env,
  PATH: [dirname(process.execPath), process.env.PATH].join(delimiter),
  // Editors that are built on Electron set this in their terminals, and it would turn ours into Node.
  ELECTRON_RUN_AS_NODE: undefined,
  ...more,
});

/** Returns the exit code. Throws if the program cannot be started. */
export function execute([program, ...args]: Command, options: SpawnSyncOptions = {}): number {
  const env = environment(options.env);
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options, env });
  if (error) throw error;
  return status ?? 1;
}

/** As `execute`, but this process carries on meanwhile, and passes on a request to stop. */
export async function launch([program, ...args]: Command, options: SpawnOptions = {}): Promise<number> {
  const child = spawn(program, args, {
    cwd: ROOT,
    stdio: 'inherit',
    ...options,
    env: environment(options.env),
  });
  const stop = (signal: NodeJS.Signals): void => void child.kill(signal);
  process.on('SIGINT', stop).on('SIGTERM', stop);
  try {
    const [status] = (await once(child, 'exit')) as [number | null];
    return status ?? 1;
  } finally {
    process.off('SIGINT', stop).off('SIGTERM', stop);
  }
}
