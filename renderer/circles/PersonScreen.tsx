import { UserMinus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CircleView } from '../../shared/circles/views.ts';
import { t } from '../../shared/messages/index.ts';
import { Card } from '../../ui/design/Card.tsx';
import { Code } from '../../ui/design/Code.tsx';
import { EmptyState } from '../../ui/design/EmptyState.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { Page } from '../../ui/design/Page.tsx';
import { Tabs } from '../../ui/design/Tabs.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { Query } from '../app/Query.tsx';
import { go, openPerson, type PersonTab } from '../app/navigation.ts';
import { useWhen } from '../session/status.ts';
import { SafeContact } from '../today/Handling.tsx';
import { CircleTab } from './CircleTab.tsx';
import { ConsentTab } from './ConsentTab.tsx';
import { Deliveries } from './Deliveries.tsx';
import { Leave } from './Leave.tsx';
import { MessagesTab } from './MessagesTab.tsx';
import { PersonTags } from './PersonTags.tsx';
import { Proposal } from './Proposal.tsx';
import { CaseTab } from './case/CaseTab.tsx';
import { RecoveryTab } from './recovery/RecoveryTab.tsx';

function Joining({ circle: { name: person, joinCode, invitedBack } }: { circle: CircleView }): ReactNode {
  if (joinCode === null) return null;
  if (invitedBack)
    return <Notice title={t('invited.accepted', { person })}>{t('invited.accepted.body')}</Notice>;
  return (
    <Card title={t('join.code.title', { person })} description={t('join.code.body')}>
      <Code large>{joinCode}</Code>
    </Card>
  );
}

function Body({ circle, tab }: { circle: CircleView; tab: PersonTab }): ReactNode {
  const { id, name: person, membership, level, waiting } = circle;
  const when = useWhen();
  const until = circle.roster.find(({ ours }) => ours)?.removed?.voterUntil ?? null;
  const joining = <Joining circle={circle} />;
  const restored = circle.restoredSinceRemoval && circle.joinCode === null && (
    <Notice tone="good" title={t('news.restored', { person })}>
      {t('news.restored.body', { person })}
    </Notice>
  );
  if (membership === 'waiting') {
    return (
      <>
        {joining}
        <Deliveries deliveries={circle.deliveries} kinds={['leave']} />
        <Leave person={circle} />
      </>
    );
  }
  if (level === null) {
    return (
      <>
        {restored}
        <EmptyState
          icon={UserMinus}
          title={t('person.ended.title')}
          body={t('person.ended.body', { person })}
        />
        <Deliveries deliveries={circle.deliveries} />
      </>
    );
  }
  const counted = (label: string, count: number): ReactNode => (
    <>
      {label} {count > 0 && <Tag tone="accent">{count}</Tag>}
    </>
  );
  return (
    <>
      {restored}
      {membership === 'removed' && !circle.restoredSinceRemoval && (
        <Notice tone="caution" title={t('person.removed.title', { person })}>
          {t('person.removed.body', { person })}{' '}
          {until === null ? t('removed.held') : t('removed.until', { until: when(until) })}
        </Notice>
      )}
      {joining}
      {circle.unconfirmed && membership === 'member' && (
        <Notice tone="caution" title={t('unconfirmed.title')}>
          {t('unconfirmed.body')}
        </Notice>
      )}
      <SafeContact text={circle.safeContact} />
      {circle.proposals.map((proposal) => (
        <Proposal key={proposal.id} proposal={proposal} />
      ))}
      <Tabs
        label={t('person.tabs')}
        tabs={[
          { id: 'case', label: t('person.case') },
          { id: 'recovery', label: counted(t('person.recovery'), waiting) },
          { id: 'messages', label: counted(t('person.messages'), circle.unread) },
          { id: 'circle', label: t('person.circle') },
          { id: 'consent', label: t('person.consent') },
        ]}
        selected={tab}
        onChange={(chosen) => openPerson(id, chosen)}
      >
        {tab === 'case' && <CaseTab circle={circle} level={level} />}
        {tab === 'recovery' && <RecoveryTab circle={circle} />}
        {tab === 'circle' && <CircleTab circle={circle} />}
        {tab === 'messages' && <MessagesTab circle={circle} />}
        {tab === 'consent' && <ConsentTab circle={circle} />}
      </Tabs>
    </>
  );
}

export function PersonScreen({ person, tab }: { person: string; tab: PersonTab }): ReactNode {
  return (
    <Query action="people.get" input={{ person }}>
      {(circle) => (
        <Page
          title={circle.name}
          tags={<PersonTags person={circle} />}
          back={{ label: t('person.back'), onPress: () => go({ to: 'people' }) }}
        >
          <Body circle={circle} tab={tab} />
        </Page>
      )}
    </Query>
  );
}
