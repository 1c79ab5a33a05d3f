import { ArrowRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Level } from '../../../shared/circles/events.ts';
import type { CircleView } from '../../../shared/circles/views.ts';
import { plainName } from '../../../shared/identity/plain-name.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { formatWeight } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import { Checkbox } from '../../../ui/design/Choice.tsx';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { Fact, Facts } from '../../../ui/design/Facts.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { LevelTag } from '../../../ui/design/LevelTag.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { FieldFault, useTask } from '../../../ui/design/useTask.ts';
import { act } from '../../app/bridge.ts';
import { SignDialog, SignedAs } from '../SignDialog.tsx';

interface Props {
  circle: CircleView;
  level: Level;
  onClose: () => void;
}

/** Before and after. It follows the circle, so a vote that arrives meanwhile changes what it says. */
function Outcome({
  circle,
  level,
  kind,
}: Omit<Props, 'onClose'> & { kind: keyof CircleView['can'] }): ReactNode {
  const after = circle.can[kind];
  if (after === null) {
    return (
      <Notice tone="caution" role="status">
        {t('error.no-longer-possible')}
      </Notice>
    );
  }
  return (
    <div aria-live="polite">
      <Facts>
        <Fact label={t('vote.change')}>
          <Row gap={2}>
            <LevelTag level={level} />
            {after === level ? (
              t('vote.stays')
            ) : (
              <>
                <ArrowRight role="img" aria-label={t('vote.becomes')} />
                <LevelTag level={after} />
              </>
            )}
          </Row>
        </Fact>
        {after !== level && <Fact label={t('vote.effect')}>{t(`level.${after}.effect`)}</Fact>}
        {kind !== 'clear' && (
          <Fact label={t('vote.weight')}>
            {t('vote.weightValue', { weight: formatWeight(circle.ourWeight) })}
          </Fact>
        )}
        <SignedAs />
      </Facts>
    </div>
  );
}

export function VoteDialog({
  kind,
  circle,
  level,
  onClose,
}: Props & { kind: 'concern' | 'clear' }): ReactNode {
  const { id, name: person, can } = circle;
  return (
    <SignDialog
      title={t(`${kind}.title`, { person })}
      submit={t(can[kind] === 'suspended' ? 'concern.submitSuspend' : `${kind}.submit`)}
      onPin={(pin) => act(`case.${kind}`, { person: id, pin })}
      onClose={onClose}
    >
      <p>{t(`${kind}.body`, { person })}</p>
      <Outcome circle={circle} level={level} kind={kind} />
    </SignDialog>
  );
}

/** Two confirmations of different kinds, so that habit cannot carry anyone through both. */
export function RotateDialog({ circle, level, onClose }: Props): ReactNode {
  const [step, setStep] = useState<1 | 2>(1);
  const [understood, setUnderstood] = useState(false);
  const [typedName, setTypedName] = useState('');
  const first = useTask();
  const { id, name: person } = circle;
  const caption = t('state.step', { step, steps: 2 });

  function goOn(): undefined {
    if (!understood) throw new FieldFault('understood', t('rotate.notUnderstood'));
    setStep(2);
  }

  function checkName(): void {
    if (plainName(typedName) !== plainName(person)) throw new FieldFault('name', t('rotate.nameDiffers'));
  }

  if (step === 1) {
    return (
      <Dialog title={t('rotate.title', { person })} caption={caption} onClose={onClose}>
        <Form
          task={first}
          onSubmit={goOn}
          submit={t('action.continue')}
          secondary={{ label: t('action.cancel'), onPress: onClose }}
        >
          <p>{t('rotate.body')}</p>
          <Notice tone="danger" title={t('rotate.warning.title')}>
            {t('rotate.warning', { person })}
          </Notice>
          <Checkbox
            label={t('rotate.understood')}
            isSelected={understood}
            onChange={setUnderstood}
            error={first.errorAt('understood')}
          />
        </Form>
      </Dialog>
    );
  }
  return (
    <SignDialog
      title={t('rotate.confirm')}
      caption={caption}
      submit={t('rotate.submit')}
      danger
      grave
      secondary={{ label: t('action.back'), onPress: () => setStep(1) }}
      check={checkName}
      onPin={(pin) => act('case.rotate', { person: id, understood: true, typedName, pin })}
      onClose={onClose}
    >
      {(task) => (
        <>
          <Outcome circle={circle} level={level} kind="rotate" />
          <TextField
            label={t('rotate.name')}
            hint={t('rotate.nameHint', { person })}
            value={typedName}
            onChange={setTypedName}
            error={task.errorAt('name')}
            maxLength={INPUT_LIMITS.name * 2}
            autoFocus
          />
        </>
      )}
    </SignDialog>
  );
}
