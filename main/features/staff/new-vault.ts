import { foundOrganisation } from '../../../shared/client/member.ts';
import { memoParcel } from '../../../shared/client/memo.ts';
import { newNotes } from '../../../shared/client/store.ts';
import { signingKey } from '../../../shared/crypto/keys.ts';
import { addressOf, newDevice } from '../../../shared/identity/address.ts';
import type { Relay } from '../../../shared/relay/network.ts';
import type { Clock } from '../../../shared/time.ts';
import { AuditLog } from '../../core/audit/log.ts';
import { searchableWords } from '../../core/audit/words.ts';
import { vaultStore } from '../../core/relay/client-store.ts';
import { BUILT_IN_RELAY, HOSTED_RELAY, WATCH, type BuiltIn } from '../../core/relay/settings.ts';
import { putSetting } from '../../core/vault/settings.ts';
import type { Vault } from '../../core/vault/vault.ts';
import type { Worker } from '../../core/worker.ts';
import type { ConsoleInvitation } from '../consoles/invitation.ts';
import { BADGE_NAMES } from '../organisation/settings.ts';
import { OWN_KEYS } from '../sync/settings.ts';
import type { ConsoleMemo } from '../sync/siblings.ts';
import { Credentials } from '../workers/credentials.ts';
import type { NewWorker } from '../workers/newcomer.ts';

export interface NewConsole {
  name: string;
  worker: NewWorker;
  builtIn: BuiltIn;
  hosted: Relay | null;
  /** For one more console of an organisation that there is. `console` is this computer's name. */
  joining?: { invitation: ConsoleInvitation; console: string };
}

/** Returns the organisation's id. */
export function fillWithoutStaff(
  vault: Vault,
  clock: Clock,
  { name, builtIn, hosted, joining }: Omit<NewConsole, 'worker'>,
): string {
  const { db } = vault;
  const store = vaultStore(vault);
  const now = Math.floor(clock());
  const device = newDevice();
  putSetting(db, HOSTED_RELAY, hosted);
  putSetting(db, BUILT_IN_RELAY, builtIn);
  putSetting(db, BADGE_NAMES, {});
  putSetting(db, WATCH, { ranAt: now, heardAt: now, lost: false });

  if (joining) {
    const { organisation: id, main, secret } = joining.invitation;
    putSetting(db, OWN_KEYS, { id, name, key: null, console: device, invitedBy: secret });
    store.putCircle(newNotes(id, 'self'));
    const request: ConsoleMemo = {
      kind: 'console-request',
      secret,
      name: joining.console,
      address: addressOf(device),
    };
    store.putParcel(memoParcel(device.signing, main, request));
    return id;
  }
  const key = signingKey();
  const statement = foundOrganisation(key, device, now);
  putSetting(db, OWN_KEYS, { id: statement.id, name, key, console: device });
  store.putCircle(newNotes(statement.id, 'self'));
  store.putStatement(statement.id, { statement, decoy: false });
  return statement.id;
}

/** Writes a new console into an empty vault, and returns its first worker. Call it inside a transaction. */
export function fillVault(vault: Vault, clock: Clock, contents: NewConsole): Worker {
  fillWithoutStaff(vault, clock, contents);
  const audit = new AuditLog(vault, clock, searchableWords);
  const worker = new Credentials(vault, audit, clock).add(contents.worker);
  audit.append({ action: 'workspace.created', worker, person: null, details: { name: contents.name } });
  return worker;
}
