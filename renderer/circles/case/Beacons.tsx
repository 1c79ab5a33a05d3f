import { Siren, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { BeaconView } from '../../../shared/circles/views.ts';
import { formatCoordinates, formatDelay, formatPosition } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import { Card } from '../../../ui/design/Card.tsx';
import { Emblem } from '../../../ui/design/Emblem.tsx';
import { Item, Items } from '../../../ui/design/Item.tsx';
import { Tag } from '../../../ui/design/Tag.tsx';
import { CopyButton } from '../../app/CopyButton.tsx';
import { useWhen } from '../../session/status.ts';

export function describePosition(beacon: BeaconView): string {
  const place = beacon.withheld ? t('beacon.withheld') : formatPosition(beacon.position);
  return `${formatDelay(beacon)} ${place}`.trim();
}

export function CopyPosition({ position }: Pick<BeaconView, 'position'>): ReactNode {
  return position && <CopyButton text={formatCoordinates(position)}>{t('beacon.copy')}</CopyButton>;
}

export function BeaconDoubt({ phone }: Pick<BeaconView, 'phone'>): ReactNode {
  if (phone === 'normal') return null;
  return (
    <Tag tone="caution" icon={TriangleAlert}>
      {t('beacon.doubt', { phone })}
    </Tag>
  );
}

export function Beacons({ beacons }: { beacons: BeaconView[] }): ReactNode {
  const when = useWhen();
  if (beacons.length === 0) return null;
  return (
    <Card title={t('beacon.list')}>
      <Items>
        {beacons.map((beacon) => (
          <Item
            key={beacon.id}
            emblem={<Emblem icon={Siren} tone="danger" />}
            end={<CopyPosition position={beacon.position} />}
          >
            <strong>{when(beacon.time)}</strong>
            <span className="small">{describePosition(beacon)}</span>
            <BeaconDoubt phone={beacon.phone} />
          </Item>
        ))}
      </Items>
    </Card>
  );
}
