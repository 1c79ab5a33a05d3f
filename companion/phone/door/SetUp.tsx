import { useState, type ReactNode } from 'react';
import { addressOf } from '../../../shared/identity/address.ts';
import { recoveryDevice } from '../../../shared/identity/phrase.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { t } from '../../../shared/messages/index.ts';
import type { SecondWay } from '../../../shared/phone/ways-in.ts';
import type { Emergency } from '../../../shared/staff/terms.ts';
import { MINUTE } from '../../../shared/time.ts';
import { Form } from '../../../ui/design/Form.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { Page } from '../../../ui/design/Page.tsx';
import { requireAnswer, requireName } from '../../../ui/design/RemarkField.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { useTask } from '../../../ui/design/useTask.ts';
import { quietly } from '../../browser.ts';
import { likelyEmergencyNumber } from '../device.ts';
import { NewCard } from '../recovery/NewCard.tsx';
import { usePhone } from '../state.ts';
import {
  GraceField,
  NO_PINS,
  PinFields,
  requirePins,
  requireSpoken,
  SensorChoice,
  SpokenField,
} from './fields.tsx';
import { NumberFields, requireNumbers } from './Numbers.tsx';

const STEPS = ['name', 'pin', 'second', 'duress', 'numbers', 'card'] as const;

/** Someone who is `returning` gets no circle and no card here: they go on to ask for their own. */
export function SetUp({ returning, onLeave }: { returning: boolean; onLeave: () => void }): ReactNode {
  const phone = usePhone();
  const steps = STEPS.slice(0, returning ? -1 : undefined);
  const [index, setIndex] = useState(0);
  const [name, setName] = useState('');
  const [pins, setPins] = useState(NO_PINS);
  const [spoken, setSpoken] = useState('');
  const [second, setSecond] = useState<SecondWay>({ kind: 'spoken', text: '' });
  const [emergency, setEmergency] = useState<Emergency>(
    phone.phase === 'new'
      ? { number: likelyEmergencyNumber(), hotlines: [] }
      : phone.lockScreen.state.emergency,
  );
  const [grace, setGrace] = useState(MINUTE);
  const [wantsCard, setWantsCard] = useState(false);
  const task = useTask();
  const next = (): void => setIndex(index + 1);
  const noDuress = { ...pins, duress: '', duressAgain: '' };

  async function finish(phrase: string | null): Promise<void> {
    const recovery = phrase === null ? null : addressOf(await recoveryDevice(phrase));
    await phone.setUp({
      ...requirePins(pins),
      name: name.trim(),
      second,
      emergency: requireNumbers(emergency),
      grace,
      circle: returning ? null : { recovery },
    });
    quietly(() => navigator.storage.persist());
    onLeave();
  }
  function take(way: SecondWay): void {
    setSecond(way);
    next();
  }
  const form = (check: () => unknown, children: ReactNode, skip?: () => void): ReactNode => (
    <Form
      task={task}
      onSubmit={async () => {
        check();
        if (index + 1 < steps.length) next();
        else await finish(null);
      }}
      submit={t(index + 1 < steps.length ? 'action.continue' : 'start.finish')}
      secondary={skip && { label: t('shell.skip'), onPress: skip }}
    >
      {children}
    </Form>
  );

  const pages: Record<(typeof STEPS)[number], [title: string, body: string, question: ReactNode]> = {
    name: [
      t('start.name'),
      t('start.name.body'),
      form(
        () => requireName('name', name),
        <TextField
          label={t('start.name.label')}
          value={name}
          onChange={setName}
          error={task.errorAt('name')}
          maxLength={INPUT_LIMITS.name}
        />,
      ),
    ],
    pin: [
      t('start.pin'),
      t('start.pin.body'),
      form(
        () => requirePins(noDuress),
        <PinFields which={['pin']} task={task} value={pins} onChange={setPins} />,
      ),
    ],
    second: [
      t('start.second'),
      t('start.second.body'),
      <>
        <SensorChoice onWay={take} />
        <Form task={task} onSubmit={() => take(requireSpoken(spoken))} submit={t('way.spoken.save')}>
          <SpokenField task={task} hint={t('way.spoken.hint')} value={spoken} onChange={setSpoken} />
        </Form>
      </>,
    ],
    duress: [
      t('start.duress'),
      t('start.duress.body'),
      form(
        () => requireAnswer('new-duress', pins.duress) && requirePins(pins),
        <PinFields which={['duress']} task={task} value={pins} onChange={setPins} />,
        () => {
          setPins(noDuress);
          next();
        },
      ),
    ],
    numbers: [
      t('sos.numbers'),
      t('sos.numbers.body'),
      form(
        () => requireNumbers(emergency),
        <>
          <NumberFields task={task} value={emergency} onChange={setEmergency} />
          <GraceField value={grace} onChange={setGrace} />
        </>,
      ),
    ],
    card: [
      t('card.title'),
      wantsCard ? '' : t('card.body'),
      wantsCard ? (
        <NewCard submit={t('start.finish')} onWritten={finish} />
      ) : (
        <Form
          task={task}
          onSubmit={() => setWantsCard(true)}
          submit={t('card.make')}
          secondary={{ label: t('shell.skip'), onPress: () => task.run(() => finish(null)) }}
        />
      ),
    ],
  };
  const [title, body, question] = pages[steps[index] ?? 'name'];
  const hasCircle = phone.phase !== 'new' && phone.beacons.state !== 'nobody';
  const warns = phone.phase !== 'new' && (index === 0 || index === steps.length - 1);
  function back(): void {
    if (wantsCard) setWantsCard(false);
    else if (index > 0) setIndex(index - 1);
    else onLeave();
  }
  return (
    <Page
      key={index}
      caption={t('state.step', { step: index + 1, steps: steps.length })}
      title={title}
      description={body}
      back={{ label: t('action.back'), onPress: back }}
    >
      {warns && <Notice tone="caution">{t(hasCircle ? 'start.erases.told' : 'start.erases')}</Notice>}
      {question}
    </Page>
  );
}
