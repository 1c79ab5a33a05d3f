import type { ReactNode } from 'react';
import { formatMoment } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import { inviteBack } from '../../../shared/phone/deeds.ts';
import { markChecked, type RosterChange } from '../../../shared/phone/lately.ts';
import { ActionButton } from '../../../ui/design/ActionButton.tsx';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Initial } from '../../../ui/design/Emblem.tsx';
import { Item, Items } from '../../../ui/design/Item.tsx';
import { Page } from '../../../ui/design/Page.tsx';
import { ConfirmButton } from '../Confirm.tsx';
import { usePhone } from '../state.ts';
import { RemoveButton, Verified } from './OwnCircle.tsx';

/** One press for a verified organisation. A person may be someone whom the owner removed, or a plant with a friend's name. */
function Choice({
  change: { member, verified, now, what, name: known },
  name,
}: {
  change: RosterChange;
  name: string;
}): ReactNode {
  const phone = usePhone();
  const label = t('changes.invite.label', { name });
  if (now === 'member') return <RemoveButton member={member} name={name} verified={verified} />;
  if (now !== 'out')
    return (
      <strong className="small" role="status">
        {t(`changes.${now}`)}
      </strong>
    );
  // Nobody could tell a nameless friend from a plant.
  if (known === null || what === 'admission-undone') return null;
  if (verified) {
    return (
      <ActionButton
        variant="primary"
        aria-label={label}
        run={() => inviteBack(phone.account, member, { duress: false })}
      >
        {t('changes.invite')}
      </ActionButton>
    );
  }
  return (
    <ConfirmButton
      label={t('changes.invite')}
      button={{ compact: true, 'aria-label': label }}
      title={t('changes.invite.title', { name })}
      submit={t('changes.invite')}
      onConfirmed={(account, confirmed) => inviteBack(account, member, confirmed)}
    >
      <p>{t('changes.invite.body')}</p>
    </ConfirmButton>
  );
}

/** The first screen of a restored phone. */
export function Lately({ changes, alerts }: { changes: RosterChange[]; alerts: ReactNode }): ReactNode {
  const phone = usePhone();
  return (
    <Page title={t('changes.title')} description={t('changes.body')}>
      {alerts}
      <Card title={t('changes.list')}>
        <Items>
          {changes.map((change) => {
            const name = change.name ?? t('name.someone');
            return (
              <Item
                key={change.member}
                emblem={<Initial name={name} />}
                end={<Choice change={change} name={name} />}
              >
                <strong>{name}</strong>
                {change.verified && <Verified />}
                <span className="muted small">
                  {t(`changes.${change.what}`, { when: formatMoment(change.time) })}
                </span>
                {change.approvedUndone && change.what !== 'approved' && (
                  <span className="small">{t('changes.approved.also')}</span>
                )}
                {change.name === null && change.now === 'out' && (
                  <span className="muted small">{t('changes.nameless')}</span>
                )}
              </Item>
            );
          })}
        </Items>
      </Card>
      <Button onPress={() => markChecked(phone.account)}>{t('changes.done')}</Button>
    </Page>
  );
}
