import type { ReactNode } from 'react';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { t } from '../../shared/messages/index.ts';
import { typedDigits } from '../../shared/staff/rules.ts';
import { TextField } from '../../ui/design/TextField.tsx';
import { FieldFault, type Blame, type Task } from '../../ui/design/useTask.ts';

export const CODE_BLAME: Blame = { 'wrong-code': 'code', 'used-code': 'code', 'code-clock-off': 'code' };

/** A slip of the finger is caught here, where it does not count as a try. */
export function requireCode(typed: string): string {
  if (!/^\d{6}$/.test(typedDigits(typed))) throw new FieldFault('code', t('signIn.code.missing'));
  return typed;
}

interface Props {
  task: Task;
  value: string;
  onChange: (value: string) => void;
  hint?: string;
  autoFocus?: boolean;
}

export function CodeField({ task, ...props }: Props): ReactNode {
  return (
    <TextField
      {...props}
      kind="digits"
      label={t('signIn.code')}
      error={task.errorAt('code')}
      maxLength={INPUT_LIMITS.code}
    />
  );
}
