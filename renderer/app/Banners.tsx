import { Clock, WifiOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatExact, formatSpan } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import type { Time } from '../../shared/time.ts';
import { PinButton } from '../staff/PinButton.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { Progress } from '../../ui/design/Progress.tsx';
import { act } from './bridge.ts';
import { useSession } from '../session/session.ts';
import { useRelay, useStatus, useWhen } from '../session/status.ts';

function ClockJumped({ reads, expected }: { reads: Time; expected: Time }): ReactNode {
  const times = { reads: formatExact(reads), expected: formatExact(expected) };
  return (
    <Notice tone="caution" icon={Clock}>
      <strong role="alert">{t('clock.jumped.title')}</strong>
      {t('clock.jumped.body', times)}
      {useSession(({ session }) => session?.role !== 'auditor') && (
        <PinButton
          label={t('clock.confirm')}
          button={{ compact: false }}
          title={t('clock.confirm.title', times)}
          submit={t('clock.confirm.submit')}
          onPin={(pin) => act('clock.confirm', { pin })}
        >
          <p>{t('clock.confirm.body')}</p>
        </PinButton>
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
  const revoked = useStatus(({ status }) => status?.console?.revoked);
  const backlog = useStatus(({ status }) => status?.backlog ?? 0);
  const when = useWhen();
  return (
    <>
      {logConflict && (
        <Notice tone="danger" role="alert">
          {t('error.checkpoint-conflict')}
        </Notice>
      )}
      {relay.state === 'blind' && !revoked && (
        <Notice
          tone="caution"
          icon={WifiOff}
          role="alert"
          title={t('blind.title', { since: when(relay.since) })}
        >
          {t(care && relay.reason === 'unreachable' ? 'blind.caregiver' : `blind.${relay.reason}`)}
        </Notice>
      )}
      {backlog > 0 && (
        <Notice title={t('work.backlog')}>
          <Progress label={t('work.backlog.count', { count: backlog })} share={null} />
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
