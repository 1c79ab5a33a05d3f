import { useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { ActionButton } from '../../ui/design/ActionButton.tsx';
import { CopyButton } from '../app/CopyButton.tsx';
import { act } from '../app/bridge.ts';
import { Dialog } from '../../ui/design/Dialog.tsx';

export function Invite(): ReactNode {
  const [invitation, setInvitation] = useState<string | null>(null);
  return (
    <>
      <ActionButton
        compact
        run={async () => setInvitation((await act('practice.act', { do: 'invite' })).invitation)}
      >
        {t('phone.invite')}
      </ActionButton>
      {invitation !== null && (
        <Dialog title={t('phone.invited')} onClose={() => setInvitation(null)}>
          <p>{t('phone.invited.body')}</p>
          <CopyButton text={invitation} onCopied={() => setInvitation(null)}>
            {t('phone.invited.copy')}
          </CopyButton>
        </Dialog>
      )}
    </>
  );
}
