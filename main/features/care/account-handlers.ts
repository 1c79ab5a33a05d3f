/** A caregiver's own sign-in, computers and relay. */
import { smtpSchema, smtpSender } from '../../../relay/index.ts';
import { factorsSchema, type Factors } from '../../../shared/care/account.ts';
import { deviceName } from '../../../shared/care/describe.ts';
import { randomText } from '../../../shared/crypto/bytes.ts';
import { errorCode, StewardError } from '../../../shared/errors.ts';
import { fingerprint } from '../../../shared/identity/codes.ts';
import type { Input } from '../../../shared/ipc/contract.ts';
import { careWords } from '../../../shared/messages/care/index.ts';
import { language } from '../../../shared/messages/index.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import type { NewFactors } from '../../core/factors/new-factors.ts';
import { endMove, isMoving, movedRelay, moveOut } from '../../core/relay/moving.ts';
import { putSetting, setting } from '../../core/vault/settings.ts';
import {
  adoptPassphrase,
  changeAddress,
  changePassphrase,
  isPassphraseOutdated,
  withOtherAddress,
} from './credentials.ts';
import type { PersonInCare } from './person-in-care.ts';
import { publicAddress, readPublicAddress, tryAddress } from './reach.ts';
import { CAREGIVER_RECORD, REACH_RECORD, RESTORED_FROM } from './settings.ts';
import { perform } from './signing.ts';
import type { CareShift } from './station.ts';
import type { CareWorkspace } from './workspace.ts';

type Change = Input<'care.account.change'>['change'];

function made<T>(factor: T | null | undefined): T {
  if (!factor) throw new StewardError('not-allowed');
  return factor;
}

/** @throws `last-factor` or `too-large`. */
function changed(factors: Factors, change: Change, fresh: NewFactors): Factors {
  const result = { ...factors };
  if (change.do === 'totp') result.totp = made(fresh.totp).secret;
  if (change.do === 'hardware-key') result.keys = [...factors.keys, made(fresh.keys['hardware-key'])];
  if (change.do === 'remove-key') result.keys = factors.keys.filter(({ id }) => id !== change.id);
  if (change.do === 'codes') result.recoveryHashes = fresh.recoveryHashes;
  if (factorsSchema.safeParse(result).success) return result;
  throw new StewardError(change.do === 'remove-key' ? 'last-factor' : 'too-large');
}

function computersIn(workspace: CareWorkspace, person: PersonInCare): string[] {
  const own = person.expected().caregivers.get(workspace.caregiver.keys.caregiver.key);
  return person.store.notes().removed ? [] : [...(own?.computers ?? [])];
}

function requireBuiltIn({ workspace, practice }: CareShift): void {
  if (practice || !workspace.builtIn) throw new StewardError('not-allowed');
}

/** For a change to the passphrase or the address, neither of which practice has. */
function inTurn({ workspace, practice }: CareShift, change: () => Promise<void>): Promise<void> {
  if (practice) throw new StewardError('not-allowed');
  return workspace.acts.take(change);
}

