import { useState, type ReactNode } from 'react';
import type { CircleView, RequestView, TicketView } from '../../../shared/circles/views.ts';
import { inFours, readRequestCode } from '../../../shared/identity/codes.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { t } from '../../../shared/messages/index.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Radios } from '../../../ui/design/Choice.tsx';
import { Code, QrCode } from '../../../ui/design/Code.tsx';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { Fact, Facts } from '../../../ui/design/Facts.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { FieldFault, useTask } from '../../../ui/design/useTask.ts';
import { CopyButton } from '../../app/CopyButton.tsx';
import { act, call } from '../../app/bridge.ts';
import { PracticeCode } from '../../practice/PracticeCode.tsx';
import { useSession } from '../../session/session.ts';
import { SignDialog, SignedAs } from '../SignDialog.tsx';

type How = 'in-person' | 'separate-channel';
type Step =
  | { at: 'ticket'; ticket: TicketView }
  | { at: 'code' }
  | { at: 'how'; found: RequestView }
  | { at: 'review'; found: RequestView; how: How };

interface Props {
  circle: CircleView;
  /** Shown first, for a phone that does not yet know where to ask. */
  ticket: TicketView | null;
  onClose: () => void;
}

export function Approval({ circle, ticket, onClose }: Props): ReactNode {
  const [step, setStep] = useState<Step>(ticket ? { at: 'ticket', ticket } : { at: 'code' });
  const [code, setCode] = useState('');
  // The third answer is offered so that it can be refused. Left out, people would pick the nearest one.
  const [how, setHow] = useState<How | 'same-channel' | null>(null);
  const task = useTask({ 'request-code-format': 'code', 'request-code-unknown': 'code' });
  const practice = useSession(({ session }) => session?.practice);
  const { id, name: person } = circle;

  const steps = [...(ticket ? ['ticket'] : []), 'code', 'how', 'review'];
  const dialog = {
    caption: t('state.step', { step: steps.indexOf(step.at) + 1, steps: steps.length }),
    onClose,
  };
  const backTo = (earlier: Step): { label: string; onPress: () => void } => ({
    label: t('action.back'),
    onPress: () => setStep(earlier),
  });

  async function find(): Promise<void> {
    const found = await call('recovery.find', { person: id, code });
    if (found.approved) throw new FieldFault('code', t('approve.already'));
    setStep({ at: 'how', found });
  }

  function review(found: RequestView): undefined {
    if (how === null) throw new FieldFault('how', t('how.missing'));
    if (how === 'same-channel') throw new FieldFault('how', t('how.refused', { person }));
    setStep({ at: 'review', found, how });
  }

  switch (step.at) {
    case 'ticket':
      return (
        <Dialog key={step.at} title={t('ticket.title', { person })} {...dialog}>
          <QrCode dense src={step.ticket.qr} label={t('ticket.qr')}>
            <p>{t('ticket.body')}</p>
            <CopyButton text={step.ticket.text}>{t('ticket.copy')}</CopyButton>
          </QrCode>
          {step.ticket.localOnly && <Notice>{t('ticket.local')}</Notice>}
          <Button variant="primary" onPress={() => setStep({ at: 'code' })}>
            {t('ticket.next')}
          </Button>
        </Dialog>
      );
    case 'code':
      return (
        <Dialog key={step.at} title={t('code.title')} {...dialog}>
          <Form
            task={task}
            onSubmit={find}
            submit={t('action.continue')}
            secondary={
              ticket ? backTo({ at: 'ticket', ticket }) : { label: t('action.cancel'), onPress: onClose }
            }
          >
            {practice && <PracticeCode person={id} />}
            <TextField
              kind="code"
              label={t('code.label')}
              hint={t('code.hint')}
              value={code}
              onChange={setCode}
              error={task.errorAt('code')}
              maxLength={INPUT_LIMITS.code}
              autoFocus
            />
          </Form>
        </Dialog>
      );
    case 'how':
      return (
        <Dialog key={step.at} title={t('how.title', { person })} {...dialog}>
          <Form
            task={task}
            onSubmit={() => review(step.found)}
            submit={t('action.continue')}
            secondary={backTo({ at: 'code' })}
          >
            <Radios
              label={t('how.label')}
              options={[
                { value: 'in-person', label: t('how.in-person'), hint: t('how.in-person.hint') },
                {
                  value: 'separate-channel',
                  label: t('how.separate-channel'),
                  hint: t('how.separate-channel.hint'),
                },
                { value: 'same-channel', label: t('how.same-channel') },
              ]}
              value={how}
              onChange={setHow}
              error={task.errorAt('how')}
            />
          </Form>
        </Dialog>
      );
    case 'review': {
      // Others may vouch while this is open, which changes what signing does.
      const { effect, newPhone, owned } =
        circle.requests.find((one) => one.id === step.found.id) ?? step.found;
      const restores = effect === 'restores';
      return (
        <SignDialog
          title={t('approve.title', { person })}
          grave
          submit={t(restores ? 'approve.submitRestore' : 'approve.submit')}
          secondary={backTo({ at: 'how', found: step.found })}
          onPin={(pin) => act('recovery.approve', { person: id, code, how: step.how, pin })}
          {...dialog}
        >
          <Facts>
            <Fact label={t(newPhone ? 'request.newPhone' : 'request.samePhone')}>
              <Code>{inFours(readRequestCode(code))}</Code>
            </Fact>
            <Fact label={t('request.proof')}>{t(`request.proof.${owned ?? 'none'}`)}</Fact>
            <Fact label={t('approve.how')}>{t(`approve.how.${step.how}`)}</Fact>
            <SignedAs />
          </Facts>
          <Notice
            tone={restores ? 'accent' : 'caution'}
            role="status"
            title={t(`effect.${effect}`, { person })}
          >
            {restores && newPhone && t('approve.retires')}
          </Notice>
        </SignDialog>
      );
    }
  }
}
