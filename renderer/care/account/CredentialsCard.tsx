import { useState, type ReactNode } from 'react';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { t } from '../../../shared/messages/index.ts';
import { MIN_PASSPHRASE_LENGTH, passphraseProblem } from '../../../shared/staff/rules.ts';
import { act } from '../../app/bridge.ts';
import { requirePassphrase } from '../../staff/PassphraseField.tsx';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { toast } from '../../../ui/design/Toasts.tsx';
import { FieldFault, type Task } from '../../../ui/design/useTask.ts';
import { OwnFactorForm } from '../Confirm.tsx';

const UNCHANGED = ['computers', 'copies', 'factors'] as const;

function PassphraseDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [isRead, setRead] = useState(false);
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
  if (!isRead) {
    return (
      <Dialog title={t('credentials.passphrase')} onClose={onClose}>
        <p>
          {t('credentials.passphrase.body')} {t('setup.passphrase.warning')}
        </p>
        <Notice title={t('credentials.passphrase.stays')}>
          {UNCHANGED.map((what) => (
            <p key={what}>{t(`credentials.passphrase.stays.${what}`)}</p>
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
      </Dialog>
    );
  }
  return (
    <Dialog title={t('credentials.passphrase')} onClose={onClose}>
      <OwnFactorForm
        submit={t('credentials.passphrase.submit')}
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
    </Dialog>
  );
}

export function CredentialsCard(): ReactNode {
  const [dialog, setDialog] = useState<'passphrase' | null>(null);
  const close = (): void => setDialog(null);
  return (
    <Card title={t('credentials.title')} description={t('credentials.body')}>
      <Row>
        <Button onPress={() => setDialog('passphrase')}>{t('credentials.passphrase')}</Button>
      </Row>
      {dialog === 'passphrase' && <PassphraseDialog onClose={close} />}
    </Card>
  );
}
