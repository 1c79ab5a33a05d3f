import type { ReactNode } from 'react';
import type { MeterView as Votes } from '../../../shared/circles/views.ts';
import { formatWeight } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import { Meter } from '../../../ui/design/Meter.tsx';

export function VoteMeter({ meter, toward }: { meter: Votes; toward: 'suspend' | 'rotate' }): ReactNode {
  return (
    <Meter
      label={t(`meter.${toward}`)}
      value={meter.weight}
      max={meter.needed}
      valueText={t('meter.value', { weight: formatWeight(meter.weight), needed: formatWeight(meter.needed) })}
      tone={toward === 'suspend' ? 'caution' : 'accent'}
    />
  );
}
