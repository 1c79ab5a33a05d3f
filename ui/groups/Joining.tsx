import { Check, Copy } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { GroupView } from '../../shared/groups/view.ts';
import { votesNeeded } from '../../shared/groups/routes.ts';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { t } from '../../shared/messages/index.ts';
import { ActionButton } from '../design/ActionButton.tsx';
import { Card } from '../design/Card.tsx';
import { Checkbox, toggled } from '../design/Choice.tsx';
import { Code, QrCode } from '../design/Code.tsx';
import { Form } from '../design/Form.tsx';
import { Item, Items } from '../design/Item.tsx';
import { Notice } from '../design/Notice.tsx';
import { Tag } from '../design/Tag.tsx';
import { TextField } from '../design/TextField.tsx';
import { toast } from '../design/Toasts.tsx';
import { useTask } from '../design/useTask.ts';
import { useWatched } from '../design/watch.ts';
import { usePort } from './port.ts';

interface Props {
  group: GroupView;
}

export function Fingerprint({ group: { fingerprint, isFounder, confirmsNumbers } }: Props): ReactNode {
  return (
    <>
      {fingerprint === null ? (
        !isFounder && <Notice tone="caution">{t('group.fingerprint.none')}</Notice>
      ) : (
        <Card title={t('group.fingerprint')} description={t('group.fingerprint.body')}>
          <Code large>{fingerprint}</Code>
        </Card>
      )}
      {!confirmsNumbers && <Notice tone="caution">{t('group.unconfirmed')}</Notice>}
    </>
  );
}

export function NumberForm({ group, practiceCode }: Props & { practiceCode: string | null }): ReactNode {
  const port = usePort();
  const [number, setNumber] = useState('');
  const [code, setCode] = useState<string | null>(null);
  const task = useTask({ 'number-unreadable': 'number', 'wrong-sms-code': 'code' });
  const submit = (): Promise<void> =>
    port
      .act({ do: 'register', group: group.id, number, code })
      .then(() => setCode(group.confirmsNumbers ? '' : null));
  return (
    <Form
      task={task}
      onSubmit={submit}
      submit={t('group.number.submit')}
      secondary={code === null ? undefined : { label: t('group.code.other'), onPress: () => setCode(null) }}
    >
      <p className="prose">{t('group.number.body')}</p>
      {code === null ? (
        <TextField
          key="number"
          label={t('group.number')}
          hint={t('group.number.hint')}
          value={number}
          onChange={setNumber}
          error={task.errorAt('number')}
          maxLength={INPUT_LIMITS.code}
        />
      ) : (
        <TextField
          key="code"
          kind="digits"
          label={t('group.code')}
          hint={practiceCode === null ? number : t('group.code.practice', { code: practiceCode })}
          value={code}
          onChange={setCode}
          error={task.errorAt('code')}
          maxLength={INPUT_LIMITS.code}
          autoFocus
        />
      )}
    </Form>
  );
}

export function Invite({ group }: Props): ReactNode {
  const port = usePort();
  const { value: src } = useWatched(group.link, () => port.qr(group));
  return (
    <Card title={t('group.invite')}>
      {src !== undefined && (
        <QrCode src={src} label={t('group.invite.qr')}>
          <p>{t(group.stage === 'gathering' ? 'group.invite.organisers' : 'group.invite.body')}</p>
          <ActionButton icon={Copy} run={() => port.copy(group.link).then(() => toast(t('action.copied')))}>
            {t('group.invite.copy')}
          </ActionButton>
        </QrCode>
      )}
    </Card>
  );
}

export function Organisers({
  group: { id, admins, candidates, isFounder, stage, fingerprint },
}: Props): ReactNode {
  const port = usePort();
  const [others, setOthers] = useState<string[]>([]);
  const task = useTask();
  const chooses = isFounder && stage === 'gathering';
  if (admins.length === 0 && !chooses) return null;
  return (
    <Card title={t('group.organisers')}>
      {admins.length > 0 && (
        <Items>
          {admins.map(({ key, name, signed }) => (
            <Item
              key={key}
              end={
                signed ? (
                  <Tag tone="good" icon={Check}>
                    {t('group.organisers.signed')}
                  </Tag>
                ) : (
                  <Tag>{t('group.organisers.unsigned')}</Tag>
                )
              }
            >
              <strong>{name}</strong>
            </Item>
          ))}
        </Items>
      )}
      {admins.some(({ you, signed }) => you && !signed) && (
        <>
          <p>{t('group.organisers.check')}</p>
          <ActionButton
            variant="primary"
            run={() => port.act({ do: 'endorse', group: id, fingerprint: fingerprint ?? '' })}
          >
            {t('group.organisers.sign')}
          </ActionButton>
        </>
      )}
      {chooses && (
        <Form
          task={task}
          onSubmit={() => port.act({ do: 'propose', group: id, others })}
          submit={t('group.organisers.propose')}
        >
          <p className="prose">
            {t('group.organisers.choose', { needed: votesNeeded('admins', others.length + 1) })}
          </p>
          {candidates.map(({ key, name }) => (
            <Checkbox
              key={key}
              label={name}
              isSelected={others.includes(key)}
              onChange={(isOn) => setOthers(toggled(others, key, isOn))}
            />
          ))}
        </Form>
      )}
    </Card>
  );
}
