import { HardDrive, LogOut, MailCheck, ScrollText, ShieldQuestionMark, WifiOff } from 'lucide-react';
import { useCallback, useState, type ReactNode } from 'react';
import type { FamilyView, FollowedPerson } from '../../shared/care/family.ts';
import { formatMoment } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { ActionButton } from '../design/ActionButton.tsx';
import { Initial } from '../design/Emblem.tsx';
import { EmptyState } from '../design/EmptyState.tsx';
import { FirstFew } from '../design/FirstFew.tsx';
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
import { Invitations, UnacceptedReaders } from './Invitations.tsx';
import { LogPanel } from './LogPanel.tsx';
import { LinkNotice, LinkToUse } from './MailedLink.tsx';
import type { FamilyPort } from './port.ts';
import { LogOrDoses } from './record/LogOrDoses.tsx';
import { NoticeToAnswer, ReviewButtons } from './Reviewing.tsx';
import { ReviewSeveral } from './ReviewSeveral.tsx';
import { AlarmNotice, Checked, MailNotice, OutdatedNotice, OutdatedTag, TabletTags } from './Standing.tsx';

interface Props {
  port: FamilyPort;
}

/** The counts would reassure, so there are none for a log that was altered, not understood or not fetched. */
function standing({ alarm, outdated, stale, urgent, unreviewed }: FollowedPerson): string | undefined {
  return alarm || stale || outdated === 'here' ? undefined : t('family.standing', { urgent, unreviewed });
}

function PersonLog({
  port,
  person,
  onBack,
}: Props & { person: FollowedPerson; onBack?: () => void }): ReactNode {
  const { id: log, name } = person;
  const pictures = useCallback((hash: string) => port.picture(log, hash), [port, log]);
  return (
    <PictureSource value={pictures}>
      <Page
        title={t('family.title', { name })}
        description={standing(person)}
        back={onBack && { label: t('family.everyone'), onPress: onBack }}
      >
        <LogOrDoses name={name} port={port.doses(log)}>
          <LogPanel
            order="urgent"
            load={(query) => port.log(log, query)}
            onExport={(format) => port.save(log, format)}
            actions={(entry) => <ReviewButtons port={port} log={log} entry={entry} />}
            tools={(view) => <ReviewSeveral port={port} log={log} waiting={view.unreviewed} />}
            above={(view) => (
              <>
                <AlarmNotice alarm={view.alarm} tablet={view.status?.tablet?.alarm} />
                <OutdatedNotice outdated={view.outdated} reader="family" />
                {person.stale && (
                  <Notice tone="caution" icon={WifiOff} title={t('family.stale.title')}>
                    {t('family.stale.body')}
                  </Notice>
                )}
                {view.notices.map((notice) => (
                  <NoticeToAnswer key={notice.index} port={port} log={log} notice={notice} />
                ))}
                <MailNotice mail={view.status?.mail} />
                <UnacceptedReaders readers={view.readers} />
                {person.comparedWith === 'nothing' && !view.alarm && (
                  <Notice icon={ShieldQuestionMark} title={t('family.firstRead.title')}>
                    {t('family.firstRead.body')}
                  </Notice>
                )}
                {view.status?.builtIn && (
                  <Notice icon={HardDrive} title={t('builtIn.family.title')}>
                    {t('builtIn.family.body')}
                  </Notice>
                )}
                <Row gap={2}>
                  <Checked view={view} />
                  {person.comparedWith === 'digest' && !view.alarm && (
                    <Tag tone="good" icon={MailCheck}>
                      {t('family.digestFits')}
                    </Tag>
                  )}
                  {view.status?.tablet && <TabletTags health={view.status.tablet} />}
                </Row>
              </>
            )}
          />
        </LogOrDoses>
      </Page>
    </PictureSource>
  );
}

function People({ port, view }: Props & { view: FamilyView }): ReactNode {
  const { people, unread, invited } = view;
  const [chosen, setChosen] = useState(view.asked);
  const isOnly = people.length === 1 && unread.coming === 0;
  const person = isOnly ? people[0] : people.find(({ id }) => id === chosen);
  if (person)
    return (
      <PersonLog
        key={person.id}
        port={port}
        person={person}
        onBack={isOnly ? undefined : () => setChosen(null)}
      />
    );
  const isEmpty = people.length + unread.coming + unread.failed + invited.invitations.length === 0;
  return (
    <Page
      title={t(
        people.length === 0 && invited.invitations.length > 0 ? 'family.nobodyYet' : 'family.everyone',
      )}
    >
      {isEmpty && (
        <EmptyState icon={ScrollText} title={t('family.nobody.title')} body={t('family.nobody.body')} />
      )}
      {people.length > 0 && (
        <FirstFew items={people}>
          {(shown) => (
            <Tiles>
              {shown.map((one) => (
                <Tile
                  key={one.id}
                  emblem={<Initial name={one.name} />}
                  title={one.name}
                  hint={one.stale ? t('family.stale.title') : standing(one)}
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
        </FirstFew>
      )}
      {unread.coming > 0 && (
        <p className="muted" role="status">
          {t('family.coming', { count: unread.coming })}
        </p>
      )}
    </Page>
  );
}

/** The whole of the family view, in the console and in a browser. */
export function FamilyScreens({ port }: Props): ReactNode {
  const { value: view, problem } = useWatched('family', () => port.view());
  if (problem !== undefined) return <LoadProblem problem={problem} />;
  if (!view) return <Loading />;
  const { link } = view;
  if (link && 'person' in link && link.person === null) return <LinkToUse port={port} to={link.is} />;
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
      {link && <LinkNotice port={port} link={link} />}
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
          {view.unread.failed > 0 && (
            <Notice
              tone="caution"
              role="alert"
              title={t('family.failed.title', { count: view.unread.failed })}
            >
              {t('family.failed.body')}
            </Notice>
          )}
          {view.people.length > 0 && <Invitations port={port} view={view} />}
          <People port={port} view={view} />
          {view.people.length === 0 && <Invitations port={port} view={view} />}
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
