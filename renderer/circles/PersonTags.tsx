import type { ReactNode } from 'react';
import type { PersonSummary } from '../../shared/ipc/views.ts';
import { t } from '../../shared/messages/index.ts';
import { useRelay, useWhen } from '../app/status.ts';
import { Tag } from '../../ui/design/Tag.tsx';
import { LevelTag } from '../../ui/design/LevelTag.tsx';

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
