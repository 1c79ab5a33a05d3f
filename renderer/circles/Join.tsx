import { UserPlus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { InvitationView } from '../../shared/ipc/views.ts';
import { t } from '../../shared/messages/index.ts';
import { act, call } from '../app/bridge.ts';
import { openPerson } from '../app/navigation.ts';
import { PasteDialog } from '../app/PasteDialog.tsx';
import { useWhen } from '../app/status.ts';
import { PinDialog } from '../staff/PinForm.tsx';
import { Button } from '../ui/Button.tsx';
import { Fact, Facts } from '../ui/Facts.tsx';
import { SignedAs } from './SignDialog.tsx';

function Join({ onClose }: { onClose: () => void }): ReactNode {
  const [read, setRead] = useState<(InvitationView & { text: string }) | null>(null);
  const when = useWhen();
  if (!read) {
    return (
      <PasteDialog
        title={t('join.action')}
        label={t('join.label')}
        hint={t('join.hint')}
        submit={t('action.continue')}
        onText={async (text) => setRead({ ...(await call('people.readInvitation', { text })), text })}
        onClose={onClose}
      />
    );
  }
  const { name: person, text, expires } = read;
  return (
    <PinDialog
      title={t('join.review', { person })}
      submit={t('join.submit')}
      onPin={async (pin) => openPerson((await act('people.join', { text, pin })).id, 'circle')}
      onClose={onClose}
    >
      <p>{t('join.body', { person })}</p>
      <Facts>
        <Fact label={t('join.from')}>{person}</Fact>
        <Fact label={t('join.expires')}>{when(expires)}</Fact>
        <SignedAs />
      </Facts>
    </PinDialog>
  );
}

export function JoinButton({ variant }: { variant: 'primary' | 'secondary' }): ReactNode {
  const [joining, setJoining] = useState(false);
  return (
    <>
      <Button variant={variant} icon={UserPlus} onPress={() => setJoining(true)}>
        {t('join.action')}
      </Button>
      {joining && <Join onClose={() => setJoining(false)} />}
    </>
  );
}
