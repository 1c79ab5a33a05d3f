import { createDecipheriv } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readKeyring } from '../../main/core/vault/folder.ts';
import { unsealKey } from '../../main/core/vault/slots.ts';
import { findSlot } from '../../main/core/vault/vault.ts';

// SQLCipher 4: each page ends with its IV and a 64-byte MAC, and the first page begins with a salt.
const [PAGE, RESERVED, SALT] = [4096, 80, 16];
const [WAL_HEADER, FRAME_HEADER] = [32, 24];

/** What someone with the key could read in a running console's files: every page, free ones and the write-ahead log's too. */
export async function everyByteOf({ folder, who }) {
  const keyring = readKeyring(folder);
  const key = await unsealKey(keyring.slots, await findSlot(folder, who), keyring.vault);
  const pagesOf = (name, start, gap) => {
    const file = existsSync(join(folder, name)) ? readFileSync(join(folder, name)) : Buffer.alloc(0);
    const count = Math.max(0, Math.floor((file.length - start) / (gap + PAGE)));
    return Array.from({ length: count }, (_, index) =>
      file.subarray(start + gap + index * (gap + PAGE)).subarray(0, PAGE),
    );
  };
  return [...pagesOf('vault.db', 0, 0), ...pagesOf('vault.db-wal', WAL_HEADER, FRAME_HEADER)]
    .map((page) => {
      // In CBC a wrong first block spoils only itself, so the salt needs no special case.
      const iv = page.subarray(PAGE - RESERVED, PAGE - RESERVED + SALT);
      return createDecipheriv('aes-256-cbc', key, iv)
        .setAutoPadding(false)
        .update(page.subarray(0, PAGE - RESERVED))
        .toString('latin1');
    })
    .join('');
}
