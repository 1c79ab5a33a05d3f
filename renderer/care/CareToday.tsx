import {
  Hand,
  HeartHandshake,
  Laptop,
  MessageSquareWarning,
  Pill,
  Plus,
  ShieldAlert,
  WifiOff,
} from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { CareAlert } from '../../shared/care/views.ts';
import { t } from '../../shared/messages/index.ts';
import { act } from '../app/bridge.ts';
import { go, openPersonInCare } from '../app/navigation.ts';
import { PasteDialog } from '../app/PasteDialog.tsx';
import { Query } from '../app/Query.tsx';
import { useRelay, useWhen } from '../session/status.ts';
import { TodayCard } from '../today/TodayCard.tsx';
import { OutdatedNotice } from '../../ui/care/Standing.tsx';
import { ActionButton } from '../../ui/design/ActionButton.tsx';
import { Button } from '../../ui/design/Button.tsx';
import { Initial } from '../../ui/design/Emblem.tsx';
import { EmptyState } from '../../ui/design/EmptyState.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { Page } from '../../ui/design/Page.tsx';
import { Tile, Tiles } from '../../ui/design/Tile.tsx';
import { AddressCard } from './account/AddressCard.tsx';
import { AddPerson } from './AddPerson.tsx';
import { LaggingNotice, Troubles } from './Standing.tsx';

const LOOKS = {
  help: { icon: Hand, tone: 'danger' },
  history: { icon: ShieldAlert, tone: 'danger' },
  stopped: { icon: Pill, tone: 'danger' },
  early: { icon: Pill, tone: 'danger' },
  twin: { icon: Pill, tone: 'danger' },
  missed: { icon: Pill, tone: 'caution' },
  silent: { icon: WifiOff, tone: 'caution' },
  computer: { icon: Laptop, tone: 'caution' },
  concern: { icon: MessageSquareWarning, tone: 'caution' },
} as const;

function Alert({
  alert: { log, name, entry, kind, time, sentence, remark },
}: {
  alert: CareAlert;
}): ReactNode {
  const when = useWhen();
  return (
    <TodayCard
      {...LOOKS[kind]}
      title={t(`careAlert.${kind}`, { name })}
      body={remark ? t('careAlert.remark', { sentence, remark }) : sentence}
      time={when(time)}
    >
      <ActionButton run={() => act('care.acknowledge', { log, entry })}>{t('careAlert.done')}</ActionButton>
      <Button
        variant="quiet"
        onPress={() =>
          kind === 'computer'
            ? go({ to: 'account' })
            : openPersonInCare(
                log,
                (kind === 'silent' && 'tablet') || (kind === 'twin' && 'week') || 'history',
              )
        }
      >
        {t('careAlert.open')}
      </Button>
    </TodayCard>
  );
}

export function CareToday(): ReactNode {
  const [dialog, setDialog] = useState<'add' | 'join' | null>(null);
  const { state } = useRelay();
  const close = (): void => setDialog(null);
  const buttons = (first: boolean): ReactNode => (
    <Row>
      <Button variant={first ? 'primary' : 'secondary'} icon={Plus} onPress={() => setDialog('add')}>
        {t('addPerson.title')}
      </Button>
      <Button variant="quiet" onPress={() => setDialog('join')}>
        {t('careJoin.title')}
      </Button>
    </Row>
  );
  return (
    <Page title={t('nav.today')}>
      <Query action="care.today.get" input={{}}>
        {({ alerts, people, needsAddress }) => {
          if (people.length === 0) {
            return (
              <>
                {needsAddress && <AddressCard />}
                <EmptyState
                  icon={HeartHandshake}
                  title={t('careToday.empty.title')}
                  body={t('careToday.empty.body')}
                >
                  {buttons(!needsAddress)}
                </EmptyState>
              </>
            );
          }
          const isWatched = people.some(({ tablet, away }) => tablet.stage === 'enrolled' && !away);
          const isSound = people.every(
            ({ alarm, outdated, tablet, lagging, refused }) =>
              refused === 0 &&
              !alarm &&
              !lagging &&
              !outdated &&
              !tablet.health?.silent &&
              !tablet.health?.alarm,
          );
          return (
            <>
              {people.map(
                ({ id, name, refused, removed }) =>
                  refused > 0 &&
                  !removed && (
                    <Notice key={id} tone="danger" title={t('careToday.refused', { name })}>
                      {t('careToday.refused.body')}
                      <Row>
                        <Button onPress={() => openPersonInCare(id)}>{t('personInCare.refused.look')}</Button>
                      </Row>
                    </Notice>
                  ),
              )}
              {alerts.map((alert) => (
                <Alert key={`${alert.log} ${alert.entry}`} alert={alert} />
              ))}
              {people.map(
                ({ id, name, outdated, removed }) =>
                  !removed && <OutdatedNotice key={id} outdated={outdated} reader="caregiver" name={name} />,
              )}
              {people.map((person) => (
                <LaggingNotice key={person.id} person={person} />
              ))}
              {alerts.length === 0 && state === 'connected' && isWatched && isSound && (
                <Notice tone="good">{t('careToday.quiet')}</Notice>
              )}
              <h2>{t('careToday.people')}</h2>
              <Tiles>
                {people.map((person) => (
                  <Tile
                    key={person.id}
                    emblem={<Initial name={person.name} />}
                    title={person.name}
                    tags={<Troubles person={person} />}
                    onPress={() => openPersonInCare(person.id)}
                  />
                ))}
              </Tiles>
              {buttons(false)}
            </>
          );
        }}
      </Query>
      {dialog === 'add' && <AddPerson onClose={close} />}
      {dialog === 'join' && (
        <PasteDialog
          title={t('careJoin.title')}
          label={t('careJoin.label')}
          hint={t('careJoin.hint')}
          submit={t('careJoin.submit')}
          onText={(text) => act('care.join', { text }).then(({ log }) => openPersonInCare(log))}
          onClose={close}
        />
      )}
    </Page>
  );
}
