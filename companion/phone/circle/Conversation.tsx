import { HandHelping, MessageSquare, TriangleAlert } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { formatWhen } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import { read, write } from '../../../shared/phone/deeds.ts';
import type { ConversationLine } from '../../../shared/phone/own-view.ts';
import { Bubble, Bubbles } from '../../../ui/design/Bubble.tsx';
import { EmptyState } from '../../../ui/design/EmptyState.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { RemarkField, requireAnswer } from '../../../ui/design/RemarkField.tsx';
import { Tag } from '../../../ui/design/Tag.tsx';
import { useTask } from '../../../ui/design/useTask.ts';
import { usePhone } from '../state.ts';

type Secondary = ComponentProps<typeof Form>['secondary'];

function Said({
  line: { ours, from, text, time, help, unverified, state },
  now,
}: {
  line: ConversationLine;
  now: number;
}): ReactNode {
  const when = formatWhen(time, now);
  return (
    <Bubble
      ours={ours}
      from={ours ? t('talk.you') : (from ?? t('name.member'))}
      note={state ? t('talk.note', { when, state: t(`talk.state.${state}`) }) : when}
      tags={
        <>
          {help && (
            <Tag tone="danger" icon={HandHelping}>
              {t('talk.help.tag')}
            </Tag>
          )}
          {unverified && (
            <Tag tone="caution" icon={TriangleAlert}>
              {t('talk.unverified')}
            </Tag>
          )}
        </>
      }
    >
      {text}
    </Bubble>
  );
}

export function Composer({
  circle,
  kind,
  onSent,
  secondary,
}: {
  secondary?: Secondary;
  circle: string;
  kind: 'message' | 'help';
  onSent?: () => void;
}): ReactNode {
  const phone = usePhone();
  const [text, setText] = useState('');
  const task = useTask();
  async function send(): Promise<void> {
    await write(phone.account, circle, requireAnswer('text', text), kind);
    phone.tick();
    setText('');
    onSent?.();
  }
  const words =
    kind === 'help' ? { label: t('talk.help.label'), hint: t('talk.help.hint') } : { label: t('talk.label') };
  return (
    <Form task={task} onSubmit={send} submit={t('talk.send')} secondary={secondary}>
      <RemarkField
        {...words}
        value={text}
        onChange={setText}
        error={task.errorAt('text')}
        maxLength={INPUT_LIMITS.message}
      />
    </Form>
  );
}

/** `children` stand between the messages and the box, where the eye is. */
export function Conversation({
  circle,
  lines,
  secondary,
  children,
}: {
  secondary?: Secondary;
  circle: string;
  lines: ConversationLine[];
  children?: ReactNode;
}): ReactNode {
  const phone = usePhone();
  const end = useRef<HTMLDivElement>(null);
  const markRead = useEffectEvent(
    () =>
      phone.running &&
      read(
        phone.running,
        circle,
        lines.filter(({ ours }) => !ours),
      ),
  );
  const last = lines.at(-1)?.id;
  const isHidden = document.hidden;
  useEffect(() => {
    if (!isHidden) markRead();
    // After the page has gone to its top.
    const frame = requestAnimationFrame(() => end.current?.scrollIntoView({ block: 'nearest' }));
    return () => cancelAnimationFrame(frame);
  }, [last, isHidden]);
  return (
    <>
      {lines.length === 0 ? (
        <EmptyState icon={MessageSquare} title={t('talk.none')} body={t('talk.none.body')} />
      ) : (
        <Bubbles label={t('shell.nav.messages')}>
          {lines.map((line) => (
            <Said key={line.id} line={line} now={phone.host.clock()} />
          ))}
        </Bubbles>
      )}
      <div ref={end} className="stack" data-gap={4}>
        {children}
        <Composer circle={circle} kind="message" secondary={secondary} />
      </div>
    </>
  );
}
