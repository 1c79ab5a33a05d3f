import { Lock, Siren } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { recordScreen } from '../../shared/phone/duress.ts';
import { Button } from '../../renderer/ui/Button.tsx';
import { Dialog } from '../../renderer/ui/Dialog.tsx';
import { LanguageSwitch } from '../../renderer/ui/LanguageSwitch.tsx';
import { Notice } from '../../renderer/ui/Notice.tsx';
import { Toasts } from '../../renderer/ui/Toasts.tsx';
import { chooseLanguage } from '../language.ts';
import { EmergencyTools } from './Emergency.tsx';
import { isFull, usePhone } from './state.ts';
import './Frame.css';

/** The emergency tools are one press away on every screen. */
export function Frame({ nav, children }: { nav?: ReactNode; children: ReactNode }): ReactNode {
  const phone = usePhone();
  const [inEmergency, setInEmergency] = useState(false);
  const isOpen = phone.phase === 'open';
  function showTools(): void {
    setInEmergency(true);
    if (isOpen) recordScreen(phone.inside, 'emergency');
  }
  return (
    <>
      <header className="phone-bar">
        <Button variant="danger" icon={Siren} onPress={showTools}>
          {t('sos.title')}
        </Button>
        {isOpen ? (
          <Button icon={Lock} onPress={() => phone.lock()}>
            {t('shell.lock')}
          </Button>
        ) : (
          <LanguageSwitch onChoose={chooseLanguage} />
        )}
      </header>
      <main className="phone-main stack" data-gap={4}>
        {isFull() && (
          <Notice tone="caution" role="alert">
            {t('shell.full')}
          </Notice>
        )}
        {children}
      </main>
      {nav}
      {inEmergency && (
        <Dialog title={t('sos.title')} onClose={() => setInEmergency(false)}>
          <EmergencyTools phone={phone} />
        </Dialog>
      )}
      <Toasts />
    </>
  );
}
