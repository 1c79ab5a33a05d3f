import type { ReactNode } from 'react';
import type { CircleView } from '../../../shared/circles/views.ts';
import { formatWeight } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import { Card } from '../../../ui/design/Card.tsx';
import { LEVEL_LOOKS } from '../../../ui/design/LevelTag.tsx';
import { Tag } from '../../../ui/design/Tag.tsx';
import { Timeline } from '../../../ui/design/Timeline.tsx';

export function Ladder({ circle: { level: current, suspend, rotate } }: { circle: CircleView }): ReactNode {
  const rungs = [
    { level: 'flagged', needed: 1, reachable: true },
    { level: 'suspended', needed: suspend.needed, reachable: suspend.reachable },
    { level: 'rotating', needed: rotate.needed, reachable: rotate.reachable },
    { level: 'rotated', needed: rotate.needed, reachable: true },
  ] as const;
  return (
    <Card title={t('levels.title')} description={t('levels.always')}>
      <Timeline
        moments={rungs.map(({ level, needed, reachable }) => ({
          id: level,
          icon: LEVEL_LOOKS[level].icon,
          tone: level === current ? LEVEL_LOOKS[level].tone : 'neutral',
          text: t('levels.rung', {
            level: t(`level.${level}`),
            by: t(`levels.${level}.by`, { needed: formatWeight(needed) }),
          }),
          strong: true,
          note: (
            <>
              <p>{t(`level.${level}.effect`)}</p>
              {level === current && <Tag tone={LEVEL_LOOKS[level].tone}>{t('levels.now')}</Tag>}
              {level !== current && !reachable && <Tag>{t('levels.unreachable')}</Tag>}
            </>
          ),
        }))}
      />
    </Card>
  );
}
