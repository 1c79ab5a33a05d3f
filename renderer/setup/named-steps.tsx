/** Steps that ask one thing, and keep the answer. */
import { useState } from 'react';
import { t } from '../../shared/messages/index.ts';
import { NameQuestion, StandInQuestion } from './questions.tsx';
import type { SetupStep } from './steps.tsx';

export function useStandInStep(next: () => void): [accepted: boolean, step: SetupStep] {
  const [value, onChange] = useState(false);
  const question = <StandInQuestion value={value} onChange={onChange} onDone={next} />;
  return [value, { title: t('standIn.title'), body: t('standIn.body'), question }];
}

export function useNameStep(
  of: 'organisation' | 'worker' | 'console',
  next: () => void,
): [name: string, step: SetupStep] {
  const [value, onChange] = useState('');
  const question = (
    <NameQuestion label={t(`setup.${of}.label`)} value={value} onChange={onChange} onDone={next} />
  );
  return [value.trim(), { title: t(`setup.${of}.title`), body: t(`setup.${of}.body`), question }];
}
