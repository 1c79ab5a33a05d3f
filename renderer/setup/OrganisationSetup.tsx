import { useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { call } from '../app/bridge.ts';
import { NO_RELAY, RelayForm, type CheckedRelay } from '../organisation/RelayForm.tsx';
import { Button } from '../../ui/design/Button.tsx';
import { Code } from '../../ui/design/Code.tsx';
import { Fact, Facts } from '../../ui/design/Facts.tsx';
import { Form } from '../../ui/design/Form.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { useTask } from '../../ui/design/useTask.ts';
import { useNameStep, useStandInStep } from './named-steps.tsx';
import { OWN_WAYS_IN, useOwnWaysIn, useSteps, type SetupStep } from './steps.tsx';

const STEPS = ['standIn', 'organisation', 'worker', 'relay', 'check', ...OWN_WAYS_IN] as const;
type Id = (typeof STEPS)[number];

export function OrganisationSetup({
  standIn,
  onCancel,
}: {
  standIn: boolean;
  onCancel: () => void;
}): ReactNode {
  const stepping = useSteps(STEPS.slice(standIn ? 0 : 1), onCancel);
  const [changing, setChanging] = useState<Id | null>(null);
  const [draft, setDraft] = useState(NO_RELAY);
  const [{ relay, fingerprint }, setChecked] = useState<CheckedRelay>({
    relay: { kind: 'built-in' },
    fingerprint: null,
  });
  const checking = useTask();

  function next(): undefined {
    if (changing === stepping.at) stepping.go('check');
    else stepping.next();
    setChanging(null);
  }

  const [acceptStandIn, standInStep] = useStandInStep(next);
  const [organisation, organisationStep] = useNameStep('organisation', next);
  const [worker, workerStep] = useNameStep('worker', next);
  const own = useOwnWaysIn({
    next,
    submit: t('setup.finish'),
    finish: (chosen) => call('setup.finish', { ...chosen, organisation, worker, relay, acceptStandIn }),
  });

  const answer = (at: Id, label: string, value: ReactNode): ReactNode => (
    <Fact label={label}>
      <Row spread>
        <span>{value}</span>
        <Button
          variant="quiet"
          compact
          aria-label={t('setup.changeWhat', { what: label })}
          onPress={() => {
            setChanging(at);
            stepping.go(at);
          }}
        >
          {t('setup.change')}
        </Button>
      </Row>
    </Fact>
  );

  const steps: Record<Id, SetupStep> = {
    ...own,
    standIn: standInStep,
    organisation: organisationStep,
    worker: workerStep,
    relay: {
      title: t('setup.relay.title'),
      body: t('setup.relay.body'),
      question: (
        <RelayForm
          value={draft}
          onChange={setDraft}
          onChecked={(found) => {
            setChecked(found);
            next();
          }}
        />
      ),
    },
    check: {
      title: t('setup.check.title'),
      body: t('setup.check.body'),
      question: (
        <Form task={checking} onSubmit={next} submit={t('action.continue')}>
          <Facts>
            {answer('organisation', t('setup.organisation.label'), organisation)}
            {answer('worker', t('setup.worker.label'), worker)}
            {answer('relay', t('relay.label'), relay.kind === 'hosted' ? relay.url : t('relay.built-in'))}
            {fingerprint !== null && (
              <Fact label={t('relay.fingerprint')}>
                <Code>{fingerprint}</Code>
              </Fact>
            )}
          </Facts>
        </Form>
      ),
    },
  };
  return stepping.page(steps[stepping.at]);
}
