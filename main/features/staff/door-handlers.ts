/** Signing in to an organisation, unlocking its screens, and what is left while they are emergency-only. */
import { randomText } from '../../../shared/crypto/bytes.ts';
import { errorCode, StewardError } from '../../../shared/errors.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { requestOptions } from '../../core/factors/security-keys.ts';
import { newSlot, type Secret } from '../../core/vault/slots.ts';
import { checkPassphrase, findSlot, openVault, openVaultBy } from '../../core/vault/vault.ts';
import { raiseStaffAlert } from '../alerts/staff-alerts.ts';
import { putExtras, workerRows, type WorkerRow } from '../workers/worker-row.ts';
import { admit, requireDoor, withStation, type SecondStep } from './entrance.ts';
import type { StaffSession } from './session.ts';
import type { StaffStation } from './station.ts';

const graphemes = new Intl.Segmenter();

function initials(name: string): string {
  const firsts = name.split(/\s+/).map((word) => graphemes.segment(word).containing(0)?.segment ?? '');
  return [firsts[0], ...firsts.slice(1).slice(-1)].join('').toLocaleUpperCase();
}

/** Runs `work` for the worker whose name and passphrase these are. @throws `wrong-sign-in` or `too-many-tries`. */
function asOwnerOf<T>(
  session: StaffSession,
  secret: Secret,
  step: SecondStep,
  work: (station: StaffStation, row: WorkerRow) => Promise<T> | T,
): Promise<T> {
  const { dataFolder, nativeBinding } = session.platform;
  const attempt = async (): Promise<T> => {
    const found = await findSlot(dataFolder, secret);
    if (!found) throw new StewardError('wrong-sign-in');
    const isOld = found === 'one-passphrase';
    if (isOld && session.staffStation) await checkPassphrase(dataFolder, secret.passphrase);
    const open = (): ReturnType<typeof openVault> =>
      isOld
        ? openVault(dataFolder, secret.passphrase, nativeBinding)
        : openVaultBy(dataFolder, found, nativeBinding);
    return withStation(session, step, open, (station) => {
      const row = workerRows(station.workspace.services.vault.db).find(
        ({ slot }) => isOld || slot?.id === found.slot.id,
      );
      if (row?.state !== 'active') throw new StewardError('wrong-sign-in');
      return work(station, row);
    });
  };
  return session.turns.take(() => {
    requireDoor(session);
    return session.door.guard(() =>
      attempt().catch((error: unknown) => {
        throw errorCode(error) === 'wrong-passphrase' ? new StewardError('wrong-sign-in') : error;
      }),
    );
  });
}

/** @throws `not-allowed` unless a worker is on shift. */
function stationAt(session: StaffSession, ...phases: Parameters<StaffSession['require']>): StaffStation {
  session.require('hidden', 'emergency-only', ...phases);
  const station = session.staffStation;
  if (!station) throw new StewardError('not-allowed');
  return station;
}

export const staffDoorHandlers = handlersFor<StaffSession>()({
  'door.get'(session) {
    session.require('signed-out', 'hidden', 'emergency-only');
    const station = session.staffStation;
    const onShift = (station?.onShift() ?? []).map(({ id, name, biometric }) => ({
      id,
      initials: initials(name),
      biometric: biometric !== undefined,
    }));
    return { failures: session.door.failures, onShift, running: station !== null };
  },

  'session.keyChallenge': (session, secret) =>
    asOwnerOf(session, secret, 'hardware-key', (_, { key }) => {
      const options = requestOptions(
        'hardware-key',
        (session.keyChallenge = randomText()),
        key ? [key.id] : [],
      );
      if (!options) throw new StewardError('no-security-key');
      return options;
    }),

  'session.signIn'(session, { code, assertion, ...secret }) {
    const step = assertion ? 'hardware-key' : 'totp';
    const factor = assertion ? { challenge: session.keyChallenge, assertion } : code;
    session.keyChallenge = null;
    return asOwnerOf(session, secret, step, async (station, row) => {
      const { credentials, vault } = station.workspace.services;
      const worker = await credentials.signIn(factor, row.id);
      if (!row.slot) {
        // A vault of one passphrase. Its worker gets a slot, from which the keyring is written anew.
        const slot = await newSlot({ ...secret, name: row.name });
        vault.transaction(() => putExtras(vault.db, row.id, { slot }));
      }
      await admit(session, station, worker, step);
    });
  },

  'session.unlock': (session, { worker, pin }) =>
    session.turns.take(() => stationAt(session).unlock(worker, pin)),
  'session.biometricChallenge': (session, { worker }) =>
    stationAt(session, 'open').biometricChallenge(worker),
  'session.giveBiometric': (session, { worker, assertion }) =>
    session.turns.take(() => stationAt(session, 'open').giveBiometric(worker, assertion)),

  'emergency.get'(session) {
    session.require('emergency-only');
    return session.door.emergency;
  },

  'emergency.call'(session) {
    session.require('emergency-only');
    const services = session.staffStation?.workspace.services;
    if (!services) throw new StewardError('nobody-signed-in');
    raiseStaffAlert(services, 'call', null);
    return { consoles: services.siblings.addresses().length, connected: services.client.link.isOpen };
  },
});
