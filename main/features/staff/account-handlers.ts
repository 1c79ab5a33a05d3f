/** What a worker changes about their own ways in. */
import type { AuditAction } from '../../../shared/audit/facts.ts';
import { StewardError } from '../../../shared/errors.ts';
import { passphraseProblem } from '../../../shared/staff/rules.ts';
import { handlersFor } from '../../core/actions/handlers.ts';
import { fault } from '../../core/fault.ts';
import { newSlot, openSlot } from '../../core/vault/slots.ts';
import { duressContactsOf, endEpisode } from '../duress/episodes.ts';
import { colleagues } from '../sync/colleagues.ts';
import { addSlot, askForRekey, settleKeys } from '../workers/keys.ts';
import { putPins, putSecondFactor } from '../workers/newcomer.ts';
import { hashPins } from '../workers/pin.ts';
import { putExtras, workerRow, type WorkerRow } from '../workers/worker-row.ts';
import type { StaffShift } from './session.ts';

const ownRow = ({ services, worker }: StaffShift): WorkerRow => workerRow(services.vault.db, worker.id);

function change(
  { services: { vault, audit }, worker }: StaffShift,
  action: AuditAction,
  work: () => void,
): void {
  vault.transaction(() => {
    work();
    audit.append({ action, worker, person: null, details: {} });
  });
}

/** A PIN that was seen over a shoulder must not be enough to take an account over. Practice has no passphrase. */
async function requirePassphrase(shift: StaffShift, passphrase: string): Promise<void> {
  const { slot, name } = ownRow(shift);
  if (slot && !(await openSlot([slot], { name, passphrase }))) throw new StewardError('wrong-passphrase');
}

export const ownAccountHandlers = handlersFor<StaffShift>()({
  'account.get'(shift) {
    const { key, biometric, contacts = [] } = ownRow(shift);
    return {
      factor: key ? 'hardware-key' : 'totp',
      biometric: biometric !== undefined,
      contacts: contacts.filter((id) => colleagues(shift.services).some((one) => one.id === id)),
      alerted: duressContactsOf(shift.services, shift.worker).map(({ name }) => name),
    };
  },

  async 'account.setPins'(shift, { newPin, duressPin }) {
    const hashes = await hashPins(newPin, duressPin);
    change(shift, 'account.pins', () => putPins(shift.services.vault.db, shift.worker.id, hashes));
  },

  /** An old keyring and the old passphrase would still give the vault's key, so it is replaced too. */
  async 'account.setPassphrase'(shift, { passphrase, newPassphrase }) {
    const { services, worker } = shift;
    if (passphraseProblem(newPassphrase)) throw new StewardError('weak-passphrase');
    await requirePassphrase(shift, passphrase);
    const slot = await newSlot({ name: worker.name, passphrase: newPassphrase }, ownRow(shift).slot?.salt);
    await addSlot(services, slot, () =>
      change(shift, 'account.passphrase', () => {
        putExtras(services.vault.db, worker.id, { slot });
        askForRekey(services.vault.db);
      }),
    );
    await settleKeys(services).catch(fault);
  },

  async 'account.setFactor'(shift, { change: what, passphrase }) {
    await requirePassphrase(shift, passphrase);
    const { totp, keys } = shift.newFactors;
    const { db } = shift.services.vault;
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
    shift.newFactors.clear();
  },

  'account.setContacts'(shift, { contacts }) {
    const known = colleagues(shift.services).filter(
      ({ id, role }) => id !== shift.worker.id && role !== 'auditor',
    );
    if (!contacts.every((id) => known.some((one) => one.id === id))) throw new StewardError('not-found');
    change(shift, 'account.contacts', () =>
      putExtras(shift.services.vault.db, shift.worker.id, { contacts }),
    );
  },

  /** It answers alike whether or not there was anything to end, and with the duress PIN it ends nothing. */
  'account.endDuress'(shift) {
    const { episode } = ownRow(shift);
    if (episode !== undefined && !shift.duress)
      shift.services.client.commit(() => endEpisode(shift.services, episode));
  },
});
