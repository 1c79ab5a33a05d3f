/** The first run of an organisation's console: as its first, or as one more. */
import { nodeNetwork } from '../../../relay/index.ts';
import { StewardError } from '../../../shared/errors.ts';
import type { Input } from '../../../shared/ipc/contract.ts';
import { fetchInfo } from '../../../shared/relay/sessionless.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { requireRuntime } from '../../core/platform.ts';
import { newBuiltIn } from '../../core/relay/built-in.ts';
import { chosenRelay } from '../../core/relay/choice.ts';
import { createVault } from '../../core/vault/vault.ts';
import type { Worker } from '../../core/worker.ts';
import { consoleInvitationToken } from '../consoles/invitation.ts';
import { prepareNewcomer } from '../workers/newcomer.ts';
import { admit, stationOn } from './entrance.ts';
import { fillVault, type NewConsole } from './new-vault.ts';
import type { StaffSession } from './session.ts';

function setUp(
  session: StaffSession,
  input: Omit<Input<'enrol.finish'>, 'lost'>,
  organisation: () => Promise<Omit<NewConsole, 'worker' | 'builtIn'>>,
): Promise<void> {
  return session.turns.take(async () => {
    const { platform } = session;
    session.require('first-run');
    requireRuntime(platform, input.acceptStandIn);
    const newcomer = await prepareNewcomer(session.newFactors, input, platform.clock());
    const contents = { ...(await organisation()), worker: newcomer, builtIn: await newBuiltIn() };
    let worker!: Worker;
    const vault = await createVault(platform.dataFolder, newcomer.slot, platform.nativeBinding, (staged) => {
      worker = fillVault(staged, platform.clock, contents);
    });
    const step = input.code === null ? 'hardware-key' : 'totp';
    await admit(session, stationOn(session, vault, step), worker, step);
  });
}

export const setUpHandlers = handlersFor<StaffSession>()({
  'setup.beginTotp'(session) {
    if (!session.enrolling) session.require('first-run');
    return session.newFactors.beginTotp();
  },

  'setup.finish': (session, input) =>
    setUp(session, input, async () => ({
      name: input.organisation.trim(),
      hosted: await chosenRelay(input.relay),
    })),

  async 'setup.readInvitation'(session, { text }) {
    session.require('first-run');
    const { name, relay } = consoleInvitationToken.read(text);
    if ((await fetchInfo(nodeNetwork, relay.url)).key !== relay.key)
      throw new StewardError('relay-key-changed');
    return { organisation: name, relay: relay.url };
  },

  'setup.join': (session, input) =>
    setUp(session, input, () => {
      const invitation = consoleInvitationToken.read(input.text);
      const joining = { invitation, console: input.console.trim() };
      return Promise.resolve({ name: invitation.name, hosted: invitation.relay, joining });
    }),
});
