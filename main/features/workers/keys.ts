/** Keeps the keyring in step with the staff. The vault says who holds a slot, so an altered keyring gains nothing. */
import { randomText } from '../../../shared/crypto/bytes.ts';
import { MINUTE } from '../../../shared/time.ts';
import type { Chore } from '../../core/chores.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import type { Slot } from '../../core/vault/slots.ts';
import type { Database } from '../../core/vault/sqlite.ts';
import type { WorkerServices } from './services.ts';
import { KIT, REKEY_DUE } from './settings.ts';
import { workerRows } from './worker-row.ts';

export function slotsOf(db: Database): Slot[] {
  const workers = workerRows(db).flatMap(({ state, slot }) => (state === 'active' && slot ? [slot] : []));
  const kit = setting(db, KIT);
  return kit ? [...workers, kit.slot] : workers;
}

export const slotSalt = (db: Database): string | undefined => slotsOf(db)[0]?.salt;

/** Call it in the transaction that takes a slot away, and `settleKeys` after it. */
export function askForRekey(db: Database): void {
  putSetting(db, REKEY_DUE, randomText());
}

async function settle({ vault, audit, progress }: WorkerServices): Promise<void> {
  const slots = (): Slot[] => slotsOf(vault.db);
  const due = setting(vault.db, REKEY_DUE);
  if (slots().length > 0) await vault.files?.publish(slots);
  if (due === null) return;
  await progress.during('rekey', async (report) => vault.files?.rekey(slots, report));
  vault.transaction(() => {
    if (setting(vault.db, REKEY_DUE) === due) putSetting(vault.db, REKEY_DUE, null);
    audit.append({ action: 'vault.rekeyed', worker: null, person: null, details: {} });
  });
}

/** Writes the keyring, and moves the vault to a new key if a slot was taken away. It also finishes what a crash cut short. */
export const settleKeys = (services: WorkerServices): Promise<void> =>
  services.fileTurns.take(() => settle(services));

/** The keyring gets the slot before `store` gives it an owner, so a crash leaves the old way in or the new one. */
export function addSlot<T>(services: WorkerServices, slot: Slot, store: () => T): Promise<T> {
  const { vault } = services;
  return services.fileTurns.take(async () => {
    await vault.files?.publish(() => [...slotsOf(vault.db), slot]);
    return services.client.commit(store);
  });
}

/** Tries a re-keying that failed again, every ten minutes. */
export function rekeyRetry(services: WorkerServices, uptime: () => number): Chore {
  let triedAt = -Infinity;
  return async () => {
    if (setting(services.vault.db, REKEY_DUE) === null || uptime() - triedAt < 10 * MINUTE) return;
    triedAt = uptime();
    await settleKeys(services);
  };
}
