import { UserPlus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { InvitationView } from '../../shared/circles/views.ts';
import { t } from '../../shared/messages/index.ts';
import type { ConsentTerms } from '../../shared/staff/terms.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Dialog } from '../../ui/design/Dialog.tsx';
import { Fact, Facts } from '../../ui/design/Facts.tsx';
import { Form } from '../../ui/design/Form.tsx';
import { useTask } from '../../ui/design/useTask.ts';
import { PasteDialog } from '../app/PasteDialog.tsx';
import { act, call } from '../app/bridge.ts';
import { openPerson } from '../app/navigation.ts';
import { useStatus, useWhen } from '../session/status.ts';
import { PinDialog } from '../staff/PinForm.tsx';
import { ConsentFields, NO_CONSENT, requireConsent, SafeContactField } from './ConsentFields.tsx';
import { SignedAs } from './SignDialog.tsx';

type Read = InvitationView & { text: string };

/** `sent` is an invitation that came straight from the phone of someone whom the organisation knows. */
export function Join({
  sent,
  onClose,
}: {
  sent?: Read & { safeContact: string };
  onClose: () => void;
}): ReactNode {
  const [read, setRead] = useState<Read | undefined>(sent);
  const [draft, setDraft] = useState(NO_CONSENT);
  const [consent, setConsent] = useState<ConsentTerms | null>(null);
  const [safeContact, setSafeContact] = useState(sent?.safeContact ?? '');
  const task = useTask();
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
  if (!consent) {
    return (
      <Dialog title={t('consent.ask', { person })} onClose={onClose}>
        <Form
          task={task}
          onSubmit={() => setConsent(requireConsent(draft))}
          submit={t('action.continue')}
          secondary={{ label: t('action.cancel'), onPress: onClose }}
        >
          <ConsentFields person={person} task={task} value={draft} onChange={setDraft} />
          <SafeContactField person={person} value={safeContact} onChange={setSafeContact} />
        </Form>
      </Dialog>
    );
  }
  return (
    <PinDialog
      title={t('join.review', { person })}
      submit={t('join.submit')}
      signature
      secondary={{ label: t('action.back'), onPress: () => setConsent(null) }}
      onPin={async (pin) =>
        openPerson((await act('people.join', { text, consent, safeContact, pin })).id, 'circle')
      }
      onClose={onClose}
    >
      <p>{t('join.body', { person })}</p>
      <Facts>
        <Fact label={t('join.from')}>{person}</Fact>
        <Fact label={t('join.expires')}>{when(expires)}</Fact>
        <Fact label={t('consent.days')}>{t('time.days', { count: consent.days })}</Fact>
        <SignedAs />
      </Facts>
    </PinDialog>
  );
}

export function JoinButton({ variant }: { variant: 'primary' | 'secondary' }): ReactNode {
  const [joining, setJoining] = useState(false);
  if (useStatus(({ status }) => status?.console?.revoked)) return null;
  return (
    <>
      <Button variant={variant} icon={UserPlus} onPress={() => setJoining(true)}>
        {t('join.action')}
      </Button>
      {joining && <Join onClose={() => setJoining(false)} />}
    </>
  );
}
