import { StewardError } from '../../shared/errors.ts';
import { inFours } from '../../shared/identity/codes.ts';
import { hasSpareLeft } from '../consoles/spare-key.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';
import { addSlot, askForRekey, settleKeys, slotSalt } from '../staff/keys.ts';
import type { Worker } from '../staff/staff.ts';
import { newSlot } from '../vault/slots.ts';
import { fault } from '../workspace/fault.ts';
import { putSetting, setting } from '../workspace/settings.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { kitSecret, newKitCode } from './kit.ts';
import { backUp, backUpIfDue, backupName, makeBackupDue, updateBackups } from './schedule.ts';

/** @throws `no-kit`. */
function requireKit({ workspace }: Shift): void {
  if (!setting(workspace.vault.db, 'kit')) throw new StewardError('no-kit');
}

/** The old code would still open the vault's key, and any spare of the organisation's, so each is replaced. */
function retireKit(workspace: Workspace, by: Worker): void {
  const { db } = workspace.vault;
  askForRekey(db);
  if (hasSpareLeft(workspace) && setting(db, 'keysDue')?.reason !== 'lost')
    putSetting(db, 'keysDue', { reason: 'new-kit', by });
}

export const backupHandlers = handlersFor<Shift>()({
  'backup.get'({ workspace }) {
    const { vault } = workspace;
    const kit = setting(vault.db, 'kit');
    const { every, folder, lastAt, failure } = setting(vault.db, 'backup');
    return {
      kit: kit && { madeAt: kit.madeAt, by: kit.by.name, opensSpare: hasSpareLeft(workspace) },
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

  async 'backup.finishKit'({ workspace, worker, newFactors }, { code }) {
    const { vault, audit } = workspace;
    const secret = kitSecret(code);
    if (secret.passphrase !== newFactors.kitCode) throw new StewardError('kit-differs');
    const slot = await newSlot(secret, slotSalt(vault.db));
    await addSlot(workspace, slot, () => {
      if (setting(vault.db, 'kit')) retireKit(workspace, worker);
      putSetting(vault.db, 'kit', {
        slot,
        madeAt: workspace.now(),
        by: { id: worker.id, name: worker.name },
      });
      makeBackupDue(vault.db);
      audit.append({ action: 'backup.kit-made', worker, person: null, details: {} });
    });
    newFactors.kitCode = null;
    await settleKeys(workspace).catch(fault);
    workspace.chores.hurry();
  },

  async 'backup.now'(shift) {
    const { workspace, worker, platform } = shift;
    requireKit(shift);
    const path = await platform.askWhereToSave(backupName(workspace.now()));
    if (path === null) return null;
    await backUp(workspace, worker, path);
    return { path };
  },

  /** The first one is made at once, so that a folder which will not do shows now. */
  async 'backup.schedule'(shift, { every }) {
    const { workspace, worker, platform } = shift;
    const { vault, audit } = workspace;
    requireKit(shift);
    const folder = every === 'never' ? null : await platform.askForFolder();
    if (every !== 'never' && folder === null) return;
    vault.transaction(() => {
      updateBackups(vault.db, { every, folder, triedAt: null, failure: null });
      audit.append({ action: 'backup.scheduled', worker, person: null, details: { every } });
    });
    await workspace.chores.inTurn(() => backUpIfDue(workspace));
  },
});
