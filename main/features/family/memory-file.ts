/** A relative has no passphrase, so this file is plain. It holds addresses of relays and checkpoints, and no name. */
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { familyMemorySchema } from '../../../shared/care/family.ts';
import { StewardError } from '../../../shared/errors.ts';
import { replaceFile } from '../../core/vault/durable.ts';
import { withStorage } from '../../core/vault/storage-error.ts';

const FILE = 'family.json';
const schema = z.strictObject({
  v: z.literal(1),
  /** The relay that was last used. */
  url: z.string(),
  relays: z.record(z.string(), familyMemorySchema),
});
export type FamilyFile = z.infer<typeof schema>;

function parsed(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch {
    return null;
  }
}

/** A damaged file is set aside, since its checkpoints may be evidence. @throws `newer-version`. */
export function readFamilyFile(folder: string): FamilyFile {
  const path = join(folder, FILE);
  if (existsSync(path)) {
    const content = parsed(withStorage(() => readFileSync(path, 'utf8')));
    const file = schema.safeParse(content).data;
    if (file) return file;
    if (z.object({ v: z.int().min(2) }).safeParse(content).success) throw new StewardError('newer-version');
    withStorage(() => renameSync(path, `${path}.damaged`));
  }
  return { v: 1, url: '', relays: {} };
}

export function writeFamilyFile(folder: string, file: FamilyFile): void {
  withStorage(() => {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    replaceFile(join(folder, FILE), JSON.stringify(file));
  });
}
