/** Who has an alert, so that none falls between two workers or two shifts. */
import { Hand, PhoneCall, UserCheck } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import type { ColleagueView } from '../../shared/staff/views.ts';
import type { TodayView } from '../../shared/today/views.ts';
import { ActionButton } from '../../ui/design/ActionButton.tsx';
import { Button } from '../../ui/design/Button.tsx';
import { Radios } from '../../ui/design/Choice.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Form } from '../../ui/design/Form.tsx';
import { RemarkField } from '../../ui/design/RemarkField.tsx';
import { FieldFault, useTask } from '../../ui/design/useTask.ts';
import { useQuery } from '../app/Query.tsx';
import { act } from '../app/bridge.ts';
import { describeColleague } from './colleagues.ts';
import './Handling.css';

export type Entry = TodayView['items'][number];

export function SafeContact({ text }: { text: string }): ReactNode {
  return (
    <p className="alert-note small">
      <PhoneCall aria-hidden />
      <span>
        <strong>{t('safeContact.label')}</strong>{' '}
        {text === '' ? <span className="muted">{t('safeContact.none')}</span> : text}
      </span>
    </p>
  );
}

export function AlertNotes({ item: { type, person, safeContact, handling } }: { item: Entry }): ReactNode {
  return (
    <>
      {person && type !== 'unsent' && type !== 'proposal' && <SafeContact text={safeContact} />}
      {handling && (
        <p className="alert-note small">
          <UserCheck aria-hidden />
          <span>
            <strong>
              {t(handling.from === null ? 'handling.taken' : 'handling.handed', {
                ...handling,
                from: handling.from ?? '',
              })}
            </strong>{' '}
            {handling.note}
          </span>
        </p>
      )}
    </>
  );
}

function HandOver({
  id,
  colleagues,
  onClose,
}: {
  id: string;
  colleagues: ColleagueView[];
  onClose: () => void;
}): ReactNode {
  const [to, setTo] = useState<string | null>(null);
  const [note, setNote] = useState('');
  const task = useTask();
  function submit(): Promise<unknown> {
    if (to === null) throw new FieldFault('to', t('handOver.missing'));
    return act('alerts.handOver', { id, to, note }).then(onClose);
  }
  return (
    <Dialog title={t('handOver.title')} onClose={onClose}>
      <Form
        task={task}
        onSubmit={submit}
        submit={t('handOver.action')}
        secondary={{ label: t('action.cancel'), onPress: onClose }}
      >
        <Radios
          label={t('handOver.to')}
          hint={t('handOver.hint')}
          options={colleagues.map((one) => ({ value: one.id, label: describeColleague(one) }))}
          value={to}
          onChange={setTo}
          error={task.errorAt('to')}
        />
        <RemarkField label={t('handOver.note')} value={note} onChange={setNote} />
      </Form>
    </Dialog>
  );
}

export function HandlingButtons({ item: { id, handling } }: { item: Entry }): ReactNode {
  const [handing, setHanding] = useState(false);
  const colleagues = useQuery('colleagues.list', {}).value?.filter(({ role }) => role !== 'auditor') ?? [];
  const isMine = handling?.yours === true && handling.from === null;
  return (
    <>
      {!isMine && (
        <ActionButton
          variant={!handling || handling.yours ? 'primary' : 'secondary'}
          icon={Hand}
          run={() => act('alerts.take', { id })}
        >
          {t('handling.take')}
        </ActionButton>
      )}
      {isMine && colleagues.length > 0 && (
        <Button onPress={() => setHanding(true)}>{t('handOver.action')}</Button>
      )}
      {handing && <HandOver id={id} colleagues={colleagues} onClose={() => setHanding(false)} />}
    </>
  );
}
