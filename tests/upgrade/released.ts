// Release 0.2's own code, out of the repository's history. It runs on the packages that are installed now.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../build/root.ts';

const COMMIT = 'ef1e7aa';
const CACHE = join(ROOT, '.cache', 'released');
const FOLDER = join(CACHE, COMMIT);

/** For `describe.skipIf(!releasePresent)`. A shallow clone or an archive lacks the commit. */
export const releasePresent: boolean =
  spawnSync('git', ['cat-file', '-e', `${COMMIT}^{commit}`], { cwd: ROOT }).status === 0;

if (!releasePresent)
  process.stderr.write(`SKIPPED: tests that run release 0.2's code, as commit ${COMMIT} is absent.\n`);

/** The folder appears whole or not at all, so any number of test workers may do this at once. */
function unpack(): void {
  mkdirSync(CACHE, { recursive: true });
  const staging = mkdtempSync(join(CACHE, 'unpacking-'));
  const [archive, code] = [join(staging, 'code.tar'), join(staging, 'code')];
  try {
    mkdirSync(code);
    execFileSync('git', ['archive', '--output', archive, COMMIT, 'shared', 'relay'], { cwd: ROOT });
    execFileSync('tar', ['-xf', archive, '-C', code]);
    renameSync(code, FOLDER);
  } catch (error) {
    if (!existsSync(FOLDER)) throw error;
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

/** The exports of these modules together, such as `shared/drill/cast.ts`. Call it inside a test. */
export async function released(...paths: string[]) {
  if (!existsSync(FOLDER)) unpack();
  const exported: any = {};
  for (const path of paths) Object.assign(exported, await import(join(FOLDER, path)));
  return exported;
}
