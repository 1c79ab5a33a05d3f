/** What a restore or a new kit leaves to do about the keys. It needs the relay, so it is tried until it is done. */
import type { KeysDueState } from '../../../shared/consoles/views.ts';
import { errorCode, isOutage } from '../../../shared/errors.ts';
import { fault } from '../../core/fault.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import { KEYS_DUE, OWN_KEYS } from '../sync/settings.ts';
import { catchUpWithKey, organisationKey } from './key-log.ts';
import { rotateKeys } from './rotation.ts';
import type { ConsoleServices } from './services.ts';

const TICKS_BETWEEN_TRIES = 5;

export function keysDueState({ vault, siblings }: ConsoleServices): KeysDueState | null {
  const due = setting(vault.db, KEYS_DUE);
  if (!due) return null;
  if (siblings.isMain) return due.reason;
  if (due.reason === 'new-kit') return null;
  if (setting(vault.db, OWN_KEYS).key) return 'outdated';
  return siblings.isRevoked ? null : 'not-main';
}

async function attend(services: ConsoleServices): Promise<void> {
  const { vault, siblings, chores } = services;
  const due = setting(vault.db, KEYS_DUE);
  if (!due || !siblings.isMain) return;
  const key = organisationKey(services);
  // Before anything that needs this console's own session, which a relay may refuse if the backup is outdated.
  await catchUpWithKey(services, key);
  if (siblings.organisation?.key !== key.key) {
    services.alert();
    return;
  }
  if (due.reason !== 'restored') return rotateKeys(services, due.by);
  // A kit that was replaced meanwhile has asked for more.
  if (setting(vault.db, KEYS_DUE)?.reason === 'restored')
    vault.transaction(() => putSetting(vault.db, KEYS_DUE, null));
  chores.hurry();
}

export class KeysDue {
  readonly #services: ConsoleServices;
  #wait = 0;

  constructor(services: ConsoleServices) {
    this.#services = services;
  }

  tick(): void {
    const services = this.#services;
    const { vault, siblings, client } = services;
    if (--this.#wait > 0 || client.link.isCatchingUp || !setting(vault.db, KEYS_DUE) || !siblings.isMain)
      return;
    this.#wait = Infinity;
    void siblings.keyTurns
      .take(() => attend(services))
      .then(() => services.announce())
      .catch((error: unknown) => {
        if (!isOutage(error) && !['unsent-signatures', 'clock-differs'].includes(errorCode(error)))
          fault(error);
      })
      .finally(() => (this.#wait = TICKS_BETWEEN_TRIES));
  }
}
