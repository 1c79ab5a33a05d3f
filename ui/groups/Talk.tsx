import { BadgeCheck } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { GROUP_TEXT_LENGTH } from '../../shared/groups/deeds.ts';
import type { GroupView } from '../../shared/groups/view.ts';
import { formatWhen } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { Bubble, Bubbles } from '../design/Bubble.tsx';
import { Checkbox } from '../design/Choice.tsx';
import { Form } from '../design/Form.tsx';
import { Notice } from '../design/Notice.tsx';
import { RemarkField, requireAnswer } from '../design/RemarkField.tsx';
import { Tag } from '../design/Tag.tsx';
import { useTask } from '../design/useTask.ts';
import { usePort } from './port.ts';

function Said({ line, group }: { line: GroupView['lines'][number]; group: GroupView }): ReactNode {
  const { name = '', you = false, admin = false, key } = line.who ?? {};
  if (line.type === 'message') {
    return (
      <Bubble
        ours={you}
        from={name}
        note={formatWhen(line.time, group.now)}
        tags={admin && <Tag>{t('group.organiser')}</Tag>}
      >
        {line.text}
      </Bubble>
    );
  }
  if (line.type === 'announcement') {
    return (
      <li>
        <Notice icon={BadgeCheck} title={`${t('group.announcement')} · ${formatWhen(line.time, group.now)}`}>
          <p className="bubble-text" dir="auto">
            {line.text}
          </p>
        </Notice>
      </li>
    );
  }
  const number = group.people.find((one) => one.key === key)?.number ?? '';
  return (
    <li>
      <Notice tone="caution">
        {t(`group.line.${line.type}`, { name, number })}{' '}
        {line.type === 'unmasked' && !group.confirmsNumbers && t('group.line.unconfirmed')}
      </Notice>
    </li>
  );
}

export function Talk({ group }: { group: GroupView }): ReactNode {
  const port = usePort();
  const [text, setText] = useState('');
  const [isOfficial, setOfficial] = useState(false);
  const task = useTask();
  const send = (): Promise<void> =>
    port
      .act({ do: isOfficial ? 'announce' : 'say', group: group.id, text: requireAnswer('text', text) })
      .then(() => setText(''));
  return (
    <>
      <Form task={task} onSubmit={send} submit={t('group.send')}>
        <RemarkField
          label={t('group.message')}
          value={text}
          onChange={setText}
          error={task.errorAt('text')}
          maxLength={GROUP_TEXT_LENGTH}
        />
        {group.me.admin && (
          <Checkbox
            label={t('group.official')}
            hint={t('group.official.hint')}
            isSelected={isOfficial}
            onChange={setOfficial}
          />
        )}
      </Form>
      {group.lines.length === 0 ? (
        <p className="muted">{t('group.quiet')}</p>
      ) : (
        <Bubbles label={t('group.tab.messages')}>
          {group.lines.toReversed().map((line) => (
            <Said key={line.id} line={line} group={group} />
          ))}
        </Bubbles>
      )}
    </>
  );
}
