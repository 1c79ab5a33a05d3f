import { HandHelping, Users } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { formatList } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import type { ConversationLine, OwnView } from '../../../shared/phone/own-view.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Dialog } from '../../../ui/design/Dialog.tsx';
import { EmptyState } from '../../../ui/design/EmptyState.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { Page } from '../../../ui/design/Page.tsx';
import { PhraseCard } from '../settings/PhraseCard.tsx';
import { usePhone } from '../state.ts';
import { Composer, Conversation } from './Conversation.tsx';

export function Home({
  own,
  lines,
  alerts,
  onInvite,
}: {
  own: OwnView;
  lines: ConversationLine[];
  alerts: ReactNode;
  onInvite: () => void;
}): ReactNode {
  const { guarded } = usePhone().lockScreen.state;
  const [asking, setAsking] = useState(false);
  const close = (): void => setAsking(false);
  const unread = own.nonReaders.map(({ name }) => name ?? t('name.member'));
  const help = (
    <Button icon={HandHelping} onPress={() => setAsking(true)}>
      {t('talk.help')}
    </Button>
  );
  const notices = (
    <>
      {alerts}
      {own.phrase === 'spent' && <PhraseCard state={own.phrase} />}
    </>
  );
  function body(): ReactNode {
    if (guarded) return help;
    if (own.members.length > 0)
      return (
        <Conversation
          circle={own.id}
          lines={lines}
          secondary={{ label: t('talk.help'), onPress: () => setAsking(true) }}
        >
          {notices}
          {unread.length > 0 && (
            <Notice tone="caution" title={t('unread.title', { names: formatList(unread) })}>
              {t('unread.body')}
            </Notice>
          )}
        </Conversation>
      );
    return (
      <>
        {notices}
        <EmptyState icon={Users} title={t('talk.alone')} body={t('talk.alone.body')}>
          <Button variant="primary" onPress={onInvite}>
            {t('talk.alone.action')}
          </Button>
        </EmptyState>
      </>
    );
  }
  return (
    <Page title={t('shell.nav.messages')}>
      {body()}
      {asking && (
        <Dialog title={t('talk.help')} onClose={close}>
          <Composer circle={own.id} kind="help" onSent={close} />
        </Dialog>
      )}
    </Page>
  );
}
