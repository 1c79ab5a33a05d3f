/** Fresh authentication. The PIN is asked for every time, so that typing one tells an onlooker nothing. */
import { useState, type ComponentProps, type ReactNode } from 'react';
import { StewardError } from '../../shared/errors.ts';
import { t } from '../../shared/messages/index.ts';
import type { Confirmed } from '../../shared/phone/deeds.ts';
import type { PhoneAccount } from '../../shared/phone/account.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Form } from '../../ui/design/Form.tsx';
import { requireAnswer } from '../../ui/design/RemarkField.tsx';
import { TextField } from '../../ui/design/TextField.tsx';
import { useTask, type Blame, type Task } from '../../ui/design/useTask.ts';
import { askSensor } from './sensor.ts';
import { usePhone } from './state.ts';

export interface ConfirmProps {
  title: string;
  submit: string;
  danger?: boolean;
  /** It is signed for someone else's circle, so the sensor is asked first. */
  signature?: boolean;
  /** The real PIN counts as such, even on a phone that was opened under duress. */
  endsDuress?: boolean;
  blame?: Blame;
  /** Runs before the PIN is tried. */
  check?: () => unknown;
  onConfirmed: (account: PhoneAccount, confirmed: Confirmed) => unknown;
  children?: ReactNode | ((task: Task) => ReactNode);
}

export function ConfirmDialog({
  title,
  submit,
  danger,
  signature,
  endsDuress,
  blame,
  check,
  onConfirmed,
  onClose,
  children,
}: ConfirmProps & { onClose: () => void }): ReactNode {
  const phone = usePhone();
  const [pin, setPin] = useState('');
  const task = useTask({ 'wrong-pin': 'pin', ...blame });

  async function confirm(): Promise<void> {
    check?.();
    requireAnswer('pin', pin);
    const sensor = signature ? phone.lockScreen.state.ways.biometric : null;
    if (sensor && !(await askSensor(sensor.id)).verified) throw new StewardError('biometric-refused');
    const { duress } = await phone.confirm(pin, endsDuress);
    await onConfirmed(phone.account, { duress, factors: sensor ? ['biometric', 'pin'] : ['pin'] });
    onClose();
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <Form
        task={task}
        onSubmit={confirm}
        submit={submit}
        danger={danger}
        secondary={{ label: t('action.cancel'), onPress: onClose }}
      >
        {typeof children === 'function' ? children(task) : children}
        <TextField
          kind="pin"
          label={t('confirm.pin')}
          value={pin}
          onChange={setPin}
          error={task.errorAt('pin')}
          maxLength={16}
          autoFocus={typeof children !== 'function'}
        />
      </Form>
    </Dialog>
  );
}

export function ConfirmButton({
  label,
  button,
  ...props
}: ConfirmProps & { label: string; button?: ComponentProps<typeof Button> }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button {...button} onPress={() => setOpen(true)}>
        {label}
      </Button>
      {isOpen && <ConfirmDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
