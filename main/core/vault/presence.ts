/** What a data folder shows without any key. The first screen waits for this, so it loads no cipher. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

export const DATABASE = 'vault.db';
export const KEYRING = 'keyring.json';
/** The count of failed tries at signing in. */
export const DOOR = 'door.json';
const MAX_KEYRING_BYTES = 131_072;

/** True even if only one of the two files is there, since either may be the last copy of something. */
export function vaultExists(folder: string): boolean {
  return existsSync(join(folder, KEYRING)) || existsSync(join(folder, DATABASE));
}

/** Null if it is missing, or too large to be one. */
export function keyringText(folder: string): string | null {
  const path = join(folder, KEYRING);
  const file = statSync(path, { throwIfNoEntry: false });
  return file?.isFile() && file.size <= MAX_KEYRING_BYTES ? readFileSync(path, 'utf8') : null;
}

/** It only chooses the sign-in screen, so it is not checked: signing in will say if the keyring is damaged. */
export function vaultKind(folder: string): 'organisation' | 'caregiver' {
  try {
    return /"kind":\s*"caregiver"/.test(keyringText(folder) ?? '') ? 'caregiver' : 'organisation';
  } catch {
    return 'organisation';
  }
}
