import { BadgeCheck, Building2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CircleView, MemberView } from '../../shared/ipc/views.ts';
import { formatDate, formatWeight } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { useWhen } from '../app/status.ts';
import { Card } from '../ui/Card.tsx';
import { Code } from '../ui/Code.tsx';
import { Disclosure } from '../ui/Disclosure.tsx';
import { Emblem, Initial } from '../ui/Emblem.tsx';
import { Fact, Facts } from '../ui/Facts.tsx';
import { Item, Items } from '../ui/Item.tsx';
import { Row } from '../ui/Layout.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Tag } from '../ui/Tag.tsx';
import { Deliveries } from './Deliveries.tsx';
import { Leave } from './Leave.tsx';

function Member({ member }: { member: MemberView }): ReactNode {
  const when = useWhen();
  const name = member.name ?? t('name.member');
  const verified = member.standing === 'verified';
  const standing = t(`circle.${member.standing}`, { until: when(member.establishedAt) });
  return (
    <Item
      emblem={
        member.organisation ? (
          <Emblem icon={verified ? BadgeCheck : Building2} tone={verified ? 'good' : 'neutral'} />
        ) : (
          <Initial name={name} />
        )
      }
      end={<Tag>{t('circle.weight', { weight: formatWeight(member.weight) })}</Tag>}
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
  const { details, suspend, rotate } = circle;
  return (
    <>
      {!rotate.reachable && (
        <Notice>{t(suspend.reachable ? 'circle.small.rotate' : 'circle.small.suspend')}</Notice>
      )}
      <Card title={t('circle.title')} description={t('circle.body')}>
        <Items>
          {circle.roster.map((member) => (
            <Member key={member.id} member={member} />
          ))}
        </Items>
      </Card>
      <Deliveries deliveries={circle.deliveries} kinds={['leave']} />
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
