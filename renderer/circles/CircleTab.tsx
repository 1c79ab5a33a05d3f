import { BadgeCheck, Building2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CircleView, MemberView } from '../../shared/circles/views.ts';
import { formatDate, formatWeight } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { Card } from '../../ui/design/Card.tsx';
import { Code } from '../../ui/design/Code.tsx';
import { Disclosure } from '../../ui/design/Disclosure.tsx';
import { Emblem, Initial } from '../../ui/design/Emblem.tsx';
import { Fact, Facts } from '../../ui/design/Facts.tsx';
import { Item, Items } from '../../ui/design/Item.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { SmallCircle } from '../../ui/design/SmallCircle.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { useWhen } from '../session/status.ts';
import { Deliveries } from './Deliveries.tsx';
import { Leave } from './Leave.tsx';
import { WelcomeButton } from './Welcome.tsx';

function Member({ member, circle }: { member: MemberView; circle: CircleView }): ReactNode {
  const when = useWhen();
  const name = member.name ?? t('name.member');
  const verified = member.standing === 'verified';
  const standing = t(`circle.${member.confirmed ? member.standing : 'unconfirmed'}`, {
    until: when(member.establishedAt),
  });
  return (
    <Item
      emblem={
        member.organisation ? (
          <Emblem icon={verified ? BadgeCheck : Building2} tone={verified ? 'good' : 'neutral'} />
        ) : (
          <Initial name={name} />
        )
      }
      end={
        <Row gap={3}>
          {member.canWelcome && <WelcomeButton person={circle} member={member.id} name={name} />}
          <Tag>{t('circle.weight', { weight: formatWeight(member.weight) })}</Tag>
        </Row>
      }
    >
      <Row gap={2}>
        <strong>{name}</strong>
        {member.ours && <Tag tone="accent">{t('circle.you')}</Tag>}
      </Row>
      <span className="muted small">
        {t('circle.joined', { standing, joined: formatDate(member.joinedAt) })}
      </span>
      {member.removed && (
        <Tag tone="caution">
          {member.removed.voterUntil === null
            ? t('circle.removed.restored')
            : t('circle.removed.until', { until: when(member.removed.voterUntil) })}
        </Tag>
      )}
    </Item>
  );
}

export function CircleTab({ circle }: { circle: CircleView }): ReactNode {
  const { details } = circle;
  return (
    <>
      <SmallCircle meters={circle} />
      <Card title={t('circle.title')} description={t('circle.body')}>
        <Items>
          {circle.roster.map((member) => (
            <Member key={member.id} member={member} circle={circle} />
          ))}
        </Items>
      </Card>
      <Deliveries deliveries={circle.deliveries} kinds={['leave', 'welcome']} />
      <Disclosure label={t('action.details')}>
        <Facts>
          <Fact label={t('circle.id')}>
            <Code>{details.circle}</Code>
          </Fact>
          {details.phoneKey !== null && (
            <Fact label={t('circle.phoneKey')}>
              <Code>{details.phoneKey}</Code>
            </Fact>
          )}
        </Facts>
      </Disclosure>
      <Leave person={circle} />
    </>
  );
}
