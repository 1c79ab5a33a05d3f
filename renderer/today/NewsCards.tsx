/** What Today shows of a circle that is neither a case nor a call for help. */
import {
  LockOpen,
  MailOpen,
  MessageSquareOff,
  Smartphone,
  UserMinus,
  UserPlus,
  type LucideIcon,
} from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../shared/messages/index.ts';
import { AlertNotes, type Entry } from './Handling.tsx';
import { openPerson } from '../app/navigation.ts';
import { useWhen } from '../session/status.ts';
import { Join } from '../circles/Join.tsx';
import { Button } from '../../ui/design/Button.tsx';
import { TodayCard } from './TodayCard.tsx';

interface Props<T extends Entry['type']> {
  item: Entry & { type: T };
  done: ReactNode;
}

const ICONS: Record<Props<'news'>['item']['about'], LucideIcon> = {
  joined: UserPlus,
  removed: UserMinus,
  'removed-you': UserMinus,
  restored: Smartphone,
  reopened: LockOpen,
  erased: Smartphone,
};

export function NewsCard({ item, done }: Props<'news'>): ReactNode {
  const when = useWhen();
  const { about } = item;
  const { id, name: person } = item.person;
  const isOurRemoval = about === 'removed-you';
  return (
    <TodayCard
      notes={<AlertNotes item={item} />}
      icon={ICONS[about]}
      tone={isOurRemoval || about === 'erased' ? 'caution' : 'neutral'}
      title={t(isOurRemoval ? 'person.removed.title' : `news.${about}`, {
        person,
        member: item.member ?? t('name.someone'),
      })}
      body={t(`news.${about}.body`, { person })}
      time={when(item.time)}
    >
      <Button onPress={() => openPerson(id, about === 'joined' || about === 'removed' ? 'circle' : 'case')}>
        {t('today.open')}
      </Button>
      {done}
    </TodayCard>
  );
}

export function UnreadableCard({ item, done }: Props<'unreadable'>): ReactNode {
  const when = useWhen();
  const { id, name: person } = item.person;
  return (
    <TodayCard
      notes={<AlertNotes item={item} />}
      icon={MessageSquareOff}
      tone="caution"
      title={t('today.unreadable', { person })}
      body={t('today.unreadable.body', { person })}
      time={when(item.time)}
    >
      <Button onPress={() => openPerson(id, 'consent')}>{t('messages.closed.action')}</Button>
      {done}
    </TodayCard>
  );
}

export function InvitationCard({ item, done }: Props<'invitation'>): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const when = useWhen();
  const { text, expires, safeContact } = item;
  const { name } = item.person;
  return (
    <TodayCard
      icon={MailOpen}
      tone="accent"
      title={t('invited.title', { person: name })}
      body={t('invited.body')}
      time={`${t('join.expires')} ${when(expires)}`}
    >
      <Button variant="primary" onPress={() => setOpen(true)}>
        {t('invited.action')}
      </Button>
      {done}
      {isOpen && <Join sent={{ name, text, expires, safeContact }} onClose={() => setOpen(false)} />}
    </TodayCard>
  );
}
