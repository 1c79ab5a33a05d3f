import { Coffee, Users, Wifi, WifiOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { Reminders } from './Reminders.tsx';
import { go } from '../app/navigation.ts';
import { LoadProblem } from '../../ui/design/LoadProblem.tsx';
import { useQuery } from '../app/Query.tsx';
import { useRelay, useStatus, useWhen } from '../session/status.ts';
import { JoinButton } from '../circles/Join.tsx';
import { Button } from '../../ui/design/Button.tsx';
import { EmptyState } from '../../ui/design/EmptyState.tsx';
import { FirstFew } from '../../ui/design/FirstFew.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Page } from '../../ui/design/Page.tsx';
import { Loading } from '../../ui/design/Spinner.tsx';
import { TodayEntry } from './TodayEntry.tsx';

function GettingStarted(): ReactNode {
  const verified = useQuery('organisation.get', {}).value?.badge?.state === 'valid';
  return (
    <EmptyState
      icon={Users}
      tone="accent"
      title={t('today.start.title')}
      body={t(verified ? 'people.none.body' : 'today.start.body')}
    >
      <Row>
        {!verified && (
          <Button variant="primary" onPress={() => go({ to: 'organisation' })}>
            {t('today.start.badge')}
          </Button>
        )}
        <JoinButton variant={verified ? 'primary' : 'secondary'} />
      </Row>
    </EmptyState>
  );
}

/** "Nobody needs you" is only said while Steward would hear if somebody did. */
function Nothing({ people }: { people: number }): ReactNode {
  const relay = useRelay();
  const when = useWhen();
  const isOut = useStatus(
    ({ status }) => status?.console?.revoked === true || Boolean(status?.console?.joinCode),
  );
  // The banner says why.
  if (isOut) return null;
  if (people === 0) return <GettingStarted />;
  switch (relay.state) {
    case 'connected':
      return (
        <EmptyState
          icon={Coffee}
          tone="good"
          title={t('today.quiet.title')}
          body={t('today.quiet.body', { people })}
        />
      );
    case 'connecting':
      return <EmptyState icon={Wifi} title={t('today.connecting.title')} body={t('today.connecting.body')} />;
    case 'blind':
      return (
        <EmptyState
          icon={WifiOff}
          tone="caution"
          title={t('today.blind.title', { since: when(relay.since) })}
          body={t('today.blind.body')}
        />
      );
  }
}

export function TodayScreen(): ReactNode {
  const { value, problem } = useQuery('today.get', {});
  const count = value?.items.length ?? 0;
  return (
    <Page title={t('today.title')} description={count > 0 ? t('today.count', { count }) : undefined}>
      {problem !== undefined ? (
        <LoadProblem problem={problem} />
      ) : !value ? (
        <Loading />
      ) : count === 0 ? (
        <Nothing people={value.people} />
      ) : (
        <div className="stack" data-gap={3}>
          <FirstFew items={value.items}>
            {(shown) => shown.map((item) => <TodayEntry key={item.type + item.id} item={item} />)}
          </FirstFew>
        </div>
      )}
      {value && <Reminders reminders={value.reminders} />}
    </Page>
  );
}
