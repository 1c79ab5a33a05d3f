import { HardDrive, UserPlus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { familyUrl } from '../../shared/care/tokens.ts';
import type { PersonInCareView } from '../../shared/care/views.ts';
import { t } from '../../shared/messages/index.ts';
import { act } from '../app/bridge.ts';
import { CopyButton } from '../app/CopyButton.tsx';
import { hasNotAccepted } from '../../ui/care/Invitations.tsx';
import { noticeTiming } from '../../ui/care/Reviewing.tsx';
import { ActionButton } from '../../ui/design/ActionButton.tsx';
import { Button } from '../../ui/design/Button.tsx';
import { Card } from '../../ui/design/Card.tsx';
import { Initial } from '../../ui/design/Emblem.tsx';
import { Item, Items } from '../../ui/design/Item.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { useCareStatus } from './Confirm.tsx';
import { AddReader, InviteCaregiver, RedirectReader, Removal, WithdrawInvitation } from './PeopleDialogs.tsx';

export function PeopleTab({ view }: { view: PersonInCareView }): ReactNode {
  const { id: log, family, notices, caregivers, address } = view;
  const [dialog, setDialog] = useState<ReactNode>(null);
  const builtIn = useCareStatus()?.builtIn;
  const props = { log, onClose: () => setDialog(null) };

  function reader({ id, name, email, standing }: PersonInCareView['family'][number]): ReactNode {
    const isInvited = hasNotAccepted(standing);
    const notice = notices.find((one) => one.reader === id);
    const end = notice ? (
      <ActionButton
        compact
        run={() =>
          act('care.act', {
            log,
            act: { kind: 'withdraw-notice', notice: notice.index },
            reason: '',
            factor: null,
          })
        }
      >
        {t(isInvited ? 'readers.reinvite' : 'readers.withdraw')}
      </ActionButton>
    ) : isInvited ? (
      <Button
        variant="quiet"
        compact
        aria-label={t('readers.uninvite.title', { name })}
        onPress={() => setDialog(<WithdrawInvitation {...props} reader={id} name={name} />)}
      >
        {t('readers.uninvite')}
      </Button>
    ) : (
      <Row gap={1}>
        <Button
          variant="quiet"
          compact
          aria-label={t('readers.redirect.title', { name })}
          onPress={() => setDialog(<RedirectReader {...props} reader={id} name={name} />)}
        >
          {t('readers.redirect')}
        </Button>
        <Button
          variant="quiet"
          compact
          aria-label={t('readers.remove.title', { name })}
          onPress={() =>
            setDialog(<Removal {...props} name={name} act={{ kind: 'remove-reader', reader: id }} />)
          }
        >
          {t('readers.remove')}
        </Button>
      </Row>
    );
    return (
      <Item key={id} emblem={<Initial name={name} />} end={end}>
        <strong>{name}</strong>
        <span className="muted small">{email}</span>
        {standing && (
          <Tag tone={standing === 'following' ? 'good' : 'caution'}>{t(`readers.standing.${standing}`)}</Tag>
        )}
        {isInvited && <span className="muted small">{t(`readers.standing.${standing}.hint`)}</span>}
        {notice && !isInvited && (
          <>
            <Tag tone="caution">
              {notice.email === null
                ? t('readers.pending.remove')
                : t('readers.pending.redirect', { email: notice.email })}
            </Tag>
            <span className="muted small">{noticeTiming(notice)}</span>
          </>
        )}
      </Item>
    );
  }

  return (
    <>
      <Card
        title={t('readers.title')}
        description={t('readers.body')}
        aside={
          <Button
            variant={family.length === 0 ? 'primary' : 'secondary'}
            icon={UserPlus}
            onPress={() => setDialog(<AddReader {...props} />)}
          >
            {t('readers.add')}
          </Button>
        }
      >
        {family.length > 0 ? (
          <Items>{family.map(reader)}</Items>
        ) : (
          <Notice tone="caution">{t('readers.none')}</Notice>
        )}
        {address && family.some(({ standing }) => hasNotAccepted(standing) && standing !== 'withdrawn') && (
          <Notice title={t('readers.link.title')}>
            {t('readers.link.body')}
            <Row>
              <CopyButton text={familyUrl(address, { to: 'open', log })}>{t('readers.link.copy')}</CopyButton>
            </Row>
          </Notice>
        )}
        {builtIn && (
          <Notice icon={HardDrive} title={t('builtIn.caregiver.title')}>
            {t('builtIn.caregiver.body')}
          </Notice>
        )}
      </Card>
      <Card
        title={t('caregivers.title')}
        description={t('caregivers.body')}
        aside={
          <Button icon={UserPlus} onPress={() => setDialog(<InviteCaregiver {...props} />)}>
            {t('caregivers.invite')}
          </Button>
        }
      >
        <Items>
          {caregivers.map(({ key, name, email, own }) => (
            <Item
              key={key}
              emblem={<Initial name={name} tone="accent" />}
              end={
                caregivers.length > 1 && (
                  <Button
                    variant="quiet"
                    compact
                    aria-label={t('caregivers.remove.title', { name })}
                    onPress={() =>
                      setDialog(
                        <Removal {...props} name={name} act={{ kind: 'remove-caregiver', caregiver: key }} />,
                      )
                    }
                  >
                    {t('care.remove')}
                  </Button>
                )
              }
            >
              <strong>{own ? t('caregivers.own', { name }) : name}</strong>
              <span className="muted small">{email}</span>
            </Item>
          ))}
        </Items>
      </Card>
      {dialog}
    </>
  );
}
