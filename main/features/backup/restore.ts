import { createReadStream, createWriteStream, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { randomText } from '../../../shared/crypto/bytes.ts';
import { StewardError } from '../../../shared/errors.ts';
import type { Clock } from '../../../shared/time.ts';
import { AuditLog } from '../../core/audit/log.ts';
import { replaceSigner } from '../../core/audit/signer.ts';
import { searchableWords } from '../../core/audit/words.ts';
import type { Platform } from '../../core/platform.ts';
import type { Report } from '../../core/progress.ts';
import { vaultStore } from '../../core/relay/client-store.ts';
import { rekeyCopy, withDatabase } from '../../core/vault/database.ts';
import { OWNER_ONLY } from '../../core/vault/durable.ts';
import { removeDatabase, setAside } from '../../core/vault/folder.ts';
import { newVaultId, sealedKeyring } from '../../core/vault/keyring.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import type { Slot } from '../../core/vault/slots.ts';
import { storageError } from '../../core/vault/storage-error.ts';
import { buildVault, looseVault, type Vault } from '../../core/vault/vault.ts';
import type { Worker } from '../../core/worker.ts';
import { KEYS_DUE, OWN_KEYS, SIBLINGS } from '../sync/settings.ts';
import { enrol, type NewWorker } from '../workers/newcomer.ts';
import { REKEY_DUE } from '../workers/settings.ts';
import { putBlankWorker, setStanding, workerNamed, workerRows } from '../workers/worker-row.ts';
import { hashOf, type OpenBackup } from './file.ts';
import { BACKUPS, NO_BACKUPS } from './settings.ts';

function takeOver(
  vault: Vault,
  clock: Clock,
  { madeAt }: OpenBackup,
  newcomer: NewWorker,
  lost: boolean,
): Worker {
  const { db } = vault;
  const id = workerNamed(db, newcomer.name)?.id ?? randomText();
  const worker = { id, name: newcomer.name, role: 'administrator' as const };
  // Any of the others may have been removed since the backup was made.
  for (const row of workerRows(db)) {
    if (row.state === 'active') setStanding(db, { ...row, state: 'paused' });
    else if (row.state === 'invited') putBlankWorker(db, row);
  }
  putBlankWorker(db, worker);
  enrol(db, id, newcomer);
  putSetting(db, REKEY_DUE, null);
  putSetting(db, BACKUPS, { ...NO_BACKUPS, lastAt: madeAt });

  // A built-in relay starts empty, and must be shown again which phones to refuse. Members are asked for what is new.
  const store = vaultStore(vault);
  for (const notes of store.circles())
    store.putCircle({ ...notes, reported: [], relayRefuses: [], comparedAt: 0 });
  // The other consoles send their records again.
  putSetting(db, SIBLINGS, { ...setting(db, SIBLINGS), restored: true });
  // A replacement that was due when the backup was made still is.
  if (lost) putSetting(db, KEYS_DUE, { reason: 'lost', by: worker });
  else if (setting(db, OWN_KEYS).key && !setting(db, KEYS_DUE))
    putSetting(db, KEYS_DUE, { reason: 'restored', by: worker });

  // The relay has witnessed entries that this copy lacks, so under the old key the log would seem cut for ever.
  const audit = new AuditLog(vault, clock, searchableWords);
  const details = { since: madeAt, formerKey: audit.verifierKey() };
  replaceSigner(db);
  audit.append({ action: 'backup.restored', worker, person: null, details });
  return worker;
}

/**
 * Makes a backup the folder's vault, with `newcomer` as its administrator. Whatever vault was there is moved aside,
 * and only once the new one is ready. `lost` says that the computer which made the backup is lost or stolen.
 */
export async function restore(
  { dataFolder, nativeBinding, clock }: Platform,
  backup: OpenBackup,
  newcomer: NewWorker & { slot: Slot },
  lost: boolean,
  report: Report,
): Promise<{ vault: Vault; worker: Worker }> {
  const copy = join(dataFolder, `backup-${newVaultId()}.db`);
  try {
    mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
    await pipeline(
      createReadStream(backup.path, { start: backup.start }),
      createWriteStream(copy, { mode: OWNER_ONLY }),
    );
    if ((await hashOf(copy)) !== backup.sha256) throw new StewardError('backup-damaged');
    let worker!: Worker;
    const keyringFor = (key: Buffer): ReturnType<typeof sealedKeyring> =>
      sealedKeyring(key, [newcomer.slot, backup.kit], newVaultId());
    const vault = await buildVault(dataFolder, nativeBinding, keyringFor, (path, key) => {
      renameSync(copy, path);
      rekeyCopy(path, backup.key, key, nativeBinding, report);
      withDatabase(path, key, nativeBinding, (db) => {
        const staged = looseVault(db);
        worker = staged.transaction(() => takeOver(staged, clock, backup, newcomer, lost));
      });
      setAside(dataFolder);
    });
    return { vault, worker };
  } catch (error) {
    removeDatabase(copy);
    throw storageError(error) ?? error;
  }
}
