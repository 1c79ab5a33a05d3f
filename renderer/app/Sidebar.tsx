import { ArrowLeftRight, GraduationCap, LogOut } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button as AriaButton } from 'react-aria-components';
import { t } from '../../shared/messages/index.ts';
import type { SessionView } from '../../shared/session/views.ts';
import { ActionButton } from '../../ui/design/ActionButton.tsx';
import { Button } from '../../ui/design/Button.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Form } from '../../ui/design/Form.tsx';
import { useTask } from '../../ui/design/useTask.ts';
import { PANEL_HEADING } from '../practice/PracticePanel.tsx';
import { hide } from '../session/session.ts';
import { useStatus } from '../session/status.ts';
import { RelayTag } from './RelayTag.tsx';
import { call } from './bridge.ts';
import { go, type Route } from './navigation.ts';
import { sectionsFor } from './routes.tsx';
import './Sidebar.css';

function SignOut({ kind }: Pick<SessionView, 'kind'>): ReactNode {
  const [asking, setAsking] = useState(false);
  const task = useTask();
  const close = (): void => setAsking(false);
  return (
    <>
      <Button variant="quiet" compact icon={LogOut} onPress={() => setAsking(true)}>
        {t('nav.signOut')}
      </Button>
      {asking && (
        <Dialog title={t('signOut.title')} onClose={close}>
          <Form
            task={task}
            onSubmit={() => call('session.signOut', {})}
            submit={t('nav.signOut')}
            secondary={{ label: t('action.cancel'), onPress: close }}
          >
            <p>{t(kind === 'caregiver' ? 'signOut.caregiver' : 'signOut.body')}</p>
          </Form>
        </Dialog>
      )}
    </>
  );
}

export function Sidebar({ session, to }: { session: SessionView; to: Route['to'] }): ReactNode {
  const hasGroups = useStatus(({ status }) => status?.console?.groups ?? false);
  const isIssuer = useStatus(({ status }) => status?.console?.isIssuer ?? false);
  const count = useStatus(({ status }) => status?.attention ?? 0);
  return (
    <nav className="sidebar" aria-label={t('nav.label')}>
      <ul className="sidebar-sections">
        {sectionsFor(session, isIssuer, hasGroups).map(({ route, label, icon: Icon, within }) => (
          <li key={route.to}>
            <AriaButton
              className="sidebar-link"
              aria-current={route.to === to || within?.includes(to) ? 'page' : undefined}
              onPress={() => go(route)}
            >
              <Icon aria-hidden />
              {label}
              {route.to === 'today' && count > 0 && (
                <span className="sidebar-count" aria-hidden>
                  {count}
                </span>
              )}
            </AriaButton>
          </li>
        ))}
        {session.practice && (
          <li className="sidebar-to-panel">
            <AriaButton
              className="sidebar-link"
              onPress={() => document.getElementById(PANEL_HEADING)?.focus()}
            >
              <GraduationCap aria-hidden />
              {t('practice.panel')}
            </AriaButton>
          </li>
        )}
      </ul>
      <p className="unseen" role="status">
        {count > 0 && t('nav.attention', { count })}
      </p>
      <div className="sidebar-foot">
        <p className="sidebar-who small">
          <strong>{session.names?.organisation}</strong>{' '}
          <span className="muted">{session.names?.worker}</span>
        </p>
        <RelayTag />
        {session.practice ? (
          <ActionButton variant="quiet" compact icon={LogOut} run={() => call('practice.leave', {})}>
            {t('practice.leave')}
          </ActionButton>
        ) : (
          <>
            <ActionButton
              variant="quiet"
              compact
              icon={GraduationCap}
              run={() => call(session.kind === 'caregiver' ? 'practice.care.enter' : 'practice.enter', {})}
            >
              {t('practice.enter')}
            </ActionButton>
            {session.kind === 'organisation' && (
              <Button variant="quiet" compact icon={ArrowLeftRight} onPress={() => void hide()}>
                {t('nav.switch')}
              </Button>
            )}
            <SignOut kind={session.kind} />
          </>
        )}
      </div>
    </nav>
  );
}
