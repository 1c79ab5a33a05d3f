/** File operations that survive a power cut. */
import {
  closeSync,
  existsSync,
  fsyncSync,
  linkSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { systemCode } from './storage-error.ts';

export const OWNER_ONLY = 0o600;

/** @throws if the file exists. */
export function writeNewFile(path: string, text: string): void {
  const file = openSync(path, 'wx', OWNER_ONLY);
  try {
    writeFileSync(file, text);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** Leaves the old content or the new, and never a part of either. */
export function replaceFile(path: string, text: string): void {
  writeFileSync(`${path}.new`, text, { mode: OWNER_ONLY, flush: true });
  renameSync(`${path}.new`, path);
}

export function syncFile(path: string): void {
  const file = openSync(path, 'r+');
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** A file's name is only as durable as its folder. Windows and some network drives cannot sync one. */
export function syncFolder(folder: string): void {
  if (process.platform === 'win32') return;
  const handle = openSync(folder, 'r');
  try {
    fsyncSync(handle);
  } catch (error) {
    if (!['EINVAL', 'ENOTSUP'].includes(systemCode(error))) throw error;
  } finally {
    closeSync(handle);
  }
}

/** False if `to` is taken. A rename would replace it, whereas a link fails. */
export function moveUnlessTaken(from: string, to: string): boolean {
  try {
    linkSync(from, to);
  } catch (error) {
    if (systemCode(error) === 'EEXIST' || existsSync(to)) return false;
    // FAT has no links. There, the one-instance lock covers the gap between looking and renaming.
    renameSync(from, to);
  }
  rmSync(from, { force: true });
  return true;
}
