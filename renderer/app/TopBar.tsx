import { EyeOff, FlaskConical, GraduationCap } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { Button } from '../../ui/design/Button.tsx';
import { LanguageSwitch } from '../../ui/design/LanguageSwitch.tsx';
import { Mark } from '../../ui/design/Mark.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { chooseLanguage, useSession } from '../session/session.ts';
import './TopBar.css';

const MAC = navigator.userAgent.includes('Macintosh');

function Hide({ onHide }: { onHide: () => void }): ReactNode {
  useEffect(() => {
    const listen = (event: KeyboardEvent): void => {
      // By its place too, for keyboards that have no Latin letters.
      const isL = event.key.toLowerCase() === 'l' || event.code === 'KeyL';
      if (!isL || event.altKey || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      onHide();
    };
    window.addEventListener('keydown', listen, { capture: true });
    return () => window.removeEventListener('keydown', listen, { capture: true });
  }, [onHide]);

  return (
    // The attribute keeps the button usable while a dialog makes the rest of the page inert.
    <div className="top-bar-hide" data-react-aria-top-layer>
      <Button icon={EyeOff} onPress={onHide}>
        {t('hide.action')} <kbd>{t('hide.keys', { mac: MAC })}</kbd>
      </Button>
    </div>
  );
}

export function TopBar({ onHide }: { onHide?: () => void }): ReactNode {
  const session = useSession((state) => state.session);
  return (
    <header className="top-bar" data-practice={session?.practice || undefined}>
      <Mark />
      <div className="top-bar-marks">
        {session?.practice && (
          <Tag tone="practice" icon={GraduationCap}>
            {t('practice.tag')} <span className="top-bar-more">{t('practice.short')}</span>
          </Tag>
        )}
        {session?.standIn && (
          <Tag tone="caution" icon={FlaskConical}>
            {t('standIn.tag')} <span className="top-bar-more">{t('standIn.short')}</span>
          </Tag>
        )}
      </div>
      <LanguageSwitch onChoose={chooseLanguage} />
      {onHide && <Hide onHide={onHide} />}
    </header>
  );
}
