import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const FOLDER = resolve(import.meta.dirname, '..', '..', 'shared', 'vectors');

/** For `describe.skipIf(!vectorsPresent)`. The published vectors live beside the repository, not in it. */
export const vectorsPresent: boolean = existsSync(FOLDER);

if (!vectorsPresent)
  process.stderr.write('SKIPPED: tests of published vectors, as ../shared/vectors is absent.\n');

export function vectorPath(relative: string): string {
  return join(FOLDER, relative);
}

/** Call it inside a test: the body of a skipped `describe` still runs. */
export function readVector(relative: string) {
  return JSON.parse(readFileSync(vectorPath(relative), 'utf8'));
}
