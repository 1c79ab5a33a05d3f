import type { ReactNode } from 'react';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { t } from '../../shared/messages/index.ts';
import { TextField } from '../../ui/design/TextField.tsx';
import { FieldFault, type Task } from '../../ui/design/useTask.ts';

export function requirePassphrase(typed: string): string {
  if (typed === '') throw new FieldFault('passphrase', t('signIn.passphrase.missing'));
  return typed;
}

interface Props {
  task: Task;
  value: string;
  onChange: (value: string) => void;
  autoFocus?: boolean;
}

export function PassphraseField({ task, ...props }: Props): ReactNode {
  return (
    <TextField
      autoFocus
      {...props}
      kind="passphrase"
      label={t('signIn.passphrase')}
      error={task.errorAt('passphrase')}
      maxLength={INPUT_LIMITS.passphrase}
    />
  );
}
