import { useState, type ReactNode } from 'react';
import { CARE_LIMITS, requireEmail } from '../../../shared/care/values.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { t } from '../../../shared/messages/index.ts';
import { MIN_PASSPHRASE_LENGTH, passphraseProblem } from '../../../shared/staff/rules.ts';
import { act } from '../../app/bridge.ts';
import { PassphraseField, requirePassphrase } from '../../staff/PassphraseField.tsx';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { toast } from '../../../ui/design/Toasts.tsx';
import { FieldFault, type Task } from '../../../ui/design/useTask.ts';
import { ConfirmForm, OwnFactorForm } from '../Confirm.tsx';

const PASSPHRASE_LEAVES = ['computers', 'copies', 'factors'] as const;
const ADDRESS_LEAVES = ['factors', 'entries', 'reader'] as const;

type Credential = 'passphrase' | 'address';

interface ChangeProps {
  about: Credential;
  unchanged: string[];
  onClose: () => void;
  children: ReactNode;
}

/** Says what a change does and what it leaves, and only then shows its form. */
function ChangeDialog({ about, unchanged, onClose, children }: ChangeProps): ReactNode {
  const [isRead, setRead] = useState(false);
  return (
    <Dialog title={t(`credentials.${about}`)} onClose={onClose}>
      {isRead ? (
        children
      ) : (
        <>
          <p>{t(`credentials.${about}.body`)}</p>
          <Notice title={t('credentials.stays')}>
            {unchanged.map((text) => (
              <p key={text}>{text}</p>
            ))}
          </Notice>
          <Row>
            <Button variant="primary" onPress={() => setRead(true)}>
              {t('action.continue')}
            </Button>
            <Button variant="quiet" onPress={onClose}>
              {t('action.cancel')}
            </Button>
          </Row>
        </>
      )}
    </Dialog>
  );
}

function PassphraseDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [typed, setTyped] = useState({ passphrase: '', first: '', again: '' });
  function check(): undefined {
    requirePassphrase(typed.passphrase);
    if (passphraseProblem(typed.first)) throw new FieldFault('first', t('error.weak-passphrase'));
    if (typed.again !== typed.first) throw new FieldFault('again', t('setup.passphrase.differs'));
  }
  const field = (task: Task, name: keyof typeof typed, label: string, hint?: string): ReactNode => (
    <TextField
      kind="passphrase"
      label={label}
      hint={hint}
      value={typed[name]}
      onChange={(value) => setTyped({ ...typed, [name]: value })}
      error={task.errorAt(name)}
      maxLength={INPUT_LIMITS.passphrase}
      autoFocus={name === 'passphrase'}
    />
  );
  return (
    <ChangeDialog
      about="passphrase"
      unchanged={PASSPHRASE_LEAVES.map((what) => t(`credentials.passphrase.stays.${what}`))}
      onClose={onClose}
    >
      <OwnFactorForm
        submit={t('credentials.submit')}
        secondary={{ label: t('action.cancel'), onPress: onClose }}
        blame={{ 'wrong-passphrase': 'passphrase', 'same-passphrase': 'first' }}
        check={check}
        onFactor={async (factor) => {
          await act('care.account.setPassphrase', {
            passphrase: typed.passphrase,
            newPassphrase: typed.first,
            factor,
          });
          onClose();
          toast(t('credentials.passphrase.done'));
        }}
      >
        {(task) => (
          <>
            {field(task, 'passphrase', t('credentials.passphrase.present'))}
            {field(
              task,
              'first',
              t('credentials.passphrase.new'),
              t('setup.passphrase.hint', { least: MIN_PASSPHRASE_LENGTH }),
            )}
            {field(task, 'again', t('credentials.passphrase.again'))}
          </>
        )}
      </OwnFactorForm>
    </ChangeDialog>
  );
}

function AddressDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [email, setEmail] = useState('');
  const [again, setAgain] = useState('');
  const [passphrase, setPassphrase] = useState('');
  function checked(): { email: string; passphrase: string } {
    const address = requireEmail(email);
    if (again.trim().toLowerCase() !== email.trim().toLowerCase())
      throw new FieldFault('again', t('credentials.address.differs'));
    return { email: address, passphrase: requirePassphrase(passphrase) };
  }
  const field = { kind: 'email', maxLength: CARE_LIMITS.email } as const;
  return (
    <ChangeDialog
      about="address"
      unchanged={ADDRESS_LEAVES.map((what) => t(`credentials.address.stays.${what}`))}
      onClose={onClose}
    >
      <ConfirmForm
        submit={t('credentials.submit')}
        secondary={{ label: t('action.cancel'), onPress: onClose }}
        blame={{ 'email-unreadable': 'email', 'same-address': 'email', 'wrong-passphrase': 'passphrase' }}
        check={checked}
        onConfirm={async (confirmation) => {
          await act('care.account.setAddress', { ...checked(), ...confirmation });
          onClose();
          toast(t('credentials.address.done'));
        }}
      >
        {(task) => (
          <>
            <TextField
              {...field}
              label={t('credentials.address.new')}
              value={email}
              onChange={setEmail}
              error={task.errorAt('email')}
              autoFocus
            />
            <TextField
              {...field}
              label={t('credentials.address.again')}
              value={again}
              onChange={setAgain}
              error={task.errorAt('again')}
            />
            <PassphraseField task={task} value={passphrase} onChange={setPassphrase} autoFocus={false} />
          </>
        )}
      </ConfirmForm>
    </ChangeDialog>
  );
}

export function CredentialsCard(): ReactNode {
  const [dialog, setDialog] = useState<Credential | null>(null);
  const close = (): void => setDialog(null);
  return (
    <Card title={t('credentials.title')} description={t('credentials.body')}>
      <Row>
        <Button onPress={() => setDialog('passphrase')}>{t('credentials.passphrase')}</Button>
        <Button onPress={() => setDialog('address')}>{t('credentials.address')}</Button>
      </Row>
      {dialog === 'address' && <AddressDialog onClose={close} />}
      {dialog === 'passphrase' && <PassphraseDialog onClose={close} />}
    </Card>
  );
}
