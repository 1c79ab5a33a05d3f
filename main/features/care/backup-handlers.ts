/** Backing up a caregiver's built-in relay. */
import { recoveryHash } from '../../../shared/care/account.ts';
import { StewardError } from '../../../shared/errors.ts';
import { readCode } from '../../../shared/identity/codes.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { BUILT_IN_RELAY } from '../../core/relay/settings.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import { BACKUP_ENDING, writeBackup } from './backup-file.ts';
import { presentAccess } from './credentials.ts';
import { LAST_BACKUP, PASSPHRASE_AT, REACH_RECORD, RESTORED_FROM } from './settings.ts';
import type { CareShift } from './station.ts';
import type { CareWorkspace } from './workspace.ts';

/** Whether the last backup opens with one of these, which shows that the caregiver has them. */
function opensLast({ vault }: CareWorkspace, hashes: string[]): boolean {
  return setting(vault.db, LAST_BACKUP)?.recoveryHashes.some((hash) => hashes.includes(hash)) ?? false;
}

/** By the relay's own list, since it is the relay that lets a restored computer in. */
async function unusedCodes({ api, factors }: CareWorkspace): Promise<string[]> {
  const { recoveryHashes } = await api.call('account', {});
  return recoveryHashes.filter((hash) => !factors.record.spentCodes.includes(hash));
}

function logSizes({ people }: CareWorkspace): Record<string, number> {
  return Object.fromEntries([...people].map(([id, { copy }]) => [id, copy.log.size]));
}

export const careBackupHandlers = handlersFor<CareShift>()({
  'care.backup.get'({ workspace }) {
    const { db } = workspace.vault;
    const last = setting(db, LAST_BACKUP);
    const needsCode = !opensLast(workspace, workspace.factors.record.factors.recoveryHashes);
    if (!last) return { last, needsCode };
    const behind = Object.entries(logSizes(workspace))
      .map(([id, size]) => Math.max(0, size - (last.sizes[id] ?? 0)))
      .reduce((sum, count) => sum + count, 0);
    const oldSecrets = needsCode || last.passphraseAt !== setting(db, PASSPHRASE_AT);
    return { last: { at: last.at, behind, oldSecrets }, needsCode };
  },

  /** It spends no second factor, since the file opens only with one. A backup that nobody could open is refused. */
  async 'care.backup.make'(shift, { passphrase, code }) {
    const { workspace, platform, practice } = shift;
    const { vault, builtIn } = workspace;
    if (practice || !builtIn) throw new StewardError('not-allowed');
    await presentAccess(shift, passphrase);
    const recoveryHashes = await unusedCodes(workspace);
    const hasCodes =
      code === null
        ? opensLast(workspace, recoveryHashes)
        : recoveryHashes.includes(recoveryHash(readCode(code) ?? ''));
    if (!hasCodes) throw new StewardError('wrong-recovery-code');
    const passphraseAt = setting(vault.db, PASSPHRASE_AT);

    const day = new Date(workspace.now()).toISOString().slice(0, 10);
    const path = await platform.askWhereToSave(`steward-${day}${BACKUP_ENDING}`);
    if (path === null) return null;
    const madeAt = workspace.now();
    const sizes = logSizes(workspace);
    const { email, idle } = workspace.caregiver;
    const { publicUrl, smtp } = setting(vault.db, REACH_RECORD);
    const settings = { email, idle, publicUrl, smtp, sizes, port: setting(vault.db, BUILT_IN_RELAY).port };
    const archive = builtIn.snapshot.bind(builtIn);
    await workspace.host.progress.during('care-backup', (report) =>
      writeBackup(path, { madeAt, passphrase, recoveryHashes, settings, archive }, report),
    );
    vault.transaction(() =>
      putSetting(vault.db, LAST_BACKUP, { at: madeAt, sizes, passphraseAt, recoveryHashes }),
    );
    return { path };
  },

  'care.backup.finishRestore'({ workspace: { vault } }) {
    vault.transaction(() => putSetting(vault.db, RESTORED_FROM, null));
  },
});
