/** Coming in without a passphrase: by an invitation, by the recovery kit, or by the kit and a backup. */
import { randomText } from '../../../shared/crypto/bytes.ts';
import { StewardError } from '../../../shared/errors.ts';
import type { Input, Output } from '../../../shared/ipc/contract.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { requireRuntime } from '../../core/platform.ts';
import { setting } from '../../core/vault/settings.ts';
import type { OpenSlot } from '../../core/vault/slots.ts';
import { findSlot, openVaultBy } from '../../core/vault/vault.ts';
import { asWorker } from '../../core/worker.ts';
import { raiseStaffAlert } from '../alerts/staff-alerts.ts';
import { openBackup } from '../backup/file.ts';
import { kitSecret } from '../backup/kit.ts';
import { restore } from '../backup/restore.ts';
import { noteChange } from '../countersigning/recent-changes.ts';
import { publishColleagues } from '../sync/publish-colleagues.ts';
import { invitedBy } from '../workers/invitations.ts';
import { addSlot, askForRekey, slotSalt } from '../workers/keys.ts';
import { enrol, prepareNewcomer } from '../workers/newcomer.ts';
import { KIT } from '../workers/settings.ts';
import { putBlankWorker, workerNamed } from '../workers/worker-row.ts';
import { admit, requireDoor, stationOn, withStation, type SecondStep } from './entrance.ts';
import type { Enrolling, StaffSession } from './session.ts';
import type { StaffStation } from './station.ts';

type Answers = Input<'enrol.finish'>;

function runningOrRefuse(session: StaffSession): StaffStation {
  const station = session.staffStation;
  if (!station) throw new StewardError('nobody-signed-in');
  return station;
}

/** A backup is the one way in that also works on a new computer. */
function requireEntrance(session: StaffSession, way: Enrolling['with']): void {
  if (way !== 'backup' || session.phase !== 'first-run') requireDoor(session);
  if (way === 'backup' && session.station) throw new StewardError('close-to-restore');
}

async function begin(
  session: StaffSession,
  { with: way, code }: Input<'enrol.begin'>,
): Promise<Output<'enrol.begin'>> {
  const { dataFolder, askForFile } = session.platform;
  if (way === 'invitation') {
    const { name } = invitedBy(runningOrRefuse(session).workspace.services, code);
    session.enrolling = { with: way, code };
    return { name, madeAt: null };
  }
  const secret = kitSecret(code);
  if (way === 'kit') {
    const kit = await findSlot(dataFolder, secret);
    if (kit === null || kit === 'one-passphrase') throw new StewardError('wrong-kit');
    session.enrolling = { with: way, kit };
    return { name: null, madeAt: null };
  }
  const path = await askForFile();
  if (path === null) return null;
  const backup = await openBackup(path, secret);
  session.enrolling = { with: way, backup };
  return { name: null, madeAt: backup.madeAt };
}

async function acceptInvitation(
  session: StaffSession,
  code: string,
  answers: Answers,
  step: SecondStep,
): Promise<void> {
  const station = runningOrRefuse(session);
  const { services } = station.workspace;
  const { vault, audit } = services;
  const worker = asWorker(invitedBy(services, code));
  const chosen = { ...answers, worker: worker.name };
  const newcomer = await prepareNewcomer(
    session.newFactors,
    chosen,
    session.platform.clock(),
    slotSalt(vault.db),
  );
  await addSlot(services, newcomer.slot, () => {
    const { id, invitation } = invitedBy(services, code);
    enrol(vault.db, id, newcomer);
    noteChange(services, 'joined', worker, invitation?.by ?? []);
    audit.append({ action: 'staff.joined', worker, person: null, details: {} });
    publishColleagues(services);
  });
  await admit(session, station, worker, step);
}

function takeOver(session: StaffSession, kit: OpenSlot, answers: Answers, step: SecondStep): Promise<void> {
  const { dataFolder, nativeBinding, clock } = session.platform;
  const open = (): ReturnType<typeof openVaultBy> => openVaultBy(dataFolder, kit, nativeBinding);
  return withStation(session, step, open, async (station) => {
    const { services } = station.workspace;
    const { vault, audit } = services;
    if (setting(vault.db, KIT)?.slot.id !== kit.slot.id) throw new StewardError('wrong-kit');
    const newcomer = await prepareNewcomer(session.newFactors, answers, clock(), kit.slot.salt);
    const former = workerNamed(vault.db, newcomer.name);
    const worker = { id: former?.id ?? randomText(), name: newcomer.name, role: 'administrator' as const };
    await addSlot(services, newcomer.slot, () => {
      putBlankWorker(vault.db, worker);
      enrol(vault.db, worker.id, newcomer);
      if (former) askForRekey(vault.db);
      audit.append({ action: 'backup.kit-used', worker, person: null, details: {} });
      noteChange(services, 'kit', worker, []);
      raiseStaffAlert(services, 'kit', worker);
      publishColleagues(services);
    });
    await admit(session, station, worker, step);
  });
}

export const enrolHandlers = handlersFor<StaffSession>()({
  'enrol.begin': (session, input) =>
    session.turns.take(() => {
      requireEntrance(session, input.with);
      return session.phase === 'first-run'
        ? begin(session, input)
        : session.door.guard(() => begin(session, input));
    }),

  'enrol.finish': (session, answers) =>
    session.turns.take(async () => {
      const { enrolling, platform } = session;
      if (!enrolling) throw new StewardError('not-allowed');
      requireEntrance(session, enrolling.with);
      const step = answers.code === null ? 'hardware-key' : 'totp';
      if (enrolling.with === 'invitation') return acceptInvitation(session, enrolling.code, answers, step);
      if (enrolling.with === 'kit') return takeOver(session, enrolling.kit, answers, step);

      requireRuntime(platform, answers.acceptStandIn);
      const { backup } = enrolling;
      const newcomer = await prepareNewcomer(session.newFactors, answers, platform.clock(), backup.kit.salt);
      const { vault, worker } = await session.progress.during('restore', (report) =>
        restore(platform, backup, newcomer, answers.lost, report),
      );
      const station = stationOn(session, vault, step);
      station.workspace.services.client.commit(() =>
        noteChange(station.workspace.services, 'kit', worker, []),
      );
      await admit(session, station, worker, step);
    }),
});