export const accountHandlers = handlersFor<CareShift>()({
  'care.account.get'({ workspace }) {
    const { name, email, idle, keys } = workspace.caregiver;
    const { factors, biometric } = workspace.factors.record;
    const { smtp } = setting(workspace.vault.db, REACH_RECORD);
    const known = [...workspace.people.values()].flatMap((person) => computersIn(workspace, person));
    return {
      name,
      email,
      idle,
      totp: factors.totp !== null,
      keys: factors.keys.map(({ id }) => id),
      biometric: biometric !== null,
      recoveryCodes: factors.recoveryHashes.length,
      computers: [...new Set([keys.computer.key, ...known])].map((key) => ({
        key,
        name: deviceName(key),
        own: key === keys.computer.key,
      })),
      relay: {
        url: workspace.relay.url,
        fingerprint: fingerprint(workspace.relay.key),
        builtIn: workspace.builtIn !== null,
        moving: isMoving(workspace.vault),
        address: publicAddress(workspace),
      },
      smtp: smtp && { host: smtp.host, port: smtp.port, user: smtp.user, from: smtp.from },
    };
  },

  async 'care.account.change'({ station, workspace, practice, newFactors }, { change, factor }) {
    if (practice) throw new StewardError('not-allowed');
    const { api, factors } = workspace;
    if (change.do === 'biometric' || change.do === 'remove-biometric') {
      const biometric = change.do === 'biometric' ? made(newFactors.keys.biometric) : null;
      await station.confirm(factor);
      factors.update({ biometric });
    } else {
      // The relay is asked first, so that an outage wastes no code, and another computer's change is not undone.
      await workspace.catchUp();
      await factors.adopt(await api.call('factors', {}));
      changed(factors.record.factors, change, newFactors);
      const proof = await factors.spend(factor);
      const wanted = changed(factors.record.factors, change, newFactors);
      await api.call('set-factors', { factors: wanted, proof }).catch((error: unknown) => {
        throw errorCode(error) === 'wrong-code' ? new StewardError('used-code') : error;
      });
      await factors.adopt(wanted);
    }
    newFactors.clear();
  },

  'care.account.notices.get': ({ workspace }) => ({
    email: workspace.caregiver.email,
    passphraseOutdated: isPassphraseOutdated(workspace),
    otherAddressFor: withOtherAddress(workspace, workspace.caregiver.email).map(
      ({ copy }) => copy.log.state.settings['person.name'],
    ),
    restoredFrom: setting(workspace.vault.db, RESTORED_FROM),
  }),

  'care.account.setPassphrase': (shift, input) => inTurn(shift, () => changePassphrase(shift, input)),

  'care.account.setAddress': (shift, input) => inTurn(shift, () => changeAddress(shift, input)),

  'care.account.adoptPassphrase': (shift, { passphrase }) =>
    inTurn(shift, () => adoptPassphrase(shift.workspace, passphrase)),

  /** The relay takes the new limit with the next second factor. */
  'care.account.setIdle'({ workspace: { vault, caregiver } }, { idle }) {
    vault.transaction(() => putSetting(vault.db, CAREGIVER_RECORD, { ...caregiver, idle }));
  },

  async 'care.account.removeComputer'({ station, workspace }, { computer, ...confirmation }) {
    const people = [...workspace.people.values()].filter((one) =>
      computersIn(workspace, one).includes(computer),
    );
    if (people.length === 0) throw new StewardError('no-longer-possible');
    await perform(station, people, { kind: 'remove-computer', computer }, confirmation);
  },

  async 'care.reach.setAddress'(shift, { url }) {
    requireBuiltIn(shift);
    const publicUrl = readPublicAddress(url);
    await tryAddress(shift.workspace, publicUrl);
    await shift.workspace.configure({ publicUrl });
  },

  async 'care.reach.moveOut'(shift, { factor }) {
    requireBuiltIn(shift);
    await shift.station.confirm(factor);
    return moveOut(shift.workspace.vault, shift.workspace.builtIn, shift.platform);
  },

  async 'care.reach.moveTo'({ station, workspace }, { url, factor }) {
    const { vault } = workspace;
    const hosted = await movedRelay(vault, url);
    await station.confirm(factor);
    vault.transaction(() => endMove(vault, hosted));
    await workspace.reconnect();
  },

  /** Whoever chooses the mail server reads family's sign-in mails, so it takes a second factor. */
  async 'care.reach.setMail'(shift, input) {
    requireBuiltIn(shift);
    const { station, workspace } = shift;
    const smtp = smtpSchema.safeParse({ ...input.smtp, secure: input.smtp.port === 465 }).data;
    if (!smtp) throw new StewardError('mail-refused');
    await station.confirm(input.factor);
    const words = careWords(language());
    const test = { subject: words.say('mail.subject.test'), text: words.say('mail.test') };
    await smtpSender(smtp)({ id: randomText(16), to: workspace.caregiver.email, ...test }).catch(() => {
      throw new StewardError('mail-refused');
    });
    await workspace.configure({ smtp });
  },
});
