import { Check, CheckCheck, CircleAlert, HardDrive } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SignedKind } from '../../shared/audit/facts.ts';
import type { DeliveryView } from '../../shared/circles/views.ts';
import { t } from '../../shared/messages/index.ts';
import { Card } from '../../ui/design/Card.tsx';
import { Item, Items } from '../../ui/design/Item.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { act } from '../app/bridge.ts';
import { useWhen } from '../session/status.ts';
import { PinButton } from '../staff/PinButton.tsx';

const LOOKS = {
  saved: { icon: HardDrive, tone: 'caution' },
  stale: { icon: CircleAlert, tone: 'caution' },
  sent: { icon: Check, tone: 'accent' },
  received: { icon: CheckCheck, tone: 'good' },
} as const;

/** What has arrived is in the timeline too, so only the latest of it is repeated here. */
const LATEST = 3;

const isUnsent = ({ state }: DeliveryView): boolean => state === 'saved' || state === 'stale';

export function DeliveryTag({ state }: Pick<DeliveryView, 'state'>): ReactNode {
  return <Tag {...LOOKS[state]}>{t(`delivery.${state}`)}</Tag>;
}

export function describeDelivery({ state, collected, recipients, overtaken }: DeliveryView): string {
  return overtaken ? t('delivery.overtaken') : t(`delivery.${state}.body`, { collected, recipients });
}

export function DiscardButton({ id, compact }: { id: string; compact?: boolean }): ReactNode {
  return (
    <PinButton
      label={t('delivery.discard')}
      button={{ compact }}
      title={t('unsent.discard.title')}
      submit={t('delivery.discard')}
      onPin={(pin) => act('outbox.discard', { id, pin })}
    >
      <p>{t('unsent.discard.body')}</p>
    </PinButton>
  );
}

export function Deliveries({
  deliveries,
  kinds,
}: {
  deliveries: DeliveryView[];
  kinds?: SignedKind[];
}): ReactNode {
  const when = useWhen();
  const shown = deliveries
    .filter(({ kind }) => kinds?.includes(kind) ?? true)
    .filter((delivery, index) => index < LATEST || isUnsent(delivery));
  if (shown.length === 0) return null;
  return (
    <Card title={t('delivery.title')}>
      <div aria-live="polite">
        <Items>
          {shown.map((delivery) => (
            <Item key={delivery.id} end={isUnsent(delivery) && <DiscardButton id={delivery.id} compact />}>
              <Row gap={2}>
                <strong>{t('delivery.what', { what: t(`signed.${delivery.kind}`) })}</strong>
                <DeliveryTag state={delivery.state} />
              </Row>
              <span className="muted small">
                {t('delivery.note', { when: when(delivery.signedAt), state: describeDelivery(delivery) })}
              </span>
            </Item>
          ))}
        </Items>
      </div>
    </Card>
  );
}
