import { useId, useState, type ComponentProps, type ReactNode } from 'react';
import { StewardError } from '../../shared/errors.ts';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { t } from '../../shared/messages/index.ts';
import { LOCKOUT } from '../../shared/staff/pins.ts';
import { useQuery } from '../app/Query.tsx';
import { useSession, withPin } from '../session/session.ts';
import { useWaiting } from '../care/door/Waiting.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Form } from '../../ui/design/Form.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { TextField } from '../../ui/design/TextField.tsx';
import { FieldFault, useTask, type Blame, type Task } from '../../ui/design/useTask.ts';
import { giveBiometric } from './biometric.ts';

type FieldProps = ComponentProps<typeof TextField>;

function PracticePinField(props: FieldProps): ReactNode {
  const pin = useQuery('practice.get', {}).value?.pin ?? '…';
  return <TextField {...props} hint={t('pin.practice', { pin })} />;
}

interface Props extends Pick<ComponentProps<typeof Form>, 'submit' | 'danger' | 'secondary'> {
  onPin: (pin: string) => Promise<unknown>;
  /** Checks the form's other fields first, by throwing a `FieldFault`. */
  check?: () => unknown;
  blame?: Blame;
  /** It is signed for a circle, so a worker who has a biometric gives that too. */
  signature?: boolean;
  /** What is being agreed to. A function if it has fields, and then the first of them takes the focus. */
  children?: ReactNode | ((task: Task) => ReactNode);
}

/** Ends every step that needs the worker's PIN. */
export function PinForm({ onPin, check, blame, signature, children, ...form }: Props): ReactNode {
  const [pin, setPin] = useState('');
  const task = useTask({ 'wrong-pin': 'pin', ...blame });
  const waiting = useWaiting();
  const [triesLeft, setTriesLeft] = useState<unknown>(null);
  const isOpen = useSession(({ session }) => session?.phase === 'open' && !session.practice);
  const Field = useSession(({ session }) => session?.practice) ? PracticePinField : TextField;
  // The focus starts past the review, so a screen reader is given it with the field.
  const review = useId();
  const hasFields = typeof children === 'function';

  async function submit(): Promise<void> {
    check?.();
    // An empty PIN would use up one of the five tries.
    if (pin.trim() === '') throw new FieldFault('pin', t('pin.missing'));
    try {
      if (signature) await withPin(giveBiometric(waiting));
      await withPin(onPin(pin));
    } catch (error) {
      setTriesLeft(error instanceof StewardError && error.details.triesLeft);
      throw error;
    }
  }

  return (
    <Form {...form} task={task} onSubmit={submit}>
      <div id={review} className="stack" data-gap={4}>
        {hasFields ? children(task) : children}
      </div>
      <Field
        kind="pin"
        label={t('pin.label')}
        value={pin}
        onChange={setPin}
        error={task.errorAt('pin')}
        maxLength={INPUT_LIMITS.code}
        autoFocus={!hasFields}
        aria-describedby={hasFields ? undefined : review}
      />
      {waiting.prompt}
      {isOpen && triesLeft === LOCKOUT.blocked - LOCKOUT.offerAnother && (
        <Notice role="status">{t('lockout.another.dialog')}</Notice>
      )}
    </Form>
  );
}

interface DialogProps extends Props {
  title: string;
  caption?: string;
  onClose: () => void;
}

/** Review, then the PIN. It closes when `onPin` succeeds. */
export function PinDialog({ title, caption, onClose, onPin, ...form }: DialogProps): ReactNode {
  return (
    <Dialog title={title} caption={caption} onClose={onClose}>
      <PinForm
        secondary={{ label: t('action.cancel'), onPress: onClose }}
        {...form}
        onPin={(pin) => onPin(pin).then(onClose)}
      />
    </Dialog>
  );
}
