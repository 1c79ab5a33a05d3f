import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../../build/root.ts';

export const STEWARD = join(ROOT, 'build/steward.mjs');

/** Runs the real command. */
export function steward(...args) {
  return new Promise((resolve) => {
    execFile(process.execPath, [STEWARD, ...args], (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}
