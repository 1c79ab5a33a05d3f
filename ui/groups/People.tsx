import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { ROUTES } from '../../shared/groups/routes.ts';
import type { Accused, GroupView } from '../../shared/groups/view.ts';
import { t } from '../../shared/messages/index.ts';
import { Card } from '../design/Card.tsx';
import { Code } from '../design/Code.tsx';
import { Row } from '../design/Layout.tsx';
import { Meter } from '../design/Meter.tsx';
import { Notice } from '../design/Notice.tsx';
import { Tag } from '../design/Tag.tsx';
import { AskFirst } from './AskFirst.tsx';

/** A meter draws a segment for each unit. */
const SEGMENTS = 10;

function Meters({ meters }: Pick<Accused, 'meters'>): ReactNode {
  return (
    <>
      {ROUTES.map((route) => {
        const { votes, needed } = meters[route];
        const max = Math.min(needed, SEGMENTS);
        return (
          <Meter
            key={route}
            label={t(`group.meter.${route}`)}
            value={(votes * max) / needed}
            max={max}
            valueText={t('meter.value', { weight: votes, needed })}
            tone="caution"
          />
        );
      })}
      <p className="muted small">{t('group.meter.either')}</p>
    </>
  );
}

function Person({ person, group }: { person: Accused; group: GroupView }): ReactNode {
  const { key: member, name, number, meters, voted, gone, admin } = person;
  const words = (deed: 'vote' | 'remove'): Omit<Parameters<typeof AskFirst>[0], 'children'> => ({
    label: t(`group.${deed}`),
    title: t(`group.${deed}.title`, { name }),
    deed: { do: deed, group: group.id, member },
    button: {
      'aria-label': t('group.about', { deed: t(`group.${deed}`), name }),
      variant: deed === 'vote' ? 'secondary' : 'quiet',
    },
  });
  return (
    <Card title={name} aside={(gone || admin) && <Tag>{t(gone ? 'group.gone' : 'group.organiser')}</Tag>}>
      {number !== null && <Code large>{number}</Code>}
      {number !== null && !group.confirmsNumbers && <p className="muted">{t('group.line.unconfirmed')}</p>}
      {number === null && meters.members.votes > 0 && <Meters meters={meters} />}
      {number === null && (
        <Row gap={2}>
          {voted ? (
            <Tag icon={Check}>{t('group.voted')}</Tag>
          ) : (
            <AskFirst {...words('vote')} understood={t('group.vote.understood')}>
              <Notice tone="danger" title={t('group.vote.warning')}>
                {t('group.vote.body')}
              </Notice>
              <Meters meters={meters} />
            </AskFirst>
          )}
          {group.me.admin && !admin && !gone && (
            <AskFirst {...words('remove')}>
              <p>{t('group.remove.body')}</p>
            </AskFirst>
          )}
        </Row>
      )}
    </Card>
  );
}

export function People({ group }: { group: GroupView }): ReactNode {
  if (group.people.length === 0) return <p className="muted">{t('group.people.none')}</p>;
  return group.people.map((person) => <Person key={person.key} person={person} group={group} />);
}
