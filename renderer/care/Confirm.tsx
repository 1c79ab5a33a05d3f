import { useState, type ReactNode } from 'react';
import type { GivenFactor } from '../../shared/care/confirming.ts';
import { CARE_LIMITS } from '../../shared/care/values.ts';
import type { CareStatusView } from '../../shared/care/views.ts';
import { t } from '../../shared/messages/index.ts';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { TextField } from '../../ui/design/TextField.tsx';
import { FieldFault } from '../../ui/design/useTask.ts';
import { useStatus } from '../session/status.ts';
import { FactorForm, type FactorFormProps } from './door/FactorForm.tsx';

export const useCareStatus = (): CareStatusView | null => useStatus(({ status }) => status?.care ?? null);

export interface ReasonAndFactor {
  reason: string;
  factor: GivenFactor;
}

/** A `FactorForm` for a caregiver who is signed in. */
export function OwnFactorForm(props: Omit<FactorFormProps, 'factors'>): ReactNode {
  const factors = useCareStatus()?.factors;
  return factors && <FactorForm {...props} factors={factors} />;
}

interface Props extends Pick<FactorFormProps, 'submit' | 'danger' | 'secondary' | 'blame' | 'children'> {
  /** Checks the other fields, by throwing. */
  check?: () => unknown;
  onConfirm: (confirmation: ReasonAndFactor) => Promise<unknown>;
}

/** Ends every sensitive step: a reason that family will read, and a fresh second factor. */
export function ConfirmForm({ check, onConfirm, children, ...form }: Props): ReactNode {
  const [reason, setReason] = useState('');
  const mail = useCareStatus()?.mail;
  return (
    <OwnFactorForm
      {...form}
      onFactor={(factor) => onConfirm({ reason, factor })}
      check={() => {
        check?.();
        if (!/[\p{L}\p{N}]/u.test(reason)) throw new FieldFault('reason', t('error.needs-reason'));
        return undefined;
      }}
    >
      {(task) => (
        <>
          {children?.(task)}
          <TextField
            kind="long"
            label={t('confirm.reason')}
            hint={t(mail === 'none' ? 'confirm.reason.untold' : 'confirm.reason.hint')}
            value={reason}
            onChange={setReason}
            error={task.errorAt('reason')}
            maxLength={CARE_LIMITS.text}
          />
        </>
      )}
    </OwnFactorForm>
  );
}

export function ConfirmDialog({
  title,
  body,
  onClose,
  children,
  ...form
}: Props & { title: string; body: string; onClose: () => void }): ReactNode {
  return (
    <Dialog title={title} onClose={onClose}>
      <p>{body}</p>
      <ConfirmForm {...form} secondary={{ label: t('action.cancel'), onPress: onClose }}>
        {children}
      </ConfirmForm>
    </Dialog>
  );
}
