// What release 0.2 stored, in `0.2/`. Everyone in it is fictional, and their keys guard nothing.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { storageKey } from '../../cli/relay-folder.ts';

export const samplePath = (name) => join(import.meta.dirname, '0.2', name);
export const sample = (name) => JSON.parse(readFileSync(samplePath(`${name}.json`), 'utf8'));

/** A sample is only ever opened as a copy. */
export function copySample(name, folder) {
  cpSync(samplePath(name), folder, { recursive: true });
  return folder;
}

export const sampleStorageKey = () => storageKey(samplePath('relay/storage.key'), false);
