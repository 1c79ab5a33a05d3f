import { useState, type ReactNode } from 'react';
import type { GroupView } from '../../shared/groups/view.ts';
import { formatMoment } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { Notice } from '../design/Notice.tsx';
import { Page } from '../design/Page.tsx';
import { Tabs } from '../design/Tabs.tsx';
import { AskFirst } from './AskFirst.tsx';
import { Fingerprint, Invite, NumberForm, Organisers } from './Joining.tsx';
import { People } from './People.tsx';
import { Talk } from './Talk.tsx';

const TABS = ['messages', 'people', 'about'] as const;

export function GroupScreen({
  group,
  practiceCode,
  onBack,
}: {
  group: GroupView;
  practiceCode: string | null;
  onBack: () => void;
}): ReactNode {
  const [tab, setTab] = useState<(typeof TABS)[number]>('messages');
  const { id, name, stage, me, members, expires, progress, problem } = group;
  const isIn = stage === 'gathering' || stage === 'waiting' || stage === 'member';
  const leave = t(isIn ? 'group.leave' : 'group.forget');
  const about = (
    <>
      {isIn && (group.isFounder || stage === 'member') && <Invite group={group} />}
      {(isIn || stage === 'number') && <Fingerprint group={group} />}
      {stage === 'number' && <NumberForm group={group} practiceCode={practiceCode} />}
      {isIn && <Organisers group={group} />}
      <AskFirst label={leave} title={leave} deed={{ do: 'leave', group: id }} button={{ variant: 'quiet' }}>
        {isIn && <p>{t('group.leave.body')}</p>}
      </AskFirst>
    </>
  );
  return (
    <Page
      title={name}
      caption={t('group.ends', { when: formatMoment(expires) })}
      description={isIn ? t('group.you', { name: me.name, count: members }) : undefined}
      back={{ label: t('groups.title'), onPress: onBack }}
    >
      {progress !== null && (
        <Notice role="status">{t('group.working', { percent: Math.floor(progress * 100) })}</Notice>
      )}
      {problem !== null && (
        <Notice tone="caution" role="status">
          {problem === 'group-full' ? t('error.group-full') : t('group.offline')}
        </Notice>
      )}
      {stage !== 'member' && stage !== 'number' && (
        <Notice role="status" title={t(`group.stage.${stage}`)}>
          {stage === 'waiting' && t('group.stage.waiting.body')}
        </Notice>
      )}
      {stage === 'member' ? (
        <Tabs
          label={name}
          tabs={TABS.map((one) => ({ id: one, label: t(`group.tab.${one}`) }))}
          selected={tab}
          onChange={setTab}
        >
          {{ messages: <Talk group={group} />, people: <People group={group} />, about }[tab]}
        </Tabs>
      ) : (
        about
      )}
    </Page>
  );
}
