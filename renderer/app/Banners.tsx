import { Clock, WifiOff } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { formatExact, formatSpan } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import type { Time } from '../../shared/time.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Form } from '../ui/Form.tsx';
import { Notice } from '../ui/Notice.tsx';
import { useTask } from '../ui/useTask.ts';
import { act } from './bridge.ts';
import { useSession } from './session.ts';
import { useRelay, useStatus, useWhen } from './status.ts';

function ClockJumped({ reads, expected }: { reads: Time; expected: Time }): ReactNode {
  const [asking, setAsking] = useState(false);
  const task = useTask();
  const close = (): void => setAsking(false);
  const times = { reads: formatExact(reads), expected: formatExact(expected) };
  return (
    <Notice tone="caution" icon={Clock}>
      <strong role="alert">{t('clock.jumped.title')}</strong>
      {t('clock.jumped.body', times)}
      {useSession(({ session }) => session?.role !== 'auditor') && (
        <Button onPress={() => setAsking(true)}>{t('clock.confirm')}</Button>
      )}
      {asking && (
        <Dialog title={t('clock.confirm.title', times)} onClose={close}>
          <Form
            task={task}
            onSubmit={() => act('clock.confirm', {}).then(close)}
            submit={t('clock.confirm.submit')}
            secondary={{ label: t('action.cancel'), onPress: close }}
          >
            <p>{t('clock.confirm.body')}</p>
          </Form>
        </Dialog>
      )}
    </Notice>
  );
}

/** Reasons not to trust the screen below. They show on every screen, and cannot be dismissed. */
export function Banners(): ReactNode {
  const relay = useRelay();
  const clock = useStatus(({ status }) => status?.clock);
  const logConflict = useStatus(({ status }) => status?.logConflict);
  const care = useStatus(({ status }) => status?.care);
  const when = useWhen();
  return (
    <>
      {logConflict && (
        <Notice tone="danger" role="alert">
          {t('error.checkpoint-conflict')}
        </Notice>
      )}
      {relay.state === 'blind' && (
        <Notice
          tone="caution"
          icon={WifiOff}
          role="alert"
          title={t('blind.title', { since: when(relay.since) })}
        >
          {t(care && relay.reason === 'unreachable' ? 'blind.caregiver' : `blind.${relay.reason}`)}
        </Notice>
      )}
      {clock?.state === 'differs' && (
        <Notice
          tone="caution"
          icon={Clock}
          role="alert"
          title={t('clock.differs.title', { span: formatSpan(clock.by), ahead: clock.by > 0 })}
        >
          {t(care ? 'error.clock-differs' : 'clock.differs.body')}
        </Notice>
      )}
      {clock?.state === 'jumped' && <ClockJumped reads={clock.reads} expected={clock.expected} />}
    </>
  );
}
