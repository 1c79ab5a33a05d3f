import { StewardError } from '../../shared/errors.ts';
import { fingerprint } from '../../shared/identity/codes.ts';
import type { Input } from '../../shared/ipc/contract.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';
import { chosenRelay, findRelay } from '../organisation/relay-choice.ts';
import { qrCode } from '../qr.ts';
import { prepareWorker, type Worker } from '../staff/staff.ts';
import { newTotpSecret, totpUri } from '../staff/totp.ts';
import { createVault, type Vault } from '../vault/vault.ts';
import { newBuiltIn } from '../workspace/built-in-relay.ts';
import { found } from '../workspace/found.ts';
import type { Desk } from './desk.ts';

async function createOrganisation(
  { platform, totpSecret }: Desk,
  input: Input<'setup.finish'>,
): Promise<{ vault: Vault; worker: Worker }> {
  if (platform.standIn && !input.acceptStandIn) throw new StewardError('stand-in-not-accepted');
  if (totpSecret === null) throw new StewardError('not-allowed');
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
  return { vault, worker };
}

export const deskHandlers = handlersFor<Desk>()({
  'session.status'(desk) {
    const { phase, platform } = desk;
    const shift = phase === 'open' ? desk.shift() : null;
    return {
      phase,
      practice: desk.practice !== null,
      standIn: platform.standIn,
      version: platform.version,
      names: shift && { organisation: shift.workspace.organisation.name, worker: shift.worker.name },
    };
  },
  'session.signIn': (desk, { passphrase, code }) => desk.signIn(passphrase, code),
  'session.hide': (desk) => desk.hide(),
  'session.unlock': (desk, { pin }) => desk.unlock(pin),
  'session.signOut': (desk) => desk.signOut(),

  async 'setup.checkRelay'(desk, input) {
    desk.require('first-run', 'open');
    if (desk.practice) throw new StewardError('not-allowed');
    const { url, key } = await findRelay(input.url);
    return { url, fingerprint: fingerprint(key) };
  },

  /** The same secret until set-up ends, so that going back a step does not spoil a code that was scanned. */
  async 'setup.beginTotp'(desk) {
    desk.require('first-run');
    const secret = (desk.totpSecret ??= newTotpSecret());
    return { secret, qr: await qrCode(totpUri(secret)) };
  },

  'setup.finish': (desk, input) => desk.setUp(() => createOrganisation(desk, input)),

  'display.get': ({ platform }) => platform.display(),

  /** Before there is a workspace too, since assistive software may need it to get through set-up. */
  'display.set'(desk, { protect }) {
    desk.require('first-run', 'open');
    // Practice needs no sign-in, so it must not be a way to expose a real workspace.
    if (desk.practice) throw new StewardError('not-allowed');
    desk.platform.protectDisplay(protect);
  },
});

export const computerHandlers = handlersFor<Shift>()({
  'clipboard.write': ({ platform }, { text }) => platform.copy(text),
});
