/** The first run of an organisation's console: as its first, or as one more. */
import { StewardError } from '../../shared/errors.ts';
import type { Input } from '../../shared/ipc/contract.ts';
import { fetchInfo } from '../../shared/relay/sessionless.ts';
import { nodeNetwork } from '../../relay/index.ts';
import { consoleInvitationToken } from '../consoles/invitation.ts';
import { handlersFor } from '../ipc/routes.ts';
import { chosenRelay } from '../organisation/relay-choice.ts';
import type { ConsoleSession } from '../session/desk.ts';
import { requireRuntime } from '../session/handlers.ts';
import { createVault } from '../vault/vault.ts';
import { newBuiltIn } from '../workspace/built-in-relay.ts';
import { found, type Founding } from '../workspace/found.ts';
import { admit, stationOn } from './entrance.ts';
import { prepareNewcomer } from './newcomer.ts';
import type { Worker } from './staff.ts';

function setUp(
  desk: ConsoleSession,
  input: Omit<Input<'enrol.finish'>, 'lost'>,
  organisation: () => Promise<Omit<Founding, 'worker' | 'builtIn'>>,
): Promise<void> {
  return desk.turns.take(async () => {
    const { platform } = desk;
    desk.require('first-run');
    requireRuntime(platform, input.acceptStandIn);
    const newcomer = await prepareNewcomer(desk.newFactors, input, platform.clock());
    const founding = { ...(await organisation()), worker: newcomer, builtIn: await newBuiltIn() };
    let worker!: Worker;
    const vault = await createVault(platform.dataFolder, newcomer.slot, platform.nativeBinding, (staged) => {
      worker = found(staged, platform.clock, founding);
    });
    const step = input.code === null ? 'hardware-key' : 'totp';
    await admit(desk, stationOn(desk, vault, step), worker, step);
  });
}

export const setUpHandlers = handlersFor<ConsoleSession>()({
  'setup.beginTotp'(desk) {
    if (!desk.enrolling) desk.require('first-run');
    return desk.newFactors.beginTotp();
  },

  'setup.finish': (desk, input) =>
    setUp(desk, input, async () => ({
      name: input.organisation.trim(),
      hosted: await chosenRelay(input.relay),
    })),

  async 'setup.readInvitation'(desk, { text }) {
    desk.require('first-run');
    const { name, relay } = consoleInvitationToken.read(text);
    if ((await fetchInfo(nodeNetwork, relay.url)).key !== relay.key)
      throw new StewardError('relay-key-changed');
    return { organisation: name, relay: relay.url };
  },

  'setup.join': (desk, input) =>
    setUp(desk, input, () => {
      const invitation = consoleInvitationToken.read(input.text);
      const joining = { invitation, console: input.console.trim() };
      return Promise.resolve({ name: invitation.name, hosted: invitation.relay, joining });
    }),
});
