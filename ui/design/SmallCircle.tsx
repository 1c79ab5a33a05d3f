import type { ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { Notice } from './Notice.tsx';

type Reach = Record<'suspend' | 'rotate', { reachable: boolean }>;

/** Says so where a circle's voters together could not reach a level. */
export function SmallCircle({ meters: { suspend, rotate } }: { meters: Reach }): ReactNode {
  if (suspend.reachable && rotate.reachable) return null;
  return (
    <Notice tone={suspend.reachable ? undefined : 'caution'}>
      {t(suspend.reachable ? 'reach.rotate' : 'reach.suspend')}
    </Notice>
  );
}
