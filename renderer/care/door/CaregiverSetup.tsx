import { useState, type ReactNode } from 'react';
import { t } from '../../../shared/messages/index.ts';
import { call } from '../../app/bridge.ts';
import { NO_RELAY, RelayForm, type CheckedRelay } from '../../organisation/RelayForm.tsx';
import { SecretQuestion, StandInQuestion } from '../../setup/questions.tsx';
import { Radios } from '../../../ui/design/Choice.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { Page } from '../../../ui/design/Page.tsx';
import { FieldFault, useTask } from '../../../ui/design/useTask.ts';
import { checkedPerson, NOBODY, PersonFields } from '../PersonFields.tsx';
import { AddComputer } from './AddComputer.tsx';
import { useHasSensor } from './authenticators.ts';
import { NewCodes, NewKey, NewTotp } from './questions.tsx';
import { RestoreBackup } from './RestoreBackup.tsx';

type Step =
  | 'standIn'
  | 'start'
  | 'you'
  | 'relay'
  | 'passphrase'
  | 'way'
  | 'totp'
  | 'hardware-key'
  | 'biometric'
  | 'codes';

type Start = 'new' | 'another' | 'restore';

interface ChoiceProps<Value extends string> {
  about: 'start' | 'way';
  options: { value: Value; label: string; hint: string }[];
  value: Value | null;
  onChange: (value: Value) => void;
  onDone: () => undefined;
}

function Choice<Value extends string>({ about, onDone, ...radios }: ChoiceProps<Value>): ReactNode {
  const task = useTask();
  function submit(): undefined {
    if (radios.value === null) throw new FieldFault('choice', t('careSetup.choose'));
    onDone();
  }
  return (
    <Form task={task} onSubmit={submit} submit={t('action.continue')}>
      <Radios {...radios} label={t(`careSetup.${about}.label`)} error={task.errorAt('choice')} />
    </Form>
  );
}

export function CaregiverSetup({ standIn, onCancel }: { standIn: boolean; onCancel: () => void }): ReactNode {
  const [index, setIndex] = useState(0);
  const [acceptStandIn, setAcceptStandIn] = useState(false);
  const [start, setStart] = useState<Start | null>(null);
  const [you, setYou] = useState(NOBODY);
  const [draft, setDraft] = useState(NO_RELAY);
  const [relay, setRelay] = useState<CheckedRelay['relay']>({ kind: 'built-in' });
  const [passphrase, setPassphrase] = useState({ first: '', again: '' });
  const [way, setWay] = useState<'totp' | 'hardware-key' | null>(null);
  const task = useTask({ 'email-unreadable': 'email' });
  const hasSensor = useHasSensor();

  const all: Step[] = [
    'standIn',
    'start',
    'you',
    'relay',
    'passphrase',
    'way',
    way ?? 'totp',
    'biometric',
    'codes',
  ];
  const steps = all.filter((one) => (standIn || one !== 'standIn') && (hasSensor || one !== 'biometric'));
  const step = steps[index] ?? 'start';
  const next = (): undefined => {
    setIndex(index + 1);
  };
  const back = (): void => (index > 0 ? setIndex(index - 1) : onCancel());
  if (step === 'you' && start === 'another')
    return <AddComputer acceptStandIn={acceptStandIn} onBack={back} />;
  if (step === 'you' && start === 'restore')
    return <RestoreBackup acceptStandIn={acceptStandIn} onBack={back} />;

  const option = <Value extends Start | 'totp' | 'hardware-key'>(
    value: Value,
  ): { value: Value; label: string; hint: string } => {
    const name: Start | 'totp' | 'hardware-key' = value;
    return { value, label: t(`careSetup.option.${name}`), hint: t(`careSetup.option.${name}.hint`) };
  };
  const questions: Record<Step, ReactNode> = {
    standIn: <StandInQuestion value={acceptStandIn} onChange={setAcceptStandIn} onDone={next} />,
    start: (
      <Choice
        about="start"
        options={[option('new'), option('another'), option('restore')]}
        value={start}
        onChange={setStart}
        onDone={next}
      />
    ),
    you: (
      <Form
        task={task}
        submit={t('action.continue')}
        onSubmit={() => {
          setYou(checkedPerson(you));
          next();
        }}
      >
        <PersonFields task={task} label={t('setup.worker.label')} value={you} onChange={setYou} />
      </Form>
    ),
    relay: (
      <RelayForm
        about="careRelay"
        value={draft}
        onChange={setDraft}
        onChecked={(checked) => {
          setRelay(checked.relay);
          next();
        }}
      />
    ),
    passphrase: (
      <SecretQuestion kind="passphrase" value={passphrase} onChange={setPassphrase} onDone={next} />
    ),
    way: (
      <Choice
        about="way"
        options={[option('totp'), option('hardware-key')]}
        value={way}
        onChange={setWay}
        onDone={next}
      />
    ),
    totp: <NewTotp onDone={next} />,
    'hardware-key': <NewKey authenticator="hardware-key" onDone={next} />,
    biometric: <NewKey authenticator="biometric" onDone={next} onSkip={next} />,
    codes: (
      <NewCodes
        submit={t('setup.finish')}
        onDone={() => call('caregiver.setUp', { ...you, passphrase: passphrase.first, relay, acceptStandIn })}
      />
    ),
  };
  const topic =
    step === 'standIn'
      ? step
      : step === 'passphrase' || step === 'totp'
        ? (`setup.${step}` as const)
        : (`careSetup.${step}` as const);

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
