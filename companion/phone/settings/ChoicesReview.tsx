import type { ReactNode } from 'react';
import { formatMoment } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import { markChecked, type ChoiceChange, type ChangedChoices } from '../../../shared/phone/choices-review.ts';
import type { OwnView } from '../../../shared/phone/own-view.ts';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Item, Items } from '../../../ui/design/Item.tsx';
import { usePhone } from '../state.ts';

/** The choices that came back to a new phone, for its owner to check. */
export function ChoicesReview({ own, review }: { own: OwnView; review: ChangedChoices }): ReactNode {
  const phone = usePhone();
  function line({ member, isTold, since }: ChoiceChange): string {
    const name = own.members.find(({ id }) => id === member)?.name ?? t('name.member');
    const state = isTold ? 'told' : 'stopped';
    if (since === null) return t(`prefs.review.${state}`, { name });
    return t(`prefs.review.${state}.since`, { name, when: formatMoment(since) });
  }
  return (
    <Card title={t('prefs.review')} description={t('prefs.review.body')}>
      <Items>
        {(['responders', 'duressContacts'] as const)
          .filter((about) => review[about].length > 0)
          .map((about) => (
            <Item key={about}>
              <strong>{t(`prefs.${about}`)}</strong>
              {review[about].map((change) => (
                <span key={change.member} className="small">
                  {line(change)}
                </span>
              ))}
            </Item>
          ))}
        {review.supportCard && (
          <Item>
            <strong>{t('prefs.support')}</strong>
            <span className="small">{t('prefs.review.support')}</span>
          </Item>
        )}
      </Items>
      <Button variant="primary" onPress={() => markChecked(phone.account, review)}>
        {t('prefs.review.done')}
      </Button>
    </Card>
  );
}
