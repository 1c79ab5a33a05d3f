import { Keyboard, QrCode } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { CircleView, TicketView } from '../../../shared/circles/views.ts';
import { t } from '../../../shared/messages/index.ts';
import { ActionButton } from '../../../ui/design/ActionButton.tsx';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { act } from '../../app/bridge.ts';
import { useWhen } from '../../session/status.ts';
import { Deliveries } from '../Deliveries.tsx';
import { Approval } from './Approval.tsx';
import { RequestCard } from './RequestCard.tsx';

export function RecoveryTab({ circle }: { circle: CircleView }): ReactNode {
  const [approving, setApproving] = useState<{ ticket: TicketView | null } | null>(null);
  const when = useWhen();
  const { id, name: person, level, requests, undoUntil } = circle;
  const asked = requests.length > 0;
  const restored = circle.timeline.find(({ type }) => type.startsWith('restored-'));
  return (
    <>
      {restored && level === 'normal' && !asked && (
        <Notice
          tone="good"
          role="status"
          title={t('recovery.restored', { person, when: when(restored.time) })}
        >
          {undoUntil !== null && t('recovery.undo', { person, until: when(undoUntil) })}
        </Notice>
      )}
      <Card title={t('recovery.title', { person })} description={t('recovery.body', { person })}>
        {circle.canRecover ? (
          <Row>
            <ActionButton
              variant={asked ? 'secondary' : 'primary'}
              icon={QrCode}
              run={async () => setApproving({ ticket: await act('recovery.start', { person: id }) })}
            >
              {t('recovery.start')}
            </ActionButton>
            <Button
              variant={asked ? 'primary' : 'secondary'}
              icon={Keyboard}
              onPress={() => setApproving({ ticket: null })}
            >
              {t('recovery.enter')}
            </Button>
          </Row>
        ) : (
          <Notice>{t(level === 'rotating' ? 'recovery.closed' : 'recovery.notOurs')}</Notice>
        )}
      </Card>
      {requests.length > 1 && <Notice tone="caution">{t('request.several', { person })}</Notice>}
      {requests.map((request) => (
        <RequestCard key={request.id} person={circle} request={request} />
      ))}
      <Deliveries deliveries={circle.deliveries} kinds={['vouch', 'object']} />
      {approving && <Approval circle={circle} ticket={approving.ticket} onClose={() => setApproving(null)} />}
    </>
  );
}
