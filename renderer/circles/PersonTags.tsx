import type { ReactNode } from 'react';
import type { PersonSummary } from '../../shared/circles/views.ts';
import { t } from '../../shared/messages/index.ts';
import { LevelTag } from '../../ui/design/LevelTag.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { useRelay, useWhen } from '../session/status.ts';

export function PersonTags({
  person: { membership, level, unconfirmed },
}: {
  person: PersonSummary;
}): ReactNode {
  const relay = useRelay();
  const when = useWhen();
  function standing(): ReactNode {
    if (level !== 'normal') return level && <LevelTag level={level} />;
    if (unconfirmed) return <Tag>{t('unconfirmed.tag')}</Tag>;
    return relay.state === 'blind' ? (
      <Tag>{t('today.blind.title', { since: when(relay.since) })}</Tag>
    ) : (
      <LevelTag level={level} />
    );
  }
  return (
    <>
      {membership !== 'member' && (
        <Tag tone={membership === 'removed' ? 'caution' : 'neutral'}>{t(`membership.${membership}`)}</Tag>
      )}
      {standing()}
    </>
  );
}
