import { useState, type ComponentProps, type ReactNode } from 'react';
import type { MemberAct } from '../../../shared/client/member.ts';
import { plainName } from '../../../shared/identity/plain-name.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { formatWeight } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import { signAs } from '../../../shared/phone/deeds.ts';
import type { OthersCircleView } from '../../../shared/phone/member-view.ts';
import type { SafetyView } from '../../../shared/phone/safety-view.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Countdown } from '../../../ui/design/Countdown.tsx';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { LEVEL_LOOKS } from '../../../ui/design/LevelTag.tsx';
import { Meter } from '../../../ui/design/Meter.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { SmallCircle } from '../../../ui/design/SmallCircle.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { FieldFault } from '../../../ui/design/useTask.ts';
import { ConfirmButton, ConfirmDialog } from '../Confirm.tsx';
import { usePhone } from '../state.ts';

export interface AboutPerson {
  circle: OthersCircleView;
  safety: SafetyView;
  person: string;
}

export function SignButton({
  circle,
  act,
  ...props
}: { circle: OthersCircleView; act: MemberAct | (() => MemberAct) } & Omit<
  ComponentProps<typeof ConfirmButton>,
  'onConfirmed'
>): ReactNode {
  const read = (): MemberAct => (typeof act === 'function' ? act() : act);
  return (
    <ConfirmButton
      {...props}
      signature
      check={read}
      onConfirmed={(account, confirmed) => signAs(account, circle.id, read(), confirmed)}
    />
  );
}

function Retire({ circle, safety, person }: AboutPerson): ReactNode {
  const [step, setStep] = useState<0 | 1 | 2>(0);
  const [typed, setTyped] = useState('');
  const close = (): void => setStep(0);
  function check(): void {
    if (plainName(typed) !== plainName(person)) throw new FieldFault('name', t('rotate.nameDiffers'));
  }
  return (
    <>
      <Button onPress={() => setStep(1)}>{t(safety.voted.rotate ? 'rotate.renew' : 'rotate.action')}</Button>
      {step === 1 && (
        <Dialog title={t('rotate.title', { person })} onClose={close}>
          <p>{t('rotate.body')}</p>
          <Notice tone="danger" title={t('rotate.warning.title')}>
            {t('others.rotate.warning', { person })}
          </Notice>
          <Button variant="danger" onPress={() => setStep(2)}>
            {t('rotate.understood')}
          </Button>
        </Dialog>
      )}
      {step === 2 && (
        <ConfirmDialog
          title={t('rotate.confirm')}
          submit={t('rotate.submit')}
          danger
          signature
          check={check}
          onClose={close}
          onConfirmed={(account, confirmed) =>
            signAs(account, circle.id, { kind: 'rotate', confirmed: true }, confirmed)
          }
        >
          {(task) => (
            <TextField
              label={t('rotate.name')}
              hint={person}
              value={typed}
              onChange={setTyped}
              error={task.errorAt('name')}
              maxLength={INPUT_LIMITS.name}
            />
          )}
        </ConfirmDialog>
      )}
    </>
  );
}

export function Votes({ circle, safety, person }: AboutPerson): ReactNode {
  const now = usePhone().host.clock();
  const { level, unconfirmed } = circle;
  const { meters, voted, deadline, can } = safety;
  const meter = level === 'flagged' ? meters.suspend : level === 'suspended' && meters.rotate;
  const { tone } = LEVEL_LOOKS[level];
  const suspends = can.concern === 'suspended';
  const concern = voted.suspend ? 'concern.renew' : level === 'flagged' ? 'concern.add' : 'concern.action';
  return (
    <Card
      title={t(unconfirmed && level === 'normal' ? 'unconfirmed.case' : `case.${level}`)}
      description={t(level === 'normal' ? 'case.normal.body' : `level.${level}.effect`)}
    >
      {deadline !== null && (
        <Countdown
          left={deadline - now}
          label={t(level === 'flagged' ? 'countdown.flagged' : 'countdown.rotating')}
          tone={tone}
        />
      )}
      {meter && (
        <Meter
          label={t(level === 'flagged' ? 'meter.suspend' : 'meter.rotate')}
          value={meter.weight}
          max={meter.needed}
          valueText={t('meter.value', { weight: formatWeight(meter.weight), needed: meter.needed })}
          tone={tone}
        />
      )}
      {level === 'flagged' && deadline === null && <p className="muted small">{t('case.lapsed')}</p>}
      <Row gap={2}>
        {can.concern && (
          <SignButton
            circle={circle}
            act={{ kind: 'concern' }}
            label={t(concern)}
            button={{ variant: voted.suspend ? 'secondary' : 'primary' }}
            title={t('concern.title', { person })}
            submit={t(suspends ? 'concern.submitSuspend' : 'concern.submit')}
          >
            <p>{t('concern.body')}</p>
            <p className="muted">{t(suspends ? 'level.suspended.effect' : 'level.flagged.effect')}</p>
          </SignButton>
        )}
        {can.clear && (
          <SignButton
            circle={circle}
            act={{ kind: 'clear' }}
            label={t('clear.action')}
            title={t('clear.title', { person })}
            submit={t('clear.submit')}
          >
            <p>{t('clear.body', { person })}</p>
          </SignButton>
        )}
        {can.rotate && <Retire circle={circle} safety={safety} person={person} />}
      </Row>
      <SmallCircle meters={meters} />
    </Card>
  );
}
