import { HardDrive, LogOut, ScrollText, WifiOff } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import type { FamilyView } from '../../shared/care/family.ts';
import type { LogSummary } from '../../shared/care/log-view.ts';
import { formatMoment } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { ActionButton } from '../design/ActionButton.tsx';
import { Initial } from '../design/Emblem.tsx';
import { EmptyState } from '../design/EmptyState.tsx';
import { Row, Stack } from '../design/Layout.tsx';
import { LoadProblem } from '../design/LoadProblem.tsx';
import { Notice } from '../design/Notice.tsx';
import { Page } from '../design/Page.tsx';
import { PictureSource } from '../design/Picture.tsx';
import { Loading } from '../design/Spinner.tsx';
import { Tag } from '../design/Tag.tsx';
import { Tile, Tiles } from '../design/Tile.tsx';
import { useWatched } from '../design/watch.ts';
import { FamilySignIn } from './FamilySignIn.tsx';
import { LogPanel } from './LogPanel.tsx';
import type { FamilyPort } from './port.ts';
import { NoticeToAnswer, ReviewButtons } from './Reviewing.tsx';
import { AlarmNotice, Checked, MailNotice, OutdatedNotice, OutdatedTag, TabletTags } from './Standing.tsx';

interface Props {
  port: FamilyPort;
}

/** The counts would reassure, so there are none for a log that was altered or not understood. */
function standing({ alarm, outdated, urgent, unreviewed }: LogSummary): string | undefined {
  return alarm || outdated === 'here' ? undefined : t('family.standing', { urgent, unreviewed });
}

function PersonLog({ port, person, onBack }: Props & { person: LogSummary; onBack?: () => void }): ReactNode {
  const { id: log, name } = person;
  const pictures = useCallback((hash: string) => port.picture(log, hash), [port, log]);
  return (
    <PictureSource value={pictures}>
      <Page
        title={t('family.title', { name })}
        description={standing(person)}
        back={onBack && { label: t('family.everyone'), onPress: onBack }}
      >
        <LogPanel
          order="urgent"
          load={(query) => port.log(log, query)}
          onExport={(format) => port.save(log, format)}
          actions={(entry) => <ReviewButtons port={port} log={log} entry={entry} />}
          above={(view) => (
            <>
              <AlarmNotice alarm={view.alarm} tablet={view.status?.tablet?.alarm} />
              <OutdatedNotice outdated={view.outdated} reader="family" />
              {view.notices.map((notice) => (
                <NoticeToAnswer key={notice.index} port={port} log={log} notice={notice} />
              ))}
              <MailNotice mail={view.status?.mail} />
              {view.status?.builtIn && (
                <Notice icon={HardDrive} title={t('builtIn.family.title')}>
                  {t('builtIn.family.body')}
                </Notice>
              )}
              <Row gap={2}>
                <Checked view={view} />
                {view.status?.tablet && <TabletTags health={view.status.tablet} />}
              </Row>
            </>
          )}
        />
      </Page>
    </PictureSource>
  );
}

function People({ port, view: { people } }: Props & { view: FamilyView }): ReactNode {
  const [chosen, setChosen] = useState<string | null>(null);
  const person = people.length === 1 ? people[0] : people.find(({ id }) => id === chosen);
  if (person)
    return (
      <PersonLog
        key={person.id}
        port={port}
        person={person}
        onBack={people.length > 1 ? () => setChosen(null) : undefined}
      />
    );
  return (
    <Page title={t('family.everyone')}>
      {people.length === 0 ? (
        <EmptyState icon={ScrollText} title={t('family.nobody.title')} body={t('family.nobody.body')} />
      ) : (
        <Tiles>
          {people.map((one) => (
            <Tile
              key={one.id}
              emblem={<Initial name={one.name} />}
              title={one.name}
              hint={standing(one)}
              tags={
                one.alarm ? (
                  <Tag tone="danger">{t('alarm.title')}</Tag>
                ) : (
                  one.outdated && <OutdatedTag outdated={one.outdated} />
                )
              }
              onPress={() => setChosen(one.id)}
            />
          ))}
        </Tiles>
      )}
    </Page>
  );
}

/** The whole of the family view, in the console and in a browser. */
export function FamilyScreens({ port }: Props): ReactNode {
  const { value: view, problem } = useWatched('family', () => port.view());
  if (problem !== undefined) return <LoadProblem problem={problem} />;
  if (!view) return <Loading />;
  const blind = view.blindSince !== null && (
    <Notice
      tone="caution"
      icon={WifiOff}
      role="alert"
      title={t('blind.title', { since: formatMoment(view.blindSince) })}
    >
      {t('family.blind')}
    </Notice>
  );
  return (
    <Stack gap={5}>
      {blind}
      {view.email === null ? (
        <div className="prose">
          <FamilySignIn port={port} view={view} />
        </div>
      ) : (
        <>
          {view.missing > 0 && (
            <Notice tone="danger" role="alert" title={t('family.missing.title', { count: view.missing })}>
              {t('family.missing.body')}
              <ActionButton run={() => port.dismissMissing()}>{t('family.missing.dismiss')}</ActionButton>
            </Notice>
          )}
          <People port={port} view={view} />
          <Row spread>
            <span className="muted small">{t('family.as', { email: view.email })}</span>
            <ActionButton variant="quiet" icon={LogOut} run={() => port.signOut()}>
              {t('nav.signOut')}
            </ActionButton>
          </Row>
        </>
      )}
    </Stack>
  );
}
