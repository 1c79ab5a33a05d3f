import { useEffect, type ReactNode } from 'react';
import type { SessionView } from '../../shared/session/views.ts';
import { Boundary } from '../../ui/design/Boundary.tsx';
import { LoadProblem } from '../../ui/design/LoadProblem.tsx';
import { Loading } from '../../ui/design/Spinner.tsx';
import { CareBanners } from '../care/CareBanners.tsx';
import { ConsoleStanding } from '../consoles/Standing.tsx';
import { PracticePanel } from '../practice/PracticePanel.tsx';
import { hide } from '../session/session.ts';
import { followStatus, useStatus } from '../session/status.ts';
import { useActivity } from '../session/useActivity.ts';
import { Banners } from './Banners.tsx';
import { Sidebar } from './Sidebar.tsx';
import { TopBar } from './TopBar.tsx';
import { useRoute, type Route } from './navigation.ts';
import { Screen } from './routes.tsx';
import './Frame.css';

const hideNow = (): void => void hide();

/** An open workspace. Everything that it shows lives beneath it, and goes with it. */
export function Frame({ session }: { session: SessionView }): ReactNode {
  useEffect(() => followStatus(), []);
  const chosen = useRoute();
  const route: Route = chosen.to === 'today' && session.role === 'auditor' ? { to: 'audit' } : chosen;
  useActivity(session.kind === 'organisation' ? route.to : null);
  const ready = useStatus(({ status }) => status !== null);
  const problem = useStatus((state) => state.problem);
  return (
    <>
      <TopBar onHide={hideNow} />
      <div className="frame" data-practice={session.practice || undefined}>
        <Sidebar session={session} to={route.to} />
        <main className="frame-main">
          <div className="stack" data-gap={5}>
            {problem !== null && <LoadProblem problem={problem} />}
            <Banners />
            <ConsoleStanding />
            {session.kind === 'caregiver' && <CareBanners />}
            <Boundary key={route.to}>
              {ready ? <Screen route={route} kind={session.kind} /> : <Loading />}
            </Boundary>
          </div>
        </main>
        {session.practice && ready && <PracticePanel kind={session.kind} />}
      </div>
    </>
  );
}
