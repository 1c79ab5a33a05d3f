import { useState, type ReactNode } from 'react';
import { readRequestCode } from '../../shared/identity/codes.ts';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import type { SupportCaseView } from '../../shared/issuer/views.ts';
import { formatDate } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { ID_CHECKS } from '../../shared/staff/terms.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Radios } from '../../ui/design/Choice.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Initial } from '../../ui/design/Emblem.tsx';
import { Form } from '../../ui/design/Form.tsx';
import { Item } from '../../ui/design/Item.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { RemarkField, requireAnswer } from '../../ui/design/RemarkField.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { TextField } from '../../ui/design/TextField.tsx';
import type { Tone } from '../../ui/design/tone.ts';
import { FieldFault, useTask } from '../../ui/design/useTask.ts';
import { Deadline } from '../app/Deadline.tsx';
import { useQuery } from '../app/Query.tsx';
import { act } from '../app/bridge.ts';
import { useWhen } from '../session/status.ts';
import { PinDialog } from '../staff/PinForm.tsx';

const TONES: Record<SupportCaseView['state'], Tone> = {
  new: 'accent',
  checked: 'neutral',
  waiting: 'neutral',
  objected: 'caution',
  held: 'good',
  lapsed: 'caution',
  restored: 'good',
};

interface Props {
  request: SupportCaseView;
  onClose: () => void;
}

function Check({ request: { phone, name }, onClose }: Props): ReactNode {
  const [step, setStep] = useState<1 | 2>(1);
  const [check, setCheck] = useState<(typeof ID_CHECKS)[number] | null>(null);
  const [note, setNote] = useState('');
  const [card, setCard] = useState<string | null>(null);
  const [ticket, setTicket] = useState('');
  const [code, setCode] = useState('');
  const first = useTask();
  const cards = useQuery('support.find', { name }).value ?? [];
  const caption = t('state.step', { step, steps: 2 });

  function goOn(): undefined {
    if (check === null) throw new FieldFault('check', t('support.check.missing'));
    requireAnswer('note', note);
    setStep(2);
  }

  function checkWay(): void {
    if (card === null) throw new FieldFault('card', t('support.way.missing'));
    readRequestCode(code);
  }

  if (step === 1 || check === null) {
    return (
      <Dialog title={t('support.check.title', { name })} caption={caption} onClose={onClose}>
        <Form
          task={first}
          onSubmit={goOn}
          submit={t('action.continue')}
          secondary={{ label: t('action.cancel'), onPress: onClose }}
        >
          <Radios
            label={t('support.check')}
            options={ID_CHECKS.map((value) => ({ value, label: t(`support.check.${value}`) }))}
            value={check}
            onChange={setCheck}
            error={first.errorAt('check')}
          />
          <RemarkField
            label={t('support.note')}
            hint={t('support.note.hint')}
            value={note}
            onChange={setNote}
            error={first.errorAt('note')}
          />
        </Form>
      </Dialog>
    );
  }
  const way = card === 'ticket' || card === null ? { ticket } : { card };
  return (
    <PinDialog
      title={t('support.way.title', { name })}
      caption={caption}
      submit={t('support.submit')}
      secondary={{ label: t('action.back'), onPress: () => setStep(1) }}
      blame={{ 'request-code-format': 'code', 'support-code-unknown': 'code', 'ticket-unreadable': 'ticket' }}
      check={checkWay}
      onPin={(pin) => act('support.attest', { phone, code, way, check, note, pin })}
      onClose={onClose}
    >
      {(task) => (
        <>
          <Radios
            label={t('support.way')}
            hint={t(cards.length > 0 ? 'support.way.hint' : 'support.way.none')}
            options={[
              ...cards.map(({ key, detail, since }) => ({
                value: key,
                label: t('support.card', { date: formatDate(since) }),
                hint: detail,
              })),
              { value: 'ticket', label: t('support.ticket') },
            ]}
            value={card}
            onChange={setCard}
            error={task.errorAt('card')}
          />
          {card === 'ticket' && (
            <TextField
              kind="pasted"
              label={t('support.ticket.label')}
              value={ticket}
              onChange={setTicket}
              error={task.errorAt('ticket')}
              maxLength={INPUT_LIMITS.pasted}
            />
          )}
          <TextField
            kind="code"
            label={t('support.code')}
            value={code}
            onChange={setCode}
            error={task.errorAt('code')}
            maxLength={INPUT_LIMITS.code}
          />
        </>
      )}
    </PinDialog>
  );
}

function Close({ request: { phone, name }, onClose }: Props): ReactNode {
  return (
    <PinDialog
      title={t('support.close.title', { name })}
      submit={t('support.close')}
      onPin={(pin) => act('support.close', { phone, pin })}
      onClose={onClose}
    >
      <p>{t('support.close.body')}</p>
    </PinDialog>
  );
}

export function SupportCase({ request }: Pick<Props, 'request'>): ReactNode {
  const [open, setOpen] = useState<'check' | 'close' | null>(null);
  const when = useWhen();
  const { name, contact, since, state, until, check } = request;
  const close = (): void => setOpen(null);
  return (
    <Item
      emblem={<Initial name={name} />}
      end={
        <Row gap={2}>
          {state === 'waiting' && until !== null && (
            <Deadline until={until} label={t('support.countdown')} tone="accent" />
          )}
          {!['waiting', 'held', 'restored'].includes(state) && (
            <Button
              compact
              variant={state === 'new' ? 'primary' : 'secondary'}
              onPress={() => setOpen('check')}
            >
              {t(check ? 'support.again' : 'support.begin')}
            </Button>
          )}
          <Button compact variant="quiet" onPress={() => setOpen('close')}>
            {t('support.close')}
          </Button>
        </Row>
      }
    >
      <Row gap={2}>
        <strong>{name}</strong>
        <Tag tone={TONES[state]}>{t(`support.state.${state}`)}</Tag>
      </Row>
      <span className="small">{t(`support.next.${state}`, { until: when(until ?? 0) })}</span>
      <span className="muted small">{t('support.asked', { when: when(since), contact })}</span>
      {check && (
        <span className="muted small">
          {t('support.checked', { by: check.by, how: t(`support.check.${check.kind}`), note: check.note })}
        </span>
      )}
      {open === 'check' && <Check request={request} onClose={close} />}
      {open === 'close' && <Close request={request} onClose={close} />}
    </Item>
  );
}
