/** Coming in without a passphrase: by an invitation, by the recovery kit, or by the kit and a backup. */
import { randomText } from '../../shared/crypto/bytes.ts';
import { StewardError } from '../../shared/errors.ts';
import type { Input, Output } from '../../shared/ipc/contract.ts';
import { raiseStaffAlert } from '../alerts/staff-alerts.ts';
import { openBackup, type OpenBackup } from '../backup/file.ts';
import { kitSecret } from '../backup/kit.ts';
import { restore } from '../backup/restore.ts';
import { publishColleagues } from '../consoles/colleagues.ts';
import { handlersFor } from '../ipc/routes.ts';
import type { ConsoleSession } from '../session/desk.ts';
import { requireRuntime } from '../session/handlers.ts';
import type { OpenSlot } from '../vault/slots.ts';
import { findSlot, openVaultBy } from '../vault/vault.ts';
import { setting } from '../workspace/settings.ts';
import { admit, requireDoor, runningStation, stationOn, withStation, type SecondStep } from './entrance.ts';
import { invitedBy } from './invitations.ts';
import { addSlot, askForRekey, slotSalt } from './keys.ts';
import { enrol, prepareNewcomer } from './newcomer.ts';
import { noteChange } from './recent-changes.ts';
import { asWorker } from './staff.ts';
import type { StaffStation } from './station.ts';
import { putBlankWorker, workerNamed } from './worker-row.ts';

/** What has been shown, while its holder chooses their own ways in. */
export type Enrolling =
  | { with: 'invitation'; code: string }
  | { with: 'kit'; kit: OpenSlot }
  | { with: 'backup'; backup: OpenBackup };

type Answers = Input<'enrol.finish'>;

function runningOrRefuse(desk: ConsoleSession): StaffStation {
  const station = runningStation(desk);
  if (!station) throw new StewardError('nobody-signed-in');
  return station;
}

/** A backup is the one way in that also works on a new computer. */
function requireEntrance(desk: ConsoleSession, way: Enrolling['with']): void {
  if (way !== 'backup' || desk.phase !== 'first-run') requireDoor(desk);
  if (way === 'backup' && desk.station) throw new StewardError('close-to-restore');
}

async function begin(
  desk: ConsoleSession,
  { with: way, code }: Input<'enrol.begin'>,
): Promise<Output<'enrol.begin'>> {
  const { dataFolder, askForFile } = desk.platform;
  if (way === 'invitation') {
    const { name } = invitedBy(runningOrRefuse(desk).workspace, code);
    desk.enrolling = { with: way, code };
    return { name, madeAt: null };
  }
  const secret = kitSecret(code);
  if (way === 'kit') {
    const kit = await findSlot(dataFolder, secret);
    if (kit === null || kit === 'one-passphrase') throw new StewardError('wrong-kit');
    desk.enrolling = { with: way, kit };
    return { name: null, madeAt: null };
  }
  const path = await askForFile();
  if (path === null) return null;
  const backup = await openBackup(path, secret);
  desk.enrolling = { with: way, backup };
  return { name: null, madeAt: backup.madeAt };
}

async function acceptInvitation(
  desk: ConsoleSession,
  code: string,
  answers: Answers,
  step: SecondStep,
): Promise<void> {
  const station = runningOrRefuse(desk);
  const { workspace } = station;
  const { vault, audit } = workspace;
  const worker = asWorker(invitedBy(workspace, code));
  const chosen = { ...answers, worker: worker.name };
  const newcomer = await prepareNewcomer(desk.newFactors, chosen, desk.platform.clock(), slotSalt(vault.db));
  await addSlot(workspace, newcomer.slot, () => {
    const { id, invitation } = invitedBy(workspace, code);
    enrol(vault.db, id, newcomer);
    noteChange(workspace, 'joined', worker, invitation?.by ?? []);
    audit.append({ action: 'staff.joined', worker, person: null, details: {} });
    publishColleagues(workspace);
  });
  await admit(desk, station, worker, step);
}

function takeOver(desk: ConsoleSession, kit: OpenSlot, answers: Answers, step: SecondStep): Promise<void> {
  const { dataFolder, nativeBinding, clock } = desk.platform;
  const open = (): ReturnType<typeof openVaultBy> => openVaultBy(dataFolder, kit, nativeBinding);
  return withStation(desk, step, open, async (station) => {
    const { workspace } = station;
    const { vault, audit } = workspace;
    if (setting(vault.db, 'kit')?.slot.id !== kit.slot.id) throw new StewardError('wrong-kit');
    const newcomer = await prepareNewcomer(desk.newFactors, answers, clock(), kit.slot.salt);
    const former = workerNamed(vault.db, newcomer.name);
    const worker = { id: former?.id ?? randomText(), name: newcomer.name, role: 'administrator' as const };
    await addSlot(workspace, newcomer.slot, () => {
      putBlankWorker(vault.db, worker);
      enrol(vault.db, worker.id, newcomer);
      if (former) askForRekey(vault.db);
      audit.append({ action: 'backup.kit-used', worker, person: null, details: {} });
      noteChange(workspace, 'kit', worker, []);
      raiseStaffAlert(workspace, 'kit', worker);
      publishColleagues(workspace);
    });
    await admit(desk, station, worker, step);
  });
}

export const enrolHandlers = handlersFor<ConsoleSession>()({
  'enrol.begin': (desk, input) =>
    desk.turns.take(() => {
      requireEntrance(desk, input.with);
      return desk.phase === 'first-run' ? begin(desk, input) : desk.door.guard(() => begin(desk, input));
    }),

  'enrol.finish': (desk, answers) =>
    desk.turns.take(async () => {
      const { enrolling, platform } = desk;
      if (!enrolling) throw new StewardError('not-allowed');
      requireEntrance(desk, enrolling.with);
      const step = answers.code === null ? 'hardware-key' : 'totp';
      if (enrolling.with === 'invitation') return acceptInvitation(desk, enrolling.code, answers, step);
      if (enrolling.with === 'kit') return takeOver(desk, enrolling.kit, answers, step);

      requireRuntime(platform, answers.acceptStandIn);
      const { backup } = enrolling;
      const newcomer = await prepareNewcomer(desk.newFactors, answers, platform.clock(), backup.kit.salt);
      const { vault, worker } = await restore(platform, backup, newcomer, answers.lost);
      const station = stationOn(desk, vault, step);
      station.workspace.client.commit(() => noteChange(station.workspace, 'kit', worker, []));
      await admit(desk, station, worker, step);
    }),
});
