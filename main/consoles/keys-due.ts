/** What a restore or a new kit leaves to do about the keys. It needs the relay, so it is tried until it is done. */
import { errorCode, isOutage } from '../../shared/errors.ts';
import type { KeysDueState } from '../../shared/ipc/staff-views.ts';
import { fault } from '../workspace/fault.ts';
import { putSetting, setting } from '../workspace/settings.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { catchUpWithKey, organisationKey } from './key-log.ts';
import { rotateKeys } from './rotation.ts';

const TICKS_BETWEEN_TRIES = 5;

export function keysDueState({ vault, siblings }: Workspace): KeysDueState | null {
  const due = setting(vault.db, 'keysDue');
  if (!due) return null;
  if (siblings.isMain) return due.reason;
  if (due.reason === 'new-kit') return null;
  if (setting(vault.db, 'organisation').key) return 'outdated';
  return siblings.isRevoked ? null : 'not-main';
}

async function attend(workspace: Workspace): Promise<void> {
  const { vault, siblings, chores } = workspace;
  const due = setting(vault.db, 'keysDue');
  if (!due || !siblings.isMain) return;
  const key = organisationKey(workspace);
  // Before anything that needs this console's own session, which a relay may refuse if the backup is outdated.
  await catchUpWithKey(workspace, key);
  if (siblings.organisation?.key !== key.key) {
    workspace.alert();
    return;
  }
  if (due.reason !== 'restored') return rotateKeys(workspace, due.by);
  // A kit that was replaced meanwhile has asked for more.
  if (setting(vault.db, 'keysDue')?.reason === 'restored')
    vault.transaction(() => putSetting(vault.db, 'keysDue', null));
  chores.hurry();
}

export class KeysDue {
  readonly #workspace: Workspace;
  #wait = 0;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  tick(): void {
    const workspace = this.#workspace;
    const { vault, siblings, client } = workspace;
    if (--this.#wait > 0 || client.link.isCatchingUp || !setting(vault.db, 'keysDue') || !siblings.isMain)
      return;
    this.#wait = Infinity;
    void siblings.keyTurns
      .take(() => attend(workspace))
      .then(() => workspace.announce())
      .catch((error: unknown) => {
        if (!isOutage(error) && !['unsent-signatures', 'clock-differs'].includes(errorCode(error)))
          fault(error);
      })
      .finally(() => (this.#wait = TICKS_BETWEEN_TRIES));
  }
}
