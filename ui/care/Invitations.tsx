/** A relative's own invitations, and who else has not accepted theirs. */
import { MailX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FamilyView } from '../../shared/care/family.ts';
import type { ReaderView } from '../../shared/care/log-view.ts';
import type { InvitationState } from '../../shared/care/readers.ts';
import { formatList, formatMoment } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { ActionButton } from '../design/ActionButton.tsx';
import { Card } from '../design/Card.tsx';
import { Disclosure } from '../design/Disclosure.tsx';
import { Initial } from '../design/Emblem.tsx';
import { Item, Items } from '../design/Item.tsx';
import { Row, Stack } from '../design/Layout.tsx';
import { Notice } from '../design/Notice.tsx';
import type { FamilyPort } from './port.ts';

export function hasNotAccepted(standing: ReaderView['standing']): standing is InvitationState | 'withdrawn' {
  return standing !== null && standing !== 'following' && standing !== 'unsent';
}

export function UnacceptedReaders({ readers }: { readers: ReaderView[] }): ReactNode {
  const names = readers.flatMap(({ name, standing }) => (hasNotAccepted(standing) ? [name] : []));
  if (names.length === 0) return null;
  return (
    <Notice
      icon={MailX}
      title={t('family.invited.others.title', { names: formatList(names), count: names.length })}
    >
      {t('family.invited.others.body')}
    </Notice>
  );
}

/** Beside a log that is followed they are folded, so that no number of them can push it down the page. */
export function Invitations({ port, view }: { port: FamilyPort; view: FamilyView }): ReactNode {
  const { invitations, more } = view.invited;
  if (invitations.length === 0) return null;
  const title = t('family.invited.title', { count: invitations.length + more });
  const list = (
    <>
      <Items>
        {invitations.map(({ log, person, by, at }) => (
          <Item
            key={log}
            emblem={<Initial name={person} />}
            end={
              <Row gap={2}>
                <ActionButton
                  compact
                  aria-label={t('family.invited.accept.for', { person })}
                  run={() => port.answerInvitation({ log, accepts: true })}
                >
                  {t('family.invited.accept')}
                </ActionButton>
                <ActionButton
                  variant="quiet"
                  compact
                  aria-label={t('family.invited.decline.for', { person })}
                  run={() => port.answerInvitation({ log, accepts: false })}
                >
                  {t('family.invited.decline')}
                </ActionButton>
              </Row>
            }
          >
            <strong>{t('family.title', { name: person })}</strong>
            <span className="muted small">
              {by === null
                ? t('family.invited.moved', { time: formatMoment(at) })
                : t('family.invited.by', { by, time: formatMoment(at) })}
            </span>
            {log === view.asked && <span className="small">{t('family.invited.asked')}</span>}
          </Item>
        ))}
      </Items>
      {more > 0 && <p className="muted small">{t('family.invited.more', { count: more })}</p>}
    </>
  );
  return view.people.length > 0 ? (
    <Disclosure label={title} startsOpen={invitations[0]?.log === view.asked}>
      <Stack gap={3}>
        <p className="muted">{t('family.invited.body')}</p>
        {list}
      </Stack>
    </Disclosure>
  ) : (
    <Card title={title} description={t('family.invited.body')}>
      {list}
    </Card>
  );
}
