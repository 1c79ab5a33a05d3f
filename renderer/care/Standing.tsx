import { CircleCheck, HardDrive, Send, Tablet, UserX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PersonInCareSummary } from '../../shared/care/views.ts';
import { t } from '../../shared/messages/index.ts';
import { OutdatedTag, TabletTags } from '../../ui/care/Standing.tsx';
import { Tag } from '../../ui/design/Tag.tsx';

const PROGRESS = {
  saved: { tone: 'caution', icon: HardDrive },
  sent: { tone: 'neutral', icon: Send },
  'on-tablet': { tone: 'good', icon: CircleCheck },
} as const;

export function ProgressTag({ person: { progress, outdated } }: { person: PersonInCareSummary }): ReactNode {
  if (outdated) return <OutdatedTag outdated={outdated} />;
  return <Tag {...PROGRESS[progress]}>{t(`personInCare.${progress}`)}</Tag>;
}

/** Whatever about a person is not as it should be. */
export function Troubles({ person }: { person: PersonInCareSummary }): ReactNode {
  const { removed, alarm, tablet, readers, unsaved, refused } = person;
  if (removed) return <Tag tone="caution">{t('personInCare.removed.tag')}</Tag>;
  return (
    <span className="row" data-gap={1}>
      {alarm && <Tag tone="danger">{t('alarm.title')}</Tag>}
      {refused > 0 && <Tag tone="caution">{t('personInCare.refused.tag')}</Tag>}
      {unsaved > 0 && <Tag tone="accent">{t('editor.unsaved', { count: unsaved })}</Tag>}
      {readers === 0 && <Tag icon={UserX}>{t('personInCare.noFamily')}</Tag>}
      {tablet.health ? (
        <TabletTags health={tablet.health} />
      ) : (
        <Tag icon={Tablet}>{t('personInCare.noTablet')}</Tag>
      )}
      <ProgressTag person={person} />
    </span>
  );
}
