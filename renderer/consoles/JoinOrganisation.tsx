import { useState, type ReactNode } from 'react';
import type { Output } from '../../shared/ipc/contract.ts';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { t } from '../../shared/messages/index.ts';
import { call } from '../app/bridge.ts';
import { useNameStep, useStandInStep } from '../setup/named-steps.tsx';
import { OWN_WAYS_IN, useOwnWaysIn, useSteps } from '../setup/steps.tsx';
import { Form } from '../../ui/design/Form.tsx';
import { PasteField } from '../../ui/design/PasteField.tsx';
import { useTask } from '../../ui/design/useTask.ts';

const STEPS = ['standIn', 'invitation', 'console', 'worker', ...OWN_WAYS_IN] as const;

/** Sets this computer up as one more console of an organisation. */
export function JoinOrganisation({
  standIn,
  onCancel,
}: {
  standIn: boolean;
  onCancel: () => void;
}): ReactNode {
  const { at, next, page } = useSteps(STEPS.slice(standIn ? 0 : 1), onCancel);
  const [text, setText] = useState('');
  const [read, setRead] = useState<Output<'setup.readInvitation'>>({ organisation: '', relay: '' });
  const task = useTask({ 'console-invitation-unreadable': 'text', 'too-large': 'text' });
  const [acceptStandIn, standInStep] = useStandInStep(next);
  const [name, consoleStep] = useNameStep('console', next);
  const [worker, workerStep] = useNameStep('worker', next);
  const own = useOwnWaysIn({
    next,
    submit: t('joinOrganisation.submit'),
    finish: (chosen) => call('setup.join', { ...chosen, text, console: name, worker, acceptStandIn }),
  });
  const check = (): Promise<unknown> => call('setup.readInvitation', { text }).then(setRead).then(next);
  const invitation = {
    title: t('joinOrganisation.title'),
    body: t('joinOrganisation.body'),
    question: (
      <Form task={task} onSubmit={check} submit={t('action.continue')}>
        <PasteField
          label={t('join.label')}
          value={text}
          onChange={setText}
          error={task.errorAt('text')}
          limit={INPUT_LIMITS.pasted}
        />
      </Form>
    ),
  };
  const named = { ...consoleStep, body: t('joinOrganisation.named', read) };
  return page({ ...own, standIn: standInStep, invitation, console: named, worker: workerStep }[at]);
}
