import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode, StewardError } from '../../shared/errors.ts';
import { DAY, HOUR, type Time } from '../../shared/time.ts';
import type { Database } from '../sqlite.ts';
import type { Worker } from '../staff/staff.ts';
import { storageError } from '../vault/storage-error.ts';
import { putSetting, setting } from '../workspace/settings.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { BACKUP_ENDING, writeBackup } from './file.ts';
import type { BackupState } from './state.ts';

const KEPT = 7;
const PERIODS = { day: DAY, week: 7 * DAY, never: Infinity };

export function updateBackups(db: Database, changes: Partial<BackupState>): void {
  putSetting(db, 'backup', { ...setting(db, 'backup'), ...changes });
}

/** For after a change that no earlier backup can stand in for, such as a new key or kit. */
export const makeBackupDue = (db: Database): void => updateBackups(db, { lastAt: null, triedAt: null });

export const backupName = (now: Time): string =>
  `steward-${new Date(now).toISOString().slice(0, 10)}-${randomBytes(3).toString('hex')}${BACKUP_ENDING}`;

/** @throws `no-kit`, or as `writeBackup` does. */
export function backUp(workspace: Workspace, worker: Worker | null, path: string): Promise<void> {
  const { vault, audit } = workspace;
  return workspace.fileTurns.take(async () => {
    const kit = setting(vault.db, 'kit');
    if (!kit || !vault.files) throw new StewardError('no-kit');
    const madeAt = workspace.now();
    await writeBackup(vault.files, kit.slot, madeAt, path);
    vault.transaction(() => {
      updateBackups(vault.db, { lastAt: madeAt });
      audit.append({ action: 'backup.made', worker, person: null, details: {} });
    });
  });
}

/** Call it only while the clock is trusted. A failure is shown to administrators, and tried again each hour. */
export async function backUpIfDue(workspace: Workspace): Promise<void> {
  const { vault, audit } = workspace;
  const { every, folder, triedAt, failure, files } = setting(vault.db, 'backup');
  const now = workspace.now();
  if (folder === null || Math.abs(now - (triedAt ?? -Infinity)) < (failure ? HOUR : PERIODS[every])) return;
  const path = join(folder, backupName(now));
  try {
    await backUp(workspace, null, path);
  } catch (error) {
    vault.transaction(() => {
      const code = errorCode(storageError(error) ?? error);
      updateBackups(vault.db, { triedAt: now, failure: code });
      if (!failure)
        audit.append({ action: 'backup.failed', worker: null, person: null, details: { reason: code } });
    });
    if (!failure) workspace.alert();
    return;
  }
  const all = [...files, path];
  vault.transaction(() => updateBackups(vault.db, { triedAt: now, failure: null, files: all.slice(-KEPT) }));
  for (const old of all.slice(0, -KEPT)) rmSync(old, { force: true });
}
