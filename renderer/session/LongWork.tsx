import { useEffect, useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import type { WorkView } from '../../shared/session/views.ts';
import { Progress } from '../../ui/design/Progress.tsx';
import { useSession } from './session.ts';
import './LongWork.css';

/** Work that ends sooner than this shows nothing, so that a small vault's backup does not flicker. */
const SHOWN_AFTER = 400;

/** These keep the vault to themselves, so nothing new arrives and no button answers until they are done. */
const HOLDS_THE_VAULT: readonly WorkView['what'][] = ['rekey', 'backup', 'restore'];

function Panel({ work: { what, share } }: { work: WorkView }): ReactNode {
  const isOpen = useSession(({ session }) => session?.phase === 'open');
  const isBlank = useSession(({ session }) => session === null);
  const [isShown, setShown] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setShown(true), SHOWN_AFTER);
    return () => clearTimeout(timer);
  }, []);
  if (!isShown) return null;
  // A bystander is not told that a colleague has been removed, or that the log is being checked.
  const label = isOpen || what === 'restore' ? t(`work.${what}`) : t('work.hidden');
  return (
    // The attribute keeps it readable while a dialog makes the rest of the page inert.
    <aside className="long-work" data-react-aria-top-layer>
      {isBlank && <h1>{t('hide.covered')}</h1>}
      <Progress label={label} share={share} />
      {HOLDS_THE_VAULT.includes(what) && <p role="status">{t('work.waits')}</p>}
    </aside>
  );
}

export function LongWork(): ReactNode {
  const work = useSession((state) => state.work);
  return work && <Panel work={work} />;
}
