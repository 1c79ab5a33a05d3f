/** An unlocked phone. Everything is read here and handed down, so that no screen outlives the right to see it. */
import { HeartHandshake, MessageSquare, Settings as Cog, Users } from 'lucide-react';
import { lazy, Suspense, useEffect, useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import type { RecoveryCard } from '../../shared/phone/card.ts';
import { choicesReview, lacksDuressContact } from '../../shared/phone/choices-review.ts';
import { recordScreen } from '../../shared/phone/duress.ts';
import { GROUP_RECORDS } from '../../shared/phone/account.ts';
import { isGroupLink, isTicket } from '../../shared/phone/link.ts';
import { changesToCheck } from '../../shared/phone/lately.ts';
import { memberViews } from '../../shared/phone/member-view.ts';
import { conversation, ownView } from '../../shared/phone/own-view.ts';
import { asking } from '../../shared/phone/recovery.ts';
import { Boundary } from '../../ui/design/Boundary.tsx';
import { Button } from '../../ui/design/Button.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { Page } from '../../ui/design/Page.tsx';
import { Loading } from '../../ui/design/Spinner.tsx';
import { quietly } from '../browser.ts';
import { Home } from './circle/Home.tsx';
import { Lately } from './circle/Lately.tsx';
import { OwnCircle } from './circle/OwnCircle.tsx';
import { EmergencyTools } from './Emergency.tsx';
import { Frame } from './Frame.tsx';
import { Alerts } from './others/Alerts.tsx';
import { Others } from './others/Others.tsx';
import { Person } from './others/Person.tsx';
import { Recover } from './recovery/Recover.tsx';
import { Settings } from './settings/Settings.tsx';
import { usePhone } from './state.ts';

const PhoneGroups = lazy(async () => ({ default: (await import('./groups.tsx')).PhoneGroups }));

const TABS = { messages: MessageSquare, circle: Users, others: HeartHandshake, settings: Cog };
type Tab = keyof typeof TABS;
type Destination = { screen: Tab | 'recovery' | 'groups' } | { screen: 'person'; id: string };

/** What the person came with, from before the phone was open. */
export interface Brought {
  link: string;
  card: RecoveryCard | null;
  used: () => void;
}

function Nav({
  at,
  counts,
  onGo,
}: {
  at: Tab;
  counts: Partial<Record<Tab, number>>;
  onGo: (tab: Tab) => void;
}): ReactNode {
  return (
    <nav className="phone-nav">
      {(Object.keys(TABS) as Tab[]).map((tab) => {
        const Icon = TABS[tab];
        const count = counts[tab] ?? 0;
        return (
          <button
            key={tab}
            type="button"
            aria-current={tab === at ? 'page' : undefined}
            onClick={() => onGo(tab)}
          >
            <Icon aria-hidden />
            {t(`shell.nav.${tab}`)} {count > 0 && <span className="phone-count">{count}</span>}
          </button>
        );
      })}
    </nav>
  );
}

function Circles({
  destination,
  go,
  brought,
}: {
  destination: Destination;
  go: (destination: Destination) => void;
  brought: Brought;
}): ReactNode {
  const phone = usePhone();
  const account = phone.running;
  if (!account?.current || account.current.isReconnecting) return null;
  const own = ownView(account);
  const others = memberViews(account);
  const changes = destination.screen === 'messages' ? changesToCheck(account) : [];
  // One thing at a time: who is in the circle comes before who is told what.
  const review = changes.length > 0 ? null : choicesReview(account);
  const needsPin = changes.length === 0 && account.self.pinDoubted && !account.self.episode;
  const open = (id: string): void => go({ screen: 'person', id });
  const person = destination.screen === 'person' ? others.find(({ id }) => id === destination.id) : undefined;
  const tab =
    destination.screen === 'person' || destination.screen === 'groups'
      ? 'others'
      : destination.screen === 'recovery'
        ? 'settings'
        : destination.screen;
  const counts = {
    circle: own.offers.length,
    others: others.filter(({ alerts }) => alerts.length > 0).length,
  };
  const alerts = <Alerts circles={others} onOpen={open} />;
  const screens: Record<Tab, () => ReactNode> = {
    messages: () =>
      changes.length > 0 ? (
        <Lately changes={changes} alerts={alerts} />
      ) : (
        <Home
          own={own}
          lines={conversation(account, own.id)}
          alerts={alerts}
          onInvite={() => go({ screen: 'circle' })}
        />
      ),
    circle: () => <OwnCircle own={own} />,
    others: () => (
      <Others
        circles={others}
        alerts={alerts}
        brought={brought}
        onOpen={open}
        onGroups={() => go({ screen: 'groups' })}
      />
    ),
    settings: () => (
      <Settings
        own={own}
        review={review}
        issuers={account.self.issuers}
        onRecover={() => go({ screen: 'recovery' })}
      />
    ),
  };
  return (
    <Frame nav={<Nav at={tab} counts={counts} onGo={(screen) => go({ screen })} />}>
      {phone.lockScreen.state.guarded && (
        <Notice tone="caution" title={t('door.guarded')}>
          {t('door.guarded.body')}
        </Notice>
      )}
      {needsPin && (
        <Notice tone="caution" title={t('prefs.pin.doubted')}>
          <p>{t('prefs.pin.doubted.body')}</p>
          {tab !== 'settings' && (
            <Button onPress={() => go({ screen: 'settings' })}>{t('prefs.pin.doubted.open')}</Button>
          )}
        </Notice>
      )}
      {review && !needsPin && tab !== 'settings' && (
        <Notice tone="caution" title={t('prefs.review')}>
          <Button onPress={() => go({ screen: 'settings' })}>{t('prefs.review.open')}</Button>
        </Notice>
      )}
      {changes.length === 0 && !review && lacksDuressContact(account) && own.members.length > 0 && (
        <Notice tone="caution" title={t('prefs.lost')}>
          {t('prefs.lost.body')}
        </Notice>
      )}
      {asking(account)?.stage === 'granted' && (
        <Notice tone="good" role="status" title={t('back.stage.granted')}>
          <Button onPress={() => go({ screen: 'recovery' })}>{t('others.open')}</Button>
        </Notice>
      )}
      {person ? (
        <Person
          key={person.id}
          circle={person}
          lines={conversation(account, person.id)}
          onBack={() => go({ screen: 'others' })}
        />
      ) : destination.screen === 'groups' ? (
        <Boundary>
          <Suspense fallback={<Loading />}>
            <PhoneGroups
              account={account}
              link={isGroupLink(brought.link) ? brought.link : ''}
              onBack={() => {
                brought.used();
                go({ screen: 'others' });
              }}
            />
          </Suspense>
        </Boundary>
      ) : (
        screens[tab]()
      )}
    </Frame>
  );
}

function startAt({ link, card }: Brought): Destination {
  if (card || isTicket(link)) return { screen: 'recovery' };
  if (isGroupLink(link)) return { screen: 'groups' };
  return { screen: link ? 'others' : 'messages' };
}

export function Open({ brought }: { brought: Brought }): ReactNode {
  const phone = usePhone();
  const account = phone.running;
  const [destination, go] = useState(startAt(brought));
  const current = account?.current ?? null;
  // A recovery that has succeeded leads home.
  const standing = `${current?.key ?? ''} ${String(current?.circle?.restorations.length ?? 0)}`;
  const [seen, setSeen] = useState(standing);
  if (standing !== seen) {
    setSeen(standing);
    go({ screen: 'messages' });
  }
  // "Reconnecting…" shows nothing, and a duress contact must not be told that it did.
  const isShown = destination.screen === 'recovery' || current?.isReconnecting === false;
  useEffect(() => {
    if (account && isShown)
      recordScreen(account, destination.screen === 'groups' ? 'others' : destination.screen);
  }, [account, destination, isShown]);
  useEffect(() => {
    if (account?.records.list(GROUP_RECORDS).length)
      quietly(async () => (await import('./groups.tsx')).runGroups(account));
  }, [account]);

  if (!account) return null;
  if (!current || destination.screen === 'recovery') {
    return (
      <Frame>
        <Recover account={account} brought={brought} onBack={current && (() => go({ screen: 'messages' }))} />
      </Frame>
    );
  }
  if (!current.isReconnecting) return <Circles destination={destination} go={go} brought={brought} />;
  return (
    <Frame>
      <Page title={t('shell.reconnecting')}>
        <EmergencyTools phone={phone} />
        <Button variant="quiet" onPress={() => go({ screen: 'recovery' })}>
          {t('door.trouble')}
        </Button>
      </Page>
    </Frame>
  );
}
