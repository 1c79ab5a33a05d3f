import { lazy, Suspense, type ReactNode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { locale, t } from '../../shared/messages/index.ts';
import type { SessionView } from '../../shared/session/views.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Page } from '../../ui/design/Page.tsx';
import { Toasts } from '../../ui/design/Toasts.tsx';
import { useFocusRescue } from '../../ui/design/useFocusRescue.ts';
import { reloadSession, useSession } from '../session/session.ts';
import { Locked } from '../staff/door/Locked.tsx';
import { LongWork } from '../session/LongWork.tsx';
import { Doorway } from './Doorway.tsx';

// Loaded when they are first shown, so that the sign-in screen does not wait for them.
const Frame = lazy(async () => ({ default: (await import('./Frame.tsx')).Frame }));
const FirstRun = lazy(async () => ({ default: (await import('../setup/FirstRun.tsx')).FirstRun }));
const FamilyVisit = lazy(async () => ({ default: (await import('../family/FamilyVisit.tsx')).FamilyVisit }));
const CareSignIn = lazy(async () => ({ default: (await import('../care/door/CareSignIn.tsx')).CareSignIn }));
const CareUnlock = lazy(async () => ({ default: (await import('../care/door/CareSignIn.tsx')).CareUnlock }));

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
  const session = useSession((state) => state.session);
  const epoch = useSession((state) => state.epoch);
  const problem = useSession((state) => state.problem);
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
    <I18nProvider locale={locale()}>
      {session && (
        <Suspense key={epoch}>
          <Phase session={session} />
        </Suspense>
      )}
      <LongWork />
      {session && <Toasts />}
    </I18nProvider>
  );
}
