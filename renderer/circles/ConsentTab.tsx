import { Check, Minus, TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { CircleView } from '../../shared/circles/views.ts';
import { formatDate } from '../../shared/messages/format.ts';
import { t } from '../../shared/messages/index.ts';
import { SCOPES } from '../../shared/staff/terms.ts';
import { Button } from '../../ui/design/Button.tsx';
import { Card } from '../../ui/design/Card.tsx';
import { Fact, Facts } from '../../ui/design/Facts.tsx';
import { Row } from '../../ui/design/Layout.tsx';
import { Notice } from '../../ui/design/Notice.tsx';
import { Tag } from '../../ui/design/Tag.tsx';
import { toast } from '../../ui/design/Toasts.tsx';
import { act } from '../app/bridge.ts';
import { PinButton } from '../staff/PinButton.tsx';
import { PinDialog } from '../staff/PinForm.tsx';
import { ConsentFields, NO_CONSENT, requireConsent, SafeContactField } from './ConsentFields.tsx';
import { SignDialog } from './SignDialog.tsx';

const saved = (): void => toast(t('editor.saved'));

function ConsentCard({ circle: { id, name: person, consent } }: { circle: CircleView }): ReactNode {
  const [draft, setDraft] = useState({ ...NO_CONSENT, scope: consent?.scope ?? [] });
  const [withdrawing, setWithdrawing] = useState(false);
  const isCurrent = consent !== null && !consent.expired;
  return (
    <Card
      title={t('consent.title', { person })}
      description={
        consent ? t('consent.recorded', { by: consent.by, date: formatDate(consent.at) }) : undefined
      }
      aside={
        <Tag tone={isCurrent ? 'good' : 'caution'} icon={isCurrent ? Check : TriangleAlert}>
          {consent
            ? t('consent.until', { date: formatDate(consent.expires), past: consent.expired })
            : t('consent.none')}
        </Tag>
      }
    >
      {!isCurrent && <Notice tone="caution">{t('consent.lapsed', { person })}</Notice>}
      {consent && (
        <Facts>
          {SCOPES.map((scope) => (
            <Fact key={scope} label={t(`consent.scope.${scope}`)}>
              <Tag
                icon={consent.scope.includes(scope) ? Check : Minus}
                tone={consent.scope.includes(scope) ? 'good' : 'neutral'}
              >
                {t(consent.scope.includes(scope) ? 'consent.yes' : 'consent.no')}
              </Tag>
            </Fact>
          ))}
        </Facts>
      )}
      <Row>
        <PinButton
          label={t(consent ? 'consent.renew' : 'consent.record')}
          button={{ variant: isCurrent ? 'secondary' : 'primary', compact: false }}
          title={t('consent.ask', { person })}
          submit={t('consent.record')}
          check={() => requireConsent(draft)}
          onPin={(pin) =>
            act('people.setConsent', { person: id, consent: requireConsent(draft), pin }).then(saved)
          }
        >
          {(task) => <ConsentFields person={person} task={task} value={draft} onChange={setDraft} />}
        </PinButton>
        <Button onPress={() => setWithdrawing(true)}>{t('consent.withdraw')}</Button>
      </Row>
      {withdrawing && (
        <SignDialog
          title={t('consent.withdraw.title', { person })}
          submit={t('consent.withdraw.submit')}
          danger
          onPin={(pin) => act('people.withdrawConsent', { person: id, pin })}
          onClose={() => setWithdrawing(false)}
        >
          <p>{t('consent.withdraw.body', { person })}</p>
        </SignDialog>
      )}
    </Card>
  );
}

function SafeContactDialog({ circle, onClose }: { circle: CircleView; onClose: () => void }): ReactNode {
  const [text, setText] = useState(circle.safeContact);
  return (
    <PinDialog
      title={t('safeContact.change')}
      submit={t('action.save')}
      onPin={(pin) => act('people.setSafeContact', { person: circle.id, text, pin }).then(saved)}
      onClose={onClose}
    >
      {() => <SafeContactField person={circle.name} value={text} onChange={setText} autoFocus />}
    </PinDialog>
  );
}

export function ConsentTab({ circle }: { circle: CircleView }): ReactNode {
  const [changing, setChanging] = useState(false);
  return (
    <>
      <ConsentCard circle={circle} />
      <Card title={t('safeContact.title')}>
        {circle.safeContact !== '' && <p>{circle.safeContact}</p>}
        <Button onPress={() => setChanging(true)}>{t('safeContact.change')}</Button>
        {changing && <SafeContactDialog circle={circle} onClose={() => setChanging(false)} />}
      </Card>
    </>
  );
}
