import { lazy, Suspense, useState, type ReactNode } from 'react';
import { t } from '../../../shared/messages/index.ts';
import type { SessionView } from '../../../shared/session/views.ts';
import { LOCKOUT } from '../../../shared/staff/pins.ts';
import { Card } from '../../../ui/design/Card.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { Page } from '../../../ui/design/Page.tsx';
import { Doorway } from '../../app/Doorway.tsx';
import { useQuery } from '../../app/Query.tsx';
import { reloadSession, useSession } from '../../session/session.ts';
import { SideDoors } from '../../setup/SideDoors.tsx';
import { Emergency } from './Emergency.tsx';
import type { Way } from './Enrol.tsx';
import { SignIn } from './SignIn.tsx';
import { Unlock } from './Unlock.tsx';

const Enrol = lazy(async () => ({ default: (await import('./Enrol.tsx')).Enrol }));

const clear = (): void => void reloadSession();

/** An organisation's closed screens. Bystanders see them, so they name nobody, and give no reason for Steward. */
export function Locked({ session: { phase, practice, standIn } }: { session: SessionView }): ReactNode {
  const door = useQuery('door.get', {}).value;
  const [chosen, setChosen] = useState<Way | 'passphrase' | null>(null);
  const pinBlocked = useSession((state) => state.pinBlocked);
  if (!door) return <Doorway onHide={clear}>{null}</Doorway>;
  if (chosen !== null && chosen !== 'passphrase') {
    return (
      <Doorway onHide={clear}>
        <Suspense>
          <Enrol way={chosen} standIn={standIn} onCancel={() => setChosen('passphrase')} />
        </Suspense>
      </Doorway>
    );
  }

  const byPin = door.onShift.length > 0 && chosen === null;
  const form = (
    <>
      {pinBlocked && (
        <Notice tone="caution" role="alert">
          {t('error.pin-blocked')}
        </Notice>
      )}
      {byPin ? (
        <Unlock door={door} practice={practice} onPassphrase={() => setChosen('passphrase')} />
      ) : (
        <SignIn door={door} onWay={setChosen} />
      )}
      {door.failures === LOCKOUT.offerAnother && !practice && (
        <Notice role="status" title={t('lockout.another.title')}>
          {t(byPin ? 'lockout.another.pin' : 'lockout.another.passphrase')}
        </Notice>
      )}
    </>
  );
  if (phase === 'emergency-only') {
    return (
      <Doorway onHide={clear}>
        <Page title={t('emergency.title')} description={t('emergency.body')}>
          <Emergency running={door.running} />
          <Card title={t(byPin ? 'unlock.submit' : 'signIn.title')}>{form}</Card>
        </Page>
      </Doorway>
    );
  }
  return (
    <SideDoors alone={phase === 'hidden'}>
      <Page
        key={String(byPin)}
        title={t(byPin ? 'unlock.title' : 'signIn.title')}
        description={door.running ? undefined : t('signIn.body')}
      >
        {form}
      </Page>
    </SideDoors>
  );
}
