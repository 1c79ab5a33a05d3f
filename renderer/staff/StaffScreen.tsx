import { Lock, UserPlus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import type { StaffMemberView } from '../../shared/staff/views.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Card } from '../../ui/design/Card.tsx';
import { Initial } from '../../ui/design/Emblem.tsx';
import { Item, Items } from '../../ui/design/Item.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Page } from '../../ui/design/Page.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { Query } from '../app/Query.tsx';
import { Countersigning } from '../countersigning/Countersigning.tsx';
import { useIsAdministrator } from '../session/session.ts';
import { StaffDialog, type StaffStep } from './StaffDialog.tsx';

function Member({
  member,
  onStep,
}: {
  member: StaffMemberView;
  onStep: ((step: StaffStep) => void) | null;
}): ReactNode {
  const { name, role, state, you, pinBlocked } = member;
  const deeds = [state === 'paused' ? 'readmit' : 'role', 'reset', 'remove'] as const;
  return (
    <Item
      emblem={<Initial name={name} />}
      end={
        onStep &&
        !you && (
          <Row gap={1}>
            {deeds.map((deed) => (
              <Button
                key={deed}
                compact
                variant={deed === 'readmit' ? 'primary' : 'quiet'}
                aria-label={t('staff.deedFor', { deed: t(`staff.${deed}`), name })}
                onPress={() => onStep({ deed, member })}
              >
                {t(`staff.${deed}`)}
              </Button>
            ))}
          </Row>
        )
      }
    >
      <Row gap={2}>
        <strong>{name}</strong>
        {you && <Tag tone="accent">{t('circle.you')}</Tag>}
        {state !== 'active' && (
          <Tag tone={state === 'invited' ? 'neutral' : 'caution'}>{t(`staff.state.${state}`)}</Tag>
        )}
        {pinBlocked && (
          <Tag tone="caution" icon={Lock}>
            {t('staff.pinBlocked')}
          </Tag>
        )}
      </Row>
      <span className="muted small">{t(`role.${role}`)}</span>
    </Item>
  );
}

export function StaffScreen(): ReactNode {
  const [step, setStep] = useState<StaffStep | null>(null);
  const canChange = useIsAdministrator();
  return (
    <Page
      title={t('nav.staff')}
      description={t('staff.body')}
      action={
        canChange && (
          <Button variant="primary" icon={UserPlus} onPress={() => setStep({ deed: 'invite' })}>
            {t('staff.invite')}
          </Button>
        )
      }
    >
      <Card title={t('staff.here')}>
        <Query action="staff.list" input={{}}>
          {(members) => (
            <Items>
              {members.map((member) => (
                <Member key={member.id} member={member} onStep={canChange ? setStep : null} />
              ))}
            </Items>
          )}
        </Query>
      </Card>
      <Countersigning canChange={canChange} />
      {step && <StaffDialog step={step} onClose={() => setStep(null)} />}
    </Page>
  );
}
