import { useState, type ReactNode } from 'react';
import type { Input, Output } from '../../../shared/ipc/contract.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { formatMoment } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import { call } from '../../app/bridge.ts';
import { useNameStep, useStandInStep } from '../../setup/named-steps.tsx';
import { OWN_WAYS_IN, useOwnWaysIn, useSteps } from '../../setup/steps.tsx';
import { Radios } from '../../../ui/design/Choice.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { FieldFault, useTask } from '../../../ui/design/useTask.ts';

export type Way = Input<'enrol.begin'>['with'];

const STEPS = {
  invitation: ['code', ...OWN_WAYS_IN],
  kit: ['code', 'worker', ...OWN_WAYS_IN],
  backup: ['standIn', 'code', 'check', 'lost', 'worker', ...OWN_WAYS_IN],
} as const;
const ANSWERS = ['yes', 'no'] as const;
type Id = (typeof STEPS)[Way][number];

/** A code, and then the ways in that its holder chooses for themselves. */
export function Enrol({
  way,
  standIn,
  onCancel,
}: {
  way: Way;
  standIn: boolean;
  onCancel: () => void;
}): ReactNode {
  const { at, next, page } = useSteps<Id>(
    STEPS[way].filter((id) => standIn || id !== 'standIn'),
    onCancel,
  );
  const [code, setCode] = useState('');
  const [found, setFound] = useState<Output<'enrol.begin'>>(null);
  const [lost, setLost] = useState<(typeof ANSWERS)[number] | null>(null);
  const task = useTask({ 'wrong-invitation': 'code', 'kit-format': 'code', 'wrong-kit': 'code' });
  const [acceptStandIn, standInStep] = useStandInStep(next);
  const [typedName, workerStep] = useNameStep('worker', next);
  const worker = found?.name ?? typedName;
  const own = useOwnWaysIn({
    next,
    submit: t(`enrol.${way}.submit`),
    finish: (chosen) => call('enrol.finish', { ...chosen, worker, acceptStandIn, lost: lost === 'yes' }),
  });

  async function begin(): Promise<void> {
    if (code.trim() === '') throw new FieldFault('code', t('enrol.code.missing'));
    const begun = await call('enrol.begin', { with: way, code });
    setFound(begun);
    if (begun) next();
  }

  function requireLost(): void {
    if (lost === null) throw new FieldFault('lost', t('enrol.lost.missing'));
    next();
  }

  const steps = {
    ...own,
    standIn: standInStep,
    code: {
      title: t(`enrol.${way}`),
      body: t(`enrol.${way}.body`),
      question: (
        <Form
          task={task}
          onSubmit={begin}
          submit={t(way === 'backup' ? 'enrol.backup.choose' : 'action.continue')}
        >
          <TextField
            kind={way === 'invitation' ? 'code' : 'text'}
            label={t(way === 'invitation' ? 'enrol.code.invitation' : 'kit.code')}
            value={code}
            onChange={setCode}
            error={task.errorAt('code')}
            maxLength={INPUT_LIMITS.code}
            autoFocus
          />
        </Form>
      ),
    },
    check: {
      title: t('enrol.check.title', { when: formatMoment(found?.madeAt ?? 0) }),
      body: t('enrol.check.body'),
      question: (
        <Form task={task} onSubmit={next} submit={t('action.continue')}>
          <Notice tone="caution" title={t('enrol.check.twice.title')}>
            {t('enrol.check.twice')}
          </Notice>
        </Form>
      ),
    },
    lost: {
      title: t('enrol.lost.title'),
      body: t('enrol.lost.body'),
      question: (
        <Form task={task} onSubmit={requireLost} submit={t('action.continue')}>
          <Radios
            label={t('enrol.lost.label')}
            options={ANSWERS.map((value) => ({
              value,
              label: t(`enrol.lost.${value}`),
              hint: t(`enrol.lost.${value}.hint`),
            }))}
            value={lost}
            onChange={setLost}
            error={task.errorAt('lost')}
          />
        </Form>
      ),
    },
    worker: { ...workerStep, body: t('enrol.worker.body') },
    passphrase: { ...own.passphrase, body: t('enrol.passphrase.body', { worker }) },
  };
  return page(steps[at]);
}

export function Restore(props: { standIn: boolean; onCancel: () => void }): ReactNode {
  return <Enrol way="backup" {...props} />;
}
