/** Opening an organisation's vault, and seating the worker who did. */
import { StewardError } from '../../shared/errors.ts';
import { raiseStaffAlert } from '../alerts/staff-alerts.ts';
import type { ConsoleSession } from '../session/desk.ts';
import { realHost } from '../session/real-host.ts';
import type { Vault } from '../vault/vault.ts';
import { fault } from '../workspace/fault.ts';
import { setting } from '../workspace/settings.ts';
import { Workspace } from '../workspace/workspace.ts';
import { settleKeys } from './keys.ts';
import type { Worker } from './staff.ts';
import { StaffStation } from './station.ts';

export type SecondStep = 'totp' | 'hardware-key';

/** @throws `not-allowed` unless a real organisation's screens are closed. */
export function requireDoor(desk: ConsoleSession): void {
  desk.require('signed-out', 'hidden', 'emergency-only');
  if (desk.practice || desk.kind !== 'organisation') throw new StewardError('not-allowed');
}

/** Null until someone has signed in. */
export const runningStation = ({ station }: ConsoleSession): StaffStation | null =>
  station instanceof StaffStation ? station : null;

/** A code from an authenticator app vouches for the computer's clock. A security key does not. */
export function stationOn(desk: ConsoleSession, vault: Vault, step: SecondStep): StaffStation {
  try {
    const host = {
      ...realHost(desk.platform, () => desk.dataChanged(station)),
      clockUnvouched: step !== 'totp',
    };
    const station: StaffStation = new StaffStation(new Workspace(vault, host), desk.door, desk.platform, () =>
      desk.phaseChanged(station),
    );
    return station;
  } catch (error) {
    vault.close();
    throw error;
  }
}

/** Lends the running station, or one on the vault that `open` gives. That one is closed again unless it was seated. */
export async function withStation<T>(
  desk: ConsoleSession,
  step: SecondStep,
  open: () => Promise<Vault>,
  work: (station: StaffStation) => Promise<T> | T,
): Promise<T> {
  const running = runningStation(desk);
  const station = running ?? stationOn(desk, await open(), step);
  try {
    return await work(station);
  } finally {
    // The passphrase alone starts nothing.
    if (desk.station !== station && !running) await station.close();
  }
}

export async function admit(
  desk: ConsoleSession,
  station: StaffStation,
  worker: Worker,
  step: SecondStep,
): Promise<void> {
  const { workspace, door } = station;
  // With the vault closed, nobody could be told at the time.
  if (desk.station !== station && door.isEmergencyOnly) raiseStaffAlert(workspace, 'lockout', null);
  // A re-keying that fails shows on Today, and keeps nobody from their work.
  await settleKeys(workspace).catch(fault);
  door.emergency = setting(workspace.vault.db, 'desk').emergency;
  await workspace.start();
  desk.seat(station);
  station.admit(worker, step);
}
