import { useState, type ReactNode } from 'react';
import type { TotpSetupView } from '../../shared/ipc/views.ts';
import { t } from '../../shared/messages/index.ts';
import { call } from '../app/bridge.ts';
import { NO_RELAY, RelayForm, type CheckedRelay } from '../organisation/RelayForm.tsx';
import { Button } from '../ui/Button.tsx';
import { Code } from '../ui/Code.tsx';
import { Fact, Facts } from '../ui/Facts.tsx';
import { Form } from '../ui/Form.tsx';
import { Row } from '../ui/Layout.tsx';
import { Page } from '../ui/Page.tsx';
import { useTask } from '../ui/useTask.ts';
import { AuthenticatorQuestion, NameQuestion, SecretQuestion, StandInQuestion } from './questions.tsx';

const STEPS = ['standIn', 'organisation', 'worker', 'relay', 'check', 'passphrase', 'pin', 'totp'] as const;
type Step = (typeof STEPS)[number];

export function OrganisationSetup({
  standIn,
  onCancel,
}: {
  standIn: boolean;
  onCancel: () => void;
}): ReactNode {
  const steps = STEPS.filter((step) => standIn || step !== 'standIn');
  const [step, setStep] = useState<Step>(standIn ? 'standIn' : 'organisation');
  const [changing, setChanging] = useState(false);
  const [acceptStandIn, setAcceptStandIn] = useState(false);
  const [organisation, setOrganisation] = useState('');
  const [worker, setWorker] = useState('');
  const [draft, setDraft] = useState(NO_RELAY);
  const [checked, setChecked] = useState<CheckedRelay>({ relay: { kind: 'built-in' }, fingerprint: null });
  const [passphrase, setPassphrase] = useState({ first: '', again: '' });
  const [pin, setPin] = useState({ first: '', again: '' });
  const [totp, setTotp] = useState<TotpSetupView | null>(null);
  const checking = useTask();

  const index = steps.indexOf(step);
  const { relay, fingerprint } = checked;

  function next(): undefined {
    setStep(changing ? 'check' : (steps[index + 1] ?? step));
    setChanging(false);
  }

  function back(): void {
    const earlier = steps[index - 1];
    setChanging(false);
    if (earlier) setStep(earlier);
    else onCancel();
  }

  const answer = (at: Step, label: string, value: ReactNode): ReactNode => (
    <Fact label={label}>
      <Row spread>
        <span>{value}</span>
        <Button
          variant="quiet"
          compact
          aria-label={t('setup.changeWhat', { what: label })}
          onPress={() => {
            setChanging(true);
            setStep(at);
          }}
        >
          {t('setup.change')}
        </Button>
      </Row>
    </Fact>
  );

  const questions: Record<Step, ReactNode> = {
    standIn: <StandInQuestion value={acceptStandIn} onChange={setAcceptStandIn} onDone={next} />,
    organisation: (
      <NameQuestion
        label={t('setup.organisation.label')}
        value={organisation}
        onChange={setOrganisation}
        onDone={next}
      />
    ),
    worker: (
      <NameQuestion label={t('setup.worker.label')} value={worker} onChange={setWorker} onDone={next} />
    ),
    relay: (
      <RelayForm
        value={draft}
        onChange={setDraft}
        onChecked={(found) => {
          setChecked(found);
          next();
        }}
      />
    ),
    check: (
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
    passphrase: (
      <SecretQuestion kind="passphrase" value={passphrase} onChange={setPassphrase} onDone={next} />
    ),
    pin: (
      <SecretQuestion
        kind="pin"
        value={pin}
        onChange={setPin}
        onDone={async () => {
          setTotp(await call('setup.beginTotp', {}));
          next();
        }}
      />
    ),
    totp: totp && (
      <AuthenticatorQuestion
        totp={totp}
        submit={t('setup.finish')}
        onCode={(code) =>
          call('setup.finish', {
            organisation: organisation.trim(),
            worker: worker.trim(),
            passphrase: passphrase.first,
            pin: pin.first,
            code,
            relay,
            acceptStandIn,
          })
        }
      />
    ),
  };

  const topic = step === 'standIn' ? step : (`setup.${step}` as const);
  return (
    <Page
      key={step}
      caption={t('state.step', { step: index + 1, steps: steps.length })}
      title={t(`${topic}.title`)}
      description={t(`${topic}.body`)}
      back={{ label: t('action.back'), onPress: back }}
    >
      {questions[step]}
    </Page>
  );
}
