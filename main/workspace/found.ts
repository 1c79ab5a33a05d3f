import { foundOrganisation } from '../../shared/client/member.ts';
import { memoParcel } from '../../shared/client/memo.ts';
import { newNotes } from '../../shared/client/store.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { addressOf, newDevice } from '../../shared/identity/address.ts';
import type { Relay } from '../../shared/relay/network.ts';
import type { Clock } from '../../shared/time.ts';
import { AuditLog } from '../audit/log.ts';
import { searchableWords } from '../audit/words.ts';
import { vaultStore } from '../circles/store.ts';
import type { ConsoleInvitation } from '../consoles/invitation.ts';
import type { ConsoleMemo } from '../consoles/siblings.ts';
import { Staff, type NewWorker, type Worker } from '../staff/staff.ts';
import type { Vault } from '../vault/vault.ts';
import { putSetting, type BuiltIn } from './settings.ts';

export interface Founding {
  name: string;
  worker: NewWorker;
  builtIn: BuiltIn;
  hosted: Relay | null;
  /** For one more console of an organisation that there is. `console` is this computer's name. */
  joining?: { invitation: ConsoleInvitation; console: string };
}

/** Returns the organisation's id. */
export function foundWithoutStaff(
  vault: Vault,
  clock: Clock,
  { name, builtIn, hosted, joining }: Omit<Founding, 'worker'>,
): string {
  const { db } = vault;
  const store = vaultStore(vault);
  const now = Math.floor(clock());
  const device = newDevice();
  putSetting(db, 'hostedRelay', hosted);
  putSetting(db, 'builtInRelay', builtIn);
  putSetting(db, 'badgeNames', {});
  putSetting(db, 'watch', { ranAt: now, heardAt: now, lost: false });

  if (joining) {
    const { organisation: id, main, secret } = joining.invitation;
    putSetting(db, 'organisation', { id, name, key: null, console: device, invitedBy: secret });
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
  putSetting(db, 'organisation', { id: statement.id, name, key, console: device });
  store.putCircle(newNotes(statement.id, 'self'));
  store.putStatement(statement.id, { statement, decoy: false });
  return statement.id;
}

/** Writes a new console into an empty vault, and returns its first worker. Call it inside a transaction. */
export function found(vault: Vault, clock: Clock, founding: Founding): Worker {
  foundWithoutStaff(vault, clock, founding);
  const audit = new AuditLog(vault, clock, searchableWords);
  const worker = new Staff(vault, audit, clock).add(founding.worker);
  audit.append({ action: 'workspace.created', worker, person: null, details: { name: founding.name } });
  return worker;
}
