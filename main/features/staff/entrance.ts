/** Opening an organisation's vault, and seating the worker who did. */
import { StewardError } from '../../../shared/errors.ts';
import { fault } from '../../core/fault.ts';
import { realHost } from '../../core/host.ts';
import { setting } from '../../core/vault/settings.ts';
import type { Vault } from '../../core/vault/vault.ts';
import type { Worker } from '../../core/worker.ts';
import { raiseStaffAlert } from '../alerts/staff-alerts.ts';
import { settleKeys } from '../workers/keys.ts';
import type { StaffSession } from './session.ts';
import { SCREEN_POLICY } from './settings.ts';
import type { StaffStation } from './station.ts';

export type SecondStep = 'totp' | 'hardware-key';

/** @throws `not-allowed` unless a real organisation's screens are closed. */
export function requireDoor(session: StaffSession): void {
  session.require('signed-out', 'hidden', 'emergency-only');
  if (session.practice || session.kind !== 'organisation') throw new StewardError('not-allowed');
}

/** A code from an authenticator app vouches for the computer's clock. A security key does not. */
export function stationOn(session: StaffSession, vault: Vault, step: SecondStep): StaffStation {
  try {
    const host = realHost(session, () => session.dataChanged(station));
    const station: StaffStation = session.openStation(
      vault,
      { ...host, clockUnvouched: step !== 'totp' },
      session.door,
    );
    return station;
  } catch (error) {
    vault.close();
    throw error;
  }
}

/** Lends the running station, or one on the vault that `open` gives. That one is closed again unless it was seated. */
export async function withStation<T>(
  session: StaffSession,
  step: SecondStep,
  open: () => Promise<Vault>,
  work: (station: StaffStation) => Promise<T> | T,
): Promise<T> {
  const running = session.staffStation;
  const station = running ?? stationOn(session, await open(), step);
  try {
    return await work(station);
  } finally {
    // The passphrase alone starts nothing.
    if (session.station !== station && !running) await station.close();
  }
}

export async function admit(
  session: StaffSession,
  station: StaffStation,
  worker: Worker,
  step: SecondStep,
): Promise<void> {
  const { workspace, door } = station;
  const { services } = workspace;
  // With the vault closed, nobody could be told at the time.
  if (session.station !== station && door.isEmergencyOnly) raiseStaffAlert(services, 'lockout', null);
  // A re-keying that fails shows on Today, and keeps nobody from their work.
  await settleKeys(services).catch(fault);
  door.emergency = setting(services.vault.db, SCREEN_POLICY).emergency;
  await workspace.start();
  session.seat(station);
  station.admit(worker, step);
}
