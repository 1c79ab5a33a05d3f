import { signingKey, type SigningKey } from '../../shared/crypto/keys.ts';
import { StewardError } from '../../shared/errors.ts';
import { addressOf, newDevice } from '../../shared/identity/address.ts';
import { makeBackupDue } from '../backup/schedule.ts';
import { noteChange, noteConsoleLeft } from '../staff/recent-changes.ts';
import type { Worker } from '../staff/staff.ts';
import { putSetting, setting } from '../workspace/settings.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { consoleName } from './colleagues.ts';
import { addToKeyLog, catchUpWithKey, organisationKey, signForOrganisation } from './key-log.ts';
import { sealSpare } from './spare-key.ts';

/** Each keeps a connection open. */
const MAX_FORMER_KEYS = 4;

/** The organisation's key as the kit opened it, and the main console that is lost. */
interface Takeover {
  key: SigningKey;
  console: string;
}

/** Only the key that signed one can have it dated. @throws `unsent-signatures`. */
function requireSent({ client }: Workspace): void {
  if (client.store.openSignings().some(({ state }) => state === 'saved' || state === 'dated'))
    throw new StewardError('unsent-signatures');
}

function recordLoss(workspace: Workspace, worker: Worker, lost: string): void {
  const details = { name: consoleName(workspace, lost), key: lost };
  putSetting(workspace.vault.db, 'lostRevokedAt', workspace.now());
  workspace.audit.append({ action: 'console.lost-revoked', worker, person: null, details });
}

/**
 * Replaces the organisation's key and this console's together, since whoever copied one has both. The ID, and so
 * the circles and the badge, stay. One transaction stores the keys and all that tells others of them.
 * Call it in `siblings.keyTurns`.
 * @throws `main-console-only`, `key-outdated`, `unsent-signatures` or `relay-unreachable`.
 */
export async function rotateKeys(workspace: Workspace, worker: Worker, takeover?: Takeover): Promise<void> {
  const { vault, client, records, audit, siblings } = workspace;
  const old = takeover?.key ?? organisationKey(workspace);
  requireSent(workspace);
  await catchUpWithKey(workspace, old);
  if (siblings.organisation?.key !== old.key) throw new StewardError('key-outdated');

  const key = signingKey();
  const device = newDevice();
  const before = setting(vault.db, 'organisation');
  const revoked = [...(takeover ? [takeover.console] : []), client.address.key];
  const spare = await sealSpare(workspace, key, device.signing.key);
  const statements = await signForOrganisation(
    workspace,
    old,
    { kind: 'certify-console', console: addressOf(device) },
    ...revoked.map((one) => ({ kind: 'revoke-console' as const, key: one })),
    { kind: 'replace-key', key: key.key },
  );
  await workspace.reconnect(() => {
    requireSent(workspace);
    if (setting(vault.db, 'kit')?.slot.id !== spare?.kit.id) throw new StewardError('no-longer-possible');
    const formerConsoles = [...(before.formerConsoles ?? []), before.console].slice(-MAX_FORMER_KEYS);
    putSetting(vault.db, 'organisation', { ...before, key, console: device, formerConsoles });
    putSetting(vault.db, 'consoleInvitations', []);
    // The relay says what was collected only to the key that sent it.
    for (const signing of client.store.openSignings()) {
      const recipients = signing.recipients.map((one) => ({ ...one, sequence: null }));
      client.store.putSigning({ ...signing, recipients });
    }
    addToKeyLog(workspace, old, statements);
    records.put(
      {
        kind: 'console',
        id: device.signing.key,
        value: { name: consoleName(workspace, client.address.key) },
      },
      { kind: 'spare-key', id: '', value: spare },
    );
    if (takeover) {
      noteChange(workspace, 'kit', worker, []);
      noteConsoleLeft(workspace, takeover.console, worker);
      recordLoss(workspace, worker, takeover.console);
    }
    if (setting(vault.db, 'keysDue')?.reason === 'lost') recordLoss(workspace, worker, client.address.key);
    putSetting(vault.db, 'keysDue', null);
    makeBackupDue(vault.db);
    audit.append({ action: 'console.keys-replaced', worker, person: null, details: {} });
  });
}
