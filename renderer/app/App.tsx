import type { ReactNode } from 'react';
import type { SessionView } from '../../shared/ipc/views.ts';
import { t } from '../../shared/messages/index.ts';
import { FirstRun } from '../setup/FirstRun.tsx';
import { SignIn } from '../staff/SignIn.tsx';
import { Unlock } from '../staff/Unlock.tsx';
import { Button } from '../ui/Button.tsx';
import { Page } from '../ui/Page.tsx';
import { Toasts } from '../ui/Toasts.tsx';
import { useFocusRescue } from '../ui/useFocusRescue.ts';
import { Doorway } from './Doorway.tsx';
import { Frame } from './Frame.tsx';
import { reloadSession, useSession } from './session.ts';

function Phase({ session }: { session: SessionView }): ReactNode {
  switch (session.phase) {
    case 'first-run':
      return <FirstRun standIn={session.standIn} />;
    case 'signed-out':
      return <SignIn />;
    case 'hidden':
      return <Unlock practice={session.practice} />;
    case 'open':
      return <Frame session={session} />;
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
