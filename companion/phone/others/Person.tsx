import { Dot } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { formatWhen } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import type { OthersCircleView } from '../../../shared/phone/member-view.ts';
import type { ConversationLine } from '../../../shared/phone/own-view.ts';
import { safetyView, type SafetyView } from '../../../shared/phone/safety-view.ts';
import { SIGNED_KINDS } from '../../../shared/audit/facts.ts';
import { Card } from '../../../ui/design/Card.tsx';
import { Code } from '../../../ui/design/Code.tsx';
import { LevelTag } from '../../../ui/design/LevelTag.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { Page } from '../../../ui/design/Page.tsx';
import { Tabs } from '../../../ui/design/Tabs.tsx';
import { Timeline } from '../../../ui/design/Timeline.tsx';
import { Conversation } from '../circle/Conversation.tsx';
import { usePhone } from '../state.ts';
import { Requests } from './Requests.tsx';
import { SignButton, Votes, type AboutPerson } from './Votes.tsx';

function Delivery({ signed }: Pick<SafetyView, 'signed'>): ReactNode {
  if (!signed) return null;
  const state = signed.state === 'dated' ? 'saved' : signed.state;
  const what = t(`signed.${SIGNED_KINDS.find((kind) => kind === signed.statement.body.kind) ?? 'unknown'}`);
  return (
    <Notice
      role="status"
      tone={state === 'saved' || state === 'stale' || signed.overtaken ? 'caution' : 'good'}
    >
      {t(`others.signed.${state}`, { what })} {signed.overtaken && t('delivery.overtaken')}
    </Notice>
  );
}

function Newcomers({ circle, safety, person }: AboutPerson): ReactNode {
  return safety.newcomers.map(({ member, ...newcomer }) => {
    const name = newcomer.name ?? t('name.someone');
    return (
      <Card key={member} title={t('newcomer.title', { name })} description={t('newcomer.body')}>
        <SignButton
          circle={circle}
          act={{ kind: 'welcome', member }}
          label={t('newcomer.action', { name })}
          title={t('newcomer.confirm', { person, name })}
          submit={t('newcomer.submit')}
        >
          <p>{t('newcomer.effect', { person, name })}</p>
        </SignButton>
      </Card>
    );
  });
}

function Safety({ circle, person }: Omit<AboutPerson, 'safety'>): ReactNode {
  const { running } = usePhone();
  const safety = running && safetyView(running, circle.id);
  if (!safety) return null;
  const now = running.live.client.clock();
  const { lockout, events, requests, voterUntil } = safety;
  const about = { circle, safety, person };
  return (
    <>
      {circle.membership === 'removed' && !circle.restoredSinceRemoval && (
        <Notice tone="caution" title={t('news.removed-you', { person })}>
          {voterUntil === null
            ? t('removed.held')
            : t('removed.until', { until: formatWhen(voterUntil, now) })}
        </Notice>
      )}
      <Delivery signed={safety.signed} />
      {lockout !== null && (
        <Card title={t('lockout.title', { person })} description={t('lockout.body', { person })}>
          <SignButton
            circle={circle}
            act={{ kind: 'confirmed-in-person', lockout }}
            label={t('lockout.action')}
            button={{ variant: 'primary' }}
            title={t('lockout.confirm', { person })}
            submit={t('lockout.submit')}
          >
            <p>{t('lockout.effect')}</p>
          </SignButton>
        </Card>
      )}
      {requests.length === 0 && <Votes {...about} />}
      <Requests {...about} />
      {requests.length > 0 && <Votes {...about} />}
      <Newcomers {...about} />
      <Card title={t('timeline.title')}>
        <Timeline
          moments={events.map(({ id, type, name, byName, time }) => ({
            id,
            icon: Dot,
            text: t(`audit.circle.${type}`, {
              person,
              member: name ?? t('name.member'),
              name: byName ?? t('name.member'),
            }),
            note: formatWhen(time, now),
          }))}
        />
      </Card>
      <SignButton
        circle={circle}
        act={{ kind: 'leave' }}
        label={t('others.leave')}
        button={{ variant: 'quiet' }}
        title={t('others.leave.title', { person })}
        submit={t('others.leave')}
        danger
      >
        <p>{t('others.leave.body', { person })}</p>
      </SignButton>
    </>
  );
}

export function Person({
  circle,
  lines,
  onBack,
}: {
  circle: OthersCircleView;
  lines: ConversationLine[];
  onBack: () => void;
}): ReactNode {
  const { level, joinCode, membership, unconfirmed, alerts } = circle;
  const person = circle.name ?? t('name.someone');
  const isCalm = level === 'normal' && alerts.every(({ type }) => type === 'help' || type === 'duress');
  const [tab, setTab] = useState<'messages' | 'safety'>(isCalm ? 'messages' : 'safety');
  const tabs = [
    { id: 'messages', label: t('shell.nav.messages') },
    { id: 'safety', label: t('others.tab.safety') },
  ] as const;
  const untold = unconfirmed && (
    <Notice tone="caution" title={t('unconfirmed.title')}>
      {t('unconfirmed.body')}
    </Notice>
  );
  function body(): ReactNode {
    if (membership !== 'member')
      return (
        <>
          {circle.restoredSinceRemoval && !joinCode && (
            <Notice tone="good" title={t('news.restored', { person })}>
              {t('news.restored.body', { person })}
            </Notice>
          )}
          {circle.invitedBack && (
            <Notice title={t('invited.accepted', { person })}>{t('invited.accepted.body')}</Notice>
          )}
          {joinCode && !circle.invitedBack && (
            <Card title={t('others.waiting')} description={t('others.waiting.body', { person })}>
              <Code large>{joinCode}</Code>
            </Card>
          )}
          {membership === 'removed' && <Safety circle={circle} person={person} />}
          {membership === 'ended' && <Notice>{t('person.gone', { person })}</Notice>}
        </>
      );
    return (
      <Tabs label={person} tabs={tabs} selected={tab} onChange={setTab}>
        {tab === 'safety' ? (
          <>
            {untold}
            <Safety circle={circle} person={person} />
          </>
        ) : (
          <Conversation circle={circle.id} lines={lines}>
            {level !== 'normal' && <Notice tone="caution">{t('talk.doubt', { person })}</Notice>}
            {untold}
          </Conversation>
        )}
      </Tabs>
    );
  }
  return (
    <Page
      title={person}
      tags={level !== 'normal' && <LevelTag level={level} />}
      back={{ label: t('action.back'), onPress: onBack }}
    >
      {body()}
    </Page>
  );
}
