import { Laptop } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { ConsolesView } from '../../shared/consoles/views.ts';
import { readRequestCode } from '../../shared/identity/codes.ts';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { formatDate, formatList } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { Card } from '../../ui/design/Card.tsx';
import { Emblem } from '../../ui/design/Emblem.tsx';
import { Item, Items } from '../../ui/design/Item.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { TextField } from '../../ui/design/TextField.tsx';
import { toast } from '../../ui/design/Toasts.tsx';
import { CopyButton } from '../app/CopyButton.tsx';
import { Query } from '../app/Query.tsx';
import { act } from '../app/bridge.ts';
import { useIsAdministrator, useSession } from '../session/session.ts';
import { PinButton } from '../staff/PinButton.tsx';
import { LostMain } from './LostMain.tsx';

function Approve({ name }: { name: string }): ReactNode {
  const [code, setCode] = useState('');
  return (
    <Notice tone="caution" icon={Laptop} role="status" title={t('consoles.waiting', { name })}>
      <PinButton
        label={t('consoles.approve')}
        button={{ variant: 'primary' }}
        title={t('consoles.approve.title', { name })}
        submit={t('consoles.approve.submit')}
        blame={{ 'request-code-format': 'code', 'console-code-unknown': 'code' }}
        check={() => readRequestCode(code)}
        onPin={(pin) => act('consoles.approve', { code, pin }).then(() => toast(t('consoles.approve.done')))}
      >
        {(task) => (
          <>
            <p>{t('consoles.approve.body')}</p>
            <TextField
              kind="code"
              label={t('consoles.code')}
              value={code}
              onChange={setCode}
              error={task.errorAt('code')}
              maxLength={INPUT_LIMITS.code}
              autoFocus
            />
          </>
        )}
      </PinButton>
    </Notice>
  );
}

function List({
  view: { consoles, waiting, localOnly, isMain },
  canChange,
}: {
  view: ConsolesView;
  canChange: boolean;
}): ReactNode {
  const [invitation, setInvitation] = useState<{ text: string; among: number } | null>(null);
  const isUnused = invitation?.among === consoles.length && waiting.length === 0;
  return (
    <Card title={t('consoles.title')} description={t('consoles.body')}>
      {canChange && waiting.map((name) => <Approve key={name} name={name} />)}
      <Items>
        {consoles.map(({ key, own, fingerprint, ...one }) => {
          const name = one.name ?? t('consoles.first');
          return (
            <Item
              key={key}
              emblem={<Emblem icon={Laptop} />}
              end={
                canChange &&
                !own && (
                  <PinButton
                    label={t('consoles.revoke')}
                    button={{ variant: 'quiet', 'aria-label': t('consoles.revokeOne', { name }) }}
                    title={t('consoles.revoke.title', { name })}
                    submit={t('consoles.revoke.submit')}
                    danger
                    onPin={(pin) =>
                      act('consoles.revoke', { key, pin }).then(() => toast(t('consoles.revoke.done')))
                    }
                  >
                    <p>{t('consoles.revoke.body')}</p>
                  </PinButton>
                )
              }
            >
              <Row gap={2}>
                <strong>{name}</strong>
                {own && <Tag tone="accent">{t('account.computer.own')}</Tag>}
              </Row>
              <span className="muted small">{fingerprint}</span>
            </Item>
          );
        })}
      </Items>
      {!isMain && <p className="muted small">{t('policy.fromMain')}</p>}
      {isUnused && (
        <Notice role="status" title={t('consoles.invited.title')}>
          {t('consoles.invited')}
          <CopyButton text={invitation.text}>{t('consoles.copy')}</CopyButton>
        </Notice>
      )}
      {canChange && (
        <PinButton
          label={t('consoles.add')}
          title={t('consoles.add')}
          submit={t('consoles.add.submit')}
          onPin={async (pin) =>
            setInvitation({ ...(await act('consoles.invite', { pin })), among: consoles.length })
          }
        >
          <p>{t('consoles.add.body')}</p>
          {localOnly && <Notice tone="caution">{t('consoles.local')}</Notice>}
        </PinButton>
      )}
    </Card>
  );
}

export function ConsolesTab(): ReactNode {
  const practice = useSession(({ session }) => session?.practice);
  const mayChange = useIsAdministrator() && !practice;
  return (
    <Query action="consoles.list" input={{}}>
      {(view) => (
        <>
          {view.lostRevokedAt !== null && (
            <Notice role="status" title={t('lostMain.done.title', { date: formatDate(view.lostRevokedAt) })}>
              {t('lostMain.done')}
            </Notice>
          )}
          {view.isCertified && view.unrefused.length > 0 && (
            <Notice
              tone="caution"
              role="status"
              title={t('consoles.unrefused.title', { names: formatList(view.unrefused) })}
            >
              {t('consoles.unrefused')}
            </Notice>
          )}
          <List view={view} canChange={mayChange && view.isMain} />
          {!view.isMain && view.isCertified && <LostMain spare={view.spare} canChange={mayChange} />}
          {view.isMain && (
            <Card title={t('keys.title')} description={t('keys.body', { date: formatDate(view.keySince) })}>
              {view.spare && view.consoles.length > 1 && <p className="muted small">{t('keys.spare')}</p>}
              {!view.hasKit && !practice && <Notice tone="caution">{t('keys.noSpare')}</Notice>}
              {mayChange && (
                <PinButton
                  label={t('keys.replace')}
                  title={t('keys.replace.title')}
                  submit={t('keys.replace')}
                  onPin={(pin) =>
                    act('consoles.rotateKeys', { pin }).then(() => toast(t('keys.replace.done')))
                  }
                >
                  <p>{t('keys.replace.body')}</p>
                  <Notice tone="caution">{t('keys.replace.backup')}</Notice>
                </PinButton>
              )}
            </Card>
          )}
        </>
      )}
    </Query>
  );
}
