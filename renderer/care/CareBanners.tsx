import { Clock } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { formatCountdown } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { MINUTE, SECOND, type Time } from '../../shared/time.ts';
import { act } from '../app/bridge.ts';
import { go, useRoute } from '../app/navigation.ts';
import { useStatus } from '../session/status.ts';
import { MailNotice } from '../../ui/care/Standing.tsx';
import { ActionButton } from '../../ui/design/ActionButton.tsx';
import { Button } from '../../ui/design/Button.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { AccountBanners } from './account/AccountBanners.tsx';
import { OwnFactorForm, useCareStatus } from './Confirm.tsx';

const WARNING = 5 * MINUTE;
const TELL_MAIN_EVERY = 30 * SECOND;

/** Reading and typing count as being there, though they call nothing. */
function useActivity(): void {
  useEffect(() => {
    let toldAt = -Infinity;
    const tell = (): void => {
      if (performance.now() - toldAt < TELL_MAIN_EVERY) return;
      toldAt = performance.now();
      act('care.active', {}).catch(() => undefined);
    };
    const listening = new AbortController();
    for (const type of ['pointerup', 'keydown', 'wheel'])
      window.addEventListener(type, tell, { capture: true, passive: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
}

function Ending({ at, idle }: { at: Time; idle: boolean }): ReactNode {
  const left = useStatus(({ now }) => (at - now > WARNING ? null : at - now));
  if (left === null) return null;
  return (
    <Notice tone="caution" icon={Clock}>
      <strong role="alert">{t('session.ending')}</strong>
      {t('session.ending.body', { left: formatCountdown(left), idle })}
      {idle && <ActionButton run={() => act('care.active', {})}>{t('session.stay')}</ActionButton>}
    </Notice>
  );
}

function NeedsFactor(): ReactNode {
  const [asking, setAsking] = useState(false);
  const close = (): void => setAsking(false);
  return (
    <Notice tone="caution" role="alert" title={t('session.needsFactor')}>
      {t('session.needsFactor.body')}
      <Button onPress={() => setAsking(true)}>{t('careSignIn.second.title')}</Button>
      {asking && (
        <Dialog title={t('careSignIn.second.title')} onClose={close}>
          <OwnFactorForm
            submit={t('action.continue')}
            onFactor={(factor) => act('care.confirm', { factor }).then(close)}
          />
        </Dialog>
      )}
    </Notice>
  );
}

export function CareBanners(): ReactNode {
  const status = useCareStatus();
  const { to } = useRoute();
  useActivity();
  if (!status) return null;
  return (
    <>
      <Ending {...status.ends} />
      {status.computerRemoved && (
        <Notice tone="danger" role="alert">
          {t('error.computer-unknown')}
        </Notice>
      )}
      {status.needsFactor && <NeedsFactor />}
      <AccountBanners />
      <MailNotice mail={status.mail}>
        {status.builtIn && to !== 'account' && (
          <Button onPress={() => go({ to: 'account' })}>{t('reach.mail.go')}</Button>
        )}
      </MailNotice>
    </>
  );
}
