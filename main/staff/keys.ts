/** Keeps the keyring in step with the staff. The vault says who holds a slot, so an altered keyring gains nothing. */
import { randomText } from '../../shared/crypto/bytes.ts';
import type { Database } from '../sqlite.ts';
import type { Slot } from '../vault/slots.ts';
import { putSetting, setting } from '../workspace/settings.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { workerRows } from './worker-row.ts';

export function slotsOf(db: Database): Slot[] {
  const workers = workerRows(db).flatMap(({ state, slot }) => (state === 'active' && slot ? [slot] : []));
  const kit = setting(db, 'kit');
  return kit ? [...workers, kit.slot] : workers;
}

export const slotSalt = (db: Database): string | undefined => slotsOf(db)[0]?.salt;

/** Call it in the transaction that takes a slot away, and `settleKeys` after it. */
export function askForRekey(db: Database): void {
  putSetting(db, 'rekeyDue', randomText());
}

async function settle({ vault, audit }: Workspace): Promise<void> {
  const slots = (): Slot[] => slotsOf(vault.db);
  const due = setting(vault.db, 'rekeyDue');
  if (slots().length > 0) await vault.files?.publish(slots);
  if (due === null) return;
  await vault.files?.rekey(slots);
  vault.transaction(() => {
    if (setting(vault.db, 'rekeyDue') === due) putSetting(vault.db, 'rekeyDue', null);
    audit.append({ action: 'vault.rekeyed', worker: null, person: null, details: {} });
  });
}

/** Writes the keyring, and moves the vault to a new key if a slot was taken away. It also finishes what a crash cut short. */
export const settleKeys = (workspace: Workspace): Promise<void> =>
  workspace.fileTurns.take(() => settle(workspace));

/** The keyring gets the slot before `store` gives it an owner, so a crash leaves the old way in or the new one. */
export function addSlot<T>(workspace: Workspace, slot: Slot, store: () => T): Promise<T> {
  const { vault } = workspace;
  return workspace.fileTurns.take(async () => {
    await vault.files?.publish(() => [...slotsOf(vault.db), slot]);
    return workspace.client.commit(store);
  });
}
