import { StewardError } from '../../../shared/errors.ts';
import { inFours } from '../../../shared/identity/codes.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { fault } from '../../core/fault.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import { newSlot } from '../../core/vault/slots.ts';
import type { Worker } from '../../core/worker.ts';
import { KEYS_DUE } from '../sync/settings.ts';
import { addSlot, askForRekey, settleKeys, slotSalt } from '../workers/keys.ts';
import { KIT } from '../workers/settings.ts';
import { kitSecret, newKitCode } from './kit.ts';
import { backUp, backUpIfDue, backupName, makeBackupDue, updateBackups } from './schedule.ts';
import type { BackupServices, BackupShift } from './services.ts';
import { BACKUPS } from './settings.ts';

/** @throws `no-kit`. */
function requireKit({ services }: BackupShift): void {
  if (!setting(services.vault.db, KIT)) throw new StewardError('no-kit');
}

/** The old code would still open the vault's key, and any spare of the organisation's, so each is replaced. */
function retireKit(services: BackupServices, by: Worker): void {
  const { db } = services.vault;
  askForRekey(db);
  if (services.siblings.hasSpareLeft && setting(db, KEYS_DUE)?.reason !== 'lost')
    putSetting(db, KEYS_DUE, { reason: 'new-kit', by });
}

export const backupHandlers = handlersFor<BackupShift>()({
  'backup.get'({ services }) {
    const { vault } = services;
    const kit = setting(vault.db, KIT);
    const { every, folder, lastAt, failure } = setting(vault.db, BACKUPS);
    return {
      kit: kit && { madeAt: kit.madeAt, by: kit.by.name, opensSpare: services.siblings.hasSpareLeft },
      every,
      folder,
      lastAt,
      failure,
    };
  },

  /** Nothing changes until the code has been typed back from the paper. */
  'backup.beginKit'({ newFactors, practice }) {
    if (practice) throw new StewardError('not-allowed');
    return { code: inFours((newFactors.kitCode = newKitCode())) };
  },

  async 'backup.finishKit'({ services, worker, newFactors }, { code }) {
    const { vault, audit } = services;
    const secret = kitSecret(code);
    if (secret.passphrase !== newFactors.kitCode) throw new StewardError('kit-differs');
    const slot = await newSlot(secret, slotSalt(vault.db));
    await addSlot(services, slot, () => {
      if (setting(vault.db, KIT)) retireKit(services, worker);
      putSetting(vault.db, KIT, {
        slot,
        madeAt: services.now(),
        by: { id: worker.id, name: worker.name },
      });
      makeBackupDue(vault.db);
      audit.append({ action: 'backup.kit-made', worker, person: null, details: {} });
    });
    newFactors.kitCode = null;
    await settleKeys(services).catch(fault);
    services.chores.hurry();
  },

  async 'backup.now'(shift) {
    const { services, worker, platform } = shift;
    requireKit(shift);
    const path = await platform.askWhereToSave(backupName(services.now()));
    if (path === null) return null;
    await backUp(services, worker, path);
    return { path };
  },

  /** The first one is made at once, so that a folder which will not do shows now. */
  async 'backup.schedule'(shift, { every }) {
    const { services, worker, platform } = shift;
    const { vault, audit } = services;
    requireKit(shift);
    const folder = every === 'never' ? null : await platform.askForFolder();
    if (every !== 'never' && folder === null) return;
    vault.transaction(() => {
      updateBackups(vault.db, { every, folder, triedAt: null, failure: null });
      audit.append({ action: 'backup.scheduled', worker, person: null, details: { every } });
    });
    await services.chores.inTurn(() => backUpIfDue(services));
  },
});
