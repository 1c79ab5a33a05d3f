import { HandHelping, Hourglass, MessageSquare, MessageSquareOff, TriangleAlert } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { CircleView, MessageView } from '../../shared/circles/views.ts';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { t } from '../../shared/messages/index.ts';
import { Bubble, Bubbles } from '../../ui/design/Bubble.tsx';
import { Button } from '../../ui/design/Button.tsx';
import { EmptyState } from '../../ui/design/EmptyState.tsx';
import { Form } from '../../ui/design/Form.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { RemarkField, requireAnswer } from '../../ui/design/RemarkField.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { useTask } from '../../ui/design/useTask.ts';
import { Query } from '../app/Query.tsx';
import { act } from '../app/bridge.ts';
import { openPerson } from '../app/navigation.ts';
import { useWhen } from '../session/status.ts';

export function Unverified(): ReactNode {
  return (
    <Tag tone="caution" icon={TriangleAlert}>
      {t('message.unverified')}
    </Tag>
  );
}

function Message({
  message: { ours, from, time, text, help, unverified, heldBack },
}: {
  message: MessageView;
}): ReactNode {
  const when = useWhen();
  return (
    <Bubble
      ours={ours}
      from={from ?? t('name.member')}
      note={when(time)}
      tags={
        <Row gap={1}>
          {help && (
            <Tag tone="danger" icon={HandHelping}>
              {t('message.help')}
            </Tag>
          )}
          {unverified && <Unverified />}
          {heldBack && <Tag icon={Hourglass}>{t('message.heldBack')}</Tag>}
        </Row>
      }
    >
      {text}
    </Bubble>
  );
}

function Conversation({
  circle: { id, name: person, level, unread },
  messages,
}: {
  circle: CircleView;
  messages: MessageView[];
}): ReactNode {
  const [text, setText] = useState('');
  const task = useTask();
  const until = messages.at(-1)?.time;
  useEffect(() => {
    if (until !== undefined && unread > 0)
      act('messages.markRead', { person: id, until }).catch(() => undefined);
  }, [id, until, unread]);
  const send = (): Promise<unknown> =>
    act('messages.send', { person: id, text: requireAnswer('text', text) }).then(() => setText(''));
  return (
    <>
      {messages.length === 0 ? (
        <EmptyState icon={MessageSquare} title={t('messages.none.title')} body={t('messages.none.body')} />
      ) : (
        <Bubbles label={t('person.messages')}>
          {messages.map((message) => (
            <Message key={message.id} message={message} />
          ))}
        </Bubbles>
      )}
      {level !== 'normal' && (
        <Notice tone="caution" title={t('messages.doubt.title', { person })}>
          {t('messages.doubt')}
        </Notice>
      )}
      <Form task={task} onSubmit={send} submit={t('messages.send')}>
        <RemarkField
          label={t('messages.label')}
          hint={t('messages.hint', { person })}
          value={text}
          onChange={setText}
          error={task.errorAt('text')}
          maxLength={INPUT_LIMITS.message}
        />
      </Form>
    </>
  );
}

export function MessagesTab({ circle }: { circle: CircleView }): ReactNode {
  return (
    <Query action="messages.list" input={{ person: circle.id }}>
      {(list) =>
        list ? (
          <Conversation circle={circle} messages={list.messages} />
        ) : (
          <EmptyState
            icon={MessageSquareOff}
            title={t('messages.closed.title')}
            body={t('messages.closed.body', { person: circle.name })}
          >
            <Button onPress={() => openPerson(circle.id, 'consent')}>{t('messages.closed.action')}</Button>
          </EmptyState>
        )
      }
    </Query>
  );
}
