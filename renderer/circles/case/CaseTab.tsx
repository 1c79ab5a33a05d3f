import type { ReactNode } from 'react';
import type { Level } from '../../../shared/circles/events.ts';
import type { CircleView } from '../../../shared/circles/views.ts';
import { Columns, Stack } from '../../../ui/design/Layout.tsx';
import { Deliveries } from '../Deliveries.tsx';
import { Beacons } from './Beacons.tsx';
import { History } from './History.tsx';
import { Ladder } from './Ladder.tsx';
import { Lockout } from './Lockout.tsx';
import { Situation } from './Situation.tsx';

export function CaseTab({ circle, level }: { circle: CircleView; level: Level }): ReactNode {
  return (
    <>
      {circle.lockout && <Lockout person={circle} lockout={circle.lockout.id} />}
      <Columns>
        <Stack>
          <Situation circle={circle} level={level} />
          <Deliveries
            deliveries={circle.deliveries}
            kinds={['concern', 'clear', 'rotate', 'confirmed-in-person']}
          />
          <Beacons beacons={circle.beacons} />
          <History circle={circle} />
        </Stack>
        <Ladder circle={circle} />
      </Columns>
    </>
  );
}
