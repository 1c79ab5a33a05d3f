/** What a worker changes about their own ways in. */
import type { AuditAction } from '../../shared/audit/facts.ts';
import { StewardError } from '../../shared/errors.ts';
import { passphraseProblem } from '../../shared/staff/rules.ts';
import { colleagues } from '../consoles/colleagues.ts';
import { duressContactsOf, endEpisode } from '../duress/episodes.ts';
import { handlersFor, type Shift } from '../ipc/routes.ts';
import { newSlot, openSlot } from '../vault/slots.ts';
import { fault } from '../workspace/fault.ts';
import { addSlot, askForRekey, settleKeys } from './keys.ts';
import { putPins, putSecondFactor } from './newcomer.ts';
import { hashPins } from './pin.ts';
import { putExtras, workerRow, type WorkerRow } from './worker-row.ts';

const ownRow = ({ workspace, worker }: Shift): WorkerRow => workerRow(workspace.vault.db, worker.id);

function change({ workspace: { vault, audit }, worker }: Shift, action: AuditAction, work: () => void): void {
  vault.transaction(() => {
    work();
    audit.append({ action, worker, person: null, details: {} });
  });
}

/** A PIN that was seen over a shoulder must not be enough to take an account over. Practice has no passphrase. */
async function requirePassphrase(shift: Shift, passphrase: string): Promise<void> {
  const { slot, name } = ownRow(shift);
  if (slot && !(await openSlot([slot], { name, passphrase }))) throw new StewardError('wrong-passphrase');
}

export const ownAccountHandlers = handlersFor<Shift>()({
  'account.get'(shift) {
    const { key, biometric, contacts = [] } = ownRow(shift);
    return {
      factor: key ? 'hardware-key' : 'totp',
      biometric: biometric !== undefined,
      contacts: contacts.filter((id) => colleagues(shift.workspace).some((one) => one.id === id)),
      alerted: duressContactsOf(shift.workspace, shift.worker).map(({ name }) => name),
    };
  },

  async 'account.setPins'(shift, { newPin, duressPin }) {
    const hashes = await hashPins(newPin, duressPin);
    change(shift, 'account.pins', () => putPins(shift.workspace.vault.db, shift.worker.id, hashes));
  },

  /** An old keyring and the old passphrase would still give the vault's key, so it is replaced too. */
  async 'account.setPassphrase'(shift, { passphrase, newPassphrase }) {
    const { workspace, worker } = shift;
    if (passphraseProblem(newPassphrase)) throw new StewardError('weak-passphrase');
    await requirePassphrase(shift, passphrase);
    const slot = await newSlot({ name: worker.name, passphrase: newPassphrase }, ownRow(shift).slot?.salt);
    await addSlot(workspace, slot, () =>
      change(shift, 'account.passphrase', () => {
        putExtras(workspace.vault.db, worker.id, { slot });
        askForRekey(workspace.vault.db);
      }),
    );
    await settleKeys(workspace).catch(fault);
  },

  async 'account.setFactor'(shift, { change: what, passphrase }) {
    await requirePassphrase(shift, passphrase);
    const { totp, keys } = shift.newFactors;
    const { db } = shift.workspace.vault;
    const { id } = shift.worker;
    change(shift, 'account.factor', () => {
      if (what === 'remove-biometric') putExtras(db, id, { biometric: undefined });
      else if (what === 'biometric' && keys.biometric) putExtras(db, id, { biometric: keys.biometric });
      else if (what === 'totp' && totp)
        putSecondFactor(db, id, { totpSecret: totp.secret, totpStep: totp.proof.step });
      else if (what === 'hardware-key' && keys[what])
        putSecondFactor(db, id, { totpSecret: '', totpStep: 0, key: keys[what] });
      else throw new StewardError('needs-second-factor');
    });
    shift.dropNewFactors();
  },

  'account.setContacts'(shift, { contacts }) {
    const known = colleagues(shift.workspace).filter(
      ({ id, role }) => id !== shift.worker.id && role !== 'auditor',
    );
    if (!contacts.every((id) => known.some((one) => one.id === id))) throw new StewardError('not-found');
    change(shift, 'account.contacts', () =>
      putExtras(shift.workspace.vault.db, shift.worker.id, { contacts }),
    );
  },

  /** It answers alike whether or not there was anything to end, and with the duress PIN it ends nothing. */
  'account.endDuress'(shift) {
    const { episode } = ownRow(shift);
    if (episode !== undefined && !shift.duress)
      shift.workspace.client.commit(() => endEpisode(shift.workspace, episode));
  },
});
