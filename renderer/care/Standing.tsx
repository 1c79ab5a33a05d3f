import { CircleCheck, HardDrive, Luggage, Send, Tablet, UserX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PersonInCareSummary } from '../../shared/care/views.ts';
import { scheduleInWords } from '../../shared/care/wording.ts';
import { t } from '../../shared/messages/index.ts';
import { OutdatedTag, TabletTags } from '../../ui/care/Standing.tsx';
import { words } from '../../ui/care/words.ts';
import { Notice } from '../../ui/design/Notice.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { useMinute } from '../session/status.ts';

const PROGRESS = {
  saved: { tone: 'caution', icon: HardDrive },
  sent: { tone: 'neutral', icon: Send },
  'on-tablet': { tone: 'good', icon: CircleCheck },
} as const;

export function ProgressTag({
  person: { progress, outdated, refused },
}: {
  person: PersonInCareSummary;
}): ReactNode {
  if (outdated) return <OutdatedTag outdated={outdated} />;
  if (refused > 0) return <Tag tone="danger">{t('personInCare.refused.tag')}</Tag>;
  return <Tag {...PROGRESS[progress]}>{t(`personInCare.${progress}`)}</Tag>;
}

/** Whatever about a person is not as it should be. */
export function Troubles({ person }: { person: PersonInCareSummary }): ReactNode {
  const { removed, alarm, tablet, readers, unsaved, away, endedAt } = person;
  const now = useMinute();
  if (removed) return <Tag tone="caution">{t('personInCare.removed.tag')}</Tag>;
  if (endedAt !== null && !alarm) return <Tag>{t('endCare.tag')}</Tag>;
  return (
    <span className="row" data-gap={1}>
      {alarm && <Tag tone="danger">{t('alarm.title')}</Tag>}
      {away && away.from <= now && (
        <Tag tone="accent" icon={Luggage}>
          {t('away.tag')}
        </Tag>
      )}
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

export function LaggingNotice({
  person: { name, lagging, removed },
}: {
  person: PersonInCareSummary;
}): ReactNode {
  if (!lagging || removed) return null;
  const lines = (['goesOn', 'lacks'] as const).flatMap((side) =>
    lagging[side].map(({ text, schedule }) =>
      t(`lagging.${side}`, { text, schedule: scheduleInWords(words, schedule, lagging.zone) }),
    ),
  );
  return (
    <Notice tone="caution" title={t('lagging.title', { name })}>
      {[
        ...(lagging.stillAway ? [t('lagging.away', { name })] : []),
        ...lines,
        t('lagging.body', { name }),
      ].map((line, place) => (
        <p key={place}>{line}</p>
      ))}
    </Notice>
  );
}
