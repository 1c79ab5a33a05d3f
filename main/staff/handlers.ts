/** What an administrator does to the staff of this console, and the rules that they set. */
import type { AuditAction } from '../../shared/audit/facts.ts';
import { randomText } from '../../shared/crypto/bytes.ts';
import { StewardError } from '../../shared/errors.ts';
import { LOCKOUT } from '../../shared/staff/pins.ts';
import { colleagues, publishColleagues } from '../consoles/colleagues.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';
import { fault } from '../workspace/fault.ts';
import { putSetting, setting } from '../workspace/settings.ts';
import { invite, isInvited } from './invitations.ts';
import { askForRekey, settleKeys } from './keys.ts';
import { namesBehind, noteChange } from './recent-changes.ts';
import type { Worker } from './staff.ts';
import {
  deleteWorker,
  setStanding,
  workerNamed,
  workerRow,
  workerRows,
  type WorkerRow,
} from './worker-row.ts';

const MAX_WORKERS = 100;

function change<T>({ workspace, worker }: Shift, action: AuditAction, whom: Worker, work: () => T): T {
  return workspace.client.commit(() => {
    const result = work();
    const details = { id: whom.id, name: whom.name, role: whom.role };
    workspace.audit.append({ action, worker, person: null, details });
    publishColleagues(workspace);
    return result;
  });
}

/** Nobody acts on themselves, which also means that there is always an administrator left. */
function colleague({ workspace, worker }: Shift, id: string): WorkerRow {
  if (id === worker.id) throw new StewardError('not-yourself');
  return workerRow(workspace.vault.db, id);
}

function noteIfAdministratorLeft({ workspace, worker }: Shift, row: WorkerRow): void {
  if (row.role === 'administrator' && row.state !== 'invited')
    noteChange(workspace, 'left', row, [worker.name]);
}

const inviteAs = ({ workspace, worker }: Shift, whom: Worker): ReturnType<typeof invite> =>
  invite(workspace, whom, namesBehind(workspace, worker));

/** Access ends with the transaction. If the new key cannot be written yet, Today says so until it has been. */
async function shutOut<T>(shift: Shift, action: AuditAction, row: WorkerRow, work: () => T): Promise<T> {
  const { workspace, station } = shift;
  const result = change(shift, action, row, () => {
    if (row.state === 'active') askForRekey(workspace.vault.db);
    noteIfAdministratorLeft(shift, row);
    return work();
  });
  station.endShift(row.id);
  await settleKeys(workspace).catch(fault);
  return result;
}

export const staffHandlers = handlersFor<Shift>()({
  'staff.list': ({ workspace, worker }) =>
    workerRows(workspace.vault.db)
      .map((row) => ({
        id: row.id,
        name: row.name,
        role: row.role,
        state: row.state === 'invited' && !isInvited(workspace, row) ? ('lapsed' as const) : row.state,
        pinBlocked: row.pinFailures >= LOCKOUT.blocked,
        you: row.id === worker.id,
      }))
      .sort((a, b) => a.name.localeCompare(b.name)),

  'colleagues.list': ({ workspace, worker }) => colleagues(workspace).filter(({ id }) => id !== worker.id),

  'staff.invite'(shift, { name, role }) {
    const { db } = shift.workspace.vault;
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
      else if (row.role !== role) noteChange(shift.workspace, 'promoted', row, [shift.worker.name]);
      setStanding(shift.workspace.vault.db, changed);
    });
  },

  'staff.reset'(shift, { worker }) {
    const row = colleague(shift, worker);
    return shutOut(shift, 'staff.reset', row, () => inviteAs(shift, row));
  },

  'staff.remove'(shift, { worker }) {
    const row = colleague(shift, worker);
    return shutOut(shift, 'staff.removed', row, () => deleteWorker(shift.workspace.vault.db, row.id));
  },

  async 'staff.readmit'(shift, { worker }) {
    const row = colleague(shift, worker);
    if (row.state !== 'paused') throw new StewardError('no-longer-possible');
    change(shift, 'staff.readmitted', row, () =>
      setStanding(shift.workspace.vault.db, { ...row, state: 'active' }),
    );
    await settleKeys(shift.workspace);
  },

  'policy.get': ({ workspace }) => setting(workspace.vault.db, 'desk'),

  'policy.setDisplay'({ workspace, worker, platform, practice }, { protect }) {
    if (practice) throw new StewardError('not-allowed');
    platform.protectDisplay(protect);
    const action = protect ? 'policy.display-hidden' : 'policy.display-shown';
    workspace.audit.append({ action, worker, person: null, details: {} });
  },

  'policy.setScreen'({ workspace: { vault, audit }, worker, station }, { idleMinutes, sound, emergency }) {
    vault.transaction(() => {
      putSetting(vault.db, 'desk', { idleMinutes, sound, emergency });
      audit.append({ action: 'policy.desk', worker, person: null, details: { idleMinutes, sound } });
    });
    station.door.emergency = emergency;
    station.touch();
  },
});
