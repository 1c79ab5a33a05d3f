import { useState, type ReactNode } from 'react';
import { formatList } from '../../../shared/messages/format.ts';
import { t } from '../../../shared/messages/index.ts';
import type { ChangedChoices } from '../../../shared/phone/choices-review.ts';
import { choose } from '../../../shared/phone/deeds.ts';
import { endPretence } from '../../../shared/phone/duress.ts';
import type { Self } from '../../../shared/phone/account.ts';
import type { OwnView } from '../../../shared/phone/own-view.ts';
import { ActionButton } from '../../../ui/design/ActionButton.tsx';
import { Button } from '../../../ui/design/Button.tsx';
import { Card } from '../../../ui/design/Card.tsx';
import { Checkbox, toggled } from '../../../ui/design/Choice.tsx';
import { Item, Items } from '../../../ui/design/Item.tsx';
import { LanguageSwitch } from '../../../ui/design/LanguageSwitch.tsx';
import { Row } from '../../../ui/design/Layout.tsx';
import { Notice } from '../../../ui/design/Notice.tsx';
import { Page } from '../../../ui/design/Page.tsx';
import { RemarkField, requireAnswer } from '../../../ui/design/RemarkField.tsx';
import { chooseLanguage } from '../../language.ts';
import { ConfirmButton } from '../Confirm.tsx';
import { mayAskToNotify } from '../device.ts';
import { NumberFields, requireNumbers } from '../door/Numbers.tsx';
import { usePhone } from '../state.ts';
import { ChoicesReview } from './ChoicesReview.tsx';
import { PhraseCard } from './PhraseCard.tsx';
import { saved, titled, WaysCard } from './WaysCard.tsx';

function Told({
  own: { members, choices },
  about,
}: {
  own: OwnView;
  about: 'responders' | 'duressContacts';
}): ReactNode {
  const [edited, setEdited] = useState<string[] | null>(null);
  const nameOf = ({ name }: OwnView['members'][number]): string => name ?? t('name.member');
  const now = members.filter(({ id }) => choices[about]?.includes(id));
  const ticked = edited ?? now.map(({ id }) => id);
  const title = t(`prefs.${about}`);
  return (
    <Item
      end={
        <ConfirmButton
          {...titled(title)}
          label={t('prefs.change')}
          button={{ compact: true, 'aria-label': `${t('prefs.change')}: ${title}` }}
          onConfirmed={(account, confirmed) => choose(account, { [about]: ticked }, confirmed).then(saved)}
        >
          {() => (
            <>
              <p>{t(`prefs.${about}.body`)}</p>
              {members.map((member) => (
                <Checkbox
                  key={member.id}
                  label={nameOf(member)}
                  isSelected={ticked.includes(member.id)}
                  onChange={(isOn) => setEdited(toggled(ticked, member.id, isOn))}
                />
              ))}
            </>
          )}
        </ConfirmButton>
      }
    >
      <strong>{title}</strong>
      <span className="muted small">
        {now.length > 0
          ? formatList(now.map(nameOf))
          : t(about === 'responders' ? 'prefs.everyone' : 'prefs.nobody')}
      </span>
    </Item>
  );
}

function Support({
  own,
  issuer: { key, name },
}: {
  own: OwnView;
  issuer: Self['issuers'][number];
}): ReactNode {
  const [detail, setDetail] = useState('');
  const isLeft = own.choices.supportCard?.issuer === key;
  const card = (): { issuer: string; detail: string } | null =>
    isLeft ? null : { issuer: key, detail: requireAnswer('detail', detail) };
  return (
    <Card title={t('prefs.support')} description={t('prefs.support.body', { issuer: name })}>
      {isLeft && own.supportCardWaits && <Notice tone="caution">{t('prefs.support.waits')}</Notice>}
      <ConfirmButton
        {...titled(t(isLeft ? 'prefs.support.take' : 'prefs.support.leave'))}
        check={card}
        onConfirmed={(account, confirmed) => choose(account, { supportCard: card() }, confirmed).then(saved)}
      >
        {(task) =>
          !isLeft && (
            <RemarkField
              label={t('prefs.support.detail')}
              value={detail}
              onChange={setDetail}
              error={task.errorAt('detail')}
            />
          )
        }
      </ConfirmButton>
    </Card>
  );
}

function Numbers(): ReactNode {
  const { lockScreen } = usePhone();
  const [numbers, setNumbers] = useState(lockScreen.state.emergency);
  return (
    <ConfirmButton
      {...titled(t('sos.numbers'))}
      check={() => requireNumbers(numbers)}
      // Or whoever forces it could have the emergency button ring them.
      onConfirmed={(_, { duress }) =>
        lockScreen.change(duress ? {} : { emergency: requireNumbers(numbers) }).then(saved)
      }
    >
      {(task) => <NumberFields task={task} value={numbers} onChange={setNumbers} />}
    </ConfirmButton>
  );
}

export function Settings({
  own,
  review,
  issuers,
  onRecover,
}: {
  own: OwnView;
  review: ChangedChoices | null;
  issuers: Self['issuers'];
  onRecover: () => void;
}): ReactNode {
  return (
    <Page title={t('shell.nav.settings')}>
      {review && <ChoicesReview own={own} review={review} />}
      {own.members.length > 0 && (
        <Card title={t('prefs.who')}>
          <Items>
            <Told own={own} about="responders" />
            <Told own={own} about="duressContacts" />
          </Items>
        </Card>
      )}
      <WaysCard />
      <PhraseCard state={own.phrase} />
      {issuers
        .filter(({ until }) => until === null)
        .map((issuer) => (
          <Support key={issuer.key} own={own} issuer={issuer} />
        ))}
      <Card title={t('prefs.alerts')} description={t('prefs.alerts.body')}>
        {mayAskToNotify() && (
          <ActionButton run={() => Notification.requestPermission()}>{t('prefs.alerts.on')}</ActionButton>
        )}
      </Card>
      <Row gap={2}>
        <Numbers />
        <ConfirmButton
          {...titled(t('prefs.refresh'))}
          submit={t('action.continue')}
          endsDuress
          onConfirmed={(account, { duress }) => endPretence(account, duress)}
        >
          <p>{t('prefs.refresh.body')}</p>
        </ConfirmButton>
        <Button onPress={onRecover}>{t('back.title')}</Button>
        <LanguageSwitch onChoose={chooseLanguage} />
      </Row>
    </Page>
  );
}
