import type { ReactNode } from 'react';
import type { SessionView } from '../../shared/ipc/views.ts';
import { t } from '../../shared/messages/index.ts';
import { CareSignIn, CareUnlock } from '../care/door/CareSignIn.tsx';
import { FamilyVisit } from '../family/FamilyVisit.tsx';
import { FirstRun } from '../setup/FirstRun.tsx';
import { Locked } from '../staff/door/Locked.tsx';
import { Button } from '../ui/Button.tsx';
import { Page } from '../ui/Page.tsx';
import { Toasts } from '../ui/Toasts.tsx';
import { useFocusRescue } from '../ui/useFocusRescue.ts';
import { Doorway } from './Doorway.tsx';
import { Frame } from './Frame.tsx';
import { reloadSession, useSession } from './session.ts';

function Phase({ session }: { session: SessionView }): ReactNode {
  const isCaregiver = session.kind === 'caregiver';
  switch (session.phase) {
    case 'first-run':
      return <FirstRun standIn={session.standIn} />;
    case 'signed-out':
      return isCaregiver ? <CareSignIn /> : <Locked session={session} />;
    case 'hidden':
      return isCaregiver ? <CareUnlock practice={session.practice} /> : <Locked session={session} />;
    case 'emergency-only':
      return <Locked session={session} />;
    case 'open':
      return session.kind === 'family' ? <FamilyVisit /> : <Frame session={session} />;
  }
}

export function App(): ReactNode {
  const { session, epoch, problem } = useSession();
  useFocusRescue();
  if (problem !== null) {
    return (
      <Doorway>
        <Page title={t('state.problem')} description={problem}>
          <Button onPress={() => void reloadSession()}>{t('action.retry')}</Button>
        </Page>
      </Doorway>
    );
  }
  return (
    <>
      {session && <Phase key={epoch} session={session} />}
      <Toasts />
    </>
  );
}
