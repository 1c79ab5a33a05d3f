/** Setting up and signing in as a caregiver. */
import { StewardError } from '../../shared/errors.ts';
import { handlersFor } from '../ipc/routes.ts';
import type { ConsoleSession } from '../session/desk.ts';
import { requireRuntime } from '../session/handlers.ts';
import { realHost } from '../session/real-host.ts';
import { checkPassphrase, openVault, type Vault } from '../vault/vault.ts';
import type { NewFactors } from './new-factors.ts';
import { createCaregiver, FoundAccount, type Founded } from './set-up.ts';
import { CareStation } from './station.ts';
import { CareWorkspace } from './workspace.ts';

function seat(desk: ConsoleSession, vault: Vault): CareStation {
  try {
    const host = realHost(desk.platform, () => desk.dataChanged(station));
    const station: CareStation = new CareStation(new CareWorkspace(vault, host), () =>
      desk.phaseChanged(station),
    );
    desk.seat(station);
    return station;
  } catch (error) {
    vault.close();
    throw error;
  }
}

function setUp(desk: ConsoleSession, acceptStandIn: boolean, create: () => Promise<Founded>): Promise<void> {
  return desk.turns.take(async () => {
    desk.require('first-run');
    requireRuntime(desk.platform, acceptStandIn);
    const { vault, proof } = await create();
    await seat(desk, vault).admit(proof);
  });
}

function careStation({ station }: ConsoleSession): CareStation {
  if (!(station instanceof CareStation)) throw new StewardError('not-allowed');
  return station;
}

/** During set-up or enrolment, or for a caregiver or a worker who is signed in. */
function newFactors(desk: ConsoleSession): NewFactors {
  if (desk.phase === 'first-run' || desk.enrolling) return desk.newFactors;
  return (desk.kind === 'organisation' ? desk.shift() : desk.careShift()).newFactors;
}

export const careDoorHandlers = handlersFor<ConsoleSession>()({
  'factor.beginTotp': (desk) => newFactors(desk).beginTotp(),
  'factor.finishTotp': (desk, { code }) => newFactors(desk).finishTotp(code, desk.platform.clock()),
  'factor.makeCodes': (desk) => newFactors(desk).makeCodes(),
  'factor.finishKey': (desk, { response }) => newFactors(desk).finishKey(response),
  'factor.beginKey'(desk, { authenticator }) {
    const fresh = newFactors(desk);
    const known =
      desk.station instanceof CareStation ? desk.station.workspace.factors.record.factors.keys : [];
    return fresh.beginKey(
      authenticator,
      known.map(({ id }) => id),
    );
  },

  'factor.challenge'(desk, { authenticator }) {
    if (desk.phase === 'first-run') return desk.foundAccount?.challenge() ?? null;
    const station = careStation(desk);
    if (station.phase === 'signed-out' && !station.isEntering) throw new StewardError('session-ended');
    return station.workspace.factors.challenge(authenticator);
  },

  'caregiver.setUp': (desk, input) =>
    setUp(desk, input.acceptStandIn, () => createCaregiver(desk.platform, desk.newFactors, input)),

  async 'caregiver.findAccount'(desk, input) {
    desk.require('first-run');
    return (desk.foundAccount = await FoundAccount.find(desk.platform, input)).view();
  },

  'caregiver.addComputer': (desk, { factor, acceptStandIn }) =>
    setUp(desk, acceptStandIn, () => {
      if (!desk.foundAccount) throw new StewardError('not-allowed');
      return desk.foundAccount.enrol(factor);
    }),

  /** The passphrase alone opens the vault and starts nothing. */
  'caregiver.givePassphrase': (desk, { passphrase }) =>
    desk.turns.take(async () => {
      desk.require('signed-out', 'hidden');
      if (desk.kind !== 'caregiver') throw new StewardError('not-allowed');
      const { dataFolder, nativeBinding } = desk.platform;
      // Practice has no passphrase, and nothing to keep from anyone.
      if (desk.station && !desk.practice) await checkPassphrase(dataFolder, passphrase);
      const station = desk.station
        ? careStation(desk)
        : seat(desk, await openVault(dataFolder, passphrase, nativeBinding));
      station.passphraseGiven();
      return station.workspace.factors.view();
    }),

  'caregiver.giveBiometric': (desk, { assertion }) => careStation(desk).giveBiometric(assertion),
  'caregiver.giveFactor': (desk, { factor }) => desk.turns.take(() => careStation(desk).giveFactor(factor)),
});
