import { Megaphone } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { GROUP_HOURS } from '../../shared/groups/deeds.ts';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { formatMoment, formatSpan } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { HOUR } from '../../shared/time.ts';
import { Button } from '../design/Button.tsx';
import { Radios } from '../design/Choice.tsx';
import { Dialog } from '../design/Dialog.tsx';
import { Emblem } from '../design/Emblem.tsx';
import { EmptyState } from '../design/EmptyState.tsx';
import { Form, TaskProblem } from '../design/Form.tsx';
import { Row } from '../design/Layout.tsx';
import { Notice } from '../design/Notice.tsx';
import { Page } from '../design/Page.tsx';
import { requireName } from '../design/RemarkField.tsx';
import { Loading } from '../design/Spinner.tsx';
import { Tag } from '../design/Tag.tsx';
import { TextField } from '../design/TextField.tsx';
import { Tile, Tiles } from '../design/Tile.tsx';
import { useTask } from '../design/useTask.ts';
import { useWatched } from '../design/watch.ts';
import { GroupScreen } from './GroupScreen.tsx';
import { PortContext, usePort, type GroupPort } from './port.ts';

function Add({
  how,
  onAdded,
  onClose,
}: {
  how: 'create' | 'follow';
  onAdded: (id: string) => void;
  onClose: () => void;
}): ReactNode {
  const port = usePort();
  const [text, setText] = useState('');
  const [hours, setHours] = useState<(typeof GROUP_HOURS)[number]>(24);
  const task = useTask({ 'group-link-unreadable': 'text' });
  const field = { value: text, onChange: setText, error: task.errorAt('text'), autoFocus: true };
  const add = (): Promise<void> =>
    port
      .act(how === 'create' ? { do: how, name: requireName('text', text), hours } : { do: how, link: text })
      .then(onAdded);
  return (
    <Dialog title={t(`groups.${how}`)} onClose={onClose}>
      <Form task={task} onSubmit={add} submit={t('action.continue')}>
        {how === 'follow' ? (
          <TextField
            {...field}
            kind="pasted"
            label={t('groups.follow.label')}
            maxLength={INPUT_LIMITS.pasted}
          />
        ) : (
          <>
            <TextField
              {...field}
              label={t('groups.create.name')}
              hint={t('groups.create.name.hint')}
              maxLength={INPUT_LIMITS.name}
            />
            <Radios
              label={t('groups.create.life')}
              options={GROUP_HOURS.map((one) => ({ value: String(one), label: formatSpan(one * HOUR) }))}
              value={String(hours)}
              onChange={(chosen) => setHours(GROUP_HOURS.find((one) => String(one) === chosen) ?? 24)}
            />
          </>
        )}
      </Form>
    </Dialog>
  );
}

interface Props {
  /** One that was scanned, to be followed at once. */
  link?: string;
  onBack?: () => void;
  /** More buttons. */
  children?: ReactNode;
}

function List({ link = '', onBack, children }: Props): ReactNode {
  const port = usePort();
  const { value, problem } = useWatched('groups', () => port.get());
  const [shown, setShown] = useState<string | null>(null);
  const [adding, setAdding] = useState<'create' | 'follow' | null>(null);
  const task = useTask();
  const follow = useEffectEvent(
    () => link !== '' && task.run(() => port.act({ do: 'follow', link }).then(setShown)),
  );
  useEffect(() => void follow(), []);

  const group = value?.groups.find(({ id }) => id === shown);
  if (group)
    return (
      <GroupScreen
        key={group.id}
        group={group}
        practiceCode={value?.practiceCode ?? null}
        onBack={() => setShown(null)}
      />
    );
  return (
    <Page
      title={t('groups.title')}
      description={t('groups.body')}
      back={onBack && { label: t('action.back'), onPress: onBack }}
    >
      <TaskProblem task={task} />
      {problem !== undefined && <Notice tone="caution">{problem}</Notice>}
      {task.pending && <Loading />}
      {value?.groups.length === 0 && (
        <EmptyState icon={Megaphone} title={t('groups.none')} body={t('groups.none.body')} />
      )}
      {value && value.groups.length > 0 && (
        <Tiles>
          {value.groups.map(({ id, name, expires, stage }) => (
            <Tile
              key={id}
              emblem={<Emblem icon={Megaphone} tone="accent" />}
              title={name}
              hint={t('group.ends', { when: formatMoment(expires) })}
              tags={stage !== 'member' && <Tag>{t(`group.stage.${stage}`)}</Tag>}
              onPress={() => setShown(id)}
            />
          ))}
        </Tiles>
      )}
      <Row gap={2}>
        <Button variant="primary" onPress={() => setAdding('create')}>
          {t('groups.create')}
        </Button>
        <Button onPress={() => setAdding('follow')}>{t('groups.follow')}</Button>
        {children}
      </Row>
      {adding && (
        <Add
          how={adding}
          onClose={() => setAdding(null)}
          onAdded={(id) => {
            setAdding(null);
            setShown(id);
          }}
        />
      )}
    </Page>
  );
}

export function GroupScreens({ port, ...props }: Props & { port: GroupPort }): ReactNode {
  return (
    <PortContext value={port}>
      <List {...props} />
    </PortContext>
  );
}
