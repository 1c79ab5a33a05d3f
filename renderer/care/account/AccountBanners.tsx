import { useEffect, useState, type ReactNode } from 'react';
import { formatList, formatMoment } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import type { Time } from '../../../shared/time.ts';
import { act } from '../../app/bridge.ts';
import { Query, useQuery } from '../../app/Query.tsx';
import { useSession } from '../../session/session.ts';
import { PassphraseField, requirePassphrase } from '../../staff/PassphraseField.tsx';
import { Button } from '../../../ui/design/Button.tsx';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { Form } from '../../../ui/design/Form.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { toast } from '../../../ui/design/Toasts.tsx';
import { useTask } from '../../../ui/design/useTask.ts';

const AFTER_RESTORE = ['address', 'settings', 'tablet', 'family', 'account'] as const;

function AdoptDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [passphrase, setPassphrase] = useState('');
  const task = useTask({ 'not-account-passphrase': 'passphrase' });
  async function adopt(): Promise<void> {
    await act('care.account.adoptPassphrase', { passphrase: requirePassphrase(passphrase) });
    onClose();
    toast(t('credentials.adopt.done'));
  }
  return (
    <Dialog title={t('credentials.adopt')} onClose={onClose}>
      <p>{t('credentials.adopt.body')}</p>
      <Form
        task={task}
        onSubmit={adopt}
        submit={t('credentials.adopt.submit')}
        secondary={{ label: t('action.cancel'), onPress: onClose }}
      >
        <PassphraseField task={task} value={passphrase} onChange={setPassphrase} />
      </Form>
    </Dialog>
  );
}

function OutdatedPassphrase(): ReactNode {
  const [isAsking, setAsking] = useState(false);
  return (
    <Notice tone="caution" role="status" title={t('credentials.outdated')}>
      {t('credentials.outdated.body')}
      <Button onPress={() => setAsking(true)}>{t('credentials.adopt')}</Button>
      {isAsking && <AdoptDialog onClose={() => setAsking(false)} />}
    </Notice>
  );
}

function Restored({ from }: { from: Time }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const task = useTask();
  const close = (): void => setOpen(false);
  return (
    <Notice tone="caution" role="status" title={t('careRestore.done', { when: formatMoment(from) })}>
      {t('careRestore.done.body')}
      <Button variant="primary" onPress={() => setOpen(true)}>
        {t('careRestore.next')}
      </Button>
      {isOpen && (
        <Dialog title={t('careRestore.next')} onClose={close}>
          <Query action="care.account.get" input={{}}>
            {({ relay: { url } }) => (
              <Form
                task={task}
                onSubmit={() => act('care.backup.finishRestore', {})}
                submit={t('careRestore.next.done')}
                secondary={{ label: t('careRestore.next.later'), onPress: close }}
              >
                <ol className="numbered">
                  {AFTER_RESTORE.map((step) => (
                    <li key={step}>{t(`careRestore.next.${step}`, { url })}</li>
                  ))}
                </ol>
              </Form>
            )}
          </Query>
        </Dialog>
      )}
    </Notice>
  );
}

/** The sidebar has the address that the session began with, and loading the session again would clear the screen. */
function usePresentAddress(email: string | undefined): void {
  useEffect(() => {
    const { session } = useSession.getState();
    if (email === undefined || !session?.names || session.names.worker === email) return;
    useSession.setState({ session: { ...session, names: { ...session.names, worker: email } } });
  }, [email]);
}

export function AccountBanners(): ReactNode {
  const notices = useQuery('care.account.notices.get', {}).value;
  usePresentAddress(notices?.email);
  if (!notices) return null;
  return (
    <>
      {notices.passphraseOutdated && <OutdatedPassphrase />}
      {notices.otherAddressFor.length > 0 && (
        <Notice
          tone="caution"
          role="status"
          title={t('credentials.address.other', { people: formatList(notices.otherAddressFor) })}
        >
          {t('credentials.address.other.body')}
        </Notice>
      )}
      {notices.restoredFrom !== null && <Restored from={notices.restoredFrom} />}
    </>
  );
}
