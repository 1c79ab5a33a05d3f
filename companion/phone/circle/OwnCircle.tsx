import { BadgeCheck, UserPlus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../../shared/messages/index.ts';
import { admit, dismiss, invite, remove } from '../../../shared/phone/deeds.ts';
import type { OwnView, Person } from '../../../shared/phone/own-view.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Checkbox } from '../../../ui/design/Choice.tsx';
import { Code } from '../../../ui/design/Code.tsx';
import { Initial } from '../../../ui/design/Emblem.tsx';
import { Item, Items } from '../../../ui/design/Item.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { Page } from '../../../ui/design/Page.tsx';
import { Tag } from '../../../ui/design/Tag.tsx';
import { ConfirmButton } from '../Confirm.tsx';
import { LinkButton } from '../LinkButton.tsx';
import { PhraseCard } from '../settings/PhraseCard.tsx';
import { usePhone } from '../state.ts';

export function Verified(): ReactNode {
  return (
    <Tag tone="good" icon={BadgeCheck}>
      {t('mine.verified')}
    </Tag>
  );
}

function Offer({
  offer: { acceptance, code, standing, ...offer },
}: {
  offer: OwnView['offers'][number];
}): ReactNode {
  const phone = usePhone();
  const [isContact, setContact] = useState(false);
  const name = offer.name ?? t('name.someone');
  return (
    <Card title={t('mine.offer', { name })} description={t('mine.offer.body')}>
      {standing === 'verified' && <Verified />}
      <Code large>{code}</Code>
      <Row gap={2}>
        <ConfirmButton
          label={t('mine.offer.yes')}
          button={{ variant: 'primary' }}
          title={t('mine.admit', { name })}
          submit={t('mine.admit.submit')}
          onConfirmed={(account, confirmed) => admit(account, acceptance, isContact, confirmed)}
        >
          {() => <Checkbox label={t('mine.admit.duress')} isSelected={isContact} onChange={setContact} />}
        </ConfirmButton>
        <Button variant="quiet" onPress={() => dismiss(phone.account, acceptance)}>
          {t('mine.offer.no')}
        </Button>
      </Row>
    </Card>
  );
}

export function RemoveButton({
  member,
  name,
  verified,
}: {
  member: string;
  name: string;
  verified: boolean;
}): ReactNode {
  return (
    <ConfirmButton
      label={t('mine.remove')}
      button={{ variant: 'quiet', compact: true, 'aria-label': t('mine.remove.label', { name }) }}
      title={t('mine.remove.title', { name })}
      submit={t('mine.remove.submit')}
      danger
      onConfirmed={(account, confirmed) => remove(account, member, confirmed)}
    >
      <p>{t('mine.remove.body', { verified })}</p>
    </ConfirmButton>
  );
}

function Member({ member: { id, standing, ...member } }: { member: Person }): ReactNode {
  const name = member.name ?? t('name.member');
  const verified = standing === 'verified';
  return (
    <Item emblem={<Initial name={name} />} end={<RemoveButton member={id} name={name} verified={verified} />}>
      <strong>{name}</strong>
      {verified ? <Verified /> : <span className="muted small">{t(`mine.${standing}`)}</span>}
    </Item>
  );
}

export function OwnCircle({ own: { members, offers, phrase, reach } }: { own: OwnView }): ReactNode {
  const phone = usePhone();
  const words = { title: t('mine.invite'), body: t('mine.invite.body'), qr: t('mine.invite.qr') };
  return (
    <Page title={t('shell.nav.circle')} description={t('mine.body')}>
      {offers.map((offer) => (
        <Offer key={offer.acceptance} offer={offer} />
      ))}
      {phrase === 'doubted' && <PhraseCard state={phrase} />}
      {members.length > 0 && (
        <Card title={t('mine.members')}>
          <Items>
            {members.map((member) => (
              <Member key={member.id} member={member} />
            ))}
          </Items>
        </Card>
      )}
      {!phone.lockScreen.state.guarded && !reach.retire && (
        <Notice tone={reach.suspend ? undefined : 'caution'}>
          {t(reach.suspend ? 'small.rotate' : 'small.suspend')}
        </Notice>
      )}
      {!phone.lockScreen.state.guarded && (
        <LinkButton
          variant={offers.length > 0 ? 'secondary' : 'primary'}
          icon={UserPlus}
          words={words}
          token={() => invite(phone.account)}
          answers={offers.length}
        >
          {t('mine.invite')}
        </LinkButton>
      )}
    </Page>
  );
}
