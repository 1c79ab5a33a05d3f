/** What an administrator does to the staff of this console, and the rules that they set. */
import type { AuditAction } from '../../../shared/audit/facts.ts';
import { randomText } from '../../../shared/crypto/bytes.ts';
import { StewardError } from '../../../shared/errors.ts';
import { LOCKOUT } from '../../../shared/staff/pins.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { fault } from '../../core/fault.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import type { Worker } from '../../core/worker.ts';
import { namesBehind, noteChange } from '../countersigning/recent-changes.ts';
import { colleagues } from '../sync/colleagues.ts';
import { publishColleagues } from '../sync/publish-colleagues.ts';
import { invite, isInvited } from '../workers/invitations.ts';
import { askForRekey, settleKeys } from '../workers/keys.ts';
import {
  deleteWorker,
  setStanding,
  workerNamed,
  workerRow,
  workerRows,
  type WorkerRow,
} from '../workers/worker-row.ts';
import type { StaffShift } from './session.ts';
import { SCREEN_POLICY } from './settings.ts';

const MAX_WORKERS = 100;

function change<T>({ services, worker }: StaffShift, action: AuditAction, whom: Worker, work: () => T): T {
  return services.client.commit(() => {
    const result = work();
    const details = { id: whom.id, name: whom.name, role: whom.role };
    services.audit.append({ action, worker, person: null, details });
    publishColleagues(services);
    return result;
  });
}

/** Nobody acts on themselves, which also means that there is always an administrator left. */
function colleague({ services, worker }: StaffShift, id: string): WorkerRow {
  if (id === worker.id) throw new StewardError('not-yourself');
  return workerRow(services.vault.db, id);
}

function noteIfAdministratorLeft({ services, worker }: StaffShift, row: WorkerRow): void {
  if (row.role === 'administrator' && row.state !== 'invited')
    noteChange(services, 'left', row, [worker.name]);
}

const inviteAs = ({ services, worker }: StaffShift, whom: Worker): ReturnType<typeof invite> =>
  invite(services, whom, namesBehind(services, worker));

/** Access ends with the transaction. If the new key cannot be written yet, Today says so until it has been. */
async function shutOut<T>(shift: StaffShift, action: AuditAction, row: WorkerRow, work: () => T): Promise<T> {
  const { services, station } = shift;
  const result = change(shift, action, row, () => {
    if (row.state === 'active') askForRekey(services.vault.db);
    noteIfAdministratorLeft(shift, row);
    return work();
  });
  station.endShift(row.id);
  await settleKeys(services).catch(fault);
  return result;
}

export const staffHandlers = handlersFor<StaffShift>()({
  'staff.list': ({ services, worker }) =>
    workerRows(services.vault.db)
      .map((row) => ({
        id: row.id,
        name: row.name,
        role: row.role,
        state: row.state === 'invited' && !isInvited(services, row) ? ('lapsed' as const) : row.state,
        pinBlocked: row.pinFailures >= LOCKOUT.blocked,
        you: row.id === worker.id,
      }))
      .sort((a, b) => a.name.localeCompare(b.name)),

  'colleagues.list': ({ services, worker }) => colleagues(services).filter(({ id }) => id !== worker.id),

  'staff.invite'(shift, { name, role }) {
    const { db } = shift.services.vault;
    if (workerNamed(db, name)) throw new StewardError('name-taken');
    if (workerRows(db).length >= MAX_WORKERS) throw new StewardError('too-large');
    const invited = { id: randomText(), name: name.trim(), role };
    return change(shift, 'staff.invited', invited, () => inviteAs(shift, invited));
  },

  'staff.setRole'(shift, { worker, role }) {
    const row = colleague(shift, worker);
    const changed = { ...row, role };
    change(shift, 'staff.role-changed', changed, () => {
      if (role !== 'administrator') noteIfAdministratorLeft(shift, row);
      else if (row.role !== role) noteChange(shift.services, 'promoted', row, [shift.worker.name]);
      setStanding(shift.services.vault.db, changed);
    });
  },

  'staff.reset'(shift, { worker }) {
    const row = colleague(shift, worker);
    return shutOut(shift, 'staff.reset', row, () => inviteAs(shift, row));
  },

  'staff.remove'(shift, { worker }) {
    const row = colleague(shift, worker);
    return shutOut(shift, 'staff.removed', row, () => deleteWorker(shift.services.vault.db, row.id));
  },

  async 'staff.readmit'(shift, { worker }) {
    const row = colleague(shift, worker);
    if (row.state !== 'paused') throw new StewardError('no-longer-possible');
    change(shift, 'staff.readmitted', row, () =>
      setStanding(shift.services.vault.db, { ...row, state: 'active' }),
    );
    await settleKeys(shift.services);
  },

  'policy.get': ({ services }) => setting(services.vault.db, SCREEN_POLICY),

  'policy.setDisplay'({ services, worker, platform, practice }, { protect }) {
    if (practice) throw new StewardError('not-allowed');
    platform.protectDisplay(protect);
    const action = protect ? 'policy.display-hidden' : 'policy.display-shown';
    services.audit.append({ action, worker, person: null, details: {} });
  },

  'policy.setScreen'({ services: { vault, audit }, worker, station }, { idleMinutes, sound, emergency }) {
    vault.transaction(() => {
      putSetting(vault.db, SCREEN_POLICY, { idleMinutes, sound, emergency });
      audit.append({ action: 'policy.desk', worker, person: null, details: { idleMinutes, sound } });
    });
    station.door.emergency = emergency;
    station.touch();
  },
});
