/** Setting up and signing in as a caregiver. */
import { StewardError } from '../../../shared/errors.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { realHost } from '../../core/host.ts';
import { requireRuntime } from '../../core/platform.ts';
import type { ConsoleSession } from '../../core/session.ts';
import { checkPassphrase, openVault, type Vault } from '../../core/vault/vault.ts';
import { ChosenBackup } from './restore.ts';
import { createCaregiver, FoundAccount, type CreatedVault } from './set-up.ts';
import { CareStation } from './station.ts';
import { CareWorkspace } from './workspace.ts';

/** What the ways into a caregiver's workspace are handed. */
export interface CareSession extends ConsoleSession {
  /** It is forgotten whenever the phase or the workspace changes. */
  foundAccount: FoundAccount | null;
  /** So is this. */
  chosenBackup: ChosenBackup | null;
}

function seat(session: CareSession, vault: Vault): CareStation {
  try {
    const host = realHost(session, () => session.dataChanged(station));
    const station: CareStation = new CareStation(new CareWorkspace(vault, host), () =>
      session.phaseChanged(station),
    );
    session.seat(station);
    return station;
  } catch (error) {
    vault.close();
    throw error;
  }
}

function setUp(
  session: CareSession,
  acceptStandIn: boolean,
  create: () => Promise<CreatedVault>,
): Promise<void> {
  return session.turns.take(async () => {
    session.require('first-run');
    requireRuntime(session.platform, acceptStandIn);
    const { vault, proof } = await create();
    await seat(session, vault).admit(proof);
  });
}

/** An open workspace is using the files that a restore moves aside. */
function requireRestorable(session: CareSession): void {
  session.require('first-run', 'signed-out');
  if (session.phase === 'signed-out' && session.kind !== 'caregiver') throw new StewardError('not-allowed');
  if (session.station) throw new StewardError('close-to-restore');
}

function chosenBackup(session: CareSession): ChosenBackup {
  requireRestorable(session);
  if (!session.chosenBackup) throw new StewardError('not-allowed');
  return session.chosenBackup;
}

function careStation({ station }: CareSession): CareStation {
  if (!(station instanceof CareStation)) throw new StewardError('not-allowed');
  return station;
}

export const careDoorHandlers = handlersFor<CareSession>()({
  'factor.challenge'(session, { authenticator }) {
    if (session.phase === 'first-run') return session.foundAccount?.challenge() ?? null;
    const station = careStation(session);
    if (station.phase === 'signed-out' && !station.isEntering) throw new StewardError('session-ended');
    return station.workspace.factors.challenge(authenticator);
  },

  'caregiver.setUp': (session, input) =>
    setUp(session, input.acceptStandIn, () => createCaregiver(session.platform, session.newFactors, input)),

  async 'caregiver.findAccount'(session, input) {
    session.require('first-run');
    return (session.foundAccount = await FoundAccount.find(session.platform, input)).view();
  },

  'caregiver.addComputer': (session, { factor, acceptStandIn }) =>
    setUp(session, acceptStandIn, () => {
      if (!session.foundAccount) throw new StewardError('not-allowed');
      return session.foundAccount.addComputer(factor);
    }),

  async 'caregiver.chooseBackup'(session) {
    requireRestorable(session);
    const path = await session.platform.askForFile();
    return path === null ? null : (session.chosenBackup = await ChosenBackup.at(path)).view();
  },

  'caregiver.openBackup': (session, secret) => chosenBackup(session).open(secret),

  'caregiver.restoreBackup': (session, { acceptStandIn }) =>
    session.turns.take(async () => {
      const { platform, progress } = session;
      const backup = chosenBackup(session);
      requireRuntime(platform, acceptStandIn);
      const vault = await progress.during('restore', (report) => backup.restore(platform, report));
      await seat(session, vault).admit(null);
    }),

  /** The passphrase alone opens the vault and starts nothing. */
  'caregiver.givePassphrase': (session, { passphrase }) =>
    session.turns.take(async () => {
      session.require('signed-out', 'hidden');
      if (session.kind !== 'caregiver') throw new StewardError('not-allowed');
      const { dataFolder, nativeBinding } = session.platform;
      // Practice has no passphrase, and nothing to keep from anyone.
      if (session.station && !session.practice) await checkPassphrase(dataFolder, passphrase);
      const station = session.station
        ? careStation(session)
        : seat(session, await openVault(dataFolder, passphrase, nativeBinding));
      station.passphraseGiven();
      return station.workspace.factors.view();
    }),

  'caregiver.giveBiometric': (session, { assertion }) => careStation(session).giveBiometric(assertion),
  'caregiver.giveFactor': (session, { factor }) =>
    session.turns.take(() => careStation(session).giveFactor(factor)),
});
