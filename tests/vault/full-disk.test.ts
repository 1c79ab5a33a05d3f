import { execFile, spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { scratchFolder } from './scratch.ts';

// A mount namespace of its own lets any user have a real file system that is small, and it goes with the process.
const canMount = spawnSync('unshare', ['-rm', 'true']).status === 0;

test.runIf(canMount)(
  'a full disk is called that, a re-keying waits for room, and nothing is damaged',
  async () => {
    const [folder, elsewhere] = [scratchFolder(), scratchFolder()];
    const command = 'mount -t tmpfs -o size=8m none "$3" && exec "$@"';
    const script = [process.execPath, join(import.meta.dirname, 'on-full-disk.ts'), folder, elsewhere];
    const { stdout } = await promisify(execFile)('unshare', ['-rm', 'sh', '-c', command, 'sh', ...script]);
    expect(JSON.parse(stdout)).toEqual({
      roomy: 'ok',
      backup: 'disk-full',
      rekey: ['ok', ['rekey', 'no-backup']],
      leftBehind: [],
      full: ['disk-full', 'disk-full', 'ok'],
      freed: ['ok', ['no-backup'], null],
    });
    expect(readdirSync(elsewhere)).toEqual(['first.steward-backup']);
  },
);
