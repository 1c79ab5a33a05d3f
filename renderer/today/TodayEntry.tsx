import { Check, HandHelping, HardDrive, KeyRound, Lock, Siren, Smartphone } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SignedKind } from '../../shared/audit/facts.ts';
import { t } from '../../shared/messages/index.ts';
import { CloseAlert } from './CloseAlert.tsx';
import { AlertNotes, HandlingButtons, type Entry } from './Handling.tsx';
import { StaffAlert } from './StaffAlert.tsx';
import { Deadline } from '../app/Deadline.tsx';
import { openPerson, type PersonTab } from '../app/navigation.ts';
import { useWhen } from '../session/status.ts';
import { BeaconDoubt, CopyPosition, describePosition } from '../circles/case/Beacons.tsx';
import { EVENT_LOOKS } from '../circles/case/History.tsx';
import { VoteMeter } from '../circles/case/VoteMeter.tsx';
import { DeliveryTag, describeDelivery, DiscardButton } from '../circles/Deliveries.tsx';
import { LEVEL_LOOKS } from '../../ui/design/LevelTag.tsx';
import { Unverified } from '../circles/MessagesTab.tsx';
import { Proposal } from '../circles/Proposal.tsx';
import { Button } from '../../ui/design/Button.tsx';
import { DuressGuide } from '../../ui/design/DuressGuide.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { InvitationCard, NewsCard, UnreadableCard } from './NewsCards.tsx';
import { TodayCard } from './TodayCard.tsx';

const SIGNED_ON: Record<SignedKind, PersonTab> = {
  accept: 'circle',
  leave: 'circle',
  welcome: 'circle',
  concern: 'case',
  clear: 'case',
  rotate: 'case',
  'confirmed-in-person': 'case',
  vouch: 'recovery',
  object: 'recovery',
};

export function TodayEntry({ item }: { item: Entry }): ReactNode {
  const when = useWhen();
  const { id = '', name: person = '' } = item.person ?? {};
  const notes = <AlertNotes item={item} />;
  const open = (label: string, tab: PersonTab, pressing: boolean): ReactNode => (
    <Button variant={pressing ? 'primary' : 'secondary'} onPress={() => openPerson(id, tab)}>
      {label}
    </Button>
  );
  const done = <CloseAlert item={item} />;

  switch (item.type) {
    case 'beacon':
      return (
        <TodayCard
          notes={notes}
          icon={Siren}
          tone="danger"
          title={t('beacon.title', { person })}
          body={describePosition(item)}
          time={when(item.time)}
          state={<BeaconDoubt phone={item.phone} />}
        >
          <HandlingButtons item={item} />
          {open(t('today.open'), 'case', false)}
          <CopyPosition position={item.position} />
          {done}
        </TodayCard>
      );
    case 'help':
      return (
        <TodayCard
          notes={notes}
          icon={HandHelping}
          tone="danger"
          title={t('help.title', { person })}
          body={item.text}
          time={when(item.time)}
          state={item.unverified && <Unverified />}
        >
          <HandlingButtons item={item} />
          {open(t('today.open'), 'messages', false)}
          {done}
        </TodayCard>
      );
    case 'duress':
      return (
        <TodayCard
          notes={
            <>
              <DuressGuide person={person} steps={item.steps} />
              {notes}
            </>
          }
          icon={Siren}
          tone="danger"
          title={t('forced.title', { person })}
          time={when(item.time)}
        >
          <HandlingButtons item={item} />
          {done}
        </TodayCard>
      );
    case 'staff':
      return <StaffAlert item={item} done={done} />;
    case 'news':
      return <NewsCard item={item} done={done} />;
    case 'unreadable':
      return <UnreadableCard item={item} done={done} />;
    case 'invitation':
      return <InvitationCard item={item} done={done} />;
    case 'proposal':
      return <Proposal proposal={item} />;
    case 'case': {
      const { level, deadline, meter, voted } = item;
      const flagged = level === 'flagged';
      return (
        <TodayCard
          notes={notes}
          {...LEVEL_LOOKS[level]}
          title={t(`today.case.${level}`, { person })}
          body={t(`today.case.${level}.body`, { person })}
          time={
            deadline === null ? (
              t('today.since', { since: when(item.since) })
            ) : (
              <Deadline
                until={deadline}
                label={t(flagged ? 'countdown.flagged' : 'countdown.rotating')}
                tone={LEVEL_LOOKS[level].tone}
              />
            )
          }
          state={
            meter &&
            (flagged || meter.weight > 0) && (
              <VoteMeter meter={meter} toward={flagged ? 'suspend' : 'rotate'} />
            )
          }
        >
          {open(t('today.case.review'), 'case', deadline !== null && !voted)}
          {voted && <Tag icon={Check}>{t('today.case.voted')}</Tag>}
        </TodayCard>
      );
    }
    case 'recovery':
      return (
        <TodayCard
          notes={notes}
          icon={KeyRound}
          tone="accent"
          title={t('today.recovery', { person })}
          body={t('today.recovery.body', { person, waiting: item.waiting })}
          time={
            item.objectUntil === null ? (
              t('today.since', { since: when(item.since) })
            ) : (
              <Deadline until={item.objectUntil} label={t('countdown.object')} />
            )
          }
        >
          {open(t('today.recovery.review'), 'recovery', false)}
        </TodayCard>
      );
    case 'lockout':
      return (
        <TodayCard
          notes={notes}
          icon={Lock}
          tone="caution"
          title={t('lockout.title', { person })}
          body={t('lockout.body', { person })}
          time={when(item.time)}
        >
          {open(t('today.open'), 'case', false)}
        </TodayCard>
      );
    case 'undoable':
      return (
        <TodayCard
          notes={notes}
          icon={Smartphone}
          tone="accent"
          title={t('undo.title', { person })}
          body={t('undo.body', { person })}
          time={<Deadline until={item.until} label={t('countdown.undo')} tone="accent" />}
        >
          {open(t('today.open'), 'case', false)}
          {done}
        </TodayCard>
      );
    case 'unsent': {
      const stale = item.state === 'stale';
      return (
        <TodayCard
          notes={notes}
          icon={HardDrive}
          tone="caution"
          title={t('delivery.unsent', { what: t(`signed.${item.kind}`), person })}
          body={describeDelivery(item)}
          time={when(item.signedAt)}
          state={<DeliveryTag state={item.state} />}
        >
          {open(t(stale ? 'delivery.again' : 'today.open'), SIGNED_ON[item.kind], stale)}
          <DiscardButton id={item.id} />
        </TodayCard>
      );
    }
    case 'notice':
      return (
        <TodayCard
          notes={notes}
          {...EVENT_LOOKS[item.event]}
          title={t(`audit.circle.${item.event}`, { person, member: '', name: '' })}
          time={when(item.time)}
        >
          {open(t('today.open'), 'case', false)}
          {done}
        </TodayCard>
      );
  }
}
