import type { ReactNode } from 'react';
import { CARE_LIMITS, careNameSchema, requireEmail } from '../../shared/care/values.ts';
import { t } from '../../shared/messages/index.ts';
import { TextField } from '../../ui/design/TextField.tsx';
import { FieldFault, type Task } from '../../ui/design/useTask.ts';

interface Props<T> {
  task: Task;
  value: T;
  onChange: (value: T) => void;
  label?: string;
}

export function requireName(typed: string): string {
  const name = typed.trim();
  if (careNameSchema.safeParse(name).success) return name;
  throw new FieldFault('name', t(name === '' ? 'setup.name.missing' : 'setup.name.unusable'));
}

export function NameField({ task, label = t('care.name'), ...field }: Props<string>): ReactNode {
  return (
    <TextField {...field} label={label} error={task.errorAt('name')} maxLength={CARE_LIMITS.name} autoFocus />
  );
}

/** Its form blames `email-unreadable` on `email`. */
export function EmailField({ task, label = t('care.email'), ...field }: Props<string>): ReactNode {
  return (
    <TextField
      {...field}
      kind="email"
      label={label}
      error={task.errorAt('email')}
      maxLength={CARE_LIMITS.email}
    />
  );
}

export const NOBODY = { name: '', email: '' };
type Person = typeof NOBODY;

export const checkedPerson = ({ name, email }: Person): Person => ({
  name: requireName(name),
  email: requireEmail(email),
});

export function PersonFields({ task, label, value, onChange }: Props<Person>): ReactNode {
  return (
    <>
      <NameField
        task={task}
        label={label}
        value={value.name}
        onChange={(name) => onChange({ ...value, name })}
      />
      <EmailField task={task} value={value.email} onChange={(email) => onChange({ ...value, email })} />
    </>
  );
}
