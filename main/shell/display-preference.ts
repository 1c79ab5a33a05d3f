import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { StewardError } from '../../shared/errors.ts';
import { replaceFile } from '../vault/durable.ts';

// Outside the vault, because it applies from before anyone signs in.
const FILE = 'display.json';
const schema = z.strictObject({ version: z.literal(1), protect: z.boolean() });

/** True unless someone has plainly opted out: a missing, damaged or newer file protects. */
export function readProtection(dataFolder: string): boolean {
  try {
    return schema.parse(JSON.parse(readFileSync(join(dataFolder, FILE), 'utf8'))).protect;
  } catch {
    return true;
  }
}

/** Throws `file-unwritable`, and then the old choice stands. */
export function saveProtection(dataFolder: string, protect: boolean): void {
  const file = join(dataFolder, FILE);
  const content: z.infer<typeof schema> = { version: 1, protect };
  try {
    replaceFile(file, JSON.stringify(content));
  } catch {
    throw new StewardError('file-unwritable');
  }
}
