import { useState, type ReactNode } from 'react';
import { requireEmail } from '../../shared/care/values.ts';
import { t } from '../../shared/messages/index.ts';
import { act } from '../app/bridge.ts';
import { CopyButton } from '../app/CopyButton.tsx';
import { Button } from '../../ui/design/Button.tsx';
import { Code } from '../../ui/design/Code.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { ConfirmDialog } from './Confirm.tsx';
import { checkedPerson, EmailField, NameField, NOBODY, PersonFields, requireName } from './PersonFields.tsx';

interface Props {
  log: string;
  onClose: () => void;
}

const BLAME = { 'email-unreadable': 'email', 'already-reader': 'email' };

export function AddReader({ log, onClose }: Props): ReactNode {
  const [person, setPerson] = useState(NOBODY);
  return (
    <ConfirmDialog
      title={t('readers.add')}
      body={t('readers.add.body')}
      submit={t('readers.add.submit')}
      blame={BLAME}
      check={() => checkedPerson(person)}
      onConfirm={(confirmation) =>
        act('care.act', { log, act: { kind: 'add-reader', ...checkedPerson(person) }, ...confirmation }).then(
          onClose,
        )
      }
      onClose={onClose}
    >
      {(task) => (
        <>
          <p>{t('readers.add.accepts')}</p>
          <PersonFields task={task} value={person} onChange={setPerson} />
        </>
      )}
    </ConfirmDialog>
  );
}

export function RedirectReader({
  log,
  reader,
  name,
  onClose,
}: Props & { reader: string; name: string }): ReactNode {
  const [email, setEmail] = useState('');
  return (
    <ConfirmDialog
      title={t('readers.redirect.title', { name })}
      body={t('readers.notice.body', { name })}
      submit={t('readers.notice.submit')}
      blame={BLAME}
      check={() => requireEmail(email)}
      onConfirm={(confirmation) =>
        act('care.act', {
          log,
          act: { kind: 'redirect-reader', reader, email: requireEmail(email) },
          ...confirmation,
        }).then(onClose)
      }
      onClose={onClose}
    >
      {(task) => (
        <EmailField task={task} label={t('readers.redirect.label')} value={email} onChange={setEmail} />
      )}
    </ConfirmDialog>
  );
}

interface RemovalProps extends Props {
  name: string;
  act: { kind: 'remove-reader'; reader: string } | { kind: 'remove-caregiver'; caregiver: string };
}

export function Removal({ log, name, act: removal, onClose }: RemovalProps): ReactNode {
  const text =
    removal.kind === 'remove-reader'
      ? {
          title: t('readers.remove.title', { name }),
          body: t('readers.notice.body', { name }),
          submit: t('readers.notice.submit'),
        }
      : {
          title: t('caregivers.remove.title', { name }),
          body: t('caregivers.remove.body', { name }),
          submit: t('caregivers.remove.submit'),
          danger: true,
        };
  return (
    <ConfirmDialog
      {...text}
      onConfirm={(confirmation) => act('care.act', { log, act: removal, ...confirmation }).then(onClose)}
      onClose={onClose}
    />
  );
}

export function WithdrawInvitation({
  log,
  reader,
  name,
  onClose,
}: Props & { reader: string; name: string }): ReactNode {
  return (
    <ConfirmDialog
      title={t('readers.uninvite.title', { name })}
      body={t('readers.uninvite.body', { name })}
      submit={t('readers.uninvite')}
      onConfirm={(confirmation) =>
        act('care.act', { log, act: { kind: 'remove-reader', reader }, ...confirmation }).then(onClose)
      }
      onClose={onClose}
    />
  );
}

export function InviteCaregiver({ log, onClose }: Props): ReactNode {
  const [name, setName] = useState('');
  const [invitation, setInvitation] = useState<string | null>(null);
  if (invitation !== null) {
    return (
      <Dialog title={t('caregivers.invitation.title', { name })} onClose={onClose}>
        <p>{t('caregivers.invitation.body')}</p>
        <Code>{invitation}</Code>
        <Row>
          <CopyButton text={invitation}>{t('caregivers.invitation.copy')}</CopyButton>
          <Button variant="quiet" onPress={onClose}>
            {t('care.done')}
          </Button>
        </Row>
      </Dialog>
    );
  }
  return (
    <ConfirmDialog
      title={t('caregivers.invite')}
      body={t('caregivers.invite.body')}
      submit={t('caregivers.invite.submit')}
      check={() => requireName(name)}
      onConfirm={async (confirmation) =>
        setInvitation(
          (await act('care.inviteCaregiver', { log, name: requireName(name), ...confirmation })).invitation,
        )
      }
      onClose={onClose}
    >
      {(task) => <NameField task={task} value={name} onChange={setName} />}
    </ConfirmDialog>
  );
}
