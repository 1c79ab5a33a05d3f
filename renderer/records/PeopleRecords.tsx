import { Scale } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { plainName } from '../../shared/identity/plain-name.ts';
import type { Output } from '../../shared/ipc/contract.ts';
import { INPUT_LIMITS } from '../../shared/ipc/limits.ts';
import { formatDate } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import type { RecordsView } from '../../shared/records/views.ts';
import { Card } from '../../ui/design/Card.tsx';
import { Initial } from '../../ui/design/Emblem.tsx';
import { Item, Items } from '../../ui/design/Item.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { RemarkField, requireAnswer } from '../../ui/design/RemarkField.tsx';
import { SearchField } from '../../ui/design/SearchField.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { toast } from '../../ui/design/Toasts.tsx';
import { act } from '../app/bridge.ts';
import { useIsAdministrator } from '../session/session.ts';
import { PinButton } from '../staff/PinButton.tsx';

const SHOWN = 50;

function Person({ record }: { record: RecordsView['people'][number] }): ReactNode {
  const { id, name: person, membership, hold, erasesAt } = record;
  const [reason, setReason] = useState('');
  const [exported, setExported] = useState<Output<'records.export'>>(null);
  const canChange = useIsAdministrator();
  const words = (
    deed: 'export' | 'hold' | 'release' | 'erase',
  ): Pick<Parameters<typeof PinButton>[0], 'label' | 'title' | 'submit' | 'button'> => ({
    label: t(`records.${deed}`),
    button: {
      variant: 'quiet',
      'aria-label': t('staff.deedFor', { deed: t(`records.${deed}`), name: person }),
    },
    title: t(`records.${deed}.title`, { person }),
    submit: t(`records.${deed}.submit`),
  });
  return (
    <Item
      emblem={<Initial name={person} />}
      end={
        <Row gap={1}>
          <PinButton
            {...words('export')}
            onPin={(pin) => act('records.export', { person: id, pin }).then(setExported)}
          >
            <p>{t('records.export.body', { person })}</p>
          </PinButton>
          {canChange && hold && (
            <PinButton
              {...words('release')}
              onPin={(pin) => act('records.setHold', { person: id, reason: null, pin })}
            >
              <p>{t('records.release.body')}</p>
            </PinButton>
          )}
          {canChange && !hold && (
            <PinButton
              {...words('hold')}
              check={() => requireAnswer('reason', reason)}
              onPin={(pin) => act('records.setHold', { person: id, reason, pin })}
            >
              {(task) => (
                <>
                  <p>{t('records.hold.body')}</p>
                  <RemarkField
                    label={t('records.hold.reason')}
                    value={reason}
                    onChange={setReason}
                    error={task.errorAt('reason')}
                    autoFocus
                  />
                </>
              )}
            </PinButton>
          )}
          {canChange && !hold && membership === 'ended' && (
            <PinButton
              {...words('erase')}
              danger
              onPin={(pin) =>
                act('records.erase', { person: id, pin }).then(() => toast(t('records.erase.done')))
              }
            >
              <p>{t('records.erase.body')}</p>
            </PinButton>
          )}
        </Row>
      }
    >
      <Row gap={2}>
        <strong>{person}</strong>
        {membership === 'ended' && <Tag>{t('membership.ended')}</Tag>}
        {hold && (
          <Tag tone="caution" icon={Scale}>
            {t('records.held')}
          </Tag>
        )}
      </Row>
      {hold && (
        <span className="muted small">{t('records.held.by', { ...hold, date: formatDate(hold.at) })}</span>
      )}
      {erasesAt !== null && (
        <span className="muted small">{t('records.erasesAt', { date: formatDate(erasesAt) })}</span>
      )}
      {exported && (
        <Notice tone="good" role="status" title={t('export.done', { entries: exported.entries })}>
          {exported.path}
        </Notice>
      )}
    </Item>
  );
}

export function PeopleRecords({ people }: Pick<RecordsView, 'people'>): ReactNode {
  const [search, setSearch] = useState('');
  const found = people.filter(({ name }) => plainName(name).includes(plainName(search)));
  return (
    <Card title={t('records.people')} description={t('records.people.body')}>
      {people.length > 6 && (
        <SearchField
          label={t('people.search')}
          value={search}
          onChange={setSearch}
          maxLength={INPUT_LIMITS.name}
        />
      )}
      {found.length === 0 ? (
        <p className="muted">{t(people.length === 0 ? 'people.none.title' : 'people.noMatch.title')}</p>
      ) : (
        <Items>
          {found.slice(0, SHOWN).map((record) => (
            <Person key={record.id} record={record} />
          ))}
        </Items>
      )}
      {found.length > SHOWN && (
        <p className="muted small">{t('records.more', { count: found.length - SHOWN })}</p>
      )}
    </Card>
  );
}
