import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { SCOPES, type ConsentTerms } from '../../shared/staff/terms.ts';
import { Checkbox, toggled } from '../../ui/design/Choice.tsx';
import { Stack } from '../../ui/design/Layout.tsx';
import { RemarkField } from '../../ui/design/RemarkField.tsx';
import { Select } from '../../ui/design/Select.tsx';
import { FieldFault, type Task } from '../../ui/design/useTask.ts';

const DAYS = [30, 90, 180, 365];

export interface ConsentDraft extends ConsentTerms {
  agreed: boolean;
}

/** Nothing is ticked for them. */
export const NO_CONSENT: ConsentDraft = { scope: [], days: 90, agreed: false };

/** @throws a `FieldFault`. */
export function requireConsent({ agreed, ...terms }: ConsentDraft): ConsentTerms {
  if (!agreed) throw new FieldFault('agreed', t('consent.agreed.missing'));
  return terms;
}

interface Props {
  person: string;
  task: Task;
  value: ConsentDraft;
  onChange: (value: ConsentDraft) => void;
}

export function ConsentFields({ person, task, value, onChange }: Props): ReactNode {
  return (
    <>
      <Stack gap={2}>
        <Checkbox
          label={t('consent.agreed', { person })}
          hint={t('consent.agreed.hint')}
          isSelected={value.agreed}
          onChange={(agreed) => onChange({ ...value, agreed })}
          error={task.errorAt('agreed')}
        />
        {SCOPES.map((scope) => (
          <Checkbox
            key={scope}
            label={t(`consent.scope.${scope}`)}
            hint={t(`consent.scope.${scope}.hint`)}
            isSelected={value.scope.includes(scope)}
            onChange={(isOn) => onChange({ ...value, scope: toggled(value.scope, scope, isOn) })}
          />
        ))}
      </Stack>
      <Select
        label={t('consent.days')}
        options={DAYS.map((count) => ({ value: String(count), label: t('time.days', { count }) }))}
        value={String(value.days)}
        onChange={(days) => onChange({ ...value, days: Number(days) })}
      />
    </>
  );
}

export function SafeContactField({
  person,
  ...field
}: {
  person: string;
  value: string;
  onChange: (text: string) => void;
  autoFocus?: boolean;
}): ReactNode {
  return <RemarkField {...field} label={t('safeContact.ask', { person })} hint={t('safeContact.hint')} />;
}
