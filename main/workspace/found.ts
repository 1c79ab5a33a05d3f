import { foundOrganisation } from '../../shared/client/member.ts';
import { newNotes } from '../../shared/client/store.ts';
import { signingKey } from '../../shared/crypto/keys.ts';
import { newDevice } from '../../shared/identity/address.ts';
import { describeAudit } from '../../shared/messages/audit.ts';
import type { Relay } from '../../shared/relay/network.ts';
import type { Clock } from '../../shared/time.ts';
import { AuditLog } from '../audit/log.ts';
import { vaultStore } from '../circles/store.ts';
import { Staff, type NewWorker, type Worker } from '../staff/staff.ts';
import type { Vault } from '../vault/vault.ts';
import { putSetting, type BuiltIn } from './settings.ts';

export interface Founding {
  name: string;
  worker: NewWorker;
  builtIn: BuiltIn;
  hosted: Relay | null;
}

/** Writes a new organisation into an empty vault, and returns its first worker. Call it inside a transaction. */
export function found(vault: Vault, clock: Clock, { name, builtIn, hosted, ...founding }: Founding): Worker {
  const { db } = vault;
  const now = Math.floor(clock());
  const [key, device] = [signingKey(), newDevice()];
  const statement = foundOrganisation(key, device, now);
  putSetting(db, 'organisation', { id: statement.id, name, key, console: device });
  putSetting(db, 'hostedRelay', hosted);
  putSetting(db, 'builtInRelay', builtIn);
  putSetting(db, 'badgeNames', {});
  putSetting(db, 'watch', { ranAt: now, heardAt: now, lost: false });

  const store = vaultStore(vault);
  store.putCircle(newNotes(statement.id, 'self'));
  store.putStatement(statement.id, { statement, decoy: false });

  const audit = new AuditLog(vault, clock, describeAudit);
  const worker = new Staff(vault, audit, clock).add(founding.worker);
  audit.append({ action: 'workspace.created', worker, person: null, details: { name } });
  return worker;
}
