import { signingKey, type SigningKey } from '../../../shared/crypto/keys.ts';
import { StewardError } from '../../../shared/errors.ts';
import { addressOf, newDevice } from '../../../shared/identity/address.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import type { Worker } from '../../core/worker.ts';
import { makeBackupDue } from '../backup/schedule.ts';
import { noteChange, noteConsoleLeft } from '../countersigning/recent-changes.ts';
import { consoleName } from '../sync/colleagues.ts';
import { CONSOLE_INVITATIONS, KEYS_DUE, OWN_KEYS } from '../sync/settings.ts';
import { KIT } from '../workers/settings.ts';
import { addToKeyLog, catchUpWithKey, organisationKey, signForOrganisation } from './key-log.ts';
import type { ConsoleServices } from './services.ts';
import { LOST_REVOKED_AT } from './settings.ts';
import { sealSpare } from './spare-key.ts';

/** Each keeps a connection open. */
const MAX_FORMER_KEYS = 4;

/** The organisation's key as the kit opened it, and the main console that is lost. */
interface Takeover {
  key: SigningKey;
  console: string;
}

/** Only the key that signed one can have it dated. @throws `unsent-signatures`. */
function requireSent({ client }: ConsoleServices): void {
  if (client.store.openSignings().some(({ state }) => state === 'saved' || state === 'dated'))
    throw new StewardError('unsent-signatures');
}

function recordLoss(services: ConsoleServices, worker: Worker, lost: string): void {
  const details = { name: consoleName(services, lost), key: lost };
  putSetting(services.vault.db, LOST_REVOKED_AT, services.now());
  services.audit.append({ action: 'console.lost-revoked', worker, person: null, details });
}

/**
 * Replaces the organisation's key and this console's together, since whoever copied one has both. The ID, and so
 * the circles and the badge, stay. One transaction stores the keys and all that tells others of them.
 * Call it in `siblings.keyTurns`.
 * @throws `main-console-only`, `key-outdated`, `unsent-signatures` or `relay-unreachable`.
 */
export async function rotateKeys(
  services: ConsoleServices,
  worker: Worker,
  takeover?: Takeover,
): Promise<void> {
  const { vault, client, records, audit, siblings } = services;
  const old = takeover?.key ?? organisationKey(services);
  requireSent(services);
  await catchUpWithKey(services, old);
  if (siblings.organisation?.key !== old.key) throw new StewardError('key-outdated');

  const key = signingKey();
  const device = newDevice();
  const before = setting(vault.db, OWN_KEYS);
  const revoked = [...(takeover ? [takeover.console] : []), client.address.key];
  const spare = await sealSpare(services, key, device.signing.key);
  const statements = await signForOrganisation(
    services,
    old,
    { kind: 'certify-console', console: addressOf(device) },
    ...revoked.map((one) => ({ kind: 'revoke-console' as const, key: one })),
    { kind: 'replace-key', key: key.key },
  );
  await services.reconnect(() => {
    requireSent(services);
    if (setting(vault.db, KIT)?.slot.id !== spare?.kit.id) throw new StewardError('no-longer-possible');
    const formerConsoles = [...(before.formerConsoles ?? []), before.console].slice(-MAX_FORMER_KEYS);
    putSetting(vault.db, OWN_KEYS, { ...before, key, console: device, formerConsoles });
    putSetting(vault.db, CONSOLE_INVITATIONS, []);
    // The relay says what was collected only to the key that sent it.
    for (const signing of client.store.openSignings()) {
      const recipients = signing.recipients.map((one) => ({ ...one, sequence: null }));
      client.store.putSigning({ ...signing, recipients });
    }
    addToKeyLog(services, old, statements);
    records.put(
      {
        kind: 'console',
        id: device.signing.key,
        value: { name: consoleName(services, client.address.key) },
      },
      { kind: 'spare-key', id: '', value: spare },
    );
    if (takeover) {
      noteChange(services, 'kit', worker, []);
      noteConsoleLeft(services, takeover.console, worker);
      recordLoss(services, worker, takeover.console);
    }
    if (setting(vault.db, KEYS_DUE)?.reason === 'lost') recordLoss(services, worker, client.address.key);
    putSetting(vault.db, KEYS_DUE, null);
    makeBackupDue(vault.db);
    audit.append({ action: 'console.keys-replaced', worker, person: null, details: {} });
  });
}
