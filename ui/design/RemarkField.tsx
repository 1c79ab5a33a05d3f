import type { ComponentProps, ReactNode } from 'react';
import { nameSchema } from '../../shared/crypto/schemas.ts';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { t } from '../../shared/messages/index.ts';
import { TextField } from './TextField.tsx';
import { FieldFault } from './useTask.ts';

/** A few sentences. */
export function RemarkField(props: ComponentProps<typeof TextField>): ReactNode {
  return <TextField kind="long" maxLength={INPUT_LIMITS.remark} {...props} />;
}

/** @throws a `FieldFault` for an answer that is blank. */
export function requireAnswer(field: string, typed: string): string {
  if (typed.trim() === '') throw new FieldFault(field, t('field.missing'));
  return typed.trim();
}

/** @throws a `FieldFault`. */
export function requireName(field: string, typed: string): string {
  if (typed.trim() === '') throw new FieldFault(field, t('setup.name.missing'));
  if (!nameSchema.safeParse(typed.trim()).success) throw new FieldFault(field, t('setup.name.unusable'));
  return typed.trim();
}
