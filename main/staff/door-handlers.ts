/** Signing in to an organisation, unlocking its screens, and what is left while they are emergency-only. */
import { randomText } from '../../shared/crypto/bytes.ts';
import { errorCode, StewardError } from '../../shared/errors.ts';
import { raiseStaffAlert } from '../alerts/staff-alerts.ts';
import { requestOptions } from '../care/security-keys.ts';
import { handlersFor } from '../ipc/routes.ts';
import type { ConsoleSession } from '../session/desk.ts';
import { newSlot, type Secret } from '../vault/slots.ts';
import { checkPassphrase, findSlot, openVault, openVaultBy } from '../vault/vault.ts';
import { admit, requireDoor, runningStation, withStation, type SecondStep } from './entrance.ts';
import type { StaffStation } from './station.ts';
import { putExtras, workerRows, type WorkerRow } from './worker-row.ts';

const graphemes = new Intl.Segmenter();

function initials(name: string): string {
  const firsts = name.split(/\s+/).map((word) => graphemes.segment(word).containing(0)?.segment ?? '');
  return [firsts[0], ...firsts.slice(1).slice(-1)].join('').toLocaleUpperCase();
}

/** Runs `work` for the worker whose name and passphrase these are. @throws `wrong-sign-in` or `too-many-tries`. */
function asOwnerOf<T>(
  desk: ConsoleSession,
  secret: Secret,
  step: SecondStep,
  work: (station: StaffStation, row: WorkerRow) => Promise<T> | T,
): Promise<T> {
  const { dataFolder, nativeBinding } = desk.platform;
  const attempt = async (): Promise<T> => {
    const found = await findSlot(dataFolder, secret);
    if (!found) throw new StewardError('wrong-sign-in');
    const isOld = found === 'one-passphrase';
    if (isOld && runningStation(desk)) await checkPassphrase(dataFolder, secret.passphrase);
    const open = (): ReturnType<typeof openVault> =>
      isOld
        ? openVault(dataFolder, secret.passphrase, nativeBinding)
        : openVaultBy(dataFolder, found, nativeBinding);
    return withStation(desk, step, open, (station) => {
      const row = workerRows(station.workspace.vault.db).find(
        ({ slot }) => isOld || slot?.id === found.slot.id,
      );
      if (row?.state !== 'active') throw new StewardError('wrong-sign-in');
      return work(station, row);
    });
  };
  return desk.turns.take(() => {
    requireDoor(desk);
    return desk.door.guard(() =>
      attempt().catch((error: unknown) => {
        throw errorCode(error) === 'wrong-passphrase' ? new StewardError('wrong-sign-in') : error;
      }),
    );
  });
}

/** @throws `not-allowed` unless a worker is on shift. */
function stationAt(desk: ConsoleSession, ...phases: Parameters<ConsoleSession['require']>): StaffStation {
  desk.require('hidden', 'emergency-only', ...phases);
  const station = runningStation(desk);
  if (!station) throw new StewardError('not-allowed');
  return station;
}

export const staffDoorHandlers = handlersFor<ConsoleSession>()({
  'door.get'(desk) {
    desk.require('signed-out', 'hidden', 'emergency-only');
    const station = runningStation(desk);
    const onShift = (station?.onShift() ?? []).map(({ id, name, biometric }) => ({
      id,
      initials: initials(name),
      biometric: biometric !== undefined,
    }));
    return { failures: desk.door.failures, onShift, running: station !== null };
  },

  'session.keyChallenge': (desk, secret) =>
    asOwnerOf(desk, secret, 'hardware-key', (_, { key }) => {
      const options = requestOptions('hardware-key', (desk.keyChallenge = randomText()), key ? [key.id] : []);
      if (!options) throw new StewardError('no-security-key');
      return options;
    }),

  'session.signIn'(desk, { code, assertion, ...secret }) {
    const step = assertion ? 'hardware-key' : 'totp';
    const factor = assertion ? { challenge: desk.keyChallenge, assertion } : code;
    desk.keyChallenge = null;
    return asOwnerOf(desk, secret, step, async (station, row) => {
      const { staff, vault } = station.workspace;
      const worker = await staff.signIn(factor, row.id);
      if (!row.slot) {
        // A vault of one passphrase. Its worker gets a slot, from which the keyring is written anew.
        const slot = await newSlot({ ...secret, name: row.name });
        vault.transaction(() => putExtras(vault.db, row.id, { slot }));
      }
      await admit(desk, station, worker, step);
    });
  },

  'session.unlock': (desk, { worker, pin }) => desk.turns.take(() => stationAt(desk).unlock(worker, pin)),
  'session.biometricChallenge': (desk, { worker }) => stationAt(desk, 'open').biometricChallenge(worker),
  'session.giveBiometric': (desk, { worker, assertion }) =>
    desk.turns.take(() => stationAt(desk, 'open').giveBiometric(worker, assertion)),

  'emergency.get'(desk) {
    desk.require('emergency-only');
    return desk.door.emergency;
  },

  'emergency.call'(desk) {
    desk.require('emergency-only');
    const workspace = runningStation(desk)?.workspace;
    if (!workspace) throw new StewardError('nobody-signed-in');
    raiseStaffAlert(workspace, 'call', null);
    return { consoles: workspace.siblings.addresses().length, connected: workspace.client.link.isOpen };
  },
});
