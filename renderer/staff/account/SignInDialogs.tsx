import { useState, type ReactNode } from 'react';
import type { Input } from '../../../shared/ipc/contract.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { t } from '../../../shared/messages/index.ts';
import { MIN_PASSPHRASE_LENGTH, passphraseProblem } from '../../../shared/staff/rules.ts';
import { act } from '../../app/bridge.ts';
import { NewKey, NewTotp } from '../../care/door/questions.tsx';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { toast } from '../../../ui/design/Toasts.tsx';
import { FieldFault } from '../../../ui/design/useTask.ts';
import { PassphraseField, requirePassphrase } from '../PassphraseField.tsx';
import { PinDialog } from '../PinForm.tsx';

export type FactorChange = Input<'account.setFactor'>['change'];

const BLAME = { 'wrong-passphrase': 'passphrase' };
const saved = (): void => toast(t('editor.saved'));

export function PassphraseDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [passphrase, setPassphrase] = useState('');
  const [newPassphrase, setNew] = useState('');
  const [again, setAgain] = useState('');
  function check(): void {
    requirePassphrase(passphrase);
    if (passphraseProblem(newPassphrase)) throw new FieldFault('new', t('error.weak-passphrase'));
    if (again !== newPassphrase) throw new FieldFault('again', t('setup.passphrase.differs'));
  }
  const field = { kind: 'passphrase', maxLength: INPUT_LIMITS.passphrase } as const;
  return (
    <PinDialog
      title={t('own.change.passphrase')}
      submit={t('action.save')}
      blame={BLAME}
      check={check}
      onPin={(pin) => act('account.setPassphrase', { passphrase, newPassphrase, pin }).then(saved)}
      onClose={onClose}
    >
      {(task) => (
        <>
          <PassphraseField task={task} value={passphrase} onChange={setPassphrase} />
          <TextField
            {...field}
            label={t('own.newPassphrase')}
            hint={t('setup.passphrase.hint', { least: MIN_PASSPHRASE_LENGTH })}
            value={newPassphrase}
            onChange={setNew}
            error={task.errorAt('new')}
          />
          <TextField
            {...field}
            label={t('own.newPassphrase.again')}
            value={again}
            onChange={setAgain}
            error={task.errorAt('again')}
          />
        </>
      )}
    </PinDialog>
  );
}

/** First the new factor is made, and then the passphrase and the PIN confirm it. */
export function FactorDialog({ change, onClose }: { change: FactorChange; onClose: () => void }): ReactNode {
  const [isMade, setMade] = useState(false);
  const [passphrase, setPassphrase] = useState('');
  const made = (): void => setMade(true);
  const title = t(`own.change.${change}`);
  if (!isMade && change !== 'remove-biometric') {
    return (
      <Dialog title={title} onClose={onClose}>
        <p>{t(`own.change.${change}.body`)}</p>
        {change === 'totp' ? <NewTotp onDone={made} /> : <NewKey authenticator={change} onDone={made} />}
      </Dialog>
    );
  }
  return (
    <PinDialog
      title={title}
      submit={t('account.change.submit')}
      blame={BLAME}
      check={() => requirePassphrase(passphrase)}
      onPin={(pin) => act('account.setFactor', { change, passphrase, pin }).then(saved)}
      onClose={onClose}
    >
      {(task) => <PassphraseField task={task} value={passphrase} onChange={setPassphrase} />}
    </PinDialog>
  );
}
