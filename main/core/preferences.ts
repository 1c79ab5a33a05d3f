/** Choices that apply before anyone signs in, and so lie outside the vault. A missing, damaged or newer file is no choice. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { StewardError } from '../../shared/errors.ts';
import { LANGUAGES } from '../../shared/messages/languages.ts';
import { replaceFile } from './vault/durable.ts';
import * as z from 'zod/mini';

const version = z.literal(1);
const size = z.int().check(z.minimum(1));
const FILES = {
  display: z.strictObject({ version, protect: z.boolean() }),
  language: z.strictObject({ version, language: z.enum(LANGUAGES) }),
  window: z.strictObject({ version, width: size, height: size, maximised: z.boolean() }),
};
type Preference<Name extends keyof typeof FILES> = Omit<z.infer<(typeof FILES)[Name]>, 'version'>;

export function readPreference<Name extends keyof typeof FILES>(
  dataFolder: string,
  name: Name,
): Preference<Name> | null {
  try {
    const content: unknown = JSON.parse(readFileSync(join(dataFolder, `${name}.json`), 'utf8'));
    return FILES[name].parse(content) as z.infer<(typeof FILES)[Name]>;
  } catch {
    return null;
  }
}

/** @throws `file-unwritable`, and then the old choice stands. */
export function savePreference<Name extends keyof typeof FILES>(
  dataFolder: string,
  name: Name,
  value: Preference<Name>,
): void {
  try {
    replaceFile(join(dataFolder, `${name}.json`), JSON.stringify({ version: 1, ...value }));
  } catch {
    throw new StewardError('file-unwritable');
  }
}
