import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode, StewardError } from '../../../shared/errors.ts';
import { DAY, HOUR, type Time } from '../../../shared/time.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import type { Database } from '../../core/vault/sqlite.ts';
import { storageError } from '../../core/vault/storage-error.ts';
import type { Worker } from '../../core/worker.ts';
import { KIT } from '../workers/settings.ts';
import { BACKUP_ENDING, writeBackup } from './file.ts';
import type { BackupServices } from './services.ts';
import { BACKUPS, type BackupState } from './settings.ts';

const KEPT = 7;
const PERIODS = { day: DAY, week: 7 * DAY, never: Infinity };

export function updateBackups(db: Database, changes: Partial<BackupState>): void {
  putSetting(db, BACKUPS, { ...setting(db, BACKUPS), ...changes });
}

/** For after a change that no earlier backup can stand in for, such as a new key or kit. */
export const makeBackupDue = (db: Database): void => updateBackups(db, { lastAt: null, triedAt: null });

export const backupName = (now: Time): string =>
  `steward-${new Date(now).toISOString().slice(0, 10)}-${randomBytes(3).toString('hex')}${BACKUP_ENDING}`;

/** @throws `no-kit`, or as `writeBackup` does. */
export function backUp(services: BackupServices, worker: Worker | null, path: string): Promise<void> {
  const { vault, audit } = services;
  return services.fileTurns.take(async () => {
    const kit = setting(vault.db, KIT);
    const { files } = vault;
    if (!kit || !files) throw new StewardError('no-kit');
    const madeAt = services.now();
    await services.progress.during('backup', (report) => writeBackup(files, kit.slot, madeAt, path, report));
    vault.transaction(() => {
      updateBackups(vault.db, { lastAt: madeAt });
      audit.append({ action: 'backup.made', worker, person: null, details: {} });
    });
  });
}

/** Call it only while the clock is trusted. A failure is shown to administrators, and tried again each hour. */
export async function backUpIfDue(services: BackupServices): Promise<void> {
  const { vault, audit } = services;
  const { every, folder, triedAt, failure, files } = setting(vault.db, BACKUPS);
  const now = services.now();
  if (folder === null || Math.abs(now - (triedAt ?? -Infinity)) < (failure ? HOUR : PERIODS[every])) return;
  const path = join(folder, backupName(now));
  try {
    await backUp(services, null, path);
  } catch (error) {
    vault.transaction(() => {
      const code = errorCode(storageError(error) ?? error);
      updateBackups(vault.db, { triedAt: now, failure: code });
      if (!failure)
        audit.append({ action: 'backup.failed', worker: null, person: null, details: { reason: code } });
    });
    if (!failure) services.alert();
    return;
  }
  const all = [...files, path];
  vault.transaction(() => updateBackups(vault.db, { triedAt: now, failure: null, files: all.slice(-KEPT) }));
  for (const old of all.slice(0, -KEPT)) rmSync(old, { force: true });
}
