import { Dot } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { formatWhen } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import type { MemberView } from '../../../shared/phone/member-view.ts';
import type { Line } from '../../../shared/phone/own-view.ts';
import { SIGNED_KINDS } from '../../../shared/audit/actions.ts';
import { Card } from '../../../renderer/ui/Card.tsx';
import { Code } from '../../../renderer/ui/Code.tsx';
import { LevelTag } from '../../../renderer/ui/LevelTag.tsx';
import { Notice } from '../../../renderer/ui/Notice.tsx';
import { Page } from '../../../renderer/ui/Page.tsx';
import { Tabs } from '../../../renderer/ui/Tabs.tsx';
import { Timeline } from '../../../renderer/ui/Timeline.tsx';
import { Conversation } from '../circle/Conversation.tsx';
import { usePhone } from '../state.ts';
import { Requests } from './Requests.tsx';
import { SignButton, Votes } from './Votes.tsx';

function Delivery({ signed }: Pick<MemberView, 'signed'>): ReactNode {
  if (!signed) return null;
  const state = signed.state === 'dated' ? 'saved' : signed.state;
  const what = t(`signed.${SIGNED_KINDS.find((kind) => kind === signed.statement.body.kind) ?? 'unknown'}`);
  return (
    <Notice role="status" tone={state === 'saved' || state === 'stale' ? 'caution' : 'good'}>
      {t(`others.signed.${state}`, { what })}
    </Notice>
  );
}

function Safety({ circle, person }: { circle: MemberView; person: string }): ReactNode {
  const now = usePhone().host.clock();
  const { lockout, events } = circle;
  return (
    <>
      <Delivery signed={circle.signed} />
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
      {circle.requests.length === 0 && <Votes circle={circle} person={person} />}
      <Requests circle={circle} person={person} />
      {circle.requests.length > 0 && <Votes circle={circle} person={person} />}
      <Card title={t('timeline.title')}>
        <Timeline
          moments={events.map(({ id, type, name, time }) => ({
            id,
            icon: Dot,
            text: t(`audit.circle.${type}`, { person, member: name ?? t('name.member') }),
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
  circle: MemberView;
  lines: Line[];
  onBack: () => void;
}): ReactNode {
  const { level, joinCode, isMember, alerts } = circle;
  const person = circle.name ?? t('name.someone');
  const isCalm = level === 'normal' && alerts.every(({ type }) => type === 'help' || type === 'duress');
  const [tab, setTab] = useState<'messages' | 'safety'>(isCalm ? 'messages' : 'safety');
  const tabs = [
    { id: 'messages', label: t('shell.nav.messages') },
    { id: 'safety', label: t('others.tab.safety') },
  ] as const;
  function body(): ReactNode {
    if (joinCode)
      return (
        <Card title={t('others.waiting')} description={t('others.waiting.body', { person })}>
          <Code large>{joinCode}</Code>
        </Card>
      );
    if (!isMember)
      return (
        <>
          <Notice tone="caution">{t('others.removed', { person })}</Notice>
          <Safety circle={circle} person={person} />
        </>
      );
    return (
      <Tabs label={person} tabs={tabs} selected={tab} onChange={setTab}>
        {tab === 'safety' ? (
          <Safety circle={circle} person={person} />
        ) : (
          <Conversation circle={circle.id} lines={lines}>
            {level !== 'normal' && <Notice tone="caution">{t('talk.doubt', { person })}</Notice>}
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
