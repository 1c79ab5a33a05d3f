/** Setting up an organisation, and signing in as one of its workers. */
import { StewardError } from '../../shared/errors.ts';
import type { Input } from '../../shared/ipc/contract.ts';
import { handlersFor } from '../ipc/routes.ts';
import { chosenRelay } from '../organisation/relay-choice.ts';
import type { Desk } from '../session/desk.ts';
import { requireRuntime } from '../session/handlers.ts';
import { realHost } from '../session/real-host.ts';
import { checkPassphrase, createVault, openVault, type Vault } from '../vault/vault.ts';
import { newBuiltIn } from '../workspace/built-in-relay.ts';
import { found } from '../workspace/found.ts';
import { Workspace } from '../workspace/workspace.ts';
import { prepareWorker, type Worker } from './staff.ts';
import { StaffStation } from './station.ts';

function stationOn(desk: Desk, vault: Vault): StaffStation {
  try {
    const host = realHost(desk.platform, () => desk.dataChanged(station));
    const station: StaffStation = new StaffStation(new Workspace(vault, host), () =>
      desk.phaseChanged(station),
    );
    return station;
  } catch (error) {
    vault.close();
    throw error;
  }
}

async function admit(desk: Desk, station: StaffStation, worker: Worker): Promise<void> {
  await station.workspace.start();
  desk.seat(station);
  station.admit(worker);
}

async function createOrganisation(desk: Desk, input: Input<'setup.finish'>): Promise<void> {
  const { platform } = desk;
  desk.require('first-run');
  requireRuntime(platform, input.acceptStandIn);
  const { totpSecret } = desk.newFactors;
  const founding = {
    name: input.organisation.trim(),
    worker: await prepareWorker({ ...input, name: input.worker, totpSecret }, platform.clock()),
    hosted: await chosenRelay(input.relay),
    builtIn: await newBuiltIn(),
  };
  let worker!: Worker;
  const vault = await createVault(platform.dataFolder, input.passphrase, platform.nativeBinding, (staged) => {
    worker = found(staged, platform.clock, founding);
  });
  await admit(desk, stationOn(desk, vault), worker);
}

async function signIn(desk: Desk, { passphrase, code }: Input<'session.signIn'>): Promise<void> {
  desk.require('signed-out', 'hidden');
  if (desk.practice || desk.kind !== 'organisation') throw new StewardError('not-allowed');
  const { dataFolder, nativeBinding } = desk.platform;
  const running = desk.station instanceof StaffStation ? desk.station : null;
  if (running) await checkPassphrase(dataFolder, passphrase);
  const station = running ?? stationOn(desk, await openVault(dataFolder, passphrase, nativeBinding));
  const worker = await station.workspace.staff.signIn(code).catch(async (error: unknown) => {
    // The passphrase alone starts nothing.
    if (!running) await station.close();
    throw error;
  });
  await admit(desk, station, worker);
}

export const staffDoorHandlers = handlersFor<Desk>()({
  'setup.beginTotp'(desk) {
    desk.require('first-run');
    return desk.newFactors.beginTotp();
  },
  'setup.finish': (desk, input) => desk.turns.take(() => createOrganisation(desk, input)),
  'session.signIn': (desk, input) => desk.turns.take(() => signIn(desk, input)),

  async 'session.unlock'(desk, { pin }) {
    const { station } = desk;
    desk.require('hidden');
    if (!(station instanceof StaffStation)) throw new StewardError('not-allowed');
    await station.checkPin(pin);
    if (station !== desk.station) throw new StewardError('not-allowed');
    station.reveal();
  },
});
