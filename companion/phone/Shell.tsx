import { Lock, Siren } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { recordScreen } from '../../shared/phone/duress.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { LanguageSwitch } from '../../ui/design/LanguageSwitch.tsx';
import { chooseLanguage } from '../language.ts';
import { EmergencyTools } from './Emergency.tsx';
import { usePhone } from './state.ts';

/**
 * The emergency tools are one press away on every screen. They stand outside the screens, so that a
 * phone that locks or is suspended under someone's finger neither loses the press nor closes them.
 */
export function Shell({ children }: { children: ReactNode }): ReactNode {
  const phone = usePhone();
  const [inEmergency, setInEmergency] = useState(false);
  function showTools(): void {
    setInEmergency(true);
    if (phone.phase === 'open') recordScreen(phone.account, 'emergency');
  }
  return (
    <>
      <header className="phone-bar">
        <Button variant="danger" icon={Siren} onPress={showTools}>
          {t('sos.title')}
        </Button>
        {phone.phase === 'open' ? (
          <Button icon={Lock} onPress={() => phone.lock()}>
            {t('shell.lock')}
          </Button>
        ) : (
          <LanguageSwitch onChoose={chooseLanguage} />
        )}
      </header>
      {children}
      {inEmergency && (
        <Dialog title={t('sos.title')} onClose={() => setInEmergency(false)}>
          <EmergencyTools phone={phone} />
        </Dialog>
      )}
    </>
  );
}
