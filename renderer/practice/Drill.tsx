import { Check, Circle, Hand, Play } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import type { DrillStepView, PracticeView } from '../../shared/practice/views.ts';
import { formatCountdown } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { ActionButton } from '../../ui/design/ActionButton.tsx';
import { act } from '../app/bridge.ts';
import { openPerson } from '../app/navigation.ts';
import { LevelTag } from '../../ui/design/LevelTag.tsx';
import { Button } from '../../ui/design/Button.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Disclosure } from '../../ui/design/Disclosure.tsx';
import { FileButton } from '../../ui/design/FileButton.tsx';
import { Form } from '../../ui/design/Form.tsx';
import { Row, Stack } from '../../ui/design/Layout.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { Select } from '../../ui/design/Select.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { Timeline } from '../../ui/design/Timeline.tsx';
import { useTask } from '../../ui/design/useTask.ts';
import { Invite } from './Invite.tsx';

type Running = NonNullable<PracticeView['drill']>;

const REMOTE = { 'separate-channel': 'separate', 'same-channel': 'same' } as const;

function describeStep(step: DrillStepView, person: string): string {
  const sentence = t(`step.${step.do}`, {
    person,
    by: step.ours ? t('name.ours') : (step.by ?? t('name.someone')),
    member: step.member ?? t('name.member'),
    remote: step.remote ? REMOTE[step.remote] : '',
    device: step.device ?? '',
    phrase: step.phrase,
  });
  return step.duress ? t('step.duress', { step: sentence }) : sentence;
}

function Result({ result }: Pick<DrillStepView, 'result'>): ReactNode {
  if (!result) return null;
  return (
    <Row gap={1}>
      <LevelTag level={result.level} />
      {result.duressAlerts > 0 && <Tag>{t('practice.alerts', { count: result.duressAlerts })}</Tag>}
      {!result.asExpected && <Tag tone="practice">{t('practice.diverged')}</Tag>}
    </Row>
  );
}

function SettingsStage({ drill: { person, steps, next } }: { drill: Running }): ReactNode {
  const last = steps[next - 1];
  const coming = steps[next];
  const turn = coming?.ours;
  return (
    <>
      <div className="stack" data-gap={2} aria-live="polite">
        {last && (
          <Stack gap={1}>
            <p className="muted">{describeStep(last, person.name)}</p>
            <Result result={last.result} />
          </Stack>
        )}
        {coming ? (
          <Notice
            tone="practice"
            icon={turn ? Hand : Play}
            title={turn ? t('practice.turn') : t('practice.coming', { step: next + 1, steps: steps.length })}
          >
            <p>{describeStep(coming, person.name)}</p>
            {turn && <p>{t('practice.turn.body', { person: person.name })}</p>}
          </Notice>
        ) : (
          <Notice tone="good">{t('practice.finished')}</Notice>
        )}
      </div>
      <Row gap={2}>
        {coming && (
          <ActionButton compact variant={turn ? 'secondary' : 'primary'} run={() => act('practice.next', {})}>
            {t(turn ? 'practice.turn.play' : 'practice.next')}
          </ActionButton>
        )}
        {turn && (
          <Button
            compact
            variant="primary"
            onPress={() =>
              openPerson(person.id, coming.do === 'vouch' || coming.do === 'object' ? 'recovery' : 'case')
            }
          >
            {t('practice.turn.open')}
          </Button>
        )}
      </Row>
      <Disclosure label={t('practice.steps')}>
        <Timeline
          moments={steps.map((step, index) => ({
            id: String(index),
            icon: index < next ? Check : Circle,
            tone: index === next ? 'practice' : 'neutral',
            strong: index === next,
            text: describeStep(step, person.name),
            note: (
              <>
                {t('step.at', { span: formatCountdown(step.at) })}
                <Result result={step.result} />
              </>
            ),
          }))}
        />
      </Disclosure>
    </>
  );
}

/** No drill's id has a space in it. */
const SAMPLE = 'the sample';

function Choose({ drills, onClose }: Pick<PracticeView, 'drills'> & { onClose: () => void }): ReactNode {
  const [id, setId] = useState(drills[0]?.id ?? SAMPLE);
  const task = useTask();
  return (
    <Dialog title={t('practice.choose')} onClose={onClose}>
      <Form
        task={task}
        onSubmit={() =>
          act('practice.start', id === SAMPLE ? { with: 'sample' } : { with: 'drill', id }).then(onClose)
        }
        submit={t('practice.start')}
        secondary={{ label: t('action.cancel'), onPress: onClose }}
      >
        <p>{t('practice.choose.body')}</p>
        <Select
          label={t('practice.scenario')}
          options={[
            ...drills.map((drill) => ({ value: drill.id, label: drill.name })),
            { value: SAMPLE, label: t('practice.sample') },
          ]}
          value={id}
          onChange={setId}
        />
        <FileButton
          label={t('practice.file')}
          limit={INPUT_LIMITS.drill}
          onText={(text) => task.run(() => act('practice.start', { with: 'file', text }).then(onClose))}
        />
      </Form>
    </Dialog>
  );
}

export function Drill({ practice: { drill, drills } }: { practice: PracticeView }): ReactNode {
  const [choosing, setChoosing] = useState(false);
  return (
    <section>
      <h3>{drill ? drill.name || t('practice.unnamed') : t('practice.sample')}</h3>
      {drill ? <SettingsStage drill={drill} /> : <p className="muted">{t('practice.sample.body')}</p>}
      <Row gap={2}>
        <Button compact onPress={() => setChoosing(true)}>
          {t('practice.choose')}
        </Button>
        {!drill && <Invite />}
      </Row>
      {choosing && <Choose drills={drills} onClose={() => setChoosing(false)} />}
    </section>
  );
}
