import { HeartHandshake } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { checkInvitation } from '../../../shared/client/member.ts';
import { invitationIn } from '../../../shared/client/tokens.ts';
import { INPUT_LIMITS } from '../../../shared/ipc/limits.ts';
import { t } from '../../../shared/messages/index.ts';
import { joinCircle } from '../../../shared/phone/deeds.ts';
import { isGroupLink, isTicket } from '../../../shared/phone/link.ts';
import type { OthersCircleView } from '../../../shared/phone/member-view.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { Initial } from '../../../ui/design/Emblem.tsx';
import { EmptyState } from '../../../ui/design/EmptyState.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { LevelTag } from '../../../ui/design/LevelTag.tsx';
import { Page } from '../../../ui/design/Page.tsx';
import { Tag } from '../../../ui/design/Tag.tsx';
import { TextField } from '../../../ui/design/TextField.tsx';
import { Tile, Tiles } from '../../../ui/design/Tile.tsx';
import { useTask } from '../../../ui/design/useTask.ts';
import { ConfirmDialog } from '../Confirm.tsx';
import type { Brought } from '../Open.tsx';
import { usePhone } from '../state.ts';

export function Join({
  link,
  onJoined,
  onClose,
}: {
  link: string;
  onJoined: (id: string) => void;
  onClose: () => void;
}): ReactNode {
  const phone = usePhone();
  const [text, setText] = useState(link);
  const [invitation, setInvitation] = useState(invitationIn(link));
  const task = useTask({ 'invitation-unreadable': 'text', 'invitation-expired': 'text' });
  if (!invitation) {
    return (
      <Dialog title={t('others.join')} onClose={onClose}>
        <Form
          task={task}
          onSubmit={() => setInvitation(checkInvitation(phone.account.live.client, text))}
          submit={t('action.continue')}
        >
          <TextField
            kind="pasted"
            label={t('others.join.label')}
            value={text}
            onChange={setText}
            error={task.errorAt('text')}
            maxLength={INPUT_LIMITS.pasted}
            autoFocus
          />
        </Form>
      </Dialog>
    );
  }
  return (
    <ConfirmDialog
      title={t('others.join.title', { person: invitation.name })}
      submit={t('others.join.submit')}
      signature
      onClose={onClose}
      onConfirmed={(account, confirmed) =>
        joinCircle(account, text, confirmed).then(() => onJoined(invitation.circle))
      }
    >
      <p>{t('others.join.body')}</p>
    </ConfirmDialog>
  );
}

export function Others({
  circles,
  alerts,
  brought,
  onOpen,
  onGroups,
}: {
  circles: OthersCircleView[];
  alerts: ReactNode;
  brought: Brought;
  onOpen: (id: string) => void;
  onGroups: () => void;
}): ReactNode {
  const link = isTicket(brought.link) || isGroupLink(brought.link) ? '' : brought.link;
  const [joining, setJoining] = useState(link !== '');
  const listed = circles.filter(({ membership }) => membership !== 'ended');
  return (
    <Page title={t('others.title')}>
      {alerts}
      {listed.length === 0 ? (
        circles.length === 0 && (
          <EmptyState icon={HeartHandshake} title={t('others.none')} body={t('others.none.body')} />
        )
      ) : (
        <Tiles>
          {listed.map(({ id, name, level, joinCode, unconfirmed }) => (
            <Tile
              key={id}
              emblem={<Initial name={name ?? '?'} />}
              title={name ?? t('name.someone')}
              tags={
                <>
                  {joinCode && <Tag>{t('others.waiting')}</Tag>}
                  {unconfirmed && <Tag>{t('unconfirmed.tag')}</Tag>}
                  {level !== 'normal' && <LevelTag level={level} />}
                </>
              }
              onPress={() => onOpen(id)}
            />
          ))}
        </Tiles>
      )}
      <Button onPress={() => setJoining(true)}>{t('others.join')}</Button>
      <Button variant="quiet" onPress={onGroups}>
        {t('groups.title')}
      </Button>
      {joining && (
        <Join
          link={link}
          onJoined={onOpen}
          onClose={() => {
            setJoining(false);
            brought.used();
          }}
        />
      )}
    </Page>
  );
}
